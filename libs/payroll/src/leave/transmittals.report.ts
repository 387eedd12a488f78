import { indexBy, type IsoDate, optional, printedSchoolYear, type Thousandths, types } from '@pecan/kernel';
import { absenceReasons, byLeaveType, leaveTransmittals, type LeaveType, loadLeaveTypes, unitOf } from '@pecan/leave';
import type { Snapshot } from '@pecan/read-store';
import { type Column, defineReport, type Recap } from '@pecan/reporting';
import { staffColumns, type StaffRow, StaffSelection, type Transmittal } from '@pecan/staff';
import { loadEntries, statusOf } from './entries';
import { type AbsenceFilter, absencesWanted, payrollParameters, yearParameters } from './parameters';
import { daysAndHours } from './trail';

interface Entered extends Transmittal {
  readonly leaveDate: IsoDate;
  readonly code: string;
  readonly type?: LeaveType;
  readonly units: Thousandths;
  readonly reason?: string;
  readonly reasonDescription?: string;
  readonly posted?: { readonly schoolYear: number; readonly commit: number };
}

async function loadEntered(
  snapshot: Snapshot,
  asked: AbsenceFilter,
  isKept: (row: Entered) => boolean,
): Promise<(Entered & StaffRow)[]> {
  const known = await loadLeaveTypes(snapshot, asked.leaveType);
  const reasons = indexBy(await snapshot.find(absenceReasons), (reason) => reason.code);
  const isWanted = absencesWanted(asked);
  const entries = await loadEntries(snapshot, leaveTransmittals, asked, ({ periods, postedIn }) => ({
    schoolYear: periods.schoolYear,
    commit: postedIn,
  }));
  const rows = entries.flatMap(({ entry: { rows: own, ...entry }, posted }) =>
    own.map(({ units, reason }): Entered => {
      const reasonDescription = reasons.get(reason ?? '')?.description;
      return { ...entry, type: known.get(entry.code), units, reason, reasonDescription, posted };
    }),
  );
  const wanted = rows.filter((row) => isWanted(row.leaveDate, row.code, row.reason) && isKept(row));
  return (await StaffSelection.load(snapshot, asked)).arrange(wanted);
}

const columns: readonly Column<Entered & StaffRow>[] = [
  ...staffColumns,
  { name: 'Pay Date', type: 'date', value: (row) => row.payDate },
  { name: 'Leave Date', type: 'date', value: (row) => row.leaveDate },
  { name: 'Leave Type', type: 'code', value: (row) => row.code },
  { name: 'Description', type: 'text', value: (row) => row.type?.description },
  { name: 'Absence Reason', short: 'Reason', type: 'code', value: (row) => row.reason },
  { name: 'Reason Description', type: 'text', value: (row) => row.reasonDescription },
  ...daysAndHours<Entered>(
    (row) => row.units,
    (row) => row.type,
  ),
];

const common = {
  needs: 'read staff',
  rowName: 'transmittal',
  identity: ['Emp Nbr', 'Pay Date', 'Leave Date', 'Leave Type', 'Absence Reason'],
  recaps: (rows: readonly Entered[]): Recap[] => [
    byLeaveType(rows, ({ code, type }) => ({ ...type, code, unit: unitOf(type) }), { Absent: (row) => row.units }),
  ],
} as const;

export const leaveTransmittalReport = defineReport({
  code: 'HRS7000',
  title: 'Leave Transmittal Report',
  description: 'Absences as they were entered, and whether a paycheck has posted each',
  ...common,
  parameters: { ...payrollParameters, status: optional('Status', types.choice(['Pending', 'Paid'])) },
  rows: (snapshot, asked) => loadEntered(snapshot, asked, (row) => (asked.status ?? statusOf(row)) === statusOf(row)),
  columns: [...columns, { name: 'Status', type: 'code', value: statusOf }],
});

export const ytdLeaveTransmittalReport = defineReport({
  code: 'HRS7050',
  title: 'YTD Leave Transmittal Report',
  description: "A school year's absences as they were entered, on paychecks that stand",
  ...common,
  parameters: yearParameters,
  rows: (snapshot, asked) =>
    loadEntered(
      snapshot,
      asked,
      ({ posted }) => !!posted && (asked.schoolYear ?? posted.schoolYear) === posted.schoolYear,
    ),
  columns: [
    ...columns,
    { name: 'School Year', type: 'code', value: ({ posted }) => posted && printedSchoolYear(posted.schoolYear) },
    { name: 'Commit', type: 'count', value: ({ posted }) => posted?.commit },
  ],
});
