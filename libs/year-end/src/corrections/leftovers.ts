import { counted, defaulted, indexBy, types, type Values } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { Lookup } from '@pecan/records';
import { contractOf, employees, isSalaried, jobs } from '@pecan/staff';
import { type Balance, extractInputs, loadBalances, schoolYearAsked } from './balances';

export const leftoverInputs = {
  ...extractInputs,
  stillPaying: defaulted(
    'Include Contracts Still Paying',
    types.yesNo,
    false,
    'their payments would have drawn on the accrual; an employee who is named is always included',
  ),
};

export interface Leftover extends Balance {
  /** Of a salaried job. */
  readonly paymentsLeft?: number;
  /** Those payments would draw on the balance. */
  readonly drawsOnIt: boolean;
}

/** The balances that a zeroing takes, and how many it passes over because payrolls will still release them. */
export async function loadLeftovers(
  snapshot: Snapshot,
  asked: Partial<Values<typeof leftoverInputs>>,
): Promise<{ schoolYear: number; leftovers: Leftover[]; passedOver: number }> {
  const { employee, stillPaying } = asked;
  const schoolYear = await schoolYearAsked(snapshot, asked);
  const held = await Lookup.load(snapshot, jobs, { schoolYear, employee });
  const active = indexBy(await snapshot.find(employees, { payStatus: 'Active' }), (person) => person.employee);
  const all = (await loadBalances(snapshot, schoolYear, asked)).map((balance): Leftover => {
    const job = held.get(schoolYear, balance.employee, balance.job);
    const paymentsLeft =
      job && isSalaried(job) ? contractOf(job, balance.contract.totals).remainingPayments : undefined;
    return { ...balance, paymentsLeft, drawsOnIt: Boolean(job?.accrualCode && paymentsLeft) };
  });
  const leftovers = stillPaying || employee ? all : all.filter((one) => !(one.drawsOnIt && active.has(one.employee)));
  return { schoolYear, leftovers, passedOver: all.length - leftovers.length };
}

export const passedOverNote = (count: number): string =>
  `${counted(count, 'contract that is still being paid is', 'contracts that are still being paid are')} left out`;
