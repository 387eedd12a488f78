import { description } from '@pecan/district';
import { defaulted, optional, required, types } from '@pecan/kernel';
import { defineTable } from '@pecan/records';
import { employeeColumn, toEmployee } from '@pecan/staff';
import { dateColumns, dateFaults, ofEmployee, years } from './columns';

export const certificationType = types.choice([
  'Standard',
  'Provisional',
  'Probationary',
  'Intern',
  'Permit',
  'Paraprofessional',
  'License',
  'Other',
]);

export const certifications = defineTable({
  name: 'certifications',
  noun: 'certification',
  columns: {
    employee: employeeColumn,
    certificate: required(
      'Certificate',
      types.text(60),
      'its name; a renewal has the same name and a later Begin Date',
    ),
    type: required('Certification Type', certificationType),
    beginDate: dateColumns.beginDate,
    endDate: optional('End Date', types.date, 'the last day that it is valid; blank if it does not expire'),
    grades: optional('Grades', types.text(7), 'like EC-6'),
  },
  key: ['employee', 'certificate', 'beginDate'],
  ...ofEmployee,
  faults: dateFaults,
});

const specialtyColumn = required('Specialty Area', types.code(2));

export const specialtyCodes = defineTable({
  name: 'specialty-codes',
  noun: 'specialty code',
  topic: 'tables',
  columns: { code: specialtyColumn, description },
  key: ['code'],
  removable: true,
});

export const specialtyAreas = defineTable({
  name: 'specialty-areas',
  noun: 'specialty area',
  columns: { employee: employeeColumn, code: specialtyColumn, years: defaulted('Yrs in Specialty', years, 0) },
  key: ['employee', 'code'],
  ...ofEmployee,
  references: (row) => [toEmployee(row), { column: 'code', table: specialtyCodes, key: [row.code] }],
});
