import {
  binders,
  type ReportsFile,
  commands,
  type Pecan,
  previewEffects,
  queries,
  registerComparison,
  RunReport,
  tableRows,
} from '@pecan/app';
import { type TableFile, tableFileOf, type TableFormat } from '@pecan/importing';
import { present } from '@pecan/kernel';
import { Ask, commandNamed, type Details, type Given, type Outcome, type Upload, type Vantage } from '@pecan/ledger';
import { type Format, jsonOf, render, type Screen, screenOf, type Sheet, type Window } from '@pecan/reporting';

interface Asking {
  readonly given: Given;
  readonly vantage: Vantage;
}

interface Reporting extends Asking {
  readonly code: string;
  readonly row?: string;
  /** Another system's register, which makes this the comparison with it. */
  readonly register?: readonly Upload[];
}

/** Each kind of work that can be sent to another process, and what comes back. Both are plain data. */
export interface Tasks {
  command: [{ readonly name: string; readonly given: Given; readonly mostRows?: number }, Outcome];
  query: [Asking & { readonly name: string }, unknown];
  screen: [Reporting & { readonly window: Window }, Screen];
  json: [Reporting & { readonly window: Window }, object];
  file: [Reporting & { readonly format: Format }, Uint8Array];
  table: [Asking & { readonly name?: string; readonly format: TableFormat }, TableFile];
  binder: [Asking & { readonly name: string }, ReportsFile];
  catchUp: [object, number];
}

export type TaskKind = keyof Tasks;
export type Task<K extends TaskKind = TaskKind> = { [Kind in K]: { readonly kind: Kind } & Tasks[Kind][0] }[K];
export type Result<K extends TaskKind> = Tasks[K][1];

const sheetOf = (pecan: Pecan, { code, given, vantage, row, register }: Reporting): Promise<Sheet> =>
  register
    ? registerComparison.sheet(pecan, register, given, vantage, present(vantage.asker, 'the user'))
    : pecan.ask(new RunReport(code, given, vantage, row));

function shortened(details: Details, mostRows: number | undefined): Details {
  const cut = Object.entries(details).map(([name, rows]) => [
    name,
    Array.isArray(rows) ? rows.slice(0, mostRows) : rows,
  ]);
  return Object.fromEntries(cut) as Details;
}

const PERFORMERS: { [K in TaskKind]: (pecan: Pecan, task: Task<K>) => Promise<Result<K>> } = {
  async command(pecan, { name, given, mostRows }) {
    const outcome = await pecan.execute(commandNamed(name, commands).input, given);
    return { ...outcome, details: shortened(outcome.details, mostRows) };
  },
  query(pecan, { name, given, vantage }) {
    const definition = [...queries, previewEffects].find((query) => query.name === name);
    return pecan.ask(new Ask(present(definition, `the query ${name}`), given, vantage));
  },
  screen: async (pecan, task) => screenOf(await sheetOf(pecan, task), task.window),
  async json(pecan, { window: { skip, limit }, ...task }) {
    const sheet = await sheetOf(pecan, task);
    return { ...jsonOf(sheet, skip, limit), total: sheet.rows.length, offset: skip, limit };
  },
  file: async (pecan, task) => render(await sheetOf(pecan, task), task.format),
  table: async (pecan, { name, given, vantage, format }) =>
    tableFileOf(name ?? 'tables', await pecan.ask(new Ask(tableRows(name), given, vantage)), format),
  binder: (pecan, { name, given, vantage }) =>
    present(
      binders.find((one) => one.name === name),
      'a binder',
    ).file(pecan, given, vantage, present(vantage.asker, 'the user')),
  catchUp: (pecan) => pecan.ledger.read(async ({ commit }) => commit),
};

export function perform<K extends TaskKind>(pecan: Pecan, task: Task<K>): Promise<Result<K>> {
  return PERFORMERS[task.kind](pecan, task);
}
