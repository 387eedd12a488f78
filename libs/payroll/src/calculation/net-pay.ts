import { type Cents, printedMoney, sumOf } from '@pecan/kernel';
import type { Line } from '@pecan/postings';
import { type Fica, fica, type W4 } from '@pecan/rates';
import { type Due, untaxedOf } from './deductions';
import { type Ceiling, ceilingsOf } from './garnishments';
import { incomeTaxOn } from './income-tax';
import { Failure, type Setting, type StaffFile, type Warn } from './inputs';
import { countsDistrictPart } from './yearly-limits';

/** A paycheck before its deductions and taxes. */
export interface Gross {
  readonly gross: Cents;
  readonly taxableGross: Cents;
  /** Benefits that are taxed and not paid. */
  readonly fringe: Cents;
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
  let [cafeteria, deferred, imputedIncome] = [0, 0, pay.fringe];
  dues.forEach((due, index) => {
    const untaxed = untaxedOf(taken[index] ?? 0, due);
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
function covering(pay: Gross, dues: readonly Due[], file: StaffFile, setting: Setting, warn: Warn): NetPay {
  const whole = netPayWith(
    dues.map((due) => due.cents),
    dues,
    pay,
    file,
    setting,
  );
  if (whole.net >= 0) return whole;

  let best = netPayWith(
    dues.map(({ cents }) => Math.min(0, cents)),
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
    if (due.cents <= 0) return;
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

/** Pay less what the law requires to be withheld. A reimbursement is not earnings. */
function disposableOf(pay: Gross, net: NetPay, dues: readonly Due[]): Cents {
  const ficaAlternative = sumOf(dues, (due) => (due.code.ficaAlternative ? (net.taken[dues.indexOf(due)] ?? 0) : 0));
  const taxes = net.incomeTax + net.socialSecurity + net.medicare + net.additionalMedicare;
  return Math.max(0, pay.taxableGross - taxes - pay.trsDeposit - pay.trsCare - ficaAlternative);
}

/** The deductions as the law lets them be taken, and what they leave. */
export interface Withholding {
  readonly dues: readonly Due[];
  readonly ceilings: readonly Ceiling[];
  readonly net: NetPay;
}

export function withholdingOf(
  pay: Gross,
  asked: readonly Due[],
  file: StaffFile,
  setting: Setting,
  warn: Warn,
): Withholding {
  if (!asked.some(({ code }) => code.garnishment))
    return { dues: asked, ceilings: [], net: covering(pay, asked, file, setting, warn) };
  const limitedBy = (net: NetPay): Omit<Withholding, 'net'> => {
    const ceilings = ceilingsOf(asked, disposableOf(pay, net, asked), pay.paymentsCovered, setting);
    const limited = (due: Due): Due => {
      const ceiling = ceilings.find((own) => own.due === due);
      return ceiling ? { ...due, cents: ceiling.cents - due.refund, untaxed: ceiling.cents - due.refund } : due;
    };
    return { ceilings, dues: asked.map(limited) };
  };
  const first = limitedBy(
    netPayWith(
      asked.map(({ cents }) => cents),
      asked,
      pay,
      file,
      setting,
    ),
  );
  // A pre-tax deduction that the orders crowd out raises the tax, and so lowers the limits.
  const { dues, ceilings } = limitedBy(covering(pay, first.dues, file, setting, () => undefined));
  for (const { due, asked: whole, cents, rule } of ceilings) {
    if (cents === whole || typeof due.deduction.amount !== 'number') continue;
    const cause = `Deduction ${due.code.code} takes ${printedMoney(cents)} of ${printedMoney(whole)}. The limit is ${rule}.`;
    warn('GARNISHMENT_LIMITED', `${cause} The rest is not carried over.`);
  }
  return { dues, ceilings, net: covering(pay, dues, file, setting, warn) };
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
  if (run !== 'regular') lines.push({ kind: 'supplementalWages', amount: result.fitWages });
  dues.forEach((due, index) => {
    const { code, type } = due.code;
    const taken = result.taken[index] ?? 0;
    const untaxed = untaxedOf(taken, due);
    if (due.payments > 0) lines.push({ kind: 'deductionPayments', amount: due.payments, code });
    if (due.deduction.totalOwed !== undefined) lines.push({ kind: 'towardTotal', amount: taken, code });
    if (type === 'WH') {
      lines.push({ kind: 'incomeTax', amount: taken, code });
      return;
    }
    // A refund has its own line, so that it shows beside what was taken.
    const refund = taken === untaxed ? due.refund : 0;
    lines.push({ kind: 'deduction', amount: untaxed + refund, code, type });
    if (refund > 0) lines.push({ kind: 'deduction', amount: -refund, code, type });
    if (taken !== untaxed) lines.push({ kind: 'deduction', amount: taken - untaxed, code, type, overLimit: true });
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
