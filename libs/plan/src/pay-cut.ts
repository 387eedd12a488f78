import { defaulted, exact, printedMoney, types } from '@pecan/kernel';
import { contractAmountOf, isSalaried, type Job } from '@pecan/staff';

export const allowPayCuts = defaulted('Allow Pay Cuts', types.yesNo, false, 'lower pay is meant, wherever it is found');

/** Both amounts in words, if a job pays less than another. Of two in one year, fewer days are less pay too. */
export function payCutIn(job: Job, old: Job | undefined): readonly [now: string, before: string] | undefined {
  if (!old || isSalaried(old) !== isSalaried(job)) return undefined;
  if (!isSalaried(job)) {
    const [now, before] = [job.rate ?? '0', old.rate ?? '0'];
    return exact(now).lessThan(before) ? [now, before] : undefined;
  }
  const payOf = (one: Job): number =>
    job.schoolYear === old.schoolYear ? contractAmountOf(one) : (one.annualSalary ?? 0);
  return payOf(job) < payOf(old) ? [printedMoney(payOf(job)), printedMoney(payOf(old))] : undefined;
}
