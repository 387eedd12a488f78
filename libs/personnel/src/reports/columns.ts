import { present, printedRate, shown } from '@pecan/kernel';
import type { Table } from '@pecan/records';
import type { Column, ColumnType } from '@pecan/reporting';
import { addressOf, employees, isSalaried, type Job } from '@pecan/staff';
import { endOf90Days, isMember } from '@pecan/trs';
import { type PersonnelFile, phoneOf } from '../personnel-file';
import { demographics } from '../records/demographics';
import { employmentInfo, experience } from '../records/employment-info';

type FileColumn = Column<PersonnelFile>;

/** Makes report columns of a table's own: under its labels, and with its codes in words. */
function columnsOf<R extends object>(
  table: Table<R>,
  recordOf: (file: PersonnelFile) => R | undefined,
): (field: keyof R & string, type: ColumnType, short?: string) => FileColumn {
  return (field, type, short) => {
    const column = present(table.columns[field], `the column ${field}`);
    const isWorded = type === 'text' || type === 'code';
    return {
      name: column.label,
      short,
      type,
      total: false,
      value(file) {
        const value = recordOf(file)?.[field];
        return value !== undefined && isWorded ? shown(column, value) : (value as string | number | undefined);
      },
    };
  };
}

export const ofPerson = columnsOf(employees, (file) => file.person);
export const ofDemographics = columnsOf(demographics, (file) => file.demographics);
export const ofEmployment = columnsOf(employmentInfo, (file) => file.employment);
export const ofExperience = columnsOf(experience, (file) => file.experience);

export const contactColumns: readonly FileColumn[] = [
  { name: 'Address', type: 'text', value: ({ person }) => addressOf(person).street },
  { name: 'City State ZIP', type: 'text', value: ({ person }) => addressOf(person).place },
  { name: 'Telephone', type: 'code', value: phoneOf },
];

export const employmentColumns: readonly FileColumn[] = [
  ofPerson('employeeStatus', 'text', 'Emp Status'),
  ofPerson('payStatus', 'code'),
  ofPerson('employmentDate', 'date', 'Emp Date'),
  ofPerson('reEmploymentDate', 'date', 'Re-Emp Date'),
  ofPerson('terminationDate', 'date', 'Term Date'),
  ofPerson('terminationReason', 'text', 'Term Reason'),
];

export const experienceColumns: readonly FileColumn[] = [
  ofExperience('professional', 'count', 'Prof Yrs'),
  ofExperience('professionalHere', 'count', 'In Dist'),
  ofExperience('nonProfessional', 'count', 'Non-Prof'),
  ofExperience('nonProfessionalHere', 'count', 'In Dist'),
];

export const trsColumns: readonly FileColumn[] = [
  ofPerson('trsStatus', 'text'),
  ofPerson('trsBeginDate', 'date', 'TRS Begin'),
  {
    name: 'End 90 Day Period',
    short: 'End 90 Days',
    type: 'date',
    value: ({ person }) => (isMember(person) ? endOf90Days(person) : undefined),
  },
];

export const primaryJobColumns: readonly FileColumn[] = [
  { name: 'Job Code', type: 'code', value: ({ jobs: [job] }) => job?.job },
  { name: 'Job', type: 'text', value: ({ jobs: [job] }) => job?.description },
  { name: 'Pay Type', type: 'code', value: ({ jobs: [job] }) => job && String(job.payType) },
];

/** It may have four decimals, which money has not. */
export function rateColumn<Row>(jobOf: (row: Row) => Job | undefined): Column<Row> {
  return {
    name: 'Hourly/Daily Rate',
    short: 'Hr/Day Rate',
    type: 'code',
    value(row) {
      const job = jobOf(row);
      return job?.rate && !isSalaried(job) ? printedRate(job.rate) : undefined;
    },
  };
}
