import { type DeductionCode, deductionType, type DeductionType, GARNISHMENTS, type Plan } from '@pecan/district';
import { by, type Cents, type DecimalText, exact, present, sumOf, times } from '@pecan/kernel';
import { total } from '@pecan/postings';
import { type Deduction, type DeductionAmount, OPEN_ENDED } from '@pecan/staff';
import type { OneTimeDeduction } from '../transmittals';
import { Failure, type Setting, type StaffFile, type Warn } from './inputs';
import { countsDistrictPart, YearlyLimits } from './yearly-limits';

/** One deduction on one paycheck. */
export interface Due {
  readonly deduction: Deduction;
  readonly code: DeductionCode;
  readonly type: DeductionType;
  readonly plan?: Plan;
  readonly cafeteria: boolean;
  /** To take from the employee, with arrears and within its limits. Below zero, a refund. */
  readonly cents: Cents;
  readonly employerCents: Cents;
  /** How much of each is free of tax. Only dependent care can have more. */
  readonly untaxed: Cents;
  readonly employerUntaxed: Cents;
  /** What was owed from before. */
  readonly arrears: Cents;
  /** What a transmittal gives back. It is within `cents`. */
  readonly refund: Cents;
  /** Of its Total Owed; without one, no end. */
  readonly leftOfTotal: Cents;
  /** The payments that fall due: none outside its dates, and several at a payoff. */
  readonly count: number;
  /** The payments that it counts down, if it counts. */
  readonly payments: number;
}

interface Held {
  readonly deduction: Deduction;
  readonly code: DeductionCode;
}

/** A FICA alternative and extra withholding stand for taxes. Garnishments follow them, and then the district's order. */
function inOrderOfClaim(held: Held[]): Held[] {
  const dateOf = ({ deduction }: Held): string => deduction.orderDate ?? '';
  const support = held.filter(({ code }) => code.garnishment === 'Child Support');
  const rankOf = (one: Held): number => {
    const { ficaAlternative, type, garnishment } = one.code;
    if (ficaAlternative || type === 'WH') return ficaAlternative ? -3 : -2;
    if (garnishment === 'Tax Levy' && dateOf(one) && support.every((order) => dateOf(one) < dateOf(order))) return -1;
    return garnishment ? GARNISHMENTS.indexOf(garnishment) : GARNISHMENTS.length;
  };
  return held.sort(
    by(
      rankOf,
      ({ code }) => code.order ?? Infinity,
      ({ code }) => code.code,
    ),
  );
}

function worth(amount: DeductionAmount, bareIsPercent: boolean, taxableGross: Cents, payments: number): Cents {
  if (payments === 0) return 0;
  if (typeof amount === 'number' && !bareIsPercent) return amount * payments;
  return times(taxableGross, shareOf(amount));
}

/** As a fraction. A bare number is a percent that was read as dollars. */
export const shareOf = (amount: DeductionAmount): DecimalText =>
  typeof amount === 'number' ? exact(amount).dividedBy(100_00).toString() : amount.share;

function entered(entries: readonly OneTimeDeduction[], code: string, part: 'amount' | 'employerAmount'): Cents {
  return sumOf(entries, (entry) => (entry.code === code ? sumOf(entry.rows, (row) => row[part]) : 0));
}

/** What transmittals add to a deduction on this paycheck, less what they refund. */
function oneTime({ extraDeductions, refunds }: StaffFile, code: string, part: 'amount' | 'employerAmount'): Cents {
  if (extraDeductions.length + refunds.length === 0) return 0;
  return entered(extraDeductions, code, part) - entered(refunds, code, part);
}

/** `payments` is none for a paycheck without wages, one, or more when a payoff takes the remaining deductions too. */
export function deductionsDue(
  file: StaffFile,
  taxableGross: Cents,
  payments: number,
  setting: Setting,
  warn: Warn,
): Due[] {
  const limits = new YearlyLimits(file, setting.rates.tax);
  const recurs = (code: DeductionCode): boolean => payments > 0 && (setting.run === 'regular' || code.ficaAlternative);
  const entries = [...file.extraDeductions, ...file.refunds];
  const orphan = entries.find(({ code }) => !file.deductions.some((own) => own.code === code));
  if (orphan)
    throw new Failure(
      'NO_DEDUCTION',
      `A transmittal names deduction ${orphan.code}, which is no longer on file. Import it again, or remove the transmittal.`,
    );
  const held = file.deductions
    .filter(({ code }) => !setting.skipped?.includes(code))
    .map((deduction) => ({
      deduction,
      code: present(setting.tables.deductionCodes.get(deduction.code), `deduction code ${deduction.code}`),
    }))
    .filter(({ code }) => recurs(code) || entries.some((entry) => entry.code === code.code));
  if (payments > 0 && setting.run !== 'regular') warnOfOrders(file, held, setting, warn);
  return inOrderOfClaim(held).map(({ deduction, code }): Due => {
    const type = deductionType(code.type);
    const toDate = file.deductionsToDate.find((tally) => tally.code === code.code)?.totals;
    const arrears = recurs(code) ? total(toDate, 'arrears') : 0;
    const count = recurs(code) ? paymentsDue(deduction, total(toDate, 'deductionPayments'), payments, setting) : 0;
    // A garnishment's percent is of disposable earnings, which wait for the taxes.
    const regular =
      code.garnishment && typeof deduction.amount !== 'number'
        ? 0
        : worth(deduction.amount, type.percent === true, taxableGross, count);
    const leftOfTotal = Math.max(0, (deduction.totalOwed ?? Infinity) - total(toDate, 'towardTotal'));
    const asked = Math.min(arrears + regular + oneTime(file, code.code, 'amount'), leftOfTotal);
    const offered =
      worth(deduction.employerAmount, false, taxableGross, count) + oneTime(file, code.code, 'employerAmount');
    const plan = code.healthFsa ? 'healthFsa' : type.plan;

    const untaxed = plan ? limits.fit(asked, plan, deduction) : asked;
    const employerUntaxed = plan && countsDistrictPart(plan) ? limits.fit(offered, plan, deduction) : offered;
    const stops = plan !== 'dependentCare';
    // No spreads: this runs for every deduction of a payroll, and they would cost a twentieth of its time.
    const due = {
      deduction,
      code,
      type,
      plan,
      cafeteria: deduction.cafeteria,
      cents: stops ? untaxed : asked,
      employerCents: stops ? employerUntaxed : offered,
      untaxed,
      employerUntaxed,
      arrears,
      leftOfTotal,
      count,
      refund: entered(file.refunds, code.code, 'amount'),
      payments: deduction.payments === OPEN_ENDED ? 0 : count,
    };
    warnOf(due, untaxed + employerUntaxed > 0 && (untaxed < asked || employerUntaxed < offered), setting, warn);
    return due;
  });
}

/** Only a regular check takes recurring deductions, and an order may reach all earnings. */
function warnOfOrders({ deductions }: StaffFile, held: readonly Held[], setting: Setting, warn: Warn): void {
  for (const deduction of deductions) {
    const { garnishment } = setting.tables.deductionCodes.get(deduction.code) ?? {};
    if (!garnishment || held.some((own) => own.deduction === deduction) || paymentsDue(deduction, 0, 1, setting) === 0)
      continue;
    warn(
      'NOT_GARNISHED',
      `Deduction ${deduction.code} is a legal order, and only a regular check takes it. If it covers this pay, add a deduction transmittal.`,
    );
  }
}

function warnOf(
  { code: { code, type }, plan, arrears, cents }: Due,
  reachesLimit: boolean,
  { rates }: Setting,
  warn: Warn,
): void {
  if (reachesLimit) {
    const outcome = plan === 'dependentCare' ? 'and the rest of it is taxed' : 'and takes only what is left';
    warn('YEARLY_LIMIT_REACHED', `Deduction ${code} reaches its limit for ${rates.tax.year}, ${outcome}.`);
  }
  if (arrears < 0)
    warn('ARREARS_REFUNDED', `Deduction ${code} gives back arrears that were collected for a check which is now void.`);
  if (type === 'RI' && cents > 0)
    warn(
      'SURCHARGE_PASSED_ON',
      `Deduction ${code} passes a TRS surcharge to the retiree. Check that the law allows it.`,
    );
}

/** The part of what a deduction got that is free of tax. A refund is always given whole. */
export const untaxedOf = (taken: Cents, due: Due): Cents => (taken < 0 ? due.untaxed : Math.min(taken, due.untaxed));

function paymentsDue(deduction: Deduction, taken: number, payments: number, { payDate: { payDate } }: Setting): number {
  const { beginDate = payDate, endDate = payDate } = deduction;
  if (payDate < beginDate || endDate < payDate) return 0;
  // The payments that a payoff brings forward would have fallen on later dates, which an End Date may rule out.
  const wanted = deduction.endDate ? 1 : payments;
  return deduction.payments === OPEN_ENDED ? wanted : Math.max(0, Math.min(wanted, deduction.payments - taken));
}
