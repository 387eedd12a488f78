import { accounts, trsPosition } from '@pecan/district';
import {
  accountParts,
  defaulted,
  distinct,
  type Field,
  monthOf,
  objectOf,
  optional,
  required,
  types,
} from '@pecan/kernel';
import { RETIREE_TYPES } from '@pecan/personnel';
import { defineGroupedTable, defineTable, type Fault, type RecordOf } from '@pecan/records';
import { employeeColumn, toEmployee } from '@pecan/staff';
import { EVERY_FILE, FILES, ZERO_DAYS_REASONS, type ZeroDaysReason } from './team-records';

export const trsMonthColumn = required('TRS Month', types.month);

export const teamFiles = types.listOf(types.explained(types.choice(EVERY_FILE), FILES));

export const zeroDaysReason = (label: string): Field<ZeroDaysReason | undefined> =>
  optional(
    label,
    types.explained(types.choice(['A', 'C', 'F', 'L']), ZERO_DAYS_REASONS),
    types.choicesInWords(ZERO_DAYS_REASONS),
  );

export const daysInAMonth = types.wholeNumber(0, 31);
export const hoursInAMonth = types.wholeNumber(0, 744);

export const trsTime = defineTable({
  name: 'trs-time',
  noun: 'TRS time entry',
  topic: 'pay',
  columns: {
    month: { ...trsMonthColumn, help: 'the month that was worked' },
    employee: employeeColumn,
    position: required('TRS Position', trsPosition, 'the one that was paid'),
    reportAs: optional('Report As', trsPosition, 'the right position, if that one is wrong'),
    days: optional('Days Worked', daysInAMonth, "the whole month's, in place of the calendar's less docks"),
    hours: optional('Hours Worked', hoursInAMonth, "the whole month's, in place of those paid or scheduled"),
    hoursScheduled: optional('Hours Scheduled', types.wholeNumber(1, 168), 'for a week, in place of Hours Worked'),
    zeroDaysReason: zeroDaysReason('Zero Days Reason'),
    comment: optional('Comment', types.text(100)),
  },
  key: ['month', 'employee', 'position'],
  removable: true,
  references: (row) => [toEmployee(row)],
  faults: ({ position, reportAs, days, hours, hoursScheduled, zeroDaysReason: reason }) => [
    (reportAs ?? days ?? hours ?? hoursScheduled ?? reason) === undefined && [
      'days',
      'The row says nothing. Give days, hours, a reason or another position.',
    ],
    reportAs === position && ['reportAs', 'It is the TRS Position itself. Leave this blank.'],
    Boolean(hours && hoursScheduled) && ['hoursScheduled', 'There are Hours Worked. Give only one of the two.'],
    Boolean(hoursScheduled && (days === 0 || reason)) && [
      'hoursScheduled',
      'A month with no days has no schedule. Leave this blank.',
    ],
    Boolean(days && reason) && ['zeroDaysReason', 'There are Days Worked. Leave this blank.'],
  ],
});

export const retireeMonths = defineTable({
  name: 'retiree-months',
  noun: 'retiree month',
  topic: 'pay',
  columns: {
    month: trsMonthColumn,
    employee: employeeColumn,
    surcharge: optional(
      'Surcharges Owed',
      types.yesNo,
      "in this month; blank goes by the employee's Take Retiree Surcharge",
    ),
    employers: defaulted(
      'TRS Employers',
      types.wholeNumber(1, 9),
      1,
      'that share the care surcharge, this district too',
    ),
    employmentType: optional(
      'Retiree Employment Type',
      types.explained(types.choice(Object.keys(RETIREE_TYPES)), RETIREE_TYPES),
      'blank goes by the time worked',
    ),
    beginDate: optional('Begin Date', types.date, "the month's first day of work; blank goes by the jobs"),
    endDate: optional('End Date', types.date, "the month's last day of work; blank goes by the jobs"),
  },
  key: ['month', 'employee'],
  removable: true,
  references: (row) => [toEmployee(row)],
  faults: ({ month, beginDate, endDate }) => [
    ...Object.entries({ beginDate, endDate }).map(
      ([column, date]): Fault | false =>
        monthOf(date ?? month) !== month && [column, 'It is not in the TRS Month. Give a day of that month.'],
    ),
    Boolean(beginDate && endDate && endDate < beginDate) && [
      'endDate',
      'It is before the Begin Date. Correct one of them.',
    ],
  ],
});

export const trsHolds = defineTable({
  name: 'trs-holds',
  noun: 'TRS hold',
  topic: 'pay',
  columns: {
    month: { ...trsMonthColumn, help: 'the month whose files are to go without this employee' },
    employee: employeeColumn,
    files: optional('Files', teamFiles, 'blank is all three'),
    comment: required('Comment', types.text(100), 'why the records wait'),
  },
  key: ['month', 'employee'],
  removable: true,
  references: (row) => [toEmployee(row)],
});

export const childNutrition = defineGroupedTable({
  name: 'child-nutrition',
  noun: 'child nutrition entry',
  topic: 'pay',
  columns: {
    month: { ...trsMonthColumn, help: 'the month that is being extracted' },
    grantCode: required('Grant Code', types.code(2)),
    account: required(
      'Account Code',
      types.accountCode,
      'of object 6146; the pay of its fund is what the salary is spread over',
    ),
    description: optional('Description', types.text(60)),
    current: optional('Current Month Salary', types.money),
    previous: optional(
      'Previous Month Salary',
      types.money,
      "takes the place of that month's own amount, if it had one",
    ),
    laborShare: optional(
      'Labor Percent',
      types.percent,
      "if the amounts are the worksheet's allowable federal base: 35, or the district's own documented figure",
    ),
  },
  key: ['month'],
  removable: true,
  references: (row) => [{ column: 'account', table: accounts, key: [row.account] }],
  faults({ rows }) {
    const fundYears = distinct(
      rows.map(({ account }) => accountParts(account)).map((one) => one.fund + one.fiscalYear),
    );
    return [
      rows.some(({ account }) => objectOf(account) !== '6146') && [
        'account',
        'TRS is an expense of object 6146. Give such an account.',
      ],
      fundYears.length > 1 && ['account', "A month's accounts must have one fund and fiscal year. Correct them."],
      rows.some(({ current, previous }) => (current ?? previous) === undefined) && [
        'current',
        'A row has no amount. Give the Current or the Previous Month Salary.',
      ],
    ];
  },
});

export type TrsTime = RecordOf<typeof trsTime>;
export type TrsHold = RecordOf<typeof trsHolds>;
export type RetireeMonth = RecordOf<typeof retireeMonths>;
export type ChildNutrition = RecordOf<typeof childNutrition>;
