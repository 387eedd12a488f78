import { leaveBalances, leaveTransmittals, leaveTypes } from '@pecan/leave';
import { leaveToDate } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { Lookup } from '@pecan/records';
import type { Setting } from '../calculation/inputs';
import type { LeaveFile, LeaveTables } from '../calculation/leave-inputs';
import { NONE, type StaffLoader } from './staff-loader';

export async function loadLeaveTables(snapshot: Snapshot): Promise<LeaveTables> {
  return { leaveTypes: await Lookup.load(snapshot, leaveTypes) };
}

/** Balances are read only for those who need them. */
export async function loadLeaveFiles(
  loader: StaffLoader,
  staff: readonly string[],
  { run, payDate: { payDate } }: Setting,
): Promise<(employee: string) => LeaveFile> {
  const leaveOf = await loader.load(leaveTransmittals, { payDate }, run === 'regular' ? loader.named : NONE);
  const absent = staff.filter((employee) => leaveOf(employee).length > 0);
  const balancesOf = await loader.load(leaveBalances, {}, absent);
  const toDateOf = await loader.load(leaveToDate, {}, absent);
  return (employee) => ({
    leave: leaveOf(employee),
    leaveBalances: balancesOf(employee),
    leaveToDate: toDateOf(employee),
  });
}
