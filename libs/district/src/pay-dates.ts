import {
  defaulted,
  type FieldType,
  type IsoDate,
  isoMonth,
  type IsoMonth,
  monthNumberOf,
  optional,
  quarterNumberOf,
  required,
  schoolYearOf,
  types,
  yearOf,
} from '@pecan/kernel';
import type { Periods } from '@pecan/postings';
import { defineTable, type RecordOf } from '@pecan/records';

export const FREQUENCIES = {
  4: { name: 'Biweekly', periods: 26 },
  5: { name: 'Semimonthly', periods: 24 },
  6: { name: 'Monthly', periods: 12 },
} as const;

export type Frequency = keyof typeof FREQUENCIES;

export const frequency: FieldType<Frequency> = {
  ...types.choice([4, 5, 6], { biweekly: 4, semimonthly: 5, monthly: 6 }),
  show: (value) => `${value} (${FREQUENCIES[value].name})`,
};

/** The undo subject for a pay date of any frequency. */
export const payDateSubject = (payDate: IsoDate): string => `pay-date/${payDate}`;

/** The year in which that month or quarter lies nearest to the date's own. */
function nearestYear(date: IsoDate, own: number, given: number, inAYear: number): number {
  if (given - own > inAYear / 2) return yearOf(date) - 1;
  return own - given > inAYear / 2 ? yearOf(date) + 1 : yearOf(date);
}

const isNextTo = (own: number, given: number, inAYear: number): boolean => (own - given + inAYear + 1) % inAYear <= 2;

export const payDates = defineTable({
  name: 'pay-dates',
  noun: 'pay date',
  topic: 'tables',
  columns: {
    frequency: required('Frequency', frequency),
    payDate: required('Pay Date', types.date),
    beginDate: required('Begin Date', types.date),
    endDate: required('End Date', types.date),
    trsMonth: required('TRS Month', types.wholeNumber(1, 12), 'within one month of the pay date'),
    twcQuarter: required('TWC Quarter', types.wholeNumber(1, 4)),
    run: defaulted('Run', types.choice(['Regular', 'Supplemental']), 'Regular', 'the default kind of run'),
    alternateAddress: defaulted(
      'Print Alternate Address',
      types.yesNo,
      false,
      'on checks and statements, for those who have one',
    ),
    schoolYear: optional('School Year', types.year, 'blank goes by the pay date, September to August'),
  },
  key: ['frequency', 'payDate'],
  removable: true,
  aliases: ({ payDate }) => [payDateSubject(payDate)],
  faults: ({ payDate, beginDate, endDate, trsMonth, twcQuarter, schoolYear }) => [
    endDate < beginDate && ['endDate', 'The period ends before it begins. Correct one of its dates.'],
    !isNextTo(monthNumberOf(payDate), trsMonth, 12) && [
      'trsMonth',
      "The TRS month must be the pay date's month, the one before or the one after.",
    ],
    !isNextTo(quarterNumberOf(payDate), twcQuarter, 4) && [
      'twcQuarter',
      `The pay date is in quarter ${quarterNumberOf(payDate)}. Give that quarter, or one next to it.`,
    ],
    Math.abs((schoolYear ?? schoolYearOf(payDate)) - schoolYearOf(payDate)) > 1 && [
      'schoolYear',
      `The pay date is in school year ${schoolYearOf(payDate)}. Give that year, or one next to it.`,
    ],
  ],
});

export type PayDate = RecordOf<typeof payDates>;

export function isInOwnQuarter({ payDate, twcQuarter }: PayDate): boolean {
  return quarterNumberOf(payDate) === twcQuarter;
}

export function periodsOf({ payDate, trsMonth, twcQuarter, schoolYear }: PayDate): Required<Periods> {
  const month: IsoMonth = isoMonth(nearestYear(payDate, monthNumberOf(payDate), trsMonth, 12), trsMonth);
  return {
    calendarYear: yearOf(payDate),
    schoolYear: schoolYear ?? schoolYearOf(payDate),
    trsYear: schoolYearOf(month),
    trsMonth: month,
    twcQuarter: `${nearestYear(payDate, quarterNumberOf(payDate), twcQuarter, 4)}-Q${twcQuarter}`,
  };
}
