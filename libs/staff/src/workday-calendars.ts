import {
  daysFromTo,
  defaulted,
  type FieldType,
  type IsoDate,
  optional,
  plusDays,
  required,
  types,
  Unreadable,
} from '@pecan/kernel';
import { defineGroupedTable, type RecordOf } from '@pecan/records';
import { inDistrictYear, schoolYearColumn } from './school-year';

export const calendarCode = types.code(2);

const WEEK = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];
const WORKING_WEEK = WEEK.slice(0, 5);

export const weekdayOf = (date: IsoDate): string => WEEK.at(new Date(date).getUTCDay() - 1) ?? '';

const weekdays: FieldType<readonly string[]> = {
  hint: 'like Mon-Thu',
  parse(given) {
    const named = given.split(/[\s,]+/).flatMap((part) => {
      const ends = part.split('-').map((name) => WEEK.findIndex((day) => day.toLowerCase() === name.toLowerCase()));
      const [first = -1, last = first] = ends;
      if (first < 0 || last < first || ends.length > 2)
        throw new Unreadable('is not a list of weekdays. Write it like Mon-Thu, or Mon Wed Fri.');
      return WEEK.slice(first, last + 1);
    });
    return WEEK.filter((day) => named.includes(day));
  },
};

export const workdayCalendars = defineGroupedTable({
  name: 'workday-calendars',
  noun: 'workday calendar',
  topic: 'tables',
  columns: {
    schoolYear: schoolYearColumn,
    code: required('Calendar', calendarCode),
    kind: defaulted(
      'Kind',
      types.choice(['Work', 'Off']),
      'Work',
      'days off are taken out of the spans that are worked',
    ),
    firstDay: required('First Day', types.date),
    lastDay: optional(
      'Last Day',
      types.date,
      'blank for a single day; a single Work day counts whatever else is listed',
    ),
    weekdays: optional('Weekdays', weekdays, 'of a span; blank is Mon-Fri for work, and every day for days off'),
    description: optional('Description', types.text(60)),
  },
  key: ['schoolYear', 'code'],
  removable: true,
  keyDefaults: inDistrictYear,
  *faults({ schoolYear, rows }) {
    // A contract may begin in the summer before its school year.
    const [earliest, latest] = [`${schoolYear - 1}-06-01`, `${schoolYear}-09-30`];
    for (const { firstDay, lastDay = firstDay } of rows) {
      yield lastDay < firstDay && ['lastDay', 'A span of this calendar ends before it begins. Correct its dates.'];
      yield (
        (firstDay < earliest || lastDay > latest) && [
          'firstDay',
          `This calendar has a day outside June ${schoolYear - 1} to September ${schoolYear}. Correct it, or the School Year.`,
        ]
      );
    }
    yield (
      rows.every(({ kind }) => kind === 'Off') && [
        'kind',
        'This calendar has only days off. List all its rows in one file.',
      ]
    );
  },
});

export type WorkdayCalendar = RecordOf<typeof workdayCalendars>;

function daysOf({ kind, firstDay, lastDay, weekdays }: WorkdayCalendar['rows'][number]): IsoDate[] {
  if (lastDay === undefined) return [firstDay];
  const wanted = weekdays ?? (kind === 'Work' ? WORKING_WEEK : WEEK);
  return Array.from({ length: daysFromTo(firstDay, lastDay) }, (_, at) => plusDays(firstDay, at)).filter((day) =>
    wanted.includes(weekdayOf(day)),
  );
}

// A payroll asks one calendar for many jobs.
const listed = new WeakMap<WorkdayCalendar, readonly IsoDate[]>();

/** Every workday, in order. */
export function workdaysOf(calendar: WorkdayCalendar): readonly IsoDate[] {
  const known = listed.get(calendar);
  if (known) return known;
  const off = new Set(calendar.rows.filter(({ kind }) => kind === 'Off').flatMap(daysOf));
  const worked = calendar.rows
    .filter(({ kind }) => kind === 'Work')
    .flatMap((row) => daysOf(row).filter((day) => row.lastDay === undefined || !off.has(day)));
  const days = [...new Set(worked)].sort();
  listed.set(calendar, days);
  return days;
}

/** Counts both ends. With no last day, it counts to the end of the calendar. */
export function workdaysBetween(calendar: WorkdayCalendar, first: IsoDate, last?: IsoDate): number {
  return workdaysOf(calendar).filter((day) => day >= first && day <= (last ?? day)).length;
}
