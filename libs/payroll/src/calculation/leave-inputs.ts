import type { Thousandths } from '@pecan/kernel';
import type { LeaveBalance, LeaveTransmittal, LeaveType } from '@pecan/leave';
import type { CodeToDate } from '@pecan/postings';
import type { Lookup } from '@pecan/records';

export interface LeaveTables {
  readonly leaveTypes: Lookup<LeaveType>;
}

/** What a run knows of one employee's leave. */
export interface LeaveFile {
  readonly leaveBalances: readonly LeaveBalance[];
  readonly leaveToDate: readonly CodeToDate[];
  readonly leave: readonly LeaveTransmittal[];
}

/** Leave that a run adds to everyone who holds the type. */
export interface Increment {
  readonly code: string;
  readonly units: Thousandths;
}
