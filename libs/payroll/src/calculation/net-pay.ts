import { type Cents, printedMoney, sumOf } from '@pecan/kernel';
import type { Line } from '@pecan/postings';
import { type Fica, fica, type W4 } from '@pecan/rates';
import type { Due } from './deductions';
import { incomeTaxOn } from './income-tax';
import { Failure, type Setting, type StaffFile, type Warn } from './inputs';
import { countsDistrictPart } from './yearly-limits';

/** A paycheck before its deductions and taxes. */
export interface Gross {
  readonly gross: Cents;
  readonly taxableGross: Cents;
  readonly trsDeposit: Cents;
  readonly trsCare: Cents;
  readonly w4: W4;
  readonly paymentsCovered: number;
}

export interface NetPay extends Fica {
  /** What each deduction got, in their order. */
  readonly taken: readonly Cents[];
  readonly cafeteria: Cents;
  readonly imputedIncome: Cents;
  readonly fitWages: Cents;
  readonly incomeTax: Cents;
  readonly net: Cents;
}

function netPayWith(
  taken: readonly Cents[],
  dues: readonly Due[],
  pay: Gross,
  file: StaffFile,
  setting: Setting,
): NetPay {
  let [cafeteria, deferred, imputedIncome] = [0, 0, 0];
  dues.forEach((due, index) => {
    const untaxed = Math.min(taken[index] ?? 0, due.untaxed);
    if (due.cafeteria) cafeteria += untaxed;
    else if (due.type.deferred) deferred += untaxed;
    imputedIncome += due.type.imputed ? due.employerCents : due.employerCents - due.employerUntaxed;
  });
  const ficaWages = Math.max(0, pay.taxableGross + imputedIncome - cafeteria);
  const fitWages = Math.max(0, ficaWages - pay.trsDeposit - deferred);
  const taxes = fica(ficaWages, file.employee.fica, file.calendarYtd, setting.rates.tax);
  const incomeTax = incomeTaxOn(fitWages, pay.paymentsCovered, pay.w4, file, setting);
  const withheld =
    incomeTax + taxes.socialSecurity + taxes.medicare + taxes.additionalMedicare + pay.trsDeposit + pay.trsCare;
  const net = pay.gross - withheld - sumOf(taken, (cents) => cents);
  return { taken, cafeteria, imputedIncome, fitWages, incomeTax, net, ...taxes };
}

/** Takes taxes and TRS, and then each deduction in its order for as long as there is pay. */
export function netPayOf(pay: Gross, dues: readonly Due[], file: StaffFile, setting: Setting, warn: Warn): NetPay {
  const whole = netPayWith(
    dues.map((due) => due.cents),
    dues,
    pay,
    file,
    setting,
  );
  if (whole.net >= 0) return whole;

  let best = netPayWith(
    dues.map(() => 0),
    dues,
    pay,
    file,
    setting,
  );
  if (best.net < 0) {
    const cause = `Taxes and TRS are ${printedMoney(-best.net)} more than the pay of ${printedMoney(pay.gross)}.`;
    throw new Failure('NET_BELOW_ZERO', `${cause} Check the docks and the extra withholding.`);
  }
  dues.forEach((due, index) => {
    // Taking a pre-tax deduction lowers the tax and so makes room for itself: the most that fits has to be searched for.
    let [fits, tooMuch] = [0, due.cents + 1];
    for (let attempt = due.cents; attempt > fits; attempt = Math.floor((fits + tooMuch) / 2)) {
      const result = netPayWith(best.taken.with(index, attempt), dues, pay, file, setting);
      if (result.net >= 0) [best, fits] = [result, attempt];
      else tooMuch = attempt;
    }
    if (fits === due.cents) return;
    const rest = due.code.type === 'WH' ? 'is not withheld' : 'stays owed';
    warn(
      'DEDUCTION_SHORT',
      `Pay covers ${printedMoney(fits)} of deduction ${due.code.code}. The other ${printedMoney(due.cents - fits)} ${rest}.`,
    );
  });
  return best;
}

const FIGURES = [
  'cafeteria',
  'imputedIncome',
  'fitWages',
  'incomeTax',
  'socialSecurityWages',
  'socialSecurity',
  'medicareWages',
  'medicare',
  'additionalMedicareWages',
  'additionalMedicare',
  'net',
] as const;

export function netPayLines(result: NetPay, dues: readonly Due[], { run }: Setting): Line[] {
  const lines: Line[] = FIGURES.map((kind) => ({ kind, amount: result[kind] }));
  if (run === 'supplemental') lines.push({ kind: 'supplementalWages', amount: result.fitWages });
  dues.forEach((due, index) => {
    const { code, type } = due.code;
    const taken = result.taken[index] ?? 0;
    const untaxed = Math.min(taken, due.untaxed);
    if (due.payments > 0) lines.push({ kind: 'deductionPayments', amount: due.payments, code });
    if (type === 'WH') {
      lines.push({ kind: 'incomeTax', amount: taken, code });
      return;
    }
    lines.push({ kind: 'deduction', amount: untaxed, code, type });
    if (taken > untaxed) lines.push({ kind: 'deduction', amount: taken - untaxed, code, type, overLimit: true });
    if (due.cents - taken !== due.arrears)
      lines.push({ kind: 'arrears', amount: due.cents - taken - due.arrears, code });
    if (due.plan === 'dependentCare') {
      lines.push({ kind: 'taxedDependentCare', amount: taken - untaxed + due.employerCents - due.employerUntaxed });
    }
    if (due.plan)
      lines.push({ kind: due.plan, amount: taken + (countsDistrictPart(due.plan) ? due.employerCents : 0) });
  });
  return lines;
}
