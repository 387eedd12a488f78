import { sumOf } from '@pecan/kernel';
import type { Line } from '@pecan/postings';
import { addAbsences } from './absences';
import { type Accruing, accruingOf } from './accrual';
import type { ContractPayment } from './contracts';
import { drawnFrom } from './draws';
import { addExtraDuty } from './extra-duty';
import { addHours } from './hours';
import type { Setting, StaffFile, Warn } from './inputs';
import { type Earning, Timesheet } from './timesheet';

export interface Earnings {
  readonly contracts: readonly ContractPayment[];
  readonly accruing: readonly Accruing[];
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
  const accruing = contracts.map((payment) => accruingOf(payment, setting, warn));
  for (const {
    payment: { standardGross, from },
    draws,
  } of accruing) {
    for (const draw of draws) sheet.pay.push({ kind: 'standardGross', cents: draw[1], from, account: drawnFrom(draw) });
    sheet.add('standardGross', standardGross - sumOf(draws, ([, cents]) => cents), from);
  }
  for (const transmittal of file.hours) addHours(sheet, transmittal);
  addExtraDuty(sheet, contracts);
  addAbsences(sheet, contracts);
  return { contracts, accruing, pay: sheet.pay, units: sheet.units };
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
