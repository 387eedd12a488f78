import { type Payment, paymentDue } from '@pecan/staff';
import type { JobFile, Setting, StaffFile } from './inputs';

/** What a salaried job is paid in this run. */
export interface ContractPayment extends Payment {
  readonly from: JobFile;
}

export const isLastPayment = ({ payments, remainingPayments }: ContractPayment): boolean =>
  payments === remainingPayments;

export function contractPayments({ jobs }: StaffFile, { payDate, run }: Setting): ContractPayment[] {
  const due: ContractPayment[] = [];
  for (const from of run === 'regular' ? jobs : []) {
    const payment = paymentDue(from.job, from.toDate?.totals, payDate);
    if (payment) due.push({ from, ...payment });
  }
  return due;
}

/** The primary job's, or the first when the primary job is not salaried. */
export function leadingContract(contracts: readonly ContractPayment[]): ContractPayment | undefined {
  return contracts.find(({ from }) => from.job.primary) ?? contracts[0];
}

/** The paychecks that this one stands for: more than one when every salaried job is paid off early. */
export function paymentsCovered(contracts: readonly ContractPayment[]): number {
  return contracts.every(isLastPayment) ? (leadingContract(contracts)?.worth ?? 1) : 1;
}
