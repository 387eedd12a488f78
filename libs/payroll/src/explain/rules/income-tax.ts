import { districtOptions, FREQUENCIES } from '@pecan/district';
import { printedMoney, roundDollars } from '@pecan/kernel';
import { type Bracket, withholdingTables, worksheetEntries } from '@pecan/rates';
import type { Due } from '../../calculation/deductions';
import {
  figure,
  inDollars,
  less,
  minus,
  notBelowZero,
  over,
  plus,
  repeated,
  sum,
  type Term,
  times,
  ZERO,
} from '../terms';
import type { Rule, Worksheet } from '../worksheet';
import { taken } from './deductions';
import { underLimit } from './wages';

const STATUSES = { S: 'single', M: 'married filing jointly', H: 'head of household' };

type W4Figure =
  'exemptions' | 'dependents' | 'otherExemptions' | 'otherIncome' | 'otherDeductions' | 'extraWithholding';

/** An entry of the W-4 in force. One that is blank, or set aside with an ended exemption, is zero. */
const entry = (sheet: Worksheet, name: W4Figure): Term =>
  sheet.workings.pay.w4[name] ? figure(sheet.employee(name)) : ZERO;

function tentativeTax(sheet: Worksheet, adjusted: Term, bracket: Bracket): Term {
  const { tax, brackets } = sheet.setting.rates;
  const read = (name: 'atLeast' | 'tentative' | 'rate', label: string): string =>
    sheet.citeRow(withholdingTables, { year: tax.year, rows: brackets }, bracket, name, {
      by: ['schedule', 'filingStatus', 'atLeast'],
      label,
      show: name === 'tentative' ? inDollars : undefined,
    });
  const row = `${bracket.schedule} table for ${STATUSES[bracket.filingStatus]}`;
  const start = sheet.state('Bracket starts at', row, figure(read('atLeast', 'Bracket starts at')));
  const base = figure(read('tentative', 'Tax at the start of the bracket'));
  const yearly = plus(base, times(minus(adjusted, start), figure(read('rate', 'Rate of the bracket'))));
  // The worksheet is rounded once, at its end.
  return sheet.step('Tax for a year', yearly, Math.max(2, yearly.value.decimalPlaces()));
}

/** Worksheet 1A of Publication 15-T, for one pay period. */
function worksheet(sheet: Worksheet, wages: Term): Term {
  const { w4 } = sheet.workings.pay;
  const { name, periods } = FREQUENCIES[sheet.check.frequency];
  const { addition, line1g, bracket, credits } = worksheetEntries(
    roundDollars(wages.value),
    periods,
    w4,
    sheet.setting.rates,
  );
  sheet.list({ label: 'Pay periods in a year', value: String(periods), source: `${name} payroll` });
  if (!sheet.file.employee.taxExempt) for (const field of ['w4Form', 'filingStatus'] as const) sheet.employee(field);
  if (w4.multipleJobs && w4.form === 2020) sheet.employee('multipleJobs');
  if (addition) sheet.employee('nonresidentAlien');

  const counted = addition
    ? sheet.step("With a nonresident alien's addition", plus(wages, sheet.taxRate(addition)))
    : wages;
  let annual = sheet.step('Wages for a year', times(counted, figure(periods)));
  const adjust = (label: string, by: Term, work = minus): void => {
    if (!by.value.isZero()) annual = sheet.step(label, notBelowZero(work(annual, by)));
  };
  if (w4.form === 2020) {
    adjust('Plus other income, W-4 step 4(a)', entry(sheet, 'otherIncome'), plus);
    adjust('Less deductions, W-4 step 4(b)', entry(sheet, 'otherDeductions'));
    if (line1g) adjust('Less the standard amount, line 1g', sheet.taxRate(line1g));
  } else if (w4.exemptions) adjust('Less allowances', times(entry(sheet, 'exemptions'), sheet.taxRate('allowance')));

  let yearly = tentativeTax(sheet, annual, bracket);
  if (credits > 0) {
    const after = notBelowZero(less(yearly, entry(sheet, 'dependents'), entry(sheet, 'otherExemptions')));
    yearly = sheet.step('Less credits, W-4 step 3', after, Math.max(2, after.value.decimalPlaces()));
  }
  const each = sheet.step('Tax for a pay period', over(yearly, figure(periods)));
  return w4.extraWithholding
    ? sheet.step('Plus extra withholding, W-4 step 4(c)', plus(each, entry(sheet, 'extraWithholding')))
    : each;
}

function byTables(sheet: Worksheet, wages: Term): Term {
  const payments = sheet.workings.pay.paymentsCovered;
  if (payments === 1) return worksheet(sheet, wages);
  sheet.each('payments');
  sheet.notes.push(
    `This payoff stands for ${payments} paychecks and is taxed as that many, so it does not climb the brackets.`,
  );
  const each = worksheet(sheet, sheet.step('Wages for one of the payments', over(wages, figure(payments))));
  return sheet.step(`Tax for ${payments} payments`, repeated(each, payments));
}

/** The tax on wages that the mandatory rate does not reach. */
function ordinaryTax(sheet: Worksheet, wages: Term): Term {
  const { incomeTax: method, district } = sheet.setting;
  if (method === 'none') return sheet.state('Tax on the wages', 'none, as was chosen for this supplemental run', ZERO);
  if (sheet.file.employee.taxExempt) for (const field of ['taxExempt', 'exemptThrough'] as const) sheet.employee(field);
  sheet.noteWarning('EXEMPTION_ENDED');
  if (sheet.workings.pay.w4.exempt)
    return sheet.state(
      'Tax on the wages',
      sheet.check.w4.exempt ? 'none: the W-4 claims exemption' : 'none: there is no taxable pay',
      ZERO,
    );
  if (method === 'regular') return byTables(sheet, wages);
  const isOwn = district.supplementalTaxRate !== undefined;
  return times(wages, isOwn ? sheet.read(districtOptions, district, 'supplementalTaxRate') : sheet.taxRate('flatRate'));
}

function taxOnWages(sheet: Worksheet): Term {
  const { run, incomeTax: method, rates } = sheet.setting;
  const wages = sheet.amount('fitWages');
  if (run === 'regular') return ordinaryTax(sheet, wages);
  sheet.option('Income Tax', method);
  const { mandatoryAbove } = rates.tax;
  if ((sheet.file.calendarYtd.supplementalWages ?? 0) + roundDollars(wages.value) <= mandatoryAbove)
    return ordinaryTax(sheet, wages);

  sheet.formula += ` Supplemental wages above ${printedMoney(mandatoryAbove)} in a year bear the mandatory rate, whatever the W-4 says.`;
  const soFar = sheet.thisYear('Supplemental wages', 'supplementalWages');
  const under = sheet.step(
    'Wages under the threshold',
    underLimit(sheet, wages, 'the threshold', sheet.taxRate('mandatoryAbove'), soFar),
  );
  const ordinary = ordinaryTax(sheet, under);
  const above = sheet.step('Wages above the threshold', minus(wages, under));
  return sum([ordinary, times(above, sheet.taxRate('mandatoryRate'))]);
}

const FORMULAS = {
  regular:
    "Worksheet 1A of Publication 15-T: the wages are made annual, adjusted by the W-4 and taxed by the year's table, and the tax is divided among the pay periods.",
  flat: 'Income tax wages times the flat rate for supplemental pay.',
  none: 'This supplemental run was set to withhold no income tax.',
};

export const incomeTax: Rule = (sheet) => {
  sheet.formula = FORMULAS[sheet.setting.incomeTax];
  const tax = taxOnWages(sheet);
  const extras = sheet.workings.dues.filter((due) => due.code.type === 'WH' && due.cents !== 0);
  if (extras.length === 0) return tax;
  sheet.formula += ' Deductions of type WH are added to it.';
  const withheld = (due: Due): Term => {
    const amount = taken(sheet, due);
    return sheet.state(`${due.code.code} ${due.code.description}`, 'a deduction of type WH', amount);
  };
  return plus(sheet.step('Tax on the wages', tax), ...extras.map(withheld));
};
