import { sumOf } from '@pecan/kernel';
import type { LedgerEvent } from '@pecan/ledger';
import { type Line, type Posting, PostingReversed, withoutZeros } from '@pecan/postings';
import { defineCollection } from '@pecan/read-store';
import { RetroPayCounted } from '@pecan/retro-pay';
import { OpeningBalancePosted } from '@pecan/staff';
import { TrsChargesTruedUp } from '@pecan/trs';
import { TrsMonthSettled } from '@pecan/trs-reporting';

/** What stands of an employee's postings that belong to no paycheck, for one cause in one set of periods. */
export interface LonePosting extends Posting {
  readonly cause: 'Opening balance' | 'TRS true-up' | 'Retro pay';
  /** Its periods, as one text. */
  readonly countsIn: string;
}

export const lonePostings = defineCollection<LonePosting>('lone-postings', ['cause', 'employee', 'countsIn']);

const CAUSES = new Map<string, LonePosting['cause']>([
  [OpeningBalancePosted.name, 'Opening balance'],
  [TrsChargesTruedUp.name, 'TRS true-up'],
  [TrsMonthSettled.name, 'TRS true-up'],
  [RetroPayCounted.name, 'Retro pay'],
]);

export function lonePostingsIn(events: readonly LedgerEvent[]): LonePosting[] {
  return events.flatMap((event) => {
    const cause = CAUSES.get(PostingReversed.is(event) ? event.data.reverses : event.type);
    if (!cause) return [];
    const { employee, periods, lines } = event.data as Posting;
    const countsIn = [periods.calendarYear, periods.schoolYear, periods.trsYear, periods.trsMonth].join('/');
    return { cause, employee, countsIn, periods, lines };
  });
}

/** One line for each place, and none of zero. */
export function nettedLines(lines: readonly Line[]): Line[] {
  const places = Map.groupBy(lines, (line) =>
    [line.kind, line.account, line.position, line.contractYear, line.job].join(),
  );
  return withoutZeros(
    [...places.values()].flatMap((same) =>
      same.slice(0, 1).map((line) => ({ ...line, amount: sumOf(same, ({ amount }) => amount) })),
    ),
  );
}
