import { FREQUENCIES } from '@pecan/district';
import { type Cents, printedMoney, printedPercent } from '@pecan/kernel';
import { grossOf, type Kind, total } from '@pecan/postings';
import { type W4, withholding } from '@pecan/rates';
import { deductionCause } from './deduction-causes';
import { changedCodes } from './earning-changes';
import { because, type CodeNames, moved, type Reason, type Side } from './reasons';

const yesNo = (flag?: boolean): string => (flag ? 'Y' : 'N');

/** Under the headings of employees.csv. */
function w4Entries(w4: W4): [label: string, value: string][] {
  return Object.entries({
    'W4 Form': String(w4.form),
    'Filing Status': w4.filingStatus,
    Exemptions: String(w4.exemptions ?? 0),
    'Multiple Jobs': yesNo(w4.multipleJobs),
    'Dependents Amt': printedMoney(w4.dependents ?? 0),
    'Other Exemptions': printedMoney(w4.otherExemptions ?? 0),
    'Other Income': printedMoney(w4.otherIncome ?? 0),
    'Other Deductions': printedMoney(w4.otherDeductions ?? 0),
    'Extra Withholding': printedMoney(w4.extraWithholding ?? 0),
    'Tax Exempt': yesNo(w4.exempt),
    'Nonresident Alien': yesNo(w4.nonresidentAlien),
  });
}

export function movedKind(what: string, kind: Kind, last: Side, now: Side): string | undefined {
  const [before, after] = [total(last.totals, kind), total(now.totals, kind)];
  return before === after ? undefined : moved(what, before, after);
}

function* w4Changes(last: Side, now: Side): Generator<Reason> {
  if (JSON.stringify(last.check.w4) === JSON.stringify(now.check.w4)) return;
  const before = new Map(w4Entries(last.check.w4));
  const changes = w4Entries(now.check.w4)
    .filter(([label, value]) => before.get(label) !== value)
    .map(([label, value]) => `${label} went from ${before.get(label) ?? ''} to ${value}.`);
  const tax = movedKind('Income tax', 'incomeTax', last, now) ?? 'Income tax is the same.';
  if (changes.length > 0) yield because('W-4', [...changes, tax].join(' '));
}

function* deductionChanges(last: Side, now: Side, names: CodeNames): Generator<Reason> {
  const changed = changedCodes(last, now, ['deduction', 'incomeTax']);
  for (const [code, before, after] of changed) {
    const change = moved(`Deduction ${names.deduction(code)}`, before, after);
    if (after < before && now.reached?.deductions.includes(code))
      yield because('Limit', `${change} It has reached its limit for ${now.rates.tax.year}.`);
    else if (after > before && last.reached?.deductions.includes(code))
      yield because('Limit', `${change} It had reached its limit for ${last.rates.tax.year}.`);
    else yield deductionCause(code, change, last, now);
  }
  const pastLimit = movedKind('Dependent care past the yearly limit, which is taxed,', 'taxedDependentCare', last, now);
  if (pastLimit) yield because('Limit', pastLimit);
  else if (changed.length === 0) {
    const cafeteria = movedKind('The pre-tax part of deductions (Cafe 125)', 'cafeteria', last, now);
    if (cafeteria) yield because('Deduction', cafeteria);
  }
}

/** A tax that follows the pay needs no reason of its own. One that stops, starts or covers only a part does. */
function* coverageChanges(last: Side, now: Side): Generator<Reason> {
  const hasPay = ({ totals }: Side): boolean =>
    grossOf(totals) > total(totals, 'taxableAllowance', 'nonTaxableAllowance');
  for (const [what, kind, limit, limitName, status] of [
    ['Social Security', 'socialSecurity', 'socialSecurity', 'wage base', 'FICA Eligibility'],
    ['Medicare', 'medicare', undefined, '', 'FICA Eligibility'],
    ['The TRS deposit', 'trsDeposit', 'trs', 'salary cap', 'TRS Status'],
  ] as const) {
    const change = movedKind(what, kind, last, now);
    if (!change) continue;
    if (limit && now.reached?.[limit]) yield because('Limit', `${change} Pay has reached the year's ${limitName}.`);
    else if (limit && last.reached?.[limit]) yield because('Limit', `${change} Pay had reached the ${limitName}.`);
    else if ([last, now].some((side) => hasPay(side) && total(side.totals, kind) === 0))
      yield because('Other', `${change} Check the ${status}.`);
  }
  const additional = movedKind(
    'Additional Medicare, on pay past the yearly threshold,',
    'additionalMedicare',
    last,
    now,
  );
  if (additional) yield because('Limit', additional);
}

function* rateChanges(last: Side, now: Side): Generator<Reason> {
  const { w4, frequency } = last.check;
  const wages = total(last.totals, 'fitWages');
  const taxBy = ({ rates }: Side): Cents => withholding(wages, FREQUENCIES[frequency].periods, w4, rates);
  const [before, after] = [taxBy(last), taxBy(now)];
  if (before !== after) {
    const taxes = `from ${printedMoney(before)} to ${printedMoney(after)}`;
    yield because('Rates', `New federal tables for ${now.rates.tax.year} take income tax on the same pay ${taxes}.`);
  }
  for (const [what, kind, rateOf] of [
    ['Social Security', 'socialSecurity', ({ rates }: Side) => rates.tax.socialSecurityRate],
    ['Medicare', 'medicare', ({ rates }: Side) => rates.tax.medicareRate],
    ['TRS deposit', 'trsDeposit', ({ rates }: Side) => rates.trs.memberDeposit],
    ['TRS-Care', 'trsCare', ({ rates }: Side) => rates.trs.memberCare],
  ] as const) {
    if (rateOf(last) === rateOf(now) || total(now.totals, kind) === 0) continue;
    yield because(
      'Rates',
      `The ${what} rate went from ${printedPercent(rateOf(last))} to ${printedPercent(rateOf(now))}.`,
    );
  }
}

/** Why what is withheld differs, beyond following the gross. */
export function* withholdingChanges(last: Side, now: Side, names: CodeNames): Generator<Reason> {
  yield* deductionChanges(last, now, names);
  yield* w4Changes(last, now);
  yield* coverageChanges(last, now);
  if (last.rates !== now.rates) yield* rateChanges(last, now);
}
