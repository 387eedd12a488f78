import { by, capitalised, groupBy, optional, types } from '@pecan/kernel';
import { rowsOf, subjectOf } from '@pecan/records';
import { defineReport } from '@pecan/reporting';
import { staffColumns, StaffSelection } from '@pecan/staff';
import { lastOfTheirLine } from '../paycheck';
import { TRANSMITTALS } from '../transmittals';
import { loadChecks, payHistoryParameters } from './pay-history';

/** The columns that transmittals share by name, so that a new kind is listed by itself. */
interface Entry {
  readonly code?: string;
  readonly job?: string;
  readonly type?: string;
  readonly leaveDate?: string;
  readonly units?: number;
  readonly overtimeHours?: number;
  /** Overtime that is taken as comp time. */
  readonly hours?: number;
  readonly amount?: number;
  readonly employerAmount?: number;
}

const kindOf = ({ noun }: { noun: string }): string => capitalised(noun.replace(/ transmittal$/, ''));

export const transmittalsReport = defineReport({
  code: 'transmittals',
  title: 'Transmittals Report',
  description: 'Every kind of transmittal by pay date, and whether each has been paid',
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
    const entries = [];
    for (const table of TRANSMITTALS) {
      for (const record of await snapshot.find(table, where)) {
        const { payDate, employee } = record;
        const status = paid.has(subjectOf(table, table.keyOf(record))) ? 'Paid' : 'Pending';
        for (const row of rowsOf(record) as Entry[])
          entries.push({ ...row, payDate, employee, kind: kindOf(table), status });
      }
    }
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
    { name: 'Code', type: 'code', value: (row) => row.code ?? row.job ?? row.type },
    { name: 'Leave Date', type: 'date', value: (row) => row.leaveDate },
    { name: 'Units', type: 'units', total: false, value: (row) => row.units },
    { name: 'Overtime Hours', type: 'units', value: (row) => row.overtimeHours ?? row.hours },
    { name: 'Amount', type: 'money', value: (row) => row.amount },
    { name: 'Employer Amount', type: 'money', value: (row) => row.employerAmount },
    { name: 'Status', type: 'code', value: (row) => row.status },
  ],
});
