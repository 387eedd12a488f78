import { defaulted, distinct, exact, required, types } from '@pecan/kernel';
import { defineGroupedTable, defineTable, type Records } from '@pecan/records';
import { inDistrictYear, payGrade, paySchedule, payStep, schoolYearColumn } from '@pecan/staff';

/** What stands in a key for a job with no Pay Schedule. */
export const NO_SCHEDULE = '0';

const grade = required('Pay Grade', payGrade);
const rate = types.positive(4, 999_999);
const place = {
  schoolYear: schoolYearColumn,
  grade,
  step: required('Pay Step', payStep),
  schedule: defaulted('Pay Schedule', paySchedule, NO_SCHEDULE, 'for jobs that name one'),
};
const keyDefaults = (records: Records): { schoolYear?: number; schedule: string } => ({
  ...inDistrictYear(records),
  schedule: NO_SCHEDULE,
});

export const annualSalaries = defineTable({
  name: 'annual-salaries',
  noun: 'annual salary step',
  topic: 'tables',
  columns: {
    ...place,
    days: required('Days', types.wholeNumber(1, 366), 'a job of other days is prorated from the nearest row'),
    salary: required('Annual Salary', types.money),
  },
  key: ['schoolYear', 'grade', 'step', 'schedule', 'days'],
  removable: true,
  keyDefaults,
});

export const hourlyAndDailyRates = defineTable({
  name: 'hourly-daily-rates',
  noun: 'hourly or daily step',
  topic: 'tables',
  columns: { ...place, per: required('Per', types.choice(['Hour', 'Day'])), rate: required('Rate', rate) },
  key: ['schoolYear', 'grade', 'step', 'schedule'],
  removable: true,
  keyDefaults,
});

export const midpoints = defineTable({
  name: 'midpoints',
  noun: 'midpoint range',
  topic: 'tables',
  columns: {
    schoolYear: schoolYearColumn,
    grade,
    per: required('Per', types.choice(['Hour', 'Day', 'Year'])),
    minimum: required('Minimum', rate),
    midpoint: required('Midpoint', rate),
    maximum: required('Maximum', rate),
  },
  key: ['schoolYear', 'grade'],
  removable: true,
  keyDefaults: inDistrictYear,
  faults: ({ minimum, midpoint, maximum }) => [
    (exact(midpoint).lessThan(minimum) || exact(midpoint).greaterThan(maximum)) && [
      'midpoint',
      'It is not between the Minimum and the Maximum. Correct one of the three.',
    ],
  ],
});

export const stateMinimums = defineGroupedTable({
  name: 'state-minimums',
  noun: 'state minimum schedule',
  topic: 'tables',
  columns: {
    schoolYear: required('School Year', types.year, 'a year that is imported replaces the one that ships'),
    step: required('State Step', payStep, 'the highest also serves the steps above it'),
    salary: required('Annual Salary', types.money, 'for 187 days'),
  },
  key: ['schoolYear'],
  removable: true,
  faults: ({ rows }) => [
    (distinct(rows.map(({ step }) => step)).length < rows.length || rows.some(({ step }) => step >= rows.length)) && [
      'step',
      'A schedule needs each step once, from 0 to its highest. List them all.',
    ],
  ],
});
