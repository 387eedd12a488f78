import { by, indexBy, invalidInput, optional, types } from '@pecan/kernel';
import { keyText } from '@pecan/read-store';
import { defineReport } from '@pecan/reporting';
import { campusColumns, staffColumns, staffParameters, StaffSelection } from '@pecan/staff';
import { certifications, certificationType } from '../records/credentials';

export const expiringCertifications = defineReport({
  code: 'expiring-certifications',
  title: 'Expiring Certifications',
  description: 'Certificates that run out, or have run out, and have not been renewed',
  needs: 'read staff',
  rowName: 'certificate',
  parameters: {
    ...staffParameters,
    fromDate: optional('From Date', types.date, 'leaves out those that expired before it'),
    toDate: optional('To Date', types.date, 'leaves out those that are valid past it'),
    type: optional('Certification Type', certificationType),
  },
  async rows(snapshot, parameters) {
    const { employee, type, fromDate = '', toDate } = parameters;
    if (toDate && toDate < fromDate)
      throw invalidInput([{ place: 'To Date', message: 'It is before the From Date. Swap them.' }]);
    const held = (await snapshot.find(certifications, { employee })).sort(by((row) => row.beginDate));
    const newest = indexBy(held, (row) => keyText([row.employee, row.certificate.toUpperCase()]));
    const expiring = [...newest.values()]
      .filter(({ endDate }) => endDate !== undefined && fromDate <= endDate && endDate <= (toDate ?? endDate))
      .filter((row) => row.type === (type ?? row.type));
    return (await StaffSelection.load(snapshot, parameters)).arrange(expiring.sort(by((row) => row.endDate ?? '')));
  },
  identity: ['Emp Nbr', 'Certificate'],
  columns: [
    ...staffColumns,
    ...campusColumns,
    { name: 'Certificate', type: 'text', value: (row) => row.certificate },
    { name: 'Certification Type', short: 'Type', type: 'text', value: (row) => row.type },
    { name: 'Grades', type: 'code', value: (row) => row.grades },
    { name: 'Begin Date', type: 'date', value: (row) => row.beginDate },
    { name: 'End Date', short: 'Expires', type: 'date', strong: true, value: (row) => row.endDate },
  ],
});
