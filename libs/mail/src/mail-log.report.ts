import { optional, types } from '@pecan/kernel';
import { defineReport } from '@pecan/reporting';
import { staffColumns, staffParameters, StaffSelection } from '@pecan/staff';
import { letters } from './letters';

export const mailLog = defineReport({
  code: 'mail-log',
  title: 'E-mail Log',
  description: 'Each e-mail to an employee, and whether the mail server took it',
  needs: 'read staff',
  rowName: 'e-mail',
  parameters: { ...staffParameters, status: optional('Status', types.choice(['Queued', 'Sent', 'Failed'])) },
  async rows(snapshot, asked) {
    const found = await snapshot.find(letters, { employee: asked.employee, status: asked.status });
    return (await StaffSelection.load(snapshot, asked)).arrange(found);
  },
  identity: ['Emp Nbr', 'Commit'],
  columns: [
    ...staffColumns,
    { name: 'Date', type: 'date', value: (row) => row.date },
    { name: 'Commit', type: 'count', value: (row) => row.commit },
    { name: 'To', type: 'text', value: (row) => row.to },
    { name: 'Subject', type: 'text', value: (row) => row.subject },
    { name: 'Status', type: 'code', value: (row) => row.status },
    { name: 'Problem', type: 'text', value: (row) => row.problem },
  ],
});
