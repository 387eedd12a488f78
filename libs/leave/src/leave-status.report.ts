import { by, groupBy, indexBy, optional, sumOf, types } from '@pecan/kernel';
import { leaveToDate, total } from '@pecan/postings';
import { keyText } from '@pecan/read-store';
import { defineReport } from '@pecan/reporting';
import { campusColumns, staffColumns, staffParameters, StaffSelection } from '@pecan/staff';
import { leaveBalances, leaveTypeCode, leaveTypes } from './tables';

export const leaveStatus = defineReport({
  code: 'HRS7350',
  title: 'Leave Status Report',
  description: 'What each employee began with, has used and has left, by leave type',
  needs: 'read staff',
  rowName: 'balance',
  parameters: { ...staffParameters, leaveType: optional('Leave Type', types.listOf(leaveTypeCode)) },
  async rows(snapshot, parameters) {
    const where = { employee: parameters.employee, code: parameters.leaveType };
    const names = indexBy(await snapshot.find(leaveTypes), (type) => type.code);
    const balances = indexBy(await snapshot.find(leaveBalances, where), (row) => keyText(leaveBalances.keyOf(row)));
    const taken = indexBy(await snapshot.find(leaveToDate, where), (row) => keyText(leaveToDate.keyOf(row)));
    const rows = [...new Map<string, { employee: string; code: string }>([...balances, ...taken])].map(
      ([key, { employee, code }]) => ({
        employee,
        code,
        description: names.get(code)?.description,
        beginning: balances.get(key)?.beginning ?? 0,
        used: total(taken.get(key)?.totals, 'leaveUsed'),
        docked: total(taken.get(key)?.totals, 'leaveDocked'),
      }),
    );
    return (await StaffSelection.load(snapshot, parameters)).arrange(rows.sort(by((row) => row.code)));
  },
  identity: ['Emp Nbr', 'Leave Type'],
  source: ({ employee, code }) => ({ kind: 'movements', given: { employee, leaveType: code } }),
  columns: [
    ...staffColumns,
    ...campusColumns,
    { name: 'Leave Type', type: 'code', value: (row) => row.code },
    { name: 'Description', type: 'text', value: (row) => row.description },
    { name: 'Beg Bal', type: 'units', value: (row) => row.beginning },
    { name: 'Used', type: 'units', value: (row) => row.used },
    { name: 'End Bal', type: 'units', strong: true, value: (row) => row.beginning - row.used },
    { name: 'Docked', type: 'units', value: (row) => row.docked },
  ],
  recaps: (rows) => [
    {
      title: 'By leave type',
      columns: [
        { name: 'Leave Type', type: 'text' },
        ...['Beg Bal', 'Used', 'End Bal', 'Docked'].map((name) => ({ name, type: 'units' as const })),
      ],
      rows: [...groupBy(rows, (row) => `${row.code} ${row.description ?? ''}`)]
        .sort(by(([name]) => name))
        .map(([name, own]) => [
          name,
          sumOf(own, (row) => row.beginning),
          sumOf(own, (row) => row.used),
          sumOf(own, (row) => row.beginning - row.used),
          sumOf(own, (row) => row.docked),
        ]),
    },
  ],
});
