import { type DeductionCode, deductionType, type DeductionType, GARNISHMENTS, type Plan } from '@pecan/district';
import { by, type Cents, exact, present, times } from '@pecan/kernel';
import { total } from '@pecan/postings';
import { type Deduction, type DeductionAmount, OPEN_ENDED } from '@pecan/staff';
import type { Setting, StaffFile, Warn } from './inputs';
import { countsDistrictPart, YearlyLimits } from './yearly-limits';

/** One deduction on one paycheck. */
export interface Due {
  readonly deduction: Deduction;
  readonly code: DeductionCode;
  readonly type: DeductionType;
  readonly plan?: Plan;
  readonly cafeteria: boolean;
  /** To take from the employee, with arrears and within the year's limit. */
  readonly cents: Cents;
  readonly employerCents: Cents;
  /** How much of each is free of tax. Only dependent care can have more. */
  readonly untaxed: Cents;
  readonly employerUntaxed: Cents;
  /** What was owed from before. */
  readonly arrears: Cents;
  /** The payments that fall due: none outside its dates, and several at a payoff. */
  readonly count: number;
  /** The payments that it counts down, if it counts. */
  readonly payments: number;
}

/** Extra withholding is a tax. Garnishments follow it, and then the district's order. */
const inOrderOfClaim = by<{ code: DeductionCode }>(
  ({ code }) =>
    code.type === 'WH' ? -1 : code.garnishment ? GARNISHMENTS.indexOf(code.garnishment) : GARNISHMENTS.length,
  ({ code }) => code.order ?? Infinity,
  ({ code }) => code.code,
);

function worth(amount: DeductionAmount, bareIsPercent: boolean, taxableGross: Cents, payments: number): Cents {
  if (payments === 0) return 0;
  if (typeof amount !== 'number') return times(taxableGross, amount.share);
  return bareIsPercent ? times(taxableGross, exact(amount).dividedBy(100_00).toString()) : amount * payments;
}

/** `payments` is one, or more when a payoff takes the remaining deductions too. */
export function deductionsDue(
  file: StaffFile,
  taxableGross: Cents,
  payments: number,
  setting: Setting,
  warn: Warn,
): Due[] {
  const limits = new YearlyLimits(file, setting.rates.tax);
  const held = file.deductions.map((deduction) => ({
    deduction,
    code: present(setting.tables.deductionCodes.get(deduction.code), `deduction code ${deduction.code}`),
  }));
  return held.sort(inOrderOfClaim).map(({ deduction, code }): Due => {
    const type = deductionType(code.type);
    const toDate = file.deductionsToDate.find((tally) => tally.code === code.code)?.totals;
    const arrears = total(toDate, 'arrears');
    const count = paymentsDue(deduction, total(toDate, 'deductionPayments'), payments, setting);
    const asked = arrears + worth(deduction.amount, type.percent === true, taxableGross, count);
    const offered = worth(deduction.employerAmount, false, taxableGross, count);
    const plan = code.healthFsa ? 'healthFsa' : type.plan;

    const untaxed = plan ? limits.fit(asked, plan, deduction) : asked;
    const employerUntaxed = plan && countsDistrictPart(plan) ? limits.fit(offered, plan, deduction) : offered;
    const stops = plan !== 'dependentCare';
    if (untaxed + employerUntaxed > 0 && (untaxed < asked || employerUntaxed < offered)) {
      const outcome = stops ? 'and takes only what is left' : 'and the rest of it is taxed';
      warn(
        'YEARLY_LIMIT_REACHED',
        `Deduction ${code.code} reaches its limit for ${setting.rates.tax.year}, ${outcome}.`,
      );
    }
    if (arrears < 0)
      warn(
        'ARREARS_REFUNDED',
        `Deduction ${code.code} gives back arrears that were collected for a check which is now void.`,
      );
    if (code.type === 'RI' && asked > 0) {
      warn(
        'SURCHARGE_PASSED_ON',
        `Deduction ${code.code} passes a TRS surcharge to the retiree. Check that the law allows it.`,
      );
    }
    return {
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
      count,
      payments: deduction.payments === OPEN_ENDED ? 0 : count,
    };
  });
}

function paymentsDue(deduction: Deduction, taken: number, payments: number, { payDate: { payDate } }: Setting): number {
  const { beginDate = payDate, endDate = payDate } = deduction;
  if (payDate < beginDate || endDate < payDate) return 0;
  // The payments that a payoff brings forward would have fallen on later dates, which an End Date may rule out.
  const wanted = deduction.endDate ? 1 : payments;
  return deduction.payments === OPEN_ENDED ? wanted : Math.max(0, Math.min(wanted, deduction.payments - taken));
}
