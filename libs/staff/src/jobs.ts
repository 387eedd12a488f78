import {
  accounts,
  districtOptions,
  jobCode,
  jobCodes,
  trsPosition,
  workersCompCode,
  workersCompCodes,
} from '@pecan/district';
import { distinct, exact, optional, printedPercent, required, types } from '@pecan/kernel';
import { defineGroupedTable, defineTable, OPTIONS, type RecordOf, type Records } from '@pecan/records';
import { employeeColumn, staffSubject, toEmployee, voidsSubject } from './employees';

const { date, money, wholeNumber, positive } = types;

export const payType = types.choice([1, 2, 3, 4]);
export const accrualCode = types.code(1);

/** The undo subject for an employee's job in any school year. */
export const jobSubject = (employee: string, job: string): string => `job/${employee}/${job}`;

export const schoolYearColumn = optional('School Year', types.year, "blank is the district's");
export const inDistrictYear = (records: Records): { schoolYear?: number } => ({
  schoolYear: records.find(districtOptions, OPTIONS)?.schoolYear,
});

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
    grade: optional('Pay Grade', types.pattern(/^[A-Za-z\d]{1,3}$/, '10T')),
    step: optional('Pay Step', wholeNumber(0, 99)),
    schedule: optional('Pay Schedule', types.code(1)),
    stateStep: optional('State Step', wholeNumber(0, 99)),
    contractMonths: optional('Contract Months', wholeNumber(1, 13)),
    stateMinimum: optional('State Min Salary', money),
    accrualCode: optional('Accrual Code', accrualCode),
    workersComp: optional('WC Code', workersCompCode),
    workersCompPayments: optional('WC Payments', wholeNumber(1, 27), 'blank is the Annual Payments'),
    hoursPerDay: optional('Hours per Day', positive(3, 24)),
    dockRate: optional('Dock Rate', types.decimal(3, 99_999), 'blank is the daily rate'),
    accrualRate: optional('Accrual Rate', types.decimal(3, 99_999), 'blank is the daily rate'),
    trsPosition: optional('TRS Position', trsPosition, "blank is the job code's"),
    openingBalance: optional('Contract Balance', money, 'what was unpaid when Pecan took over'),
    openingPayments: optional('Remaining Payments', wholeNumber(0, 27), 'what was left when Pecan took over'),
    openingAccrued: optional('Accrued Balance', types.signedMoney, 'pay accrued before Pecan took over'),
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
  ],
  *faults(job) {
    const salaried = job.payType <= 2;
    for (const field of salaried
      ? (['annualSalary', 'daysEmployed', 'annualPayments'] as const)
      : (['rate'] as const)) {
      yield job[field] === undefined && [field, `Pay type ${job.payType} needs this. Fill it in.`];
    }
    for (const field of ['accrualCode', 'openingBalance', 'openingAccrued'] as const) {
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
  },
});

export type Job = RecordOf<typeof jobs>;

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
  *faults({ rows }) {
    const whole = rows.reduce((sum, row) => sum.plus(row.share), exact(0));
    yield (
      !whole.equals(1) && ['share', `This job's rows add up to ${printedPercent(whole.toString())}. Make them 100%.`]
    );
    yield (
      distinct(rows.map((row) => row.account)).length < rows.length && [
        'account',
        'This job has an account twice. Join the rows.',
      ]
    );
  },
});

export type Distribution = RecordOf<typeof distributions>;
