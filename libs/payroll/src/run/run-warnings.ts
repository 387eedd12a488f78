import { eoyAccruals, eoyBatches } from '@pecan/accruals';
import { isInOwnQuarter, type PayDate, payDates, periodsOf } from '@pecan/district';
import { counted, invalidInput, type IsoDate, type Notice, plainUnits, printedDate, warning } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { employees } from '@pecan/staff';
import type { Setting } from '../calculation/inputs';
import type { RunKind } from '../paycheck';
import { type Payroll, payrolls } from '../payroll';
import { isSupplemental, TRANSMITTALS } from '../transmittals';

/** What lies around a pay date, and may show that it is the wrong one to run. */
export interface Surroundings {
  readonly lastPosted?: IsoDate;
  /** Regular pay dates between the last one posted and this one. */
  readonly skipped: readonly IsoDate[];
  /** How many the last payroll failed to pay, if no run has followed it up. */
  readonly leftUnpaid?: number;
  /** Employees with hours or leave, which a supplemental run does not pay. */
  readonly withHoursOrLeave: number;
  /** The date of an EOY accrual for this school year that is not yet posted to master. */
  readonly unpostedAccrual?: IsoDate;
  /** At a year's first payroll: an EOY accrual still stands for jobs that no payroll accrues. */
  readonly isUnreversed?: boolean;
}

export async function loadSurroundings(snapshot: Snapshot, date: PayDate, run: RunKind): Promise<Surroundings> {
  const { frequency, payDate } = date;
  if (run === 'supplemental') {
    const [regular] = await snapshot.find(payrolls, { payDate, frequency, run: 'regular' });
    if (regular) return { skipped: [], withHoursOrLeave: 0 };
    const entries = [];
    for (const table of TRANSMITTALS) if (!isSupplemental(table)) entries.push(await snapshot.find(table, { payDate }));
    const staff = await snapshot.find(employees, {
      frequency,
      employee: entries.flat().map((entry) => entry.employee),
    });
    return { skipped: [], withHoursOrLeave: staff.length };
  }
  const newestFirst = { sort: [{ field: 'payDate', descending: true }], limit: 1 };
  const [last] = await snapshot.find(payrolls, { frequency, run }, newestFirst);
  const between = last
    ? await snapshot.find(payDates, { frequency, run: 'Regular', payDate: { from: last.payDate, through: payDate } })
    : [];
  const skipped = between.map((row) => row.payDate).filter((date) => date !== payDate && date !== last?.payDate);
  const leftUnpaid = last && last.payDate < payDate ? last.failures : 0;
  const { schoolYear } = periodsOf(date);
  const batches = await snapshot.find(eoyBatches, { schoolYear, frequency });
  const batch = batches.flatMap((one) => (one.postedIn && !one.reversedIn ? one.batch : []));
  const isFirst = batch.length > 0 && last?.periods.schoolYear !== schoolYear;
  const codes = isFirst
    ? await snapshot.sum(eoyAccruals, { where: { schoolYear, batch }, by: ['accrualCode'], sum: [] })
    : [];
  const isUnreversed = codes.some(({ by: [code] }) => !code);
  const unpostedAccrual = batches.find(({ postedIn }) => !postedIn)?.date;
  return { lastPosted: last?.payDate, leftUnpaid, skipped, withHoursOrLeave: 0, unpostedAccrual, isUnreversed };
}

export function runWarnings(payDate: PayDate, around: Surroundings, today: IsoDate): Notice[] {
  const { lastPosted = '', leftUnpaid = 0, skipped, withHoursOrLeave, unpostedAccrual } = around;
  return [
    payDate.payDate < today && warning('PAY_DATE_PAST', `The pay date ${printedDate(payDate.payDate)} is in the past.`),
    !isInOwnQuarter(payDate) &&
      warning('OTHER_QUARTER', `The pay counts in TWC quarter ${payDate.twcQuarter}, which is not the pay date's.`),
    lastPosted > payDate.payDate &&
      warning(
        'LATER_PAYROLL_POSTED',
        `The payroll of ${printedDate(lastPosted)} is posted already, and counts toward this one's limits.`,
      ),
    leftUnpaid > 0 &&
      warning(
        'EARLIER_FAILURES',
        `The payroll of ${printedDate(lastPosted)} left ${counted(leftUnpaid, 'employee')} unpaid. Run it with --unpaid.`,
      ),
    skipped.length > 0 &&
      warning('PAY_DATE_SKIPPED', `No payroll is posted for ${skipped.map(printedDate).join(', ')}.`),
    unpostedAccrual !== undefined &&
      warning(
        'EOY_NOT_POSTED',
        `The EOY accrual of ${printedDate(unpostedAccrual)} is not posted to master. Finish it first, or clear it.`,
      ),
    around.isUnreversed === true &&
      warning(
        'EOY_NOT_REVERSED',
        'Jobs with no accrual code still hold their EOY accrual, so those days are expensed twice. Use eoy reverse.',
      ),
    withHoursOrLeave > 0 &&
      warning(
        'NOT_IN_SUPPLEMENTAL',
        `The hours and leave of ${counted(withHoursOrLeave, 'employee')} on this date are for a regular run.`,
      ),
  ].filter((notice) => notice !== false);
}

/** A warning for each deduction code that is left out. A FICA alternative cannot be, any more than a tax. */
export function skippedDeductions({ skipped = [], tables }: Setting): Notice[] {
  return skipped.map((number) => {
    const code = tables.deductionCodes.get(number);
    if (!code || code.ficaAlternative) {
      const message = code
        ? `Deduction ${number} stands in for Social Security, so every run must take it.`
        : `There is no deduction code ${number}. Check the number.`;
      throw invalidInput([{ place: 'Skip Deductions', message }]);
    }
    const more = code.garnishment ? ' It is a legal order: check that it may be.' : '';
    return warning(
      'DEDUCTION_SKIPPED',
      `Deduction ${number} ${code.description} is left out of this run, with its transmittals.${more}`,
    );
  });
}

/** A run that pays those whom the first left out should give them the leave that the first gave. */
export function missedIncrements({ increments = [] }: Setting, firstRun: Payroll | undefined): Notice[] {
  return (firstRun?.increments ?? [])
    .filter(({ code }) => !increments.some((own) => own.code === code))
    .map(({ code, units }) =>
      warning(
        'INCREMENT_LEFT_OUT',
        `This pay date's first run added ${plainUnits(units)} of leave type ${code}, and this one adds none. Give it under --increment-leave.`,
      ),
    );
}
