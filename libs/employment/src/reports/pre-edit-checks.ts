import { type PayDate, periodsOf } from '@pecan/district';
import { exact, type Notice, printedDate, warning } from '@pecan/kernel';
import type { StaffFile } from '@pecan/payroll';
import type { Lookup } from '@pecan/records';
import { contractOf, isSalaried, terminationOf, type WorkdayCalendar, workdaysOf } from '@pecan/staff';
import { conceptOf } from '../salaries/salary-tables';

export interface Standards {
  readonly calendars: Lookup<WorkdayCalendar>;
  /** The school years for which the district keeps a salary table. In others a job needs no grade. */
  readonly gradedYears: ReadonlySet<number>;
  /** Those whose record on file is Inactive, though it may still be Active for this pay date. */
  readonly leaving: ReadonlySet<string>;
}

type Finding = readonly [code: string, message: string] | false;

/** What is amiss in an active employee's records, though a payroll would not say so. */
export function recordFindings(file: StaffFile, date: PayDate, standards: Standards): Notice[] {
  const { employee, payStatus } = file.employee;
  const terminationDate = terminationOf(file.employee);
  if (payStatus !== 'Active') return [];
  const { schoolYear } = periodsOf(date);
  const current = file.jobs.filter(
    ({ job }) =>
      job.beginDate <= date.endDate &&
      (job.endDate === undefined ? job.schoolYear >= schoolYear : job.endDate >= date.beginDate),
  );
  const isGone = terminationDate !== undefined && terminationDate < date.beginDate;
  const isPaidOff = file.jobs.some(({ job }) => job.payoffDate !== undefined && job.payoffDate >= date.payDate);
  const findings: Finding[] = [
    file.jobs.length === 0 && [
      'NO_JOB',
      'The employee is active and has no job. Add one, or make the Pay Status Inactive.',
    ],
    isGone &&
      !isPaidOff &&
      !standards.leaving.has(employee) && [
        'TERMINATED_BUT_ACTIVE',
        `The last day was ${printedDate(terminationDate)}, and the Pay Status is still Active. Use staff terminate.`,
      ],
    ...current.flatMap((from) =>
      jobFindings(from, file, standards).map(
        (finding): Finding => finding && [finding[0], `Job ${from.job.job} ${finding[1]}`],
      ),
    ),
  ];
  return findings.flatMap((finding) => (finding ? warning(...finding, employee) : []));
}

function jobFindings(
  { job, distribution, toDate }: StaffFile['jobs'][number],
  { hours }: StaffFile,
  { calendars, gradedYears }: Standards,
): Finding[] {
  const isGraded = job.salaryConcept !== undefined || (job.payType !== 4 && gradedYears.has(job.schoolYear));
  const contract = isSalaried(job) ? contractOf(job, toDate?.totals) : undefined;
  const calendar = contract && job.calendar ? calendars.get(job.schoolYear, job.calendar) : undefined;
  const workdays = calendar && workdaysOf(calendar).length;
  const hasOvertime = hours.some(
    (own) => own.job === job.job && own.rows.some(({ overtimeHours }) => overtimeHours > 0),
  );
  return [
    isGraded && job.grade === undefined && ['NO_PAY_GRADE', 'has no Pay Grade.'],
    isGraded && job.step === undefined && conceptOf(job) !== 'Midpoint' && ['NO_PAY_STEP', 'has no Pay Step.'],
    contract?.balance === 0 && ['NO_BALANCE', 'is still running, and its contract balance is zero.'],
    contract?.remainingPayments === 0 && ['NO_PAYMENT_LEFT', 'is still running, and has no remaining payments.'],
    !distribution && ['NO_DISTRIBUTION', 'has no distribution, and cannot be paid without one.'],
    workdays !== undefined &&
      !exact(workdays).equals(job.daysEmployed ?? 0) && [
        'CALENDAR_DAYS_DIFFER',
        `has ${job.daysEmployed ?? 0} days employed, and its calendar has ${workdays} workdays.`,
      ],
    job.overtimeEligible === false &&
      hasOvertime && ['OVERTIME_NOT_ELIGIBLE', 'has overtime, which will be paid, and is not Overtime Eligible.'],
  ];
}
