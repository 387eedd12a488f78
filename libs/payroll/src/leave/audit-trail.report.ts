import { by, present, printedSchoolYear, sumOf } from '@pecan/kernel';
import { byLeaveType, unitOf } from '@pecan/leave';
import { type Column, defineReport, type Recap } from '@pecan/reporting';
import { staffColumns } from '@pecan/staff';
import { payrollParameters, yearParameters } from './parameters';
import {
  absentIn,
  arranged,
  checkOf,
  daysAndHours,
  dockedIn,
  loadTrail,
  onCheckColumns,
  refundedIn,
  type TrailRow,
} from './trail';

/** Some parts of absences of one type, with the facts of the first. */
interface Summary extends TrailRow {
  readonly entries: readonly TrailRow[];
}

function summaries(trail: readonly TrailRow[], keyOf: (row: TrailRow) => readonly unknown[]): Summary[] {
  const groups = Map.groupBy(trail, (row) => [row.employee, row.asked, ...keyOf(row)].join());
  return [...groups.values()].map((entries) => ({ ...present(entries[0], 'an entry'), entries }));
}

const covered =
  (test: (row: TrailRow) => boolean) =>
  ({ entries }: Summary): number =>
    sumOf(entries, (row) => (test(row) ? row.part.covers : 0));

/** In the unit of the type that was asked for, and so added up only by type. */
const UNITS: Readonly<Record<string, (row: Summary) => number>> = {
  Absent: ({ entries }) => sumOf(entries, ({ part }) => absentIn(part)),
  'From Own Type': covered(({ part, asked }) => part.kind === 'leaveUsed' && part.code === asked),
  'From Other Types': covered(({ part, asked }) => part.kind === 'leaveUsed' && part.code !== asked),
  Docked: covered(({ part }) => part.kind === 'leaveDocked'),
  'Not Covered': covered(({ part }) => part.kind === 'leaveUncovered'),
};

const otherTypes = ({ entries }: Summary): string =>
  [...Map.groupBy(entries, ({ part, asked }) => (part.kind === 'leaveUsed' && part.code !== asked ? part.code : ''))]
    .flatMap(([code, own]) => (code && sumOf(own, ({ part }) => part.amount) !== 0 ? code : []))
    .join(' ');

const askedColumn: Column<TrailRow> = {
  name: 'Original Leave Type',
  short: 'Orig Type',
  type: 'code',
  value: (row) => row.asked,
};
const absenceColumns: readonly Column<TrailRow>[] = [
  ...onCheckColumns,
  { name: 'Leave Date', type: 'date', value: (row) => row.leaveDate },
  askedColumn,
  { name: 'Absence Reason', short: 'Reason', type: 'code', value: (row) => row.part.reason },
];

const SHORT: Partial<Record<string, string>> = { 'From Own Type': 'Own Type', 'From Other Types': 'Other Types' };

const summaryColumns: readonly Column<Summary>[] = [
  { name: 'Unit', type: 'code', value: (row) => unitOf(row.askedType) },
  ...Object.entries(UNITS).map(([name, value]) => ({
    name,
    short: SHORT[name],
    type: 'units' as const,
    total: false,
    value,
  })),
  { name: 'Other Types', short: 'Taken From', type: 'code', value: otherTypes },
  { name: 'Dock', type: 'money', value: ({ entries }) => sumOf(entries, dockedIn) },
  { name: 'Absence Refund', short: 'Refund', type: 'money', value: ({ entries }) => sumOf(entries, refundedIn) },
];

const recaps = (rows: readonly Summary[]): Recap[] => [
  byLeaveType(rows, ({ asked, askedType }) => ({ ...askedType, code: asked, unit: unitOf(askedType) }), UNITS),
];

export const sequenceAuditTrail = defineReport({
  code: 'HRS7100',
  title: 'Leave Sequence Audit Trail Report',
  description: 'Each posted absence: how much its own type covered, how much other types did, and what was docked',
  needs: 'read pay',
  rowName: 'item',
  parameters: payrollParameters,
  async rows(snapshot, asked) {
    const { trail } = await loadTrail(snapshot, asked);
    const keyOf = (row: TrailRow): unknown[] => [
      row.payDate,
      row.frequency,
      row.adjNbr,
      row.leaveDate,
      row.part.reason,
      row.givenBack,
    ];
    return arranged(snapshot, asked, summaries(trail, keyOf));
  },
  identity: ['Emp Nbr', 'Pay Date', 'Adj Nbr', 'Leave Date', 'Original Leave Type', 'Absence Reason'],
  source: checkOf,
  columns: [...staffColumns, ...absenceColumns, ...summaryColumns],
  recaps,
});

export const ytdSequenceAuditTrail = defineReport({
  code: 'HRS7250',
  title: 'YTD Leave Sequence Audit Trail Report',
  description: "A school year's absences by employee and type asked for, after voids and refunds",
  needs: 'read pay',
  rowName: 'line',
  parameters: yearParameters,
  async rows(snapshot, asked) {
    const rows = summaries((await loadTrail(snapshot, asked)).trail, (row) => [row.schoolYear]);
    const order = by<Summary>(
      (row) => row.schoolYear,
      (row) => row.asked,
    );
    return arranged(snapshot, asked, rows.sort(order));
  },
  identity: ['Emp Nbr', 'School Year', 'Original Leave Type'],
  source: ({ employee, asked }) => ({ kind: 'report', code: 'HRS7150', given: { employee, leaveType: asked } }),
  columns: [
    ...staffColumns,
    { name: 'School Year', type: 'code', value: (row) => printedSchoolYear(row.schoolYear) },
    askedColumn,
    { name: 'Description', type: 'text', value: (row) => row.askedType?.description },
    ...summaryColumns,
  ],
  recaps,
});

const ACTIONS = { leaveUsed: 'Used', leaveDocked: 'Docked', leaveUncovered: 'Not covered' };

export const detailSequenceAuditTrail = defineReport({
  code: 'HRS7150',
  title: 'Detail Leave Sequence Audit Trail Report',
  description: 'Each step of each posted absence: the type that paid, or the tier and rate that docked',
  needs: 'read pay',
  rowName: 'step',
  parameters: payrollParameters,
  rows: async (snapshot, asked) => arranged(snapshot, asked, (await loadTrail(snapshot, asked)).trail),
  source: checkOf,
  columns: [
    ...staffColumns,
    ...absenceColumns,
    {
      name: 'Step',
      type: 'text',
      value: ({ part, givenBack }) =>
        ACTIONS[part.kind] + (part.withBalance ? ' with balance' : '') + (givenBack ? ', given back' : ''),
    },
    { name: 'Leave Type', short: 'Lv Type', type: 'code', value: (row) => row.part.code },
    { name: 'Description', type: 'text', value: (row) => row.ownType?.description },
    ...daysAndHours<TrailRow>(
      (row) => row.part.amount,
      (row) => row.ownType,
    ),
    { name: 'Tier', type: 'count', value: (row) => row.part.tier },
    { name: 'Rate', type: 'code', value: (row) => row.part.dockRate },
    { name: 'Dock', type: 'money', value: dockedIn },
    { name: 'Absence Refund', short: 'Refund', type: 'money', value: refundedIn },
  ],
});
