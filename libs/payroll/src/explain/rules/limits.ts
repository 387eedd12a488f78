import type { Plan } from '@pecan/district';
import { sumOf } from '@pecan/kernel';
import { deductions } from '@pecan/staff';
import type { Due } from '../../calculation/deductions';
import { barsCatchUp, countsDistrictPart, limitsOf, plansSharing } from '../../calculation/yearly-limits';
import { ENTRIES } from '../amount-kinds';
import { less, lesser, minus, money, notBelowZero, sum, type Term, ZERO } from '../terms';
import type { Worksheet } from '../worksheet';

export type Part = 'employee' | 'district';

/** What this paycheck had put into the plans before it came to this part of this deduction. */
function ahead(sheet: Worksheet, due: Due, part: Part, plans: readonly Plan[]): Term {
  const { dues } = sheet.workings;
  const earlier = sumOf(dues.slice(0, dues.indexOf(due)), ({ plan, untaxed, employerUntaxed }) =>
    plan && plans.includes(plan) ? untaxed + (countsDistrictPart(plan) ? employerUntaxed : 0) : 0,
  );
  const cents = earlier + (part === 'district' ? due.untaxed : 0);
  if (cents === 0) return ZERO;
  return sheet.state('Counted already on this paycheck', 'what comes ahead of it under the same limit', money(cents));
}

function soFar(sheet: Worksheet, plans: readonly Plan[]): Term {
  const [first, ...others] = plans;
  const held = [...(first ? [first] : []), ...others.filter((plan) => sheet.file.calendarYtd[plan])];
  const used = sum(held.map((plan) => sheet.thisYear(ENTRIES[plan][0], plan)));
  const isTaxed = plans.includes('dependentCare') && sheet.file.calendarYtd.taxedDependentCare;
  const taxed = isTaxed ? sheet.thisYear(ENTRIES.taxedDependentCare[0], 'taxedDependentCare') : ZERO;
  return sheet.step('Counted earlier this year', less(used, taxed));
}

/** What was left of a plan's yearly limit for the employee's or the district's part of a deduction. */
export function roomIn(sheet: Worksheet, plan: Plan, due: Due, part: Part): Term {
  const { file, setting } = sheet;
  const names = limitsOf(plan, due.deduction, file, setting.rates.tax);
  const left = (label: string, limit: Term, plans: readonly Plan[]): Term =>
    sheet.step(label, notBelowZero(less(minus(limit, soFar(sheet, plans)), ahead(sheet, due, part, plans))));
  if (plan === 'healthSavings') sheet.cite(deductions, due.deduction, 'hsaCoverage');
  if (names.length > 1) sheet.employee('birthDate');
  const limit = sheet.step('Limit with catch-up', sum(names.map((name) => sheet.taxRate(name))));
  const room = left("Left under the year's limit", limit, [
    plan,
    ...plansSharing(plan).filter((other) => other !== plan),
  ]);
  if (!barsCatchUp(plan, file)) return room;
  const above = sheet.taxRate('rothCatchUpAbove').text;
  sheet.notes.push(`Last year's Social Security wages were above ${above}, so any catch-up must be Roth.`);
  return sheet.step('Room before tax', lesser(room, left('Left without catch-up', sheet.taxRate(names[0]), [plan])));
}
