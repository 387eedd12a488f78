import type { AccrualDays, AccrualExpense } from '@pecan/accruals';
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
import type { Cents, IsoDate } from '@pecan/kernel';

import type { CodeToDate, ContractToDate, Periods, Totals, TrsMonth } from '@pecan/postings';
import type { Rates } from '@pecan/rates';
import type { Lookup } from '@pecan/records';
import type { BankAccounts, Deduction, Distribution, Employee, ExtraDuty, Job, WorkdayCalendar } from '@pecan/staff';
import type { Prenote } from '../bank/prenotes';
import type { RunOptions } from '../payroll';
import type { ExtraDutyTransmittal, HoursTransmittal, NonTrsTransmittal, OneTimeDeduction } from '../transmittals';
import type { LeaveFile, LeaveTables } from './leave-inputs';

export interface Tables extends LeaveTables {
  readonly accounts: Lookup<Account>;
  readonly funds: Lookup<Fund>;
  readonly jobCodes: Lookup<JobCode>;
  readonly deductionCodes: Lookup<DeductionCode>;
  readonly extraDutyCodes: Lookup<ExtraDutyCode>;
  readonly workersCompCodes: Lookup<WorkersCompCode>;

  readonly accrualCalendars: Lookup<AccrualDays>;
  readonly accrualExpense: Lookup<AccrualExpense>;
  readonly workdayCalendars: Lookup<WorkdayCalendar>;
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
  /** As it is on the last day of the period. */
  readonly job: Job;
  /** As it was before that, oldest first, if it changed within a year of the period. */
  readonly earlier?: readonly { readonly through: IsoDate; readonly job: Job }[];
  readonly distribution?: Distribution;
  readonly toDate?: ContractToDate;
}

/** A recurring extra duty, and what has been paid of it. */
export interface StipendFile {
  readonly stipend: ExtraDuty;
  readonly toDate?: Totals;
}

/** All that a run knows of one employee. It holds only the transmittals that this run is to pay. */
export interface StaffFile extends LeaveFile {
  readonly employee: Employee;
  /** Oldest school year first. */
  readonly jobs: readonly JobFile[];
  readonly deductions: readonly Deduction[];
  readonly deductionsToDate: readonly CodeToDate[];
  readonly bank?: BankAccounts;
  readonly prenotes: readonly Prenote[];

  readonly hours: readonly HoursTransmittal[];
  readonly extraDuty: readonly ExtraDutyTransmittal[];
  readonly stipends: readonly StipendFile[];
  readonly nonTrs: readonly NonTrsTransmittal[];
  readonly extraDeductions: readonly OneTimeDeduction[];
  readonly refunds: readonly OneTimeDeduction[];
  /** The subjects of all its transmittals. */
  readonly transmittals: readonly string[];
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
