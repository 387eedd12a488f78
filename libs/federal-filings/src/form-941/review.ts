import { payDates } from '@pecan/district';
import { unpostedAmong, unpostedWarnings } from '@pecan/filings';
import {
  addTo,
  daysOfQuarter,
  distinct,
  type IsoDate,
  monthsOfQuarter,
  type Notice,
  printedDate,
  printedMoney,
  type Quarter,
  sumOf,
  warning,
  yearOf,
} from '@pecan/kernel';
import { paychecks, type Payroll, payrolls } from '@pecan/payroll';
import { grossOf, totalsOf } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { openingBalances } from '@pecan/staff';
import type { Return941 } from './returns';
import { outsidePay } from './tables';
import { ficaOf, taxOf } from './tax-days';

function countedRuns(snapshot: Snapshot, quarter: Quarter): Promise<Payroll[]> {
  const twelfth = `${monthsOfQuarter(quarter)[2]}-12`;
  return snapshot.find(payrolls, { beginDate: { through: twelfth }, endDate: { from: twelfth } });
}

/** Line 1: those paid for a period that holds the 12th of the quarter's last month, whenever it was paid. */
export async function loadHeadCount(snapshot: Snapshot, own: Return941): Promise<number> {
  if (own.entry?.headCount !== undefined) return own.entry.headCount;
  const runs = await countedRuns(snapshot, own.quarter);
  const paid = new Map<string, number>();
  for (const payDate of distinct(runs.map((run) => run.payDate))) {
    const frequency = distinct(runs.flatMap((run) => (run.payDate === payDate ? run.frequency : [])));
    for (const { employee, lines } of await snapshot.find(paychecks, { payDate, frequency }))
      addTo(paid, employee, grossOf(totalsOf(lines)));
  }
  return [...paid.values()].filter((gross) => gross > 0).length;
}

/** A warning if a regular pay date of those days has no payroll yet. */
export async function loadUnpostedWarnings(snapshot: Snapshot, from: IsoDate, through: IsoDate): Promise<Notice[]> {
  const regular = await snapshot.find(payDates, { payDate: { from, through }, run: 'Regular' });
  return unpostedWarnings(await unpostedAmong(snapshot, regular));
}

async function openingWarnings(snapshot: Snapshot, year: number): Promise<Notice[]> {
  const opening = await snapshot.find(openingBalances, { calendarYear: year });
  const outside = await snapshot.find(outsidePay, { payDate: { from: `${year}-01-01`, through: `${year}-12-31` } });
  const left = sumOf(opening, (row) => row.fitWages) - sumOf(outside, (row) => row.fitWages);
  if (left <= 0) return [];
  const cause = `Opening balances of ${year} hold ${printedMoney(left)} of wages that are in no quarter, since they have no pay date.`;
  return [warning('OPENING_IN_NO_QUARTER', `${cause} Give those payrolls in form-941-outside-pay.csv.`)];
}

/** What a clerk should know before copying the worksheet onto the form. */
export async function reviewOf(snapshot: Snapshot, own: Return941): Promise<Notice[]> {
  const { amounts, days } = own;
  const { first, last } = daysOfQuarter(own.quarter);
  // Each item rounds five amounts by half a cent at most. Outside pay has no count, so it is allowed a thousandth.
  const rounding = 2 + sumOf(days, (day) => 3 * day.items + Math.abs(ficaOf(day.outside)) / 1000);
  const negative = days.filter((day) => taxOf(day) < 0).map(({ payDate }) => printedDate(payDate));
  const isUncounted = own.entry?.headCount === undefined && (await countedRuns(snapshot, own.quarter)).length === 0;
  const found: (Notice | false)[] = [
    isUncounted &&
      amounts[2] > 0 &&
      warning(
        'HEAD_COUNT_MISSING',
        'No posted payroll covers the day of line 1. Post it, or give the Head Count in form-941-entries.csv.',
      ),
    Math.abs(amounts[7]) > rounding &&
      warning(
        'FRACTIONS_TOO_LARGE',
        `Line 7 is ${printedMoney(amounts[7])}, more than rounding explains. Check the outside pay, and whether a tax rate was changed after a payroll.`,
      ),
    negative.length > 0 &&
      warning(
        'NEGATIVE_DAY',
        `The tax of ${negative.join(', ')} is below zero. The form takes no such day, so it comes off the quarter's other days.`,
      ),
    amounts[14] > 0 &&
      warning(
        'BALANCE_DUE',
        `Deposits are ${printedMoney(amounts[14])} short of the tax. Enter each deposit with finance journal, or pay the balance.`,
      ),
  ];
  return [
    ...(await loadUnpostedWarnings(snapshot, first, last)),
    ...(await openingWarnings(snapshot, yearOf(own.quarter))),
    ...found.filter((notice) => notice !== false),
  ];
}
