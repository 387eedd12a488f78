import type { Cents } from '@pecan/kernel';
import { type Contract, contractOf, isSalaried } from '@pecan/staff';
import type { JobFile, Setting, StaffFile } from './inputs';

/** What a salaried job is paid in this run. */
export interface ContractPayment extends Contract {
  readonly from: JobFile;
  readonly standardGross: Cents;
  /** One, or at a payoff all that remained. */
  readonly payments: number;
}

export const isLastPayment = ({ payments, remainingPayments }: ContractPayment): boolean =>
  payments === remainingPayments;

export function contractPayments({ jobs }: StaffFile, { payDate, run }: Setting): ContractPayment[] {
  const due: ContractPayment[] = [];
  for (const from of run === 'regular' ? jobs : []) {
    const { job } = from;
    if (!isSalaried(job) || job.beginDate > payDate.endDate) continue;
    const contract = contractOf(job, from.toDate?.totals);
    if (contract.remainingPayments <= 0) continue;
    const last =
      contract.remainingPayments === 1 || (job.payoffDate !== undefined && job.payoffDate <= payDate.payDate);
    const standardGross = last ? contract.balance : Math.min(contract.payRate, contract.balance);
    due.push({ from, standardGross, payments: last ? contract.remainingPayments : 1, ...contract });
  }
  return due;
}

/** The primary job's, or the first when the primary job is not salaried. */
export function leadingContract(contracts: readonly ContractPayment[]): ContractPayment | undefined {
  return contracts.find(({ from }) => from.job.primary) ?? contracts[0];
}

/** The paychecks that this one stands for: more than one when every salaried job is paid off early. */
export function paymentsCovered(contracts: readonly ContractPayment[]): number {
  return contracts.every(isLastPayment) ? (leadingContract(contracts)?.payments ?? 1) : 1;
}
