import { type FieldType, optional, types, Unreadable } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';

import { isValid } from 'date-fns/isValid';
import { parseISO } from 'date-fns/parseISO';
import { commitEntries, unknownCommit } from './commit-index';

/** A commit number, or an ISO time. */
export type AsOf = number | string;

const TIME = /^(?<day>[\d/-]+)([T ](?<minute>\d\d?:\d\d)(?<second>:\d\d(\.\d+)?)? ?(?<zone>Z|[-+]\d\d(:?\d\d)?)?)?$/;

const asOfType: FieldType<AsOf> = {
  hint: 'commit|time',
  parse(given) {
    if (/^\d{1,7}$/.test(given)) return Number(given);
    const { day = '', minute, second, zone = '' } = TIME.exec(given)?.groups ?? {};
    try {
      // A day, a minute or a second is taken whole, so that the time which the log prints for a commit includes it.
      const seconds = second === undefined ? ':59.999' : second.includes('.') ? second : `${second}.999`;
      const moment = parseISO(`${types.date.parse(day)}T${(minute ?? '23:59').padStart(5, '0')}${seconds}${zone}`);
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
