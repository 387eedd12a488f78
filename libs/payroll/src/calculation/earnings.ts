import type { ExtraDutyCode } from '@pecan/district';
import {
  type AccountCode,
  type Cents,
  daysFromTo,
  exact,
  plainUnits,
  present,
  printedDate,
  roundDollars,
  sumOf,
} from '@pecan/kernel';
import { dockFor, leaveLeft, type Shortfall, takeLeave } from '@pecan/leave';
import type { Kind, Line } from '@pecan/postings';
import { type Contract, contractOf, isSalaried } from '@pecan/staff';
import type { HoursTransmittal } from '../transmittals';
import { Failure, type JobFile, type Setting, type StaffFile, type Warn } from './inputs';
import { chargeable, hoursPerDay, jobCoded, primaryJob, sharesOf } from './jobs';

/** Pay of one kind, from one job and one account. */
export interface Earning {
  readonly kind: Kind;
  /** Negative for a dock. */
  readonly cents: Cents;
  readonly from: JobFile;
  readonly account: AccountCode;
  readonly duty?: ExtraDutyCode;
}

/** What a salaried job is paid in this run. */
export interface ContractPayment extends Contract {
  readonly from: JobFile;
  readonly standardGross: Cents;
  /** One, or at a payoff all that remained. */
  readonly payments: number;
}

export interface Earnings {
  readonly contracts: readonly ContractPayment[];
  readonly pay: readonly Earning[];
  /** Hours, days and leave. */
  readonly units: readonly Line[];
}

export const isTaxable = ({ kind }: Earning): boolean => kind !== 'nonTaxableAllowance';
export const isTrsPay = (earning: Earning): boolean => isTaxable(earning) && earning.kind !== 'taxableAllowance';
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

const LONG_DAY_HOURS = 12;
const DUTY_KINDS = { G: 'extraDuty', S: 'extraDuty', B: 'taxableAllowance', T: 'nonTaxableAllowance' } as const;

/** Gathers a paycheck's earnings. Each amount is split over its job's accounts by itself. */
class Timesheet {
  readonly pay: Earning[] = [];
  readonly units: Line[] = [];

  constructor(
    private readonly file: StaffFile,
    private readonly setting: Setting,
    private readonly warn: Warn,
  ) {}

  add(kind: Kind, cents: Cents, from: JobFile, duty?: ExtraDutyCode): void {
    for (const [account, share] of sharesOf(cents, from, this.setting))
      this.pay.push({ kind, cents: share, from, account, duty });
  }

  addHours({ job: code, rows }: HoursTransmittal): void {
    const from = jobCoded(code, this.file, this.setting);
    const { payType, rate, beginDate, endDate } = from.job;
    const period = this.setting.payDate;
    if (beginDate > period.endDate || (endDate !== undefined && endDate < period.beginDate)) {
      this.warn(
        'OUTSIDE_JOB_DATES',
        `Job ${code} has hours in a period outside its dates. They are paid; check the job.`,
      );
    }
    const worked = sumOf(rows, ({ units, overtimeHours }) => units + (payType === 4 ? 0 : overtimeHours));
    if (worked > daysFromTo(period.beginDate, period.endDate) * (payType === 4 ? 1 : LONG_DAY_HOURS) * 1000) {
      this.warn(
        'UNITS_IMPLAUSIBLE',
        `Job ${code} has ${plainUnits(worked)} units, more than the period could hold. They are paid; check them.`,
      );
    }
    for (const { units, overtimeHours } of rows) {
      if (units > 0) {
        if (!rate) throw new Failure('NO_RATE', `Job ${code} has regular units and no Rate. Give it one in jobs.csv.`);
        this.add('unitPay', roundDollars(exact(units).times(rate).dividedBy(1000)), from);
        this.units.push({ kind: payType === 4 ? 'regularDays' : 'regularHours', amount: units, job: code });
      }
      if (overtimeHours > 0) {
        const perDay = isSalaried(from.job) ? contractOf(from.job).dailyRate : payType === 4 ? rate : undefined;
        const atRate = exact(overtimeHours)
          .times('0.0015')
          .times(present(perDay ?? rate, 'a rate'));
        this.add('overtime', roundDollars(perDay ? atRate.dividedBy(hoursPerDay(from, this.setting)) : atRate), from);
        this.units.push({ kind: 'overtimeHours', amount: overtimeHours, job: code });
      }
    }
  }

  addExtraDuty(): void {
    for (const { code, rows } of this.file.extraDuty) {
      const duty = present(this.setting.tables.extraDutyCodes.get(code), `extra duty code ${code}`);
      const from = primaryJob(this.file, this.setting);
      const kind = DUTY_KINDS[duty.type];
      for (const { amount, account } of rows) {
        if (account) this.pay.push({ kind, cents: amount, from, account: chargeable(account, this.setting), duty });
        else this.add(kind, amount, from, duty);
      }
    }
  }

  addLeave(contracts: readonly ContractPayment[]): void {
    const { leave, leaveBalances, leaveToDate } = this.file;
    if (leave.length === 0) return;
    const { used, shortfalls } = takeLeave(leave, leaveLeft(leaveBalances, leaveToDate), (code) =>
      present(this.setting.tables.leaveTypes.get(code), `leave type ${code}`),
    );
    this.units.push(...used);
    for (const shortfall of shortfalls) this.dock(shortfall, contracts);
  }

  private dock(shortfall: Shortfall, contracts: readonly ContractPayment[]): void {
    const { asked, units, date, job } = shortfall;
    const contract = dockedContract(shortfall, contracts);
    if (contract) {
      this.add('dock', -dockFor(shortfall, contract.from.job.dockRate ?? contract.dailyRate), contract.from);
      this.units.push({ kind: 'leaveDocked', amount: units, code: asked.code, date });
    } else {
      const cause = `No balance covers ${plainUnits(units)} of leave type ${asked.code} on ${printedDate(date)}`;
      this.warn(
        'LEAVE_NOT_COVERED',
        `${cause}, and there is no salary${job ? ` of job ${job}` : ''} in this run to dock.`,
      );
    }
  }
}

/** The primary job's, or the first when the primary job is not salaried. */
export function leadingContract(contracts: readonly ContractPayment[]): ContractPayment | undefined {
  return contracts.find(({ from }) => from.job.primary) ?? contracts[0];
}

export function dockedContract({ job }: Shortfall, contracts: readonly ContractPayment[]): ContractPayment | undefined {
  return job ? contracts.find(({ from }) => from.job.job === job) : leadingContract(contracts);
}

export function earningsOf(
  file: StaffFile,
  contracts: readonly ContractPayment[],
  setting: Setting,
  warn: Warn,
): Earnings {
  const sheet = new Timesheet(file, setting, warn);
  for (const { standardGross, from } of contracts) sheet.add('standardGross', standardGross, from);
  for (const transmittal of file.hours) sheet.addHours(transmittal);
  sheet.addExtraDuty();
  sheet.addLeave(contracts);
  return { contracts, pay: sheet.pay, units: sheet.units };
}

export function earningLines({ contracts, pay, units }: Earnings): Line[] {
  return [
    ...pay.map(({ kind, cents, from: { job }, account, duty }): Line => {
      if (kind === 'standardGross') return { kind, amount: cents, job: job.job, contractYear: job.schoolYear, account };
      return { kind, amount: kind === 'dock' ? -cents : cents, job: job.job, account, code: duty?.code };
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

/** The paychecks that this one stands for: more than one when every salaried job is paid off early. */
export function paymentsCovered(contracts: readonly ContractPayment[]): number {
  return contracts.every(isLastPayment) ? (leadingContract(contracts)?.payments ?? 1) : 1;
}
