import { by } from '@pecan/kernel';
import { defineReport } from '@pecan/reporting';
import { campusColumns, staffColumns, type StaffParameters, staffParameters, StaffSelection } from '@pecan/staff';
import { byLeaveType, leaveTypeParameter } from './leave-recap';
import { type LeaveStanding, leaveStandings } from './standings';

const FIGURES: Readonly<Record<string, (row: LeaveStanding) => number>> = {
  'Beg Bal': (row) => row.beginning,
  Earned: (row) => row.earned,
  Adjusted: (row) => row.adjusted,
  Used: (row) => row.used,
  'End Bal': (row) => row.ending,
  'Paid Out': (row) => row.paidOut,
  Docked: (row) => row.docked,
};

/** Campuses that are named get pages of their own, as under a sort by campus. */
function sortOf({ sort, payCampus, primaryCampus }: StaffParameters): StaffParameters['sort'] {
  if (sort === 'C' || sort === 'P') return sort;
  if (payCampus) return 'C';
  return primaryCampus ? 'P' : sort;
}

export const leaveStatus = defineReport({
  code: 'HRS7350',
  title: 'Leave Status Report',
  description: 'What each employee began with, has earned, has used and has left, by leave type',
  needs: 'read staff',
  rowName: 'balance',
  parameters: { ...staffParameters, leaveType: leaveTypeParameter },
  async rows(snapshot, parameters) {
    const rows = await leaveStandings(snapshot, parameters.employee, parameters.leaveType);
    const staff = await StaffSelection.load(snapshot, { ...parameters, sort: sortOf(parameters) });
    const arranged = staff.arrange(rows.sort(by((row) => row.code)));
    return parameters.sort === 'E' ? arranged.sort(by((row) => `${row.group ?? ''} ${row.employee}`)) : arranged;
  },
  pagePerGroup: true,
  identity: ['Emp Nbr', 'Leave Type'],
  source: ({ employee, code }) => ({ kind: 'movements', given: { employee, leaveType: code } }),
  columns: [
    ...staffColumns,
    ...campusColumns,
    { name: 'Leave Type', type: 'code', value: (row) => row.code },
    { name: 'Description', type: 'text', value: (row) => row.description },
    { name: 'Unit', type: 'code', value: (row) => row.unit },
    ...Object.entries(FIGURES).map(([name, value]) => ({
      name,
      type: 'units' as const,
      strong: name === 'End Bal' || undefined,
      value,
    })),
  ],
  recaps: (rows) => [byLeaveType<LeaveStanding>(rows, (row) => row, FIGURES)],
});
