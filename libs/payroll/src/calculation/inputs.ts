import type { AccrualDays } from '@pecan/accruals';
import type {
  Account,
  DeductionCode,
  District,
  ExtraDutyCode,
  Fund,
  JobCode,
  PayDate,
  WorkersCompCode,
} from '@pecan/district';
import type { Cents } from '@pecan/kernel';
import type { LeaveBalance, LeaveTransmittal, LeaveType } from '@pecan/leave';
import type { CodeToDate, ContractToDate, Periods, Totals, TrsMonth } from '@pecan/postings';
import type { Rates } from '@pecan/rates';
import type { Lookup } from '@pecan/records';
import type { BankAccounts, Deduction, Distribution, Employee, Job } from '@pecan/staff';
import type { RunOptions } from '../payroll';
import type { ExtraDutyTransmittal, HoursTransmittal } from '../transmittals';

export interface Tables {
  readonly accounts: Lookup<Account>;
  readonly funds: Lookup<Fund>;
  readonly jobCodes: Lookup<JobCode>;
  readonly deductionCodes: Lookup<DeductionCode>;
  readonly extraDutyCodes: Lookup<ExtraDutyCode>;
  readonly workersCompCodes: Lookup<WorkersCompCode>;
  readonly leaveTypes: Lookup<LeaveType>;
  readonly accrualCalendars: Lookup<AccrualDays>;
}

/** What is the same for everyone in a run. */
export interface Setting extends RunOptions {
  readonly district: District;
  readonly payDate: PayDate;
  readonly periods: Required<Periods>;
  readonly rates: Rates;
  readonly tables: Tables;
}

export interface JobFile {
  readonly job: Job;
  readonly distribution?: Distribution;
  readonly toDate?: ContractToDate;
}

/** All that a run knows of one employee. It holds only the transmittals that this run is to pay. */
export interface StaffFile {
  readonly employee: Employee;
  /** Oldest school year first. */
  readonly jobs: readonly JobFile[];
  readonly deductions: readonly Deduction[];
  readonly deductionsToDate: readonly CodeToDate[];
  readonly bank?: BankAccounts;
  readonly leaveBalances: readonly LeaveBalance[];
  readonly leaveToDate: readonly CodeToDate[];
  readonly hours: readonly HoursTransmittal[];
  readonly extraDuty: readonly ExtraDutyTransmittal[];
  readonly leave: readonly LeaveTransmittal[];
  readonly calendarYtd: Totals;
  /** Last year's Social Security wages oblige any catch-up to be Roth. */
  readonly catchUpMustBeRoth: boolean;
  readonly trsYearGross: Cents;
  readonly trsMonth: readonly TrsMonth[];
}

/** Leaves one employee unpaid, and the rest of the run alone. */
export class Failure extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export type Warn = (code: string, message: string) => void;
