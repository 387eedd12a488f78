import { deductionCodes, type Plan } from '@pecan/district';
import { deductions } from '@pecan/staff';
import { type Due, untaxedOf } from '../../calculation/deductions';
import { countsDistrictPart } from '../../calculation/yearly-limits';
import { lesser, minus, money, sum, type Term, ZERO } from '../terms';
import type { Rule, Rules, Worksheet } from '../worksheet';
import { centsTaken } from './deductions';
import { nonTrs } from './extra-duty';
import { type Part, roomIn } from './limits';

const partOf = (sheet: Worksheet, { code }: Due, part: Part): Term =>
  sheet.amount(part === 'employee' ? 'deduction' : 'employerContribution', code.code);

/** Only dependent care goes on past its limit. */
function isPastLimit(sheet: Worksheet, due: Due, part: Part): boolean {
  return part === 'employee'
    ? centsTaken(sheet, due) !== untaxedOf(centsTaken(sheet, due), due)
    : due.employerCents !== due.employerUntaxed;
}

function pastLimit(sheet: Worksheet, due: Due, part: Part): Term {
  if (!isPastLimit(sheet, due, part)) return ZERO;
  const whole = partOf(sheet, due, part);
  if (whole.value.isNegative()) {
    sheet.thisYear('Taxable dependent care', 'taxedDependentCare');
    const cents = part === 'employee' ? due.cents - due.untaxed : due.employerCents - due.employerUntaxed;
    return sheet.state(
      `The ${part}'s refund of ${due.code.code} past the limit`,
      'what had been taxed is given back first',
      money(cents),
    );
  }
  return sheet.step(
    `The ${part}'s part of ${due.code.code} past the limit`,
    minus(whole, roomIn(sheet, 'dependentCare', due, part)),
  );
}

const planRule =
  (plan: Plan): Rule =>
  (sheet) => {
    const parts: Part[] = countsDistrictPart(plan) ? ['employee', 'district'] : ['employee'];
    const whose =
      parts.length > 1 ? "The employee's deductions and the district's contributions" : "The employee's deductions";
    sheet.formula = `${whose} for this kind of plan. They count toward its yearly limit.`;
    const dues = sheet.workings.dues.filter((due) => due.plan === plan);
    const amounts = dues.flatMap((due) => parts.map((part) => partOf(sheet, due, part)));
    for (const { code } of dues) sheet.cite(deductionCodes, code, code.healthFsa ? 'healthFsa' : 'type');
    return sum(amounts);
  };

export const planRules = {
  cafeteria(sheet) {
    sheet.formula = "The deductions that are marked Cafe 125. Dependent care counts only up to the year's limit.";
    const dues = sheet.workings.dues.filter((due) => due.cafeteria && centsTaken(sheet, due) !== 0);
    return sum(
      dues.map((due) => {
        const whole = partOf(sheet, due, 'employee');
        sheet.cite(deductions, due.deduction, 'cafeteria');
        if (!due.plan || !isPastLimit(sheet, due, 'employee')) return whole;
        return sheet.step(
          `Untaxed part of ${due.code.code}`,
          whole.value.isNegative()
            ? minus(whole, pastLimit(sheet, due, 'employee'))
            : lesser(whole, roomIn(sheet, due.plan, due, 'employee')),
        );
      }),
    );
  },

  imputedIncome(sheet) {
    sheet.formula =
      "What the district pays that is taxed to the employee: fringe benefits, its part of deductions of types TC and TI, and of dependent care past the year's limit.";
    return sum([
      ...nonTrs(sheet, 'Fringe'),
      ...sheet.workings.dues.map((due) => {
        if (!due.type.imputed) return pastLimit(sheet, due, 'district');
        sheet.cite(deductionCodes, due.code, 'type');
        return partOf(sheet, due, 'district');
      }),
    ]);
  },

  taxedDependentCare(sheet) {
    sheet.formula = "The employee's and the district's dependent care, less what was left under the year's limit.";
    const dues = sheet.workings.dues.filter(({ plan }) => plan === 'dependentCare');
    return sum(dues.flatMap((due) => [pastLimit(sheet, due, 'employee'), pastLimit(sheet, due, 'district')]));
  },

  deferred403b: planRule('deferred403b'),
  roth403b: planRule('roth403b'),
  ficaAlternative403b: planRule('ficaAlternative403b'),
  deferred457: planRule('deferred457'),
  roth457: planRule('roth457'),
  dependentCare: planRule('dependentCare'),
  healthSavings: planRule('healthSavings'),
  healthFsa: planRule('healthFsa'),
} satisfies Rules;
