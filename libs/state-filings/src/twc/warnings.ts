import { type PayDate, payDates, periodsOf } from '@pecan/district';
import { timingWarnings, unpostedAmong, unpostedWarnings } from '@pecan/filings';
import {
  daysOfQuarter,
  distinct,
  monthOf,
  monthsOfQuarter,
  type Notice,
  printedMoney,
  printedPercent,
  type Quarter,
  sumOf,
  times,
  warning,
  yearOf,
} from '@pecan/kernel';
import { payrolls } from '@pecan/payroll';
import type { Snapshot } from '@pecan/read-store';
import { openingBalances } from '@pecan/staff';
import type { Filing } from './filing';
import type { Particulars } from './icesa';
import { dueDateOf } from './quarter';
import { countedIn, type ListedWages } from './wage-list';
import { loadUnplaced } from './wages';

/** The regular pay dates that the quarter's wages or head counts still wait for. */
export async function loadUnposted(snapshot: Snapshot, quarter: Quarter): Promise<PayDate[]> {
  const schedule = await snapshot.find(payDates);
  const needed = distinct([
    ...schedule.filter((row) => row.run === 'Regular' && periodsOf(row).twcQuarter === quarter),
    ...monthsOfQuarter(quarter).flatMap((month) => countedIn(month, schedule)),
  ]);
  return unpostedAmong(snapshot, needed);
}

/** Pecan's pay begins within this quarter, and nobody's opening wages have been put in it. */
export async function lacksOpeningWages(
  snapshot: Snapshot,
  quarter: Quarter,
  list: readonly ListedWages[],
): Promise<boolean> {
  const [first] = await snapshot.find(payrolls, {}, { limit: 1 });
  if (first?.periods.twcQuarter !== quarter || list.some(({ opening }) => opening > 0)) return false;
  const beginsLate = monthOf(first.payDate) > monthsOfQuarter(quarter)[0];
  return beginsLate || (quarter.endsWith('1') && (await loadUnplaced(snapshot, yearOf(quarter))).size > 0);
}

/** Those whose opening balance has pay and no Unemployment Wages, so that their base begins again in Pecan. */
export async function loadBaseUnknown(snapshot: Snapshot, quarter: Quarter): Promise<Set<string>> {
  const opened = await snapshot.find(openingBalances, { calendarYear: yearOf(quarter) });
  return new Set(
    opened.flatMap((row) => (row.openingGross > 0 && row.openingUnemploymentWages === 0 ? row.employee : [])),
  );
}

export interface Doubts {
  readonly list: readonly ListedWages[];
  readonly unposted: readonly PayDate[];
  readonly lacksOpening: boolean;
  readonly baseUnknown: ReadonlySet<string>;
  readonly particulars: Particulars;
}

export function filingWarnings(filing: Filing, doubts: Doubts): Notice[] {
  const { list, unposted, lacksOpening, baseUnknown, particulars } = doubts;
  const { quarter, filedOn, rate } = filing;
  const option = particulars.district.unemploymentRate;
  // Pay from before Pecan was charged there, and each paycheck rounds its own tax.
  const beforePecan = sumOf(list, ({ opening, taxable }) => Math.min(opening, taxable));
  const [due, charged] = [times(filing.taxable - beforePecan, rate), sumOf(list, (row) => row.charged)];
  const isRounding = Math.abs(due - charged) <= 4 * list.filter((row) => row.charged !== 0).length + 1;
  const messages = {
    OPENING_WAGES_MISSING:
      lacksOpening && `Pecan's pay begins within ${quarter}. Import what was paid before it as twc-opening-wages.csv.`,
    OTHER_RATE:
      option !== rate &&
      `This is at ${printedPercent(rate)}, and the district's Unemployment Rate is now ${printedPercent(option)}. Give the Rate if TWC's notice for ${yearOf(quarter)} has another.`,
    TAX_NOT_AS_CHARGED:
      !isRounding &&
      `The tax on Pecan's pay is ${printedMoney(due)}, and its paychecks charged ${printedMoney(charged)}. Report twc-wages shows for whom.`,
  };
  const notCovered = list.filter((row) => row.uncovered > 0 && particulars.people.get(row.employee)?.unemployment);
  return [
    ...timingWarnings(filedOn, daysOfQuarter(quarter).last, dueDateOf(quarter)),
    ...unpostedWarnings(unposted),
    ...Object.entries(messages).flatMap(([code, message]) => (message ? warning(code, message) : [])),
    ...list
      .filter(({ employee, taxable }) => taxable > 0 && baseUnknown.has(employee))
      .map(({ employee, taxable }) =>
        warning(
          'OPENING_LACKS_BASE',
          `The opening balance has pay and no Unemployment Wages, so ${printedMoney(taxable)} may be taxed that is over the base. Import them in opening-balances.csv.`,
          employee,
        ),
      ),
    ...notCovered.map(({ employee, uncovered }) =>
      warning(
        'PAY_NOT_COVERED',
        `${printedMoney(uncovered)} is left out, being paid while Unemployment Eligible was N. If that was wrong, void and reissue it.`,
        employee,
      ),
    ),
  ];
}
