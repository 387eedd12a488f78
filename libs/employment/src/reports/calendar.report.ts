import { daysFromTo, distinct, monthOf, optional, plusDays, printedSchoolYear, types } from '@pecan/kernel';
import { defineReport } from '@pecan/reporting';
import { calendarCode, weekdayOf, type WorkdayCalendar, workdayCalendars, workdaysOf } from '@pecan/staff';

/** `1-5, 8, 10-12` */
function runsOf(days: readonly string[]): string {
  const numbers = days.map((day) => Number(day.slice(8)));
  const firsts = numbers.filter((day) => !numbers.includes(day - 1));
  const lasts = numbers.filter((day) => !numbers.includes(day + 1));
  return firsts.map((first, at) => distinct([first, lasts[at]]).join('-')).join(', ');
}

function monthsOf(calendar: WorkdayCalendar): { month: string; worked: string[]; off: string[]; soFar: number }[] {
  const workdays = workdaysOf(calendar);
  const [first, last] = [workdays[0], workdays.at(-1)];
  if (!first || !last) return [];
  const days = Array.from({ length: daysFromTo(first, last) }, (_, at) => plusDays(first, at));
  return [...Map.groupBy(days, monthOf)].map(([month, own]) => ({
    month,
    worked: own.filter((day) => workdays.includes(day)),
    off: own.filter((day) => !workdays.includes(day) && !['Sat', 'Sun'].includes(weekdayOf(day))),
    soFar: workdays.filter((day) => monthOf(day) <= month).length,
  }));
}

const MONTH_NAME = new Intl.DateTimeFormat('en-US', { month: 'long', year: 'numeric', timeZone: 'UTC' });

export const calendarReport = defineReport({
  code: 'workday-calendar',
  title: 'Workday Calendars',
  description: "Each calendar's workdays, month by month",
  needs: 'read tables',
  rowName: 'month',
  parameters: {
    schoolYear: optional('School Year', types.year),
    calendar: optional('Calendar', types.listOf(calendarCode)),
  },
  async rows(snapshot, { schoolYear, calendar: code }) {
    return (await snapshot.find(workdayCalendars, { schoolYear, code })).flatMap((calendar) => {
      const group = `Calendar ${calendar.code} of ${printedSchoolYear(calendar.schoolYear)}`;
      return monthsOf(calendar).map((month) => ({ ...month, calendar, group }));
    });
  },
  identity: ['School Year', 'Calendar', 'Month'],
  columns: [
    { name: 'School Year', type: 'code', value: ({ calendar }) => printedSchoolYear(calendar.schoolYear) },
    { name: 'Calendar', type: 'code', value: ({ calendar }) => calendar.code },
    { name: 'Month', type: 'code', value: ({ month }) => month },
    // To Date adds up each calendar, and a total of all calendars would mean nothing.
    { name: 'Workdays', type: 'count', strong: true, value: ({ worked }) => worked.length },
    { name: 'To Date', type: 'count', value: ({ soFar }) => soFar },
    { name: 'Days Worked', type: 'text', value: ({ worked }) => runsOf(worked) },
    { name: 'Weekdays Off', type: 'text', value: ({ off }) => runsOf(off) },
    { name: 'Month Name', short: 'Month', type: 'text', value: ({ month }) => MONTH_NAME.format(new Date(month)) },
  ],
  stacks: [['Month Name'], ['Workdays'], ['To Date'], ['Days Worked'], ['Weekdays Off']],
});
