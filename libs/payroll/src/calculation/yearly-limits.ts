import type { Plan } from '@pecan/district';
import { type Cents, yearOf } from '@pecan/kernel';
import { total } from '@pecan/postings';
import type { TaxRates } from '@pecan/rates';
import type { Deduction } from '@pecan/staff';
import type { StaffFile } from './inputs';

const THE_403B: readonly Plan[] = ['deferred403b', 'roth403b', 'ficaAlternative403b'];
const THE_457: readonly Plan[] = ['deferred457', 'roth457'];

/** Whether the district's part counts toward the plan's limit too. */
export const countsDistrictPart = (plan: Plan): boolean => plan === 'dependentCare' || plan === 'healthSavings';

/** How much more an employee may put into each plan this calendar year. */
export class YearlyLimits {
  private readonly taken: Partial<Record<Plan, Cents>> = {};

  constructor(
    private readonly file: Pick<StaffFile, 'employee' | 'calendarYtd' | 'catchUpMustBeRoth'>,
    private readonly tax: TaxRates,
  ) {}

  /** Takes as much of the amount as the plan has room for. */
  fit(cents: Cents, plan: Plan, deduction: Deduction): Cents {
    const sharing = [THE_403B, THE_457].find((plans) => plans.includes(plan)) ?? [plan];
    const used = (plans: readonly Plan[]): Cents =>
      total(this.file.calendarYtd, ...plans) + total(this.taken, ...plans);
    let room = this.limitOf(plan, deduction) - used(sharing);
    if (plan === 'dependentCare') room += total(this.file.calendarYtd, 'taxedDependentCare');
    if (this.file.catchUpMustBeRoth && (plan === 'deferred403b' || plan === 'deferred457')) {
      room = Math.min(room, this.baseLimitOf(plan) - used([plan]));
    }
    const fitting = Math.max(0, Math.min(cents, room));
    this.taken[plan] = (this.taken[plan] ?? 0) + fitting;
    return fitting;
  }

  private limitOf(plan: Plan, { hsaCoverage }: Deduction): Cents {
    const { tax } = this;
    const { birthDate } = this.file.employee;
    const age = birthDate ? tax.year - yearOf(birthDate) : 0;
    if (plan === 'dependentCare') return tax.dependentCareLimit;
    if (plan === 'healthFsa') return tax.healthFsaLimit;
    if (plan === 'healthSavings') {
      return (hsaCoverage === 'Self' ? tax.hsaSelfLimit : tax.hsaFamilyLimit) + (age >= 55 ? tax.hsaCatchUp : 0);
    }
    const catchUp = age >= 60 && age <= 63 ? (tax.catchUp60 ?? tax.catchUp50) : tax.catchUp50;
    return this.baseLimitOf(plan) + (age >= 50 ? catchUp : 0);
  }

  private baseLimitOf(plan: Plan): Cents {
    return THE_403B.includes(plan) ? this.tax.limit403b : this.tax.limit457;
  }
}
