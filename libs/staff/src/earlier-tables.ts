import { accounts, jobCode } from '@pecan/district';
import { type Field, type FieldType, optional, readField, required, types } from '@pecan/kernel';
import { defineGroupedTable, defineTable, type Fault, type Table } from '@pecan/records';
import { employeeColumn, employees, staffSubject, toEmployee } from './employees';
import { distributions, jobs, shareFaults } from './jobs';
import { inDistrictYear, schoolYearColumn } from './school-year';

/** What one column held until a change took effect. */
export interface EarlierValue {
  readonly through: string;
  readonly column: string;
  readonly value?: string;
}

// These decide which payroll a record belongs to, or are posted once, and so cannot differ from day to day.
const TIMELESS = ['frequency', 'payType', 'openingAccrued'];

/** The columns whose changes can wait for a date, each with its field's name. */
export function datedColumns({ columns, key, incidental = [] }: Table): [string, Field<unknown>][] {
  const undated = [...key, ...incidental, ...TIMELESS];
  return Object.entries(columns).filter(([name, { type }]) => !undated.includes(name) && !type.secret);
}

function headingIn(table: Table): FieldType<string> {
  return { ...types.choice(datedColumns(table).map(([, { label }]) => label)), hint: `a heading of ${table.name}` };
}

function valueFaults(table: Table, { column, value }: EarlierValue): Fault[] {
  return datedColumns(table).flatMap(([, field]): Fault[] => {
    const reading = field.label === column ? readField(field, value) : undefined;
    return reading && 'problem' in reading ? [['value', reading.problem]] : [];
  });
}

const through = required('Through', types.date, 'the last day before the change');
const value = optional('Value', types.text(100), 'what the column held until then');
const job = required('Job Code', jobCode);

export const earlierEmployeeValues = defineTable({
  name: 'earlier-employee-values',
  noun: 'earlier employee value',
  topic: 'staff',
  columns: { employee: employeeColumn, through, column: required('Column', headingIn(employees)), value },
  key: ['employee', 'through', 'column'],
  removable: true,
  affects: ({ employee }) => [staffSubject(employee)],
  references: (row) => [toEmployee(row)],
  faults: (row) => valueFaults(employees, row),
});

export const earlierJobValues = defineTable({
  name: 'earlier-job-values',
  noun: 'earlier job value',
  topic: 'staff',
  columns: {
    schoolYear: schoolYearColumn,
    employee: employeeColumn,
    job,
    through,
    column: required('Column', headingIn(jobs)),
    value,
  },
  key: ['schoolYear', 'employee', 'job', 'through', 'column'],
  removable: true,
  keyDefaults: inDistrictYear,
  affects: ({ employee }) => [staffSubject(employee)],
  references: (row) => [{ column: 'job', table: jobs, key: [row.schoolYear, row.employee, row.job] }],
  faults: (row) => valueFaults(jobs, row),
});

export const earlierDistributions = defineGroupedTable({
  name: 'earlier-distributions',
  noun: 'earlier distribution',
  topic: 'staff',
  columns: {
    schoolYear: schoolYearColumn,
    employee: employeeColumn,
    job,
    through,
    // Headings of its own, so that an unnamed file of distributions is still known for one.
    account: required('Earlier Account', types.accountCode),
    share: required('Earlier Percent', types.percent),
  },
  key: ['schoolYear', 'employee', 'job', 'through'],
  removable: true,
  keyDefaults: inDistrictYear,
  affects: ({ employee }) => [staffSubject(employee)],
  references: (row) => [
    { column: 'job', table: distributions, key: [row.schoolYear, row.employee, row.job] },
    { column: 'account', table: accounts, key: [row.account] },
  ],
  faults: shareFaults,
});
