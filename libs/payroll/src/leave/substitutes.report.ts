import { by, distinct, indexBy, optional, types } from '@pecan/kernel';
import { leaveTypeParameter, loadLeaveTypes, substituteRates, substituteTransmittals } from '@pecan/leave';
import { sumOfKind } from '@pecan/postings';
import { keyText } from '@pecan/read-store';
import { defineReport } from '@pecan/reporting';
import { employeeNumber, employees, nameOf, staffColumns, StaffSelection } from '@pecan/staff';
import { payHistoryParameters } from '../reports/pay-history';
import { loadEntries, statusOf } from './entries';
import { absencesWanted, leaveDateParameters } from './parameters';

export const employeeSubstitutes = defineReport({
  code: 'HRS2600',
  title: 'Employee Substitute Report',
  description: 'For whom each substitute stood in, and what that paid or will pay',
  needs: 'read transmittals',
  rowName: 'assignment',
  parameters: {
    ...payHistoryParameters,
    ...leaveDateParameters,
    absentEmployee: optional('Absent Employee', types.listOf(employeeNumber), 'the other filters pick substitutes'),
    leaveType: leaveTypeParameter,
    status: optional('Status', types.choice(['Pending', 'Paid'])),
  },
  async rows(snapshot, asked) {
    await loadLeaveTypes(snapshot, asked.leaveType);
    const isWanted = absencesWanted(asked);
    const rates = indexBy(await snapshot.find(substituteRates), (rate) => keyText(substituteRates.keyOf(rate)));
    const entries = await loadEntries(snapshot, substituteTransmittals, asked, ({ lines }, { absent, leaveDate }) => {
      const own = lines.filter((line) => line.absent === absent && line.date === leaveDate);
      return { amount: sumOfKind(own, 'unitPay'), subUnits: sumOfKind(own, 'regularDays') };
    });
    const away = await snapshot.find(employees, { employee: distinct(entries.map(({ entry }) => entry.absent)) });
    const names = new Map(away.map((person) => [person.employee, nameOf(person)]));
    const rows = entries
      .map(({ entry, posted }) => {
        const rate = rates.get(keyText([entry.subType, entry.time]));
        // What is paid keeps its own figures, whatever the table says since.
        const pay = posted ?? rate;
        return { ...entry, rate, pay, status: statusOf({ posted }), absentName: names.get(entry.absent) };
      })
      .filter(({ leaveDate, code, status }) => isWanted(leaveDate, code) && (asked.status ?? status) === status)
      .filter(({ absent }) => asked.absentEmployee?.includes(absent) ?? true);
    return (await StaffSelection.load(snapshot, asked)).arrange(rows.sort(by((row) => row.leaveDate)));
  },
  identity: ['Emp Nbr', 'Pay Date', 'Leave Date', 'Absent Emp Nbr'],
  columns: [
    ...staffColumns,
    { name: 'Pay Date', type: 'date', value: (row) => row.payDate },
    { name: 'Leave Date', type: 'date', value: (row) => row.leaveDate },
    { name: 'Absent Emp Nbr', short: 'Absent', type: 'code', value: (row) => row.absent },
    { name: 'Absent Employee', type: 'text', value: (row) => row.absentName },
    { name: 'Leave Type', type: 'code', value: (row) => row.code },
    { name: 'Sub Type', type: 'code', value: (row) => row.subType },
    { name: 'Sub Description', short: 'Description', type: 'text', value: (row) => row.rate?.description },
    { name: 'Time', type: 'code', value: (row) => row.time },
    { name: 'Leave Units', type: 'units', value: (row) => row.rate?.leaveUnits },
    { name: 'Sub Units', type: 'units', value: (row) => row.pay?.subUnits },
    { name: 'Sub Pay Amt', type: 'money', strong: true, value: (row) => row.pay?.amount },
    { name: 'Status', type: 'code', value: (row) => row.status },
  ],
});
