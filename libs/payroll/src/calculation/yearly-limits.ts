import type { Plan } from '@pecan/district';
import { type Cents, clamp, sumOf, yearOf } from '@pecan/kernel';
import { total } from '@pecan/postings';
import type { TaxRates } from '@pecan/rates';
import type { Deduction } from '@pecan/staff';
import type { StaffFile } from './inputs';

const THE_403B: readonly Plan[] = ['deferred403b', 'roth403b', 'ficaAlternative403b'];
const THE_457: readonly Plan[] = ['deferred457', 'roth457'];

/** Whether the district's part counts toward the plan's limit too. */
export const countsDistrictPart = (plan: Plan): boolean => plan === 'dependentCare' || plan === 'healthSavings';

/** The plans that have one limit with this one. */
export const plansSharing = (plan: Plan): readonly Plan[] =>
  [THE_403B, THE_457].find((plans) => plans.includes(plan)) ?? [plan];

/** Whether the plan stops at its limit without catch-up, because this employee may catch up only in Roth. */
export const barsCatchUp = (plan: Plan, file: Pick<StaffFile, 'catchUpMustBeRoth'>): boolean =>
  file.catchUpMustBeRoth && (plan === 'deferred403b' || plan === 'deferred457');

type Limit = Extract<keyof TaxRates, `${string}${'Limit' | 'CatchUp'}` | `${'limit' | 'catchUp'}${string}`>;

/** The rates that add up to a plan's limit for this employee: the limit itself, and any catch-up. */
export function limitsOf(
  plan: Plan,
  { hsaCoverage }: Deduction,
  { employee }: Pick<StaffFile, 'employee'>,
  tax: TaxRates,
): [Limit, ...Limit[]] {
  const age = employee.birthDate ? tax.year - yearOf(employee.birthDate) : 0;
  if (plan === 'dependentCare') return ['dependentCareLimit'];
  if (plan === 'healthFsa') return ['healthFsaLimit'];
  if (plan === 'healthSavings') {
    const base = hsaCoverage === 'Self' ? 'hsaSelfLimit' : 'hsaFamilyLimit';
    return age >= 55 ? [base, 'hsaCatchUp'] : [base];
  }
  const base = THE_403B.includes(plan) ? 'limit403b' : 'limit457';
  if (age < 50) return [base];
  return [base, age >= 60 && age <= 63 && tax.catchUp60 !== undefined ? 'catchUp60' : 'catchUp50'];
}

/** How much more an employee may put into each plan this calendar year. */
export class YearlyLimits {
  private readonly taken: Partial<Record<Plan, Cents>> = {};
  private taxedGivenBack = 0;

  constructor(
    private readonly file: Pick<StaffFile, 'employee' | 'calendarYtd' | 'catchUpMustBeRoth'>,
    private readonly tax: TaxRates,
  ) {}

  /** Takes as much of the amount as the plan has room for. Of a refund, it gives the part that had gone untaxed. */
  fit(cents: Cents, plan: Plan, deduction: Deduction): Cents {
    const fitting = cents < 0 ? this.giveBack(cents, plan) : clamp(this.roomIn(plan, deduction), 0, cents);
    this.taken[plan] = (this.taken[plan] ?? 0) + fitting;
    return fitting;
  }

  /** Dependent care that was taxed for passing the limit is the first to be given back. */
  private giveBack(cents: Cents, plan: Plan): Cents {
    if (plan !== 'dependentCare') return cents;
    const taxed = clamp(total(this.file.calendarYtd, 'taxedDependentCare') - this.taxedGivenBack, 0, -cents);
    this.taxedGivenBack += taxed;
    return cents + taxed;
  }

  private roomIn(plan: Plan, deduction: Deduction): Cents {
    const limits = limitsOf(plan, deduction, this.file, this.tax);
    const used = (plans: readonly Plan[]): Cents =>
      total(this.file.calendarYtd, ...plans) + total(this.taken, ...plans);
    let room = sumOf(limits, (name) => this.tax[name] ?? 0) - used(plansSharing(plan));
    if (plan === 'dependentCare') room += total(this.file.calendarYtd, 'taxedDependentCare');
    if (barsCatchUp(plan, this.file)) room = Math.min(room, (this.tax[limits[0]] ?? 0) - used([plan]));
    return room;
  }
}
