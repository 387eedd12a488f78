import type { Thousandths } from '@pecan/kernel';
import type * as leave from '@pecan/leave';
import type { CodeToDate } from '@pecan/postings';
import type { Lookup } from '@pecan/records';
import type { Distribution } from '@pecan/staff';

export interface LeaveTables {
  readonly leaveTypes: Lookup<leave.LeaveType>;
  readonly dockTiers: Lookup<leave.DockTiers>;
  readonly substituteRates: Lookup<leave.SubstituteRate>;
}

export interface Substitution {
  readonly entry: leave.SubstituteTransmittal;
  /** That of the absent employee's primary job, when the entry is charged to it. */
  readonly distribution?: Distribution;
}

/** What a run knows of one employee's leave. */
export interface LeaveFile {
  readonly leaveBalances: readonly leave.LeaveBalance[];
  readonly leaveToDate: readonly CodeToDate[];
  /** This school year's docks. */
  readonly tiersToDate: readonly leave.TierToDate[];
  /** What a paycheck of this pay date, since voided, has added already. */
  readonly incrementsGiven: readonly CodeToDate[];
  /** Those that its refunds name. */
  readonly absences: readonly leave.Absence[];

  readonly leave: readonly leave.LeaveTransmittal[];
  readonly absenceRefunds: readonly leave.AbsenceRefund[];
  readonly compTime: readonly leave.CompTimeTransmittal[];
  readonly leavePayouts: readonly leave.LeavePayout[];
  readonly substitutions: readonly Substitution[];
}

/** Leave that a run adds to everyone who holds the type. */
export interface Increment {
  readonly code: string;
  readonly units: Thousandths;
}
