import { accounts, jobCode, jobCodes, trsPosition, workersCompCode, workersCompCodes } from '@pecan/district';
import { distinct, exact, optional, printedPercent, required, types } from '@pecan/kernel';
import { defineGroupedTable, defineTable, type Fault, type RecordOf } from '@pecan/records';
import { employeeColumn, staffSubject, toEmployee, voidsSubject } from './employees';
import { inDistrictYear, schoolYearColumn } from './school-year';
import { calendarCode, workdayCalendars } from './workday-calendars';

export { inDistrictYear, schoolYearColumn };

const { date, money, wholeNumber, positive } = types;

export const PAY_TYPES = { 1: 'contracted', 2: 'non-contracted', 3: 'hourly', 4: 'substitute' } as const;
export const payType = types.explained(types.choice([1, 2, 3, 4]), PAY_TYPES);
export const accrualCode = types.code(1);
export const payGrade = types.capitals(/^[A-Z\d]{1,3}$/, '10T');
export const payStep = wholeNumber(0, 99);
export const paySchedule = types.code(1);
export const salaryConcept = types.choice(['Annual', 'Hourly/Daily', 'Midpoint'], {
  a: 'Annual',
  h: 'Hourly/Daily',
  hourly: 'Hourly/Daily',
  daily: 'Hourly/Daily',
  m: 'Midpoint',
});

const days = types.decimal(2, 366);

/** The undo subject for an employee's job in any school year. */
export const jobSubject = (employee: string, job: string): string => `job/${employee}/${job}`;

export const jobs = defineTable({
  name: 'jobs',
  noun: 'job',
  topic: 'staff',
  columns: {
    schoolYear: schoolYearColumn,
    employee: employeeColumn,
    job: required('Job Code', jobCode),
    primary: required('Primary', types.yesNo),
    payType: required('Pay Type', payType, '1 contracted, 2 non-contracted, 3 hourly, 4 substitute by the day'),
    beginDate: required('Begin Date', date),
    endDate: optional('End Date', date),
    annualSalary: optional('Annual Salary', money, 'needed for pay types 1 and 2, like the next two'),
    daysEmployed: optional('Days Employed', positive(2, 366)),
    annualPayments: optional('Annual Payments', wholeNumber(1, 27)),
    payoffDate: optional('Payoff Date', date, 'the first payroll on or after it pays the whole balance'),
    rate: optional('Rate', types.decimal(4, 99_999), 'for an hour, or a day for pay type 4; needed for 3 and 4'),
    grade: optional('Pay Grade', payGrade),
    step: optional('Pay Step', payStep),
    schedule: optional('Pay Schedule', paySchedule),
    salaryConcept: optional(
      'Salary Concept',
      salaryConcept,
      'its salary table; blank is Annual for pay types 1 and 2, else Hourly/Daily',
    ),
    percentOfMidpoint: optional(
      'Percent of Midpoint',
      positive(3, 200),
      'blank is anywhere in the range, and 100 for a job with no pay yet',
    ),
    percentAssigned: optional(
      'Percent Assigned',
      wholeNumber(1, 100),
      "of a full job, for salary tables; blank is the employee's Percent Day Employed",
    ),
    calendar: optional('Calendar', calendarCode, 'its workday calendar'),
    overtimeEligible: optional('Overtime Eligible', types.yesNo, 'with N, Pre-Edit lists any overtime'),
    stateStep: optional('State Step', payStep),
    stateMinimumDays: optional('State Min Days', wholeNumber(187, 366), 'blank is the Days Employed, and at least 187'),
    contractMonths: optional('Contract Months', wholeNumber(1, 13)),
    stateMinimum: optional('State Min Salary', money),
    accrualCode: optional('Accrual Code', accrualCode),
    trsYear: optional(
      'TRS Year',
      types.yesNo,
      'first paid in the July or August before its school year; blank is Y if it begins by August 1',
    ),
    workersComp: optional('WC Code', workersCompCode),
    workersCompPayments: optional('WC Payments', wholeNumber(1, 27), 'blank is the Annual Payments'),
    hoursPerDay: optional('Hours per Day', positive(3, 24)),
    dockRate: optional('Dock Rate', types.decimal(3, 99_999), 'blank is the daily rate'),
    accrualRate: optional('Accrual Rate', types.decimal(3, 99_999), 'blank is the daily rate'),
    trsPosition: optional('TRS Position', trsPosition, "blank is the job code's"),
    openingBalance: optional('Contract Balance', types.signedMoney, 'what was unpaid when Pecan took over'),
    openingPayments: optional('Remaining Payments', wholeNumber(0, 27), 'what was left when Pecan took over'),
    openingAccrued: optional('Accrued Balance', types.signedMoney, 'pay accrued before Pecan took over'),
    contractDays: optional('Contract Days', days, 'after a late start or an early end; blank is the Days Employed'),
    rateBegins: optional('Rate Begins', date, 'the first day at this Annual Salary, after a change or a late start'),
    earlierDays: optional('Earlier Days', days, "the contract's days before that"),
    earlierEarnings: optional('Earlier Earnings', money, 'what those days earned'),
    payRate: optional('Pay Rate', money, 'for a payment; blank is the Annual Salary over the Annual Payments'),
    catchUp: optional('Catch Up', types.yesNo, 'the next payment adds what the Pay Rate would leave unpaid'),
    addedPayments: optional('Added Payments', wholeNumber(0, 99), 'after a rehire within the school year'),
  },
  key: ['schoolYear', 'employee', 'job'],
  removable: true,
  keyDefaults: inDistrictYear,
  affects: ({ employee }) => [staffSubject(employee), `jobs-of/${employee}`],
  checkedAgainst: ({ employee }, isNew) => [`jobs-of/${employee}`, ...(isNew ? [] : [voidsSubject(employee)])],
  aliases: ({ employee, job }) => [jobSubject(employee, job)],
  references: (row) => [
    toEmployee(row),
    { column: 'job', table: jobCodes, key: [row.job] },
    { column: 'workersComp', table: workersCompCodes, key: [row.workersComp] },
    { column: 'calendar', table: workdayCalendars, key: [row.schoolYear, row.calendar] },
  ],
  *faults(job) {
    const salaried = job.payType <= 2;
    for (const field of salaried
      ? (['annualSalary', 'daysEmployed', 'annualPayments'] as const)
      : (['rate'] as const)) {
      yield job[field] === undefined && [field, `Pay type ${job.payType} needs this. Fill it in.`];
    }
    for (const field of [
      'accrualCode',
      'openingBalance',
      'openingAccrued',
      'contractDays',
      'earlierEarnings',
      'payRate',
    ] as const) {
      yield !salaried && Boolean(job[field]) && [field, 'Only pay types 1 and 2 have this. Leave it blank.'];
    }
    for (const field of ['endDate', 'payoffDate'] as const) {
      yield (
        (job[field] ?? job.beginDate) < job.beginDate && [field, 'It is before the Begin Date. Correct one of them.']
      );
    }
    yield (
      (job.openingPayments ?? 0) > (job.annualPayments ?? 0) && [
        'openingPayments',
        'It is more than the Annual Payments. Correct one of them.',
      ]
    );
    yield (
      exact(job.earlierDays ?? 0).greaterThan(job.contractDays ?? job.daysEmployed ?? 0) && [
        'earlierDays',
        'It is more than the days of the contract. Correct one of them.',
      ]
    );
  },
});

export type Job = RecordOf<typeof jobs>;

export function* shareFaults({
  rows,
}: {
  readonly rows: readonly { account: string; share: string }[];
}): Iterable<Fault | false> {
  const whole = rows.reduce((sum, row) => sum.plus(row.share), exact(0));
  yield !whole.equals(1) && ['share', `This job's rows add up to ${printedPercent(whole.toString())}. Make them 100%.`];
  yield (
    distinct(rows.map((row) => row.account)).length < rows.length && [
      'account',
      'This job has an account twice. Join the rows.',
    ]
  );
}

export const distributions = defineGroupedTable({
  name: 'distributions',
  noun: 'distribution',
  topic: 'staff',
  columns: {
    schoolYear: schoolYearColumn,
    employee: employeeColumn,
    job: required('Job Code', jobCode),
    account: required('Account Code', types.accountCode),
    share: required('Percent', types.percent, "a job's rows add up to 100"),
  },
  key: ['schoolYear', 'employee', 'job'],
  removable: true,
  keyDefaults: inDistrictYear,
  affects: ({ employee }) => [staffSubject(employee)],
  references: (row) => [
    { column: 'job', table: jobs, key: [row.schoolYear, row.employee, row.job] },
    { column: 'account', table: accounts, key: [row.account] },
  ],
  faults: shareFaults,
});

export type Distribution = RecordOf<typeof distributions>;
