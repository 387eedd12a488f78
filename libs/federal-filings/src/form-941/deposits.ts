import { centsIn, combined, isRemittance, loadManualEntries, MANUAL, pendingEntries } from '@pecan/finance';
import {
  addTo,
  by,
  type Cents,
  clamp,
  daysOfQuarter,
  type IsoDate,
  plusQuarters,
  type Quarter,
  quarterOf,
  sumOf,
} from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { returnDueOn } from '../business-days';
import type { Liability } from './deposit-schedule';

export interface Deposit {
  readonly date: IsoDate;
  readonly description: string;
  readonly cents: Cents;
}

/** Manual journals, pending or posted, that pay income tax or FICA out of cash. One that was reversed is left out. */
export async function loadDeposits(snapshot: Snapshot): Promise<Deposit[]> {
  const rows = [
    ...(await loadManualEntries(snapshot)),
    ...(await snapshot.find(pendingEntries, { 'journal.source': MANUAL })),
  ];
  return [...Map.groupBy(rows, ({ journal }) => journal.reverses ?? journal.id)]
    .sort(by(([id]) => id))
    .flatMap(([id, own]) => {
      const entries = combined(own.map(({ account, cents }) => [account, cents]));
      const journal = own.find((row) => row.journal.id === id)?.journal;
      const cents = isRemittance(entries) ? centsIn(entries, /^215[12]/) : 0;
      return journal && cents > 0 ? { date: journal.date, description: journal.description, cents } : [];
    });
}

function quarterNamedIn(description: string): Quarter | undefined {
  const { year, quarter } =
    (
      /\b(?<year>20\d\d)[- ]?Q(?<quarter>[1-4])\b/i.exec(description) ??
      /\bQ(?<quarter>[1-4])[- ](?<year>20\d\d)\b/i.exec(description)
    )?.groups ?? {};
  return year && quarter ? `${year}-Q${quarter}` : undefined;
}

/**
 * A journal has no quarter unless its description names one. Until the last quarter's return is due, a deposit first
 * pays what that quarter still owes. Before the new quarter has any tax, all of it is for the last.
 */
export function depositsByQuarter(
  deposits: readonly Deposit[],
  liabilities: readonly Liability[],
  paidOtherwise: (quarter: Quarter) => Cents,
): (Deposit & { readonly quarter: Quarter })[] {
  const paid = new Map<Quarter, Cents>();
  const taxIn = (quarter: Quarter): Cents =>
    sumOf(liabilities, ({ date, cents }) => (quarterOf(date) === quarter ? cents : 0));
  const sharesOf = ({ date, description, cents }: Deposit): [Quarter, Cents][] => {
    const [named, own] = [quarterNamedIn(description), quarterOf(date)];
    if (named) return [[named, cents]];
    const last = plusQuarters(own, -1);
    const hasBegun = liabilities.some((day) => day.date >= daysOfQuarter(own).first && day.date <= date);
    if (!hasBegun && taxIn(last) > 0) return [[last, cents]];
    const owed = taxIn(last) - paidOtherwise(last) - (paid.get(last) ?? 0);
    const toLast = date <= returnDueOn(last) ? clamp(owed, 0, cents) : 0;
    return [
      [last, toLast],
      [own, cents - toLast],
    ];
  };
  return deposits.flatMap((deposit) =>
    sharesOf(deposit).flatMap(([quarter, cents]) => {
      addTo(paid, quarter, cents);
      return cents === 0 ? [] : { ...deposit, quarter, cents };
    }),
  );
}
