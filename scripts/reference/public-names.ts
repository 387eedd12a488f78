// The names that other people's programs and files depend on.
import 'reflect-metadata';
import { readFileSync } from 'node:fs';
import { RequestMethod } from '@nestjs/common';
import { METHOD_METADATA, PATH_METADATA } from '@nestjs/common/constants';
import { eventTypes, reports, tables } from '@pecan/app';
import { columnsOf } from '@pecan/importing';
import { distinct, shippedFile } from '@pecan/kernel';
import type { Command } from 'commander';
import { cliCommands } from '../../apps/cli/src/commands';
import { programFor } from '../../apps/cli/src/program';
import { controllers } from '../../apps/server/src/controllers';
import { commandOf, NO_TERMINAL } from './commands';

/** The names within each thing: the flags of `pecan undo`, or the columns of `report HRS2200`. */
export type PublicNames = Readonly<Record<string, readonly string[]>>;
type Entry = [owner: string, names: string[]];

export const RELEASED = shippedFile('tests', 'data', 'public-names.json');

export const releasedNames = (): PublicNames => JSON.parse(readFileSync(RELEASED, 'utf8')) as PublicNames;

const flagsOf = ({ options }: Command): string[] => options.flatMap(({ long }) => long ?? []);

interface Operation {
  readonly parameters?: readonly { readonly name: string }[];
  readonly requestBody?: { readonly content: Record<string, { readonly schema: { readonly properties: object } }> };
}

function routesOf(controller: { readonly prototype: object }): Entry[] {
  return Object.getOwnPropertyNames(controller.prototype).flatMap((name): Entry[] => {
    const handler = Reflect.get(controller.prototype, name) as object;
    if (!Reflect.hasMetadata(METHOD_METADATA, handler)) return [];
    // A page has an address, and no description of its inputs.
    const operation = (Reflect.getMetadata('swagger/apiOperation', handler) ?? {}) as Operation;
    const method = RequestMethod[Reflect.getMetadata(METHOD_METADATA, handler) as RequestMethod];
    const path = [controller, handler].flatMap((one) => (Reflect.getMetadata(PATH_METADATA, one) as string).split('/'));
    const inputs = [
      ...(operation.parameters ?? []).map((parameter) => parameter.name),
      ...Object.values(operation.requestBody?.content ?? {}).flatMap(({ schema }) => Object.keys(schema.properties)),
    ];
    return [[`${method} /${path.filter(Boolean).join('/')}`, distinct(inputs)]];
  });
}

// That page is read off the source, and CI fails while it is stale.
function refusalCodes(): string[] {
  return readFileSync(shippedFile('docs', 'reference', 'refusals.md'), 'utf8').match(/(?<=^\| `)\w+/gm) ?? [];
}

export function publicNames(): PublicNames {
  return Object.fromEntries<string[]>([
    ['pecan', flagsOf(programFor(NO_TERMINAL))],
    ...cliCommands.map((listed): Entry => [`pecan ${listed.name}`, flagsOf(commandOf(listed))]),
    ...controllers.flatMap(routesOf),
    ...reports.map(({ code, columns }): Entry => [`report ${code}`, columns.map(({ name }) => name)]),
    ...tables.map((table): Entry => [`${table.name}.csv`, Object.values(columnsOf(table)).map(({ label }) => label)]),
    ...tables.map(({ name, columns }): Entry => [`record of ${name}`, Object.keys(columns)]),
    ['events', eventTypes.map(({ name }) => name)],
    ['refusals', refusalCodes()],
  ]);
}

// A program may read a file's columns by their places.
const IS_A_FILE = /^report |\.csv$/;

export function lostFrom(released: PublicNames, today: PublicNames): string[] {
  return Object.entries(released).flatMap(([owner, names]) => {
    const kept = today[owner];
    if (!kept) return owner;
    const isLost = (name: string, at: number): boolean =>
      IS_A_FILE.test(owner) ? kept[at] !== name : !kept.includes(name);
    return names.filter(isLost).map((name) => `${owner}: ${name}`);
  });
}
