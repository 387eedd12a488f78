import { type Employee, isLeaving, isSalaried, type Job } from '@pecan/staff';
import { type Check, ofStaff } from './check';
import type { NewYear } from './new-year';

const EDIT = "Correct the employee's record.";
const MEMBER = 1;

const isRetiree = ({ trsStatus }: Employee): boolean => trsStatus === 4 || trsStatus === 5;
const isSubstitute = (jobs: readonly Job[]): boolean => jobs.every(({ payType }) => payType === 4);
const isStudent = (person: Employee, jobs: readonly Job[]): boolean => !person.unemployment && !jobs.some(isSalaried);

// Some districts pay Social Security for their TRS members, and then it is the others who stand out.
const usualFica = new WeakMap<NewYear, boolean>();
function membersPaySocialSecurity(year: NewYear): boolean {
  const known = usualFica.get(year);
  if (known !== undefined) return known;
  const members = year.staff.filter(({ person }) => person.trsStatus === MEMBER);
  const most = members.filter(({ person }) => person.fica === 'Y').length * 2 > members.length;
  usualFica.set(year, most);
  return most;
}

export const STAFF_CHECKS: readonly Check[] = [
  ofStaff(
    [
      'pay-status',
      'Those with a job in the new year are active',
      'Make them Active before their move, or use next-year drop.',
    ],
    (person) => person.payStatus !== 'Active' && !isLeaving(person) && 'Is inactive, and so is neither moved nor paid.',
  ),
  ofStaff(
    [
      'trs-status',
      'Regular staff are in TRS, and substitutes are not',
      'Look them up in the TRS portal, and correct the TRS Status.',
    ],
    (person, jobs) => [
      person.trsStatus !== MEMBER &&
        !isRetiree(person) &&
        jobs.some(isSalaried) &&
        (person.percentDay ?? 100) >= 50 &&
        `Has a contract of half time or more, and TRS Status ${person.trsStatus}.`,
      person.trsStatus === MEMBER && isSubstitute(jobs) && 'Is only a substitute, and a TRS member.',
    ],
  ),
  ofStaff(['fica', 'Social Security is for those outside TRS', EDIT], (person, jobs, year) =>
    person.trsStatus === MEMBER
      ? (person.fica === 'Y') !== membersPaySocialSecurity(year) &&
        `Has FICA Eligibility ${person.fica}, unlike most TRS members here.`
      : person.fica !== 'Y' &&
        !isRetiree(person) &&
        !isStudent(person, jobs) &&
        `Is outside TRS, and has FICA Eligibility ${person.fica}.`,
  ),
  ofStaff(
    ['unemployment', 'Only student workers are exempt from unemployment', EDIT],
    (person, jobs) =>
      !person.unemployment && (jobs.some(isSalaried) || person.trsStatus === MEMBER) && 'Is not Unemployment Eligible.',
  ),
  ofStaff(
    [
      'retirees',
      'Retirees have an employment type, dates and the right surcharge',
      'Correct the employee, employment-info or the job.',
    ],
    (person, jobs, { employment }) => {
      const type = employment.get(person.employee)?.retireeType;
      if (!isRetiree(person)) return type && `Has a Retiree Employment Type, and TRS Status ${person.trsStatus}.`;
      return [
        !type && 'Has no Retiree Employment Type.',
        type === 'F' &&
          !person.retireeSurcharge &&
          'Works full-time without the surcharge, which is owed for those who retired after September 1, 2005.',
        (type === 'H' || type === 'S') && person.retireeSurcharge && 'Works half time or less, and has the surcharge.',
        jobs.some(({ endDate }) => !endDate) && 'Has a job with no End Date.',
        person.fica === 'N' && 'Pays no Medicare, which a retiree who is hired again owes.',
      ];
    },
  ),
  ofStaff(
    ['substitutes', 'Substitutes have their dates and employment type', 'Correct the job, or employment-info.'],
    (person, jobs, { employment }) => {
      const { employmentType: type, subType } = employment.get(person.employee) ?? {};
      if (!isSubstitute(jobs))
        return [
          type === 'S' && 'Has a regular job, and the Employment Type of a substitute.',
          subType && jobs.every(isSalaried) && 'Has only a contract, and a Sub Type.',
        ];
      return [
        jobs.some(({ endDate }) => !endDate) && 'Has a job with no End Date.',
        type && type !== 'S' && `Is only a substitute, and has Employment Type ${type}.`,
      ];
    },
  ),
  ofStaff(
    ['percent-day', 'Percent Day Employed agrees with the jobs and the employment type', EDIT],
    ({ employee, percentDay = 100 }, jobs, { employment }) => {
      const assigned = jobs.filter(isSalaried).reduce((sum, job) => sum + (job.percentAssigned ?? NaN), 0);
      const type = employment.get(employee)?.employmentType;
      return [
        assigned > 0 && assigned !== percentDay && `Is employed ${percentDay}% of the day, and assigned ${assigned}%.`,
        type === (percentDay >= 50 ? 'P' : 'F') &&
          jobs.some(isSalaried) &&
          `Is employed ${percentDay}% of the day, with Employment Type ${type}.`,
      ];
    },
  ),
];
