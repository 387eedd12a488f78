import { distinct, exact, printedDate, printedSchoolYear } from '@pecan/kernel';
import { isReported } from '@pecan/personnel';
import { type Employee, isLeaving, isSalaried } from '@pecan/staff';
import { type Check, ofEveryone, ofStaff } from './check';
import type { NewYear } from './new-year';

const MEMBER = 1;

const leftInOldYear = (person: Employee, { year }: NewYear): boolean =>
  isLeaving(person) && (person.terminationDate ?? '') >= `${year - 2}-09-01`;

export const PERSONNEL_CHECKS: readonly Check[] = [
  ofStaff(
    ['employment-date', 'Everyone has an employment date', "Correct the employee's record."],
    (person) => !person.employmentDate && !person.reEmploymentDate && 'Has no Employment Date.',
  ),
  ofStaff(
    [
      'peims',
      'Professionals have responsibilities, and auxiliary staff a role',
      'Use mass responsibilities, or add to auxiliary-roles.',
    ],
    ({ employee, employeeStatus }, _, { assignments, year }) => {
      const own = assignments.get(employee) ?? [];
      const isCurrent = ({ endDate = '9' }): boolean => endDate >= `${year - 1}-09-01`;
      const has = own.some((row) =>
        row.table === 'responsibilities'
          ? row.schoolYear === year
          : row.table === 'auxiliary-roles' && employeeStatus === '2' && isCurrent(row),
      );
      return (
        (employeeStatus === '1' || employeeStatus === '2') &&
        !has &&
        `Has no ${employeeStatus === '1' ? 'responsibility' : 'auxiliary role or responsibility'} for ${printedSchoolYear(year)}.`
      );
    },
  ),
  ofEveryone(
    ['service-records', 'Service records are made for the old year', 'Use service-records make.'],
    ({ employee }, _, { oldJobs, serviceRecorded, year }) =>
      oldJobs.get(employee)?.some(isSalaried) === true &&
      !serviceRecorded.has(employee) &&
      `Has no service record for ${printedSchoolYear(year - 1)}.`,
  ),
  ofEveryone(
    [
      'leavers',
      'Those who left have a last day, and no job in the new year',
      'Use staff terminate, and then next-year refresh.',
    ],
    (person, jobs, { oldJobs }) => {
      const { employee, employeeStatus, terminationDate = '' } = person;
      if (!isLeaving(person))
        return (
          (employeeStatus === '3' || employeeStatus === '4') &&
          jobs.length === 0 &&
          'Has retired or resigned, and has no Termination Date.'
        );
      return [
        jobs.some(({ beginDate }) => beginDate > terminationDate) &&
          `Left on ${printedDate(terminationDate)}, and has a job in the new year.`,
        oldJobs.get(employee)?.some(({ endDate }) => !endDate) === true && 'Has left, and has a job with no End Date.',
      ];
    },
  ),
  ofEveryone(
    ['end-dates', 'The assignments of those who left have ended', 'Give each row its End Date.'],
    (person, _, year) => {
      const open = (year.assignments.get(person.employee) ?? [])
        .filter(({ endDate }) => !endDate)
        .map(({ table }) => table);
      return (
        leftInOldYear(person, year) && open.length > 0 && `Has rows with no End Date in ${distinct(open).join(', ')}.`
      );
    },
  ),
  ofEveryone(
    [
      'ed90',
      'TRS has an ED90 for each member who left',
      'Extract and submit the ED file for the month of their final pay.',
    ],
    (person, _, year) =>
      person.trsStatus === MEMBER &&
      leftInOldYear(person, year) &&
      !year.reportedGone.has(person.employee) &&
      'No submitted file has an ED90.',
  ),
  ofStaff(
    ['certificates', "Paraprofessionals' certificates last into the new year", 'Add the renewal to certifications.'],
    ({ employee }, jobs, { assignments, year }) => {
      const ends = (assignments.get(employee) ?? [])
        .filter(({ table }) => table === 'certifications')
        .map(({ endDate = '9' }) => endDate);
      const last = ends.sort().at(-1) ?? '9';
      const isAide = jobs.every(({ stateStep }) => stateStep === undefined);
      return isAide && last < `${year - 1}-09-01` && `The last one ended on ${printedDate(last)}.`;
    },
  ),
  ofStaff(
    [
      'days-employed-set',
      "The TSDS Days Employed Set has the new year's days",
      'It follows the move. After that, correct days-employed.',
    ],
    (person, jobs, { daysEmployed, planned }) => {
      const days = jobs.find(({ primary }) => primary)?.daysEmployed;
      if (!isReported(person) || isLeaving(person) || planned.has(person.employee) || days === undefined) return false;
      const open = daysEmployed.get(person.employee)?.find(({ endDate }) => !endDate);
      return open
        ? !exact(open.days).equals(days) && `It has ${open.days} days, and the job ${days}.`
        : 'It has no open row.';
    },
  ),
  ofStaff(
    [
      'experience',
      'Those who return have another year of experience',
      'Use mass experience, once the service records are made.',
    ],
    ({ employee }, _, { experienceUnchanged }) =>
      experienceUnchanged.has(employee) && 'Has had no year added since the plan was started.',
  ),
  ofStaff(
    [
      'leave',
      "Those who hold leave have been given the new year's",
      'Use mass leave-increment, or increment it with the first payroll.',
    ],
    ({ employee }, _, { leaveNotGiven, year }) =>
      leaveNotGiven.has(employee) && `Has earned no leave for ${printedSchoolYear(year)}.`,
  ),
];
