import { distinct } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { subjectOf, type Table } from '@pecan/records';
import type { Transmittal } from '@pecan/staff';
import { lastOfTheirLine, type Paycheck, paychecks } from '../paycheck';
import { refuseImpossibleDates } from '../reports/pay-history';
import type { AbsenceFilter } from './parameters';

type Dates = Partial<Pick<AbsenceFilter, 'payDate' | 'fromPayDate' | 'toPayDate' | 'employee'>>;

/** Transmittals by pay date, each with what `keep` makes of the paycheck that posted it, if that stands. */
export async function loadEntries<R extends Transmittal, T>(
  snapshot: Snapshot,
  table: Table<R>,
  asked: Dates,
  keep: (check: Paycheck, entry: R) => T,
): Promise<{ entry: R; posted?: T }[]> {
  await refuseImpossibleDates(snapshot, asked);
  const range = { from: asked.fromPayDate, through: asked.toPayDate };
  const entries = await snapshot.find(table, { payDate: asked.payDate ?? range, employee: asked.employee });
  const found: { entry: R; posted?: T }[] = [];
  for (const [payDate, own] of Map.groupBy(entries, (entry) => entry.payDate)) {
    const employee = distinct(own.map((entry) => entry.employee));
    const histories = Map.groupBy(await snapshot.find(paychecks, { payDate, employee }), (check) => check.employee);
    for (const entry of own) {
      const subject = subjectOf(table, table.keyOf(entry));
      const standing = lastOfTheirLine(histories.get(entry.employee) ?? [], 'standing');
      const check = standing.find(({ transmittals }) => transmittals.includes(subject));
      found.push({ entry, posted: check && keep(check, entry) });
    }
  }
  return found;
}

export const statusOf = ({ posted }: { readonly posted?: unknown }): 'Pending' | 'Paid' =>
  posted ? 'Paid' : 'Pending';
