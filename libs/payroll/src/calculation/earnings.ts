import type { Line } from '@pecan/postings';
import { addAbsences } from './absences';
import type { ContractPayment } from './contracts';
import { addExtraDuty } from './extra-duty';
import { addHours } from './hours';
import type { Setting, StaffFile, Warn } from './inputs';
import { type Earning, Timesheet } from './timesheet';

export interface Earnings {
  readonly contracts: readonly ContractPayment[];
  readonly pay: readonly Earning[];
  /** Hours, days and leave. */
  readonly units: readonly Line[];
}

export const isTaxable = ({ kind }: Earning): boolean => kind !== 'nonTaxableAllowance';
export const isTrsPay = (earning: Earning): boolean =>
  isTaxable(earning) && earning.kind !== 'taxableAllowance' && earning.kind !== 'leavePayout';

export function earningsOf(
  file: StaffFile,
  contracts: readonly ContractPayment[],
  setting: Setting,
  warn: Warn,
): Earnings {
  const sheet = new Timesheet(file, setting, warn);
  for (const { standardGross, from } of contracts) sheet.add('standardGross', standardGross, from);
  for (const transmittal of file.hours) addHours(sheet, transmittal);
  addExtraDuty(sheet, contracts);
  addAbsences(sheet, contracts);
  return { contracts, pay: sheet.pay, units: sheet.units };
}

export function earningLines({ contracts, pay, units }: Earnings): Line[] {
  return [
    ...pay.map(({ kind, cents, from: { job }, account, duty, facts }): Line => {
      if (kind === 'standardGross') return { kind, amount: cents, job: job.job, contractYear: job.schoolYear, account };
      return { kind, amount: kind === 'dock' ? -cents : cents, job: job.job, account, code: duty?.code, ...facts };
    }),
    ...contracts.map(({ payments, from: { job } }): Line => ({
      kind: 'payments',
      amount: payments,
      job: job.job,
      contractYear: job.schoolYear,
    })),
    ...units,
  ];
}
