import { defaulted, optional, required, types } from '@pecan/kernel';
import { defineTable, type RecordOf, subjectOf } from '@pecan/records';
import { type Employee, employeeColumn, employees } from '@pecan/staff';
import { ofEmployee } from '../records/columns';

/** The subject that every change to an employee's jobs provides and rests on. */
const jobsSubject = (employee: string): string => `jobs-of/${employee}`;

export const daysEmployed = defineTable({
  name: 'days-employed',
  noun: 'days employed row',
  columns: {
    employee: employeeColumn,
    row: required(
      'Row Nbr',
      types.wholeNumber(1, 999),
      'as the report days-employed shows it; a new number adds a row',
    ),
    percentDay: required('Percent Day Employed', types.wholeNumber(1, 100)),
    days: required('TSDS Days Employed', types.positive(2, 366), 'scheduled workdays in the school year'),
    beginDate: required('Begin Date', types.date, 'the first day of this percent and these days'),
    endDate: optional('End Date', types.date, 'the day after their last day; blank while they last'),
    module: defaulted(
      'Module',
      types.choice(['Employees', 'Jobs', 'Days Employed']),
      'Days Employed',
      'where the row came from; it cannot be changed',
    ),
  },
  key: ['employee', 'row'],
  ...ofEmployee,
  // The rows follow the employee and the jobs, so none of the three may be undone from under the others.
  affects: ({ employee }) => [jobsSubject(employee)],
  checkedAgainst: ({ employee }) => [jobsSubject(employee), subjectOf(employees, [employee])],
  faults: ({ beginDate, endDate }) => [
    endDate !== undefined &&
      endDate <= beginDate && [
        'endDate',
        'It is the day after the last day, and so must follow the Begin Date. Correct one of them.',
      ],
  ],
});

export type DaysEmployedRow = RecordOf<typeof daysEmployed>;

/** TSDS takes no days employed for substitutes and temporary staff, though it does for long-term substitutes. */
export function isReported(person: Employee | undefined): boolean {
  return ['1', '2', '3', '4', '5', 'A'].includes(person?.employeeStatus ?? '');
}

export const percentDayOf = ({ percentDay = 100 }: Employee): number => percentDay;
