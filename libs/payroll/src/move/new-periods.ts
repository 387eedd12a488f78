import { type PayDate, payDates, periodsOf } from '@pecan/district';
import { type FieldType, type IsoMonth, monthNumberOf, printedDate, Refusal, Unreadable } from '@pecan/kernel';
import type { Periods } from '@pecan/postings';

/** `2025-Q4`, or `4` for the fourth quarter that lies nearest to the pay date. */
export const quarterType: FieldType<string> = {
  hint: 'YYYY-Qn',
  parse(given) {
    if (/^(\d{4}-Q)?[1-4]$/i.test(given)) return given.toUpperCase();
    throw new Unreadable('is not a quarter. Write it like 2025-Q4, or give 1 to 4.');
  },
};

/** The pay date's record with that month and quarter, if its import would have allowed them. */
export function movedPayDate(before: PayDate, month: IsoMonth | undefined, quarter: string | undefined): PayDate {
  const after = {
    ...before,
    trsMonth: month ? monthNumberOf(month) : before.trsMonth,
    twcQuarter: quarter ? Number(quarter.at(-1)) : before.twcQuarter,
  };
  // The record holds no year, so one in the wrong year shows only in the periods that it gives.
  const { trsMonth, twcQuarter } = periodsOf(after);
  const faulty = [...(payDates.faults?.(after) ?? [])].map((fault) => fault && fault[0]);
  const problems = [
    (faulty.includes('trsMonth') || (month ?? trsMonth) !== trsMonth) && {
      place: 'TRS Month',
      message: "Give the pay date's month, the one before or the one after.",
    },
    (faulty.includes('twcQuarter') || !twcQuarter.endsWith(quarter ?? '')) && {
      place: 'TWC Quarter',
      message: "Give the pay date's quarter, the one before or the one after.",
    },
  ].filter((problem) => problem !== false);
  if (problems.length === 0) return after;
  throw new Refusal(
    'PERIOD_TOO_FAR',
    `Pay of ${printedDate(before.payDate)} cannot count so far from its date.`,
    problems,
  );
}

/** Those of one pay date's periods that are not the other's. */
export function periodsOnlyOf(one: PayDate, other: PayDate): Periods {
  const shared = periodsOf(other);
  return Object.fromEntries(
    Object.entries(periodsOf(one)).filter(([name, period]) => shared[name as keyof Periods] !== period),
  );
}
