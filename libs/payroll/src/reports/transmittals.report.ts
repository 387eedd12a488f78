import { by, groupBy, optional, types } from '@pecan/kernel';
import { leaveTransmittals } from '@pecan/leave';
import { subjectOf, type Table } from '@pecan/records';
import { defineReport } from '@pecan/reporting';
import { staffColumns, StaffSelection, type Transmittal } from '@pecan/staff';
import { lastOfTheirLine } from '../paycheck';
import {
  deductionRefunds,
  deductionTransmittals,
  extraDutyTransmittals,
  hoursTransmittals,
  nonTrsTransmittals,
  type OneTimeDeduction,
} from '../transmittals';
import { loadChecks, payHistoryParameters } from './pay-history';

interface Entry {
  readonly kind: string;
  readonly code: string;
  readonly date?: string;
  readonly units?: number;
  readonly overtime?: number;
  readonly cents?: number;
  readonly employerCents?: number;
}

const oneTime =
  (kind: string) =>
  ({ code, rows }: OneTimeDeduction): Entry[] =>
    rows.map((row) => ({ kind, code, cents: row.amount, employerCents: row.employerAmount }));

export const transmittalsReport = defineReport({
  code: 'transmittals',
  title: 'Transmittals Report',
  description: 'Hours, extra duty and leave by pay date, and whether each has been paid',
  needs: 'read transmittals',
  rowName: 'transmittal',
  parameters: { ...payHistoryParameters, status: optional('Status', types.choice(['Pending', 'Paid'])) },
  async rows(snapshot, asked) {
    const checks = await loadChecks(snapshot, { ...asked, frequency: undefined }, (check) => ({ ...check, lines: [] }));
    const histories = groupBy(checks, ({ payDate, employee }) => payDate + employee).values();
    const paid = new Set(
      [...histories].flatMap((history) => lastOfTheirLine(history, 'standing')).flatMap((check) => check.transmittals),
    );
    const where = {
      payDate: asked.payDate ?? { from: asked.fromPayDate, through: asked.toPayDate },
      employee: asked.employee,
    };
    const entriesIn = async <R extends Transmittal>(
      table: Table<R>,
      entriesOf: (record: R) => Entry[],
    ): Promise<(Entry & Transmittal & { status: string })[]> =>
      (await snapshot.find(table, where)).flatMap((record) => {
        const status = paid.has(subjectOf(table, table.keyOf(record))) ? 'Paid' : 'Pending';
        return entriesOf(record).map((entry) => ({
          ...entry,
          payDate: record.payDate,
          employee: record.employee,
          status,
        }));
      });
    const entries = [
      ...(await entriesIn(hoursTransmittals, ({ job, rows }) =>
        rows.map((row) => ({ kind: 'Hours', code: job, units: row.units, overtime: row.overtimeHours })),
      )),
      ...(await entriesIn(extraDutyTransmittals, ({ code, rows }) =>
        rows.map((row) => ({ kind: 'Extra duty', code, cents: row.amount })),
      )),
      ...(await entriesIn(nonTrsTransmittals, ({ type, rows }) =>
        rows.map((row) => ({ kind: 'Non-TRS', code: type, cents: row.amount })),
      )),
      ...(await entriesIn(deductionTransmittals, oneTime('Deduction'))),
      ...(await entriesIn(deductionRefunds, oneTime('Refund'))),
      ...(await entriesIn(leaveTransmittals, ({ code, leaveDate, rows }) =>
        rows.map((row) => ({ kind: 'Leave', code, date: leaveDate, units: row.units })),
      )),
    ];
    const wanted = entries
      .filter(({ status }) => (asked.status ?? status) === status)
      .sort(by((entry) => entry.payDate));
    return (await StaffSelection.load(snapshot, asked)).arrange(wanted);
  },
  identity: ['Pay Date', 'Emp Nbr', 'Kind', 'Code', 'Leave Date'],
  columns: [
    { name: 'Pay Date', type: 'date', value: (row) => row.payDate },
    ...staffColumns,
    { name: 'Kind', type: 'code', value: (row) => row.kind },
    { name: 'Code', type: 'code', value: (row) => row.code },
    { name: 'Leave Date', type: 'date', value: (row) => row.date },
    { name: 'Units', type: 'units', total: false, value: (row) => row.units },
    { name: 'Overtime Hours', type: 'units', value: (row) => row.overtime },
    { name: 'Amount', type: 'money', value: (row) => row.cents },
    { name: 'Employer Amount', type: 'money', value: (row) => row.employerCents },
    { name: 'Status', type: 'code', value: (row) => row.status },
  ],
});
