import { step, type YearStep } from './year-step';

export function planning(schoolYear: number, isStarted: boolean, hasStaff: boolean): YearStep[] {
  const state = hasStaff ? 'Optional' : isStarted ? 'Done' : 'Later';
  const whilePlanned = (...commands: string[]): string[] => (hasStaff ? commands : []);
  return [
    step(
      'Start the plan',
      isStarted ? 'Done' : 'Next',
      isStarted
        ? 'Run it again to add those who were hired since.'
        : "It copies this year's tables and staff. No payroll reads the plan.",
      { commands: ['next-year start'], given: { schoolYear } },
    ),
    step('Correct the calendars', state, 'Holidays move, so check each one. Then bring the plan up to date.', {
      table: 'planned-workday-calendars',
    }),
    step('Correct the pay dates', state, 'Accrual days and payoffs go with a date that you change.', {
      commands: whilePlanned('next-year change-pay-date'),
      table: 'planned-pay-dates',
    }),
    step('Enter the new salary schedule', state, 'The other planned tables are under Tables.', {
      table: 'planned-annual-salaries',
      reports: ['what-if'],
    }),
    step('Step up', state, 'Those who earned a year of service go up a step, once.', {
      commands: whilePlanned('next-year step-up'),
    }),
    step(
      'Keep the plan up to date',
      state,
      "It follows corrected dates and this year's raises, transfers and leavers, and keeps your edits.",
      {
        commands: whilePlanned('next-year refresh', 'next-year drop'),
      },
    ),
    step("Change a group's jobs", state, 'Or open the table, to change one job.', {
      commands: whilePlanned('mass jobs'),
      table: 'planned-jobs',
      given: { plan: 'Y' },
    }),
    step('Price the jobs again', state, 'After a change to the schedule.', {
      commands: whilePlanned('mass salaries'),
      given: { plan: 'Y' },
    }),
    step('Forecast the positions', state, 'For a district that keeps positions.', {
      commands: whilePlanned('positions forecast', 'positions to-payroll'),
      reports: ['position-vacancies', 'position-differences'],
      given: { schoolYear },
    }),
    step('Compare with the budget', state, 'These post nothing.', {
      reports: ['HRS9960', 'budget-by-account', 'HRS6650'],
    }),
  ];
}
