import { capitalised, printedDate, printedSchoolYear } from '@pecan/kernel';
import { taxRates, trsRates, withholdingTables } from '@pecan/rates';
import type { Collection, Key, Snapshot } from '@pecan/read-store';
import type { Table } from '@pecan/records';
import type { ExplainedInput } from './explanation';

/** Where an input was read. */
export interface Origin<D extends object = object> {
  readonly collection: Collection<D>;
  readonly key: Key;
  /** The commit as of which it was read, when that is not the one before the calculation. */
  readonly asOf?: number;
  /** The record as the calculation read it, which a dated change makes other than the newest. */
  readonly read?: D;
  /** The input in one version of its document, or where there is no document. */
  pick(document: D | null): unknown;
}

export interface Input extends ExplainedInput {
  readonly origin?: Origin;
}

/** `Job 1001 of 2025-26`, `Deduction code 004`, `Leave transmittal 01 of 10-06-2025` */
export function recordName<R extends object>(table: Table<R>, record: R): string {
  const key: Partial<Record<string, string>> = Object.fromEntries(
    table.key.map((field, at) => [field, String(table.keyOf(record)[at])]),
  );
  const code = key.job ?? key.code ?? key.fund ?? key.year ?? (table.key.length === 1 ? key.employee : undefined);
  const date = key.leaveDate ?? key.payDate;
  const when = key.schoolYear ? printedSchoolYear(Number(key.schoolYear)) : date && printedDate(date);
  return [capitalised(table.noun), code, when && `of ${when}`].filter(Boolean).join(' ');
}

const SHIPPED: readonly Collection[] = [taxRates, withholdingTables, trsRates];

/** Finds the commit that gave an input its value: the last at which it differed from the version before. */
export async function traced(then: Snapshot, now: Snapshot, { origin, ...input }: Input): Promise<ExplainedInput> {
  if (!origin) return input;
  const { collection, key, asOf } = origin;
  const where = Object.fromEntries(collection.key.map((field, at) => [field, key[at]]));
  const versions = await (asOf === undefined ? then : now.asOf(asOf)).history(collection, where);
  if (SHIPPED.includes(collection) && !versions.at(-1)?.document)
    return { ...input, source: 'Rates that ship with Pecan' };
  let [held, commit]: [string, number?] = [JSON.stringify(origin.pick(null))];
  for (const { since, document } of versions) {
    const value = JSON.stringify(origin.pick(document));
    if (value !== held && (!origin.read || value === JSON.stringify(origin.pick(origin.read)))) commit = since;
    held = value;
  }
  return commit === undefined ? input : { ...input, commit };
}
