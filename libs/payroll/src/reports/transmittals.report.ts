import { deductionCodes, extraDutyCodes, jobCodes } from '@pecan/district';
import { by, capitalised, optional, sumOf, types } from '@pecan/kernel';
import { leaveTypes } from '@pecan/leave';
import type { Collection } from '@pecan/read-store';
import { rowsOf, subjectOf, type Table } from '@pecan/records';
import { defineReport } from '@pecan/reporting';
import { staffColumns, StaffSelection } from '@pecan/staff';
import { lastOfTheirLine } from '../paycheck';
import {
  deductionRefunds,
  deductionTransmittals,
  extraDutyTransmittals,
  hoursTransmittals,
  TRANSMITTALS,
} from '../transmittals';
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

/** Where each kind's codes are described. The other kinds' are leave types. */
const CODES = new Map<Table, Collection<{ readonly code: string; readonly description: string }>>([
  [hoursTransmittals, jobCodes],
  [extraDutyTransmittals, extraDutyCodes],
  [deductionTransmittals, deductionCodes],
  [deductionRefunds, deductionCodes],
]);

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
    const histories = Map.groupBy(checks, ({ payDate, employee }) => payDate + employee).values();
    const paid = new Set(
      [...histories].flatMap((history) => lastOfTheirLine(history, 'standing')).flatMap((check) => check.transmittals),
    );
    const where = {
      payDate: asked.payDate ?? { from: asked.fromPayDate, through: asked.toPayDate },
      employee: asked.employee,
    };
    const entries = [];
    for (const table of TRANSMITTALS) {
      const codes = await snapshot.find(CODES.get(table) ?? leaveTypes);
      const words = new Map(codes.map(({ code, description }) => [code, description]));
      for (const record of await snapshot.find(table, where)) {
        const { payDate, employee } = record;
        const status = paid.has(subjectOf(table, table.keyOf(record))) ? 'Paid' : 'Pending';
        for (const row of rowsOf(record) as Entry[])
          entries.push({
            ...row,
            payDate,
            employee,
            kind: kindOf(table),
            status,
            description: words.get(row.code ?? row.job ?? ''),
          });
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
    { name: 'Description', type: 'text', value: (row) => row.description },
    { name: 'Leave Date', type: 'date', value: (row) => row.leaveDate },
    { name: 'Units', type: 'units', total: false, value: (row) => row.units },
    { name: 'Overtime Hours', type: 'units', value: (row) => row.overtimeHours ?? row.hours },
    // Pay, deductions and refunds are added up apart, in the recap.
    { name: 'Amount', type: 'money', total: false, value: (row) => row.amount },
    { name: 'Employer Amount', type: 'money', total: false, value: (row) => row.employerAmount },
    { name: 'Status', type: 'code', value: (row) => row.status },
  ],
  recaps: (rows) => [
    {
      title: 'By kind',
      columns: [
        { name: 'Kind', type: 'text' },
        { name: 'Transmittals', type: 'count' },
        { name: 'Amount', type: 'money', total: false },
        { name: 'Employer Amount', type: 'money', total: false },
      ],
      rows: [...Map.groupBy(rows, (row) => row.kind)]
        .sort(by(([kind]) => kind))
        .map(([kind, own]) => [
          kind,
          own.length,
          sumOf(own, (row) => row.amount ?? 0),
          sumOf(own, (row) => row.employerAmount ?? 0),
        ]),
    },
  ],
});
