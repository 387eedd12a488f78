import 'reflect-metadata';
import type { INestApplicationContext } from '@nestjs/common';
import { NestApplicationContextOptions } from '@nestjs/common/interfaces/nest-application-context-options.interface';
import { NestFactory } from '@nestjs/core';
import { CommandBus, type Query, QueryBus } from '@nestjs/cqrs';
import { type Clock, commandOf, type Given, Ledger, type LedgerCommand, type Outcome } from '@pecan/ledger';
import { PecanModule, type PecanOptions } from './pecan.module';

import type { Stores } from './stores';

/** One district's commands and queries. */
export class Pecan {
  readonly ledger: Ledger;
  private readonly commandBus: CommandBus;
  private readonly queryBus: QueryBus;

  private constructor(private readonly app: INestApplicationContext) {
    this.ledger = app.get(Ledger);
    this.commandBus = app.get(CommandBus);
    this.queryBus = app.get(QueryBus);
  }

  static async open(stores: Stores, clock: Clock = () => new Date(), options?: PecanOptions): Promise<Pecan> {
    const quiet = Object.assign(new NestApplicationContextOptions(), { logger: false, abortOnError: false });
    return new Pecan(await NestFactory.createApplicationContext(PecanModule.on(stores, clock, options), quiet));
  }

  execute(input: new () => LedgerCommand, given: Given): Promise<Outcome> {
    return this.commandBus.execute(commandOf(input, given));
  }

  ask<T>(query: Query<T>): Promise<T> {
    return this.queryBus.execute(query);
  }

  close(): Promise<void> {
    return this.app.close();
  }
}
