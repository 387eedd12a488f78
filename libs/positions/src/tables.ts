import {
  accounts,
  campuses,
  campusId,
  extraDutyCode,
  extraDutyCodes,
  frequency,
  jobCode,
  jobCodes,
  workersCompCodes,
} from '@pecan/district';
import { defaulted, type Field, optional, present, required, types } from '@pecan/kernel';
import { defineGroupedTable, defineTable, type RecordOf, subjectOf } from '@pecan/records';
import {
  employeeColumn,
  inDistrictYear,
  type Job,
  jobs,
  payType,
  schoolYearColumn,
  shareFaults,
  toEmployee,
} from '@pecan/staff';

export const positionNumber = types.capitals(/^[A-Z\d][A-Z\d-]{0,12}$/, 'TCH-ELEM');
export const billetNumber = types.wholeNumber(1, 99_999);
export const billetStatus = types.choice(['Active', 'Proposed', 'Inactive']);

const position = required('Position', positionNumber);
const billet = required('Billet', billetNumber);

/** What a position gives to the job of everyone in it. */
export const POSITION_TERMS = [
  ...(['calendar', 'salaryConcept', 'contractMonths', 'hoursPerDay', 'overtimeEligible'] as const),
  ...(['accrualCode', 'trsYear', 'trsPosition', 'workersComp', 'workersCompPayments', 'stateMinimumDays'] as const),
];

/** What places an occupant in the salary tables. */
export const PLACEMENT = ['grade', 'step', 'schedule', 'stateStep', 'percentOfMidpoint', 'percentAssigned'] as const;

function jobColumns<const K extends keyof Job>(names: readonly K[]): { [Name in K]: Field<Job[Name]> } {
  const fields = names.map((name) => [name, present(jobs.columns[name], `the column ${name}`)]);
  return Object.fromEntries(fields) as { [Name in K]: Field<Job[Name]> };
}

export const positions = defineTable({
  name: 'positions',
  noun: 'position',
  topic: 'tables',
  forPlanning: true,
  columns: {
    schoolYear: schoolYearColumn,
    position,
    title: required('Title', types.text(60)),
    frequency: required('Frequency', frequency),
    job: optional('Job Code', jobCode, 'of a regular position'),
    payType: optional('Pay Type', payType, 'of a regular position'),
    duty: optional('Extra Duty Code', extraDutyCode, 'of a supplement position'),
    ...jobColumns(POSITION_TERMS),
  },
  key: ['schoolYear', 'position'],
  removable: true,
  keyDefaults: inDistrictYear,
  // A forecast's calendar may still be in the plan, so it is looked for on the way into payroll.
  references: ({ job, duty, workersComp }) => [
    { column: 'job', table: jobCodes, key: [job] },
    { column: 'duty', table: extraDutyCodes, key: [duty] },
    { column: 'workersComp', table: workersCompCodes, key: [workersComp] },
  ],
  *faults(record) {
    const { job, duty, payType, accrualCode } = record;
    yield !job === !duty && ['job', 'Give a Job Code for a regular position, or an Extra Duty Code for a supplement.'];
    yield job !== undefined && !payType && ['payType', 'A regular position needs this. Fill it in.'];
    yield (payType ?? 0) > 2 && !!accrualCode && ['accrualCode', 'Only pay types 1 and 2 have this. Leave it blank.'];
    for (const name of duty && !job ? (['payType', ...POSITION_TERMS] as const) : [])
      yield record[name] !== undefined && [name, 'A supplement position has none. Leave it blank.'];
  },
});

// A billet's budget is as good as its occupant's salary, and no employee is in its key to hide it by. So it is Finance's.
export const billets = defineTable({
  name: 'billets',
  noun: 'billet',
  topic: 'finance',
  forPlanning: true,
  columns: {
    schoolYear: schoolYearColumn,
    position,
    billet,
    campus: required('Campus', campusId),
    status: defaulted('Status', billetStatus, 'Active', 'only an active billet can be filled'),
    budgeted: required('Budgeted Amount', types.money, 'for a year; what it costs while vacant, or a supplement pays'),
  },
  key: ['schoolYear', 'position', 'billet'],
  removable: true,
  keyDefaults: inDistrictYear,
  references: (row) => [
    { column: 'position', table: positions, key: [row.schoolYear, row.position] },
    { column: 'campus', table: campuses, key: [row.campus] },
  ],
});

export const billetDistributions = defineGroupedTable({
  name: 'billet-distributions',
  noun: 'billet distribution',
  topic: 'finance',
  forPlanning: true,
  columns: {
    schoolYear: schoolYearColumn,
    position,
    billet,
    account: required('Account Code', types.accountCode),
    share: required('Percent', types.percent, "a billet's rows add up to 100"),
  },
  key: ['schoolYear', 'position', 'billet'],
  removable: true,
  keyDefaults: inDistrictYear,
  references: (row) => [{ column: 'billet', table: billets, key: [row.schoolYear, row.position, row.billet] }],
  // A forecast's accounts may still be in the plan, so checkPositions looks for them.
  needs: ({ rows }) => rows.map(({ account }) => subjectOf(accounts, [account])),
  faults: shareFaults,
});

/** The undo subject for who is in a billet, against which each newcomer is checked. */
const seatOf = (row: { schoolYear: number; position: string; billet: number }): string =>
  `occupants-of/${row.schoolYear}/${row.position}/${row.billet}`;
const subjectsOf = (row: Parameters<typeof seatOf>[0] & { employee: string }): string[] => [
  seatOf(row),
  `positions-of/${row.schoolYear}/${row.employee}`,
];

export const occupants = defineTable({
  name: 'occupants',
  noun: 'occupant',
  topic: 'staff',
  forPlanning: true,
  columns: {
    schoolYear: schoolYearColumn,
    employee: employeeColumn,
    position,
    billet,
    primary: defaulted('Primary Job', types.yesNo, false, 'an employee has only one'),
    increaseEligible: defaulted('Increase Eligible', types.yesNo, true, 'a step-up may move them to the next Pay Step'),
    ...jobColumns(PLACEMENT),
    beginDate: required('Begin Date', types.date),
    endDate: required('End Date', types.date),
    payoffDate: optional('Payoff Date', types.date, 'needed for pay types 1 and 2'),
    daysOff: optional('Days Off', types.decimal(2, 366), 'scheduled and not worked; taken off the days that are paid'),
    daysEmployed: optional('Nbr Days Employed', types.positive(2, 366), "in a whole year; blank is the calendar's"),
    rate: optional('Hourly/Daily Rate', types.decimal(4, 99_999), "an hour's for pay type 3, else a day's"),
    ownSalary: optional('Own Salary', types.money, "in place of the salary table's, or of a supplement's budget"),
    stateMinimum: optional('State Min Salary', types.money, "blank is the State Step's"),
    remainingPayments: optional(
      'Remaining Payments',
      types.wholeNumber(1, 27),
      'of a contract or a supplement, before the first is made',
    ),
    movedIn: optional('Moved In', types.date, 'the first day in this billet, after a transfer'),
    vacated: optional('Vacated', types.date, 'the last day in this billet, of someone who leaves it'),
    reason: optional('Vacate Reason', types.text(60)),
  },
  key: ['schoolYear', 'employee', 'position', 'billet'],
  removable: true,
  keyDefaults: inDistrictYear,
  affects: subjectsOf,
  checkedAgainst: subjectsOf,
  references: (row) => [
    toEmployee(row),
    { column: 'billet', table: billets, key: [row.schoolYear, row.position, row.billet] },
  ],
  *faults(record) {
    const { schoolYear, beginDate, daysOff = 0, daysEmployed = 366, rate, ownSalary } = record;
    for (const name of ['endDate', 'payoffDate', 'movedIn'] as const)
      yield (record[name] ?? beginDate) < beginDate && [name, 'It is before the Begin Date. Correct one of them.'];
    yield (record.movedIn ?? '') > record.endDate && ['movedIn', 'It is after the End Date. Correct one of them.'];
    yield beginDate > `${schoolYear}-08-31` && ['beginDate', 'It is after its School Year. Correct one of them.'];
    yield Number(daysOff) > Number(daysEmployed) && ['daysOff', 'It is more than the days employed. Correct one.'];
    yield !!rate && ownSalary !== undefined && ['rate', 'Give a rate or an Own Salary, and not both.'];
  },
});

export type Position = RecordOf<typeof positions>;
export type Billet = RecordOf<typeof billets>;
export type Shares = RecordOf<typeof billetDistributions>['rows'];
export type Occupant = RecordOf<typeof occupants>;
