import { by, capitalised, indexBy, present } from '@pecan/kernel';
import { noticesRaised } from '@pecan/ledger';
import { defineReport } from '@pecan/reporting';
import { employees, nameOf, staffParameters } from '@pecan/staff';
import { loadPayrolls, payDateParameters } from '../pay-history';

export const payrollMessages = defineReport({
  code: 'payroll-messages',
  title: 'Payroll Failures and Warnings',
  description: 'Who was not paid and why, and every warning, as each calculation gave them',
  needs: 'read pay',
  rowName: 'message',
  parameters: { ...payDateParameters, frequency: staffParameters.frequency },
  async rows(snapshot, asked) {
    const runs = indexBy(await loadPayrolls(snapshot, asked), (payroll) => payroll.commit);
    const notices = await snapshot.find(noticesRaised, { commit: [...runs.keys()] });
    const named = await snapshot.find(employees, { employee: notices.flatMap(({ employee }) => employee ?? []) });
    const people = indexBy(named, (person) => person.employee);
    return notices
      .filter(({ employee }) => employee === undefined || people.has(employee))
      .map((notice) => ({
        ...notice,
        group: undefined,
        payroll: present(runs.get(notice.commit), 'its payroll'),
        person: people.get(notice.employee ?? ''),
      }))
      .sort(by(({ payroll, level, employee = '', code }) => [payroll.payDate, level, employee, code].join()));
  },
  columns: [
    { name: 'Pay Date', type: 'date', value: ({ payroll }) => payroll.payDate },
    { name: 'Commit', type: 'count', value: (row) => row.commit },
    { name: 'Level', type: 'code', strong: true, value: (row) => capitalised(row.level) },
    { name: 'Emp Nbr', type: 'code', value: (row) => row.employee },
    { name: 'Employee Name', type: 'text', value: ({ person }) => person && nameOf(person) },
    { name: 'Code', type: 'code', value: (row) => row.code },
    { name: 'Message', type: 'text', value: (row) => row.message },
  ],
  stacks: [['Pay Date'], ['Level'], ['Emp Nbr'], ['Employee Name'], ['Code']],
  details: ({ message }) => [{ label: 'Message', items: [{ text: message }] }],
});
