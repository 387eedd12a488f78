import 'reflect-metadata';
import type { INestApplicationContext } from '@nestjs/common';
import { NestApplicationContextOptions } from '@nestjs/common/interfaces/nest-application-context-options.interface';
import { NestFactory } from '@nestjs/core';
import { CommandBus, type Query, QueryBus } from '@nestjs/cqrs';
import { type Clock, commandOf, Ledger, type LedgerCommand, type Outcome } from '@pecan/ledger';
import { PecanModule } from './pecan.module';
import type { Given } from './queries';
import type { Stores } from './stores';

/** Pecan without a server: for the command line, the tests and the benchmark. */
export class Pecan {
  private constructor(private readonly app: INestApplicationContext) {}

  static async open(stores: Stores, clock: Clock = () => new Date()): Promise<Pecan> {
    const options = Object.assign(new NestApplicationContextOptions(), { logger: false, abortOnError: false });
    return new Pecan(await NestFactory.createApplicationContext(PecanModule.on(stores, clock), options));
  }

  get ledger(): Ledger {
    return this.app.get(Ledger);
  }

  execute(input: new () => LedgerCommand, given: Given): Promise<Outcome> {
    return this.app.get(CommandBus).execute(commandOf(input, given));
  }

  ask<T>(query: Query<T>): Promise<T> {
    return this.app.get(QueryBus).execute(query);
  }

  close(): Promise<void> {
    return this.app.close();
  }
}
