import { type AccountCode, addTo, type Cents, present, sumOf } from '@pecan/kernel';
import { overtimeAccount, type RetroCharge } from '@pecan/payroll';
import { spread } from '@pecan/postings';
import { distribute } from '@pecan/staff';
import { type Difference, dueOf, isOfDuty, sourceKey } from './differences/difference';
import type { Case } from './load-cases';

/** By today's distributions, or nothing if one is missing. Overtime goes to its own object where the chart has it. */
export function chargesOf(one: Case, differences: readonly Difference[]): RetroCharge[] | undefined {
  const { employee, now, setting, dates } = one;
  const weights = new Map<AccountCode, Cents>();
  for (const own of Map.groupBy(differences, (item) => `${sourceKey(item)} ${item.kind === 'Overtime'}`).values()) {
    const [item, amount] = [present(own[0], 'a difference'), sumOf(own, dueOf)];
    const account = isOfDuty(item) ? now.duty(item.schoolYear, employee, item.source)?.account : undefined;
    if (account) {
      addTo(weights, account, amount);
      continue;
    }
    const job = isOfDuty(item) ? one.primaryJobIn(item.schoolYear) : { schoolYear: item.schoolYear, job: item.source };
    const stored = job && one.distributions.get(job.schoolYear, employee, job.job);
    if (!stored) return undefined;
    const distribution = dates.chosen ? now.earlier.distributionOn(stored, dates.chosen.endDate) : stored;
    for (const [salary, cents] of distribute(amount, distribution)) {
      const other = item.kind === 'Overtime' ? overtimeAccount(salary, setting.district) : salary;
      addTo(weights, setting.accounts.get(other) ? other : salary, cents);
    }
  }
  const shares = spread(sumOf(differences, dueOf), weights);
  return shares.filter(([, amount]) => amount > 0).map(([account, amount]) => ({ account, amount }));
}
