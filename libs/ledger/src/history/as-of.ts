import { type FieldType, optional, types, Unreadable } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { endOfDay } from 'date-fns/endOfDay';
import { isValid } from 'date-fns/isValid';
import { parseISO } from 'date-fns/parseISO';
import { commitEntries, unknownCommit } from './commit-index';

/** A commit number, or an ISO time. */
export type AsOf = number | string;

const asOfType: FieldType<AsOf> = {
  hint: 'commit|time',
  parse(given) {
    if (/^\d{1,7}$/.test(given)) return Number(given);
    const [day = '', ...clock] = given.split(/[T ]/);
    try {
      const date = types.date.parse(day);
      const moment = clock.length === 0 ? endOfDay(parseISO(date)) : parseISO(`${date}T${clock.join('')}`);
      if (isValid(moment)) return moment.toISOString();
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
    }
    throw new Unreadable('is not a commit number, a date, or a time like 2025-09-25T14:30.');
  },
};

export const asOfField = optional(
  'As Of',
  asOfType,
  'as the ledger stood after a commit, at a time, or at the end of a day',
);

/** A commit made exactly at the time counts. */
export async function rewound(snapshot: Snapshot, asOf: AsOf | undefined): Promise<Snapshot> {
  if (asOf === undefined) return snapshot;
  if (typeof asOf === 'number') {
    if (asOf > snapshot.commit) throw unknownCommit(asOf, snapshot);
    return snapshot.asOf(asOf);
  }
  const newestFirst = { sort: [{ field: 'number', descending: true }], limit: 1 };
  const [last] = await snapshot.find(commitEntries, { time: { through: asOf } }, newestFirst);
  return snapshot.asOf(last?.number ?? 0);
}
