import { readFileSync } from 'node:fs';
import { type Cents, dividedBy, type IsoDate, plainMoney, plusDays, present, shippedFile } from '@pecan/kernel';
import { isWeekend, type SchoolCalendar } from './calendar';
import { isSalaried } from './people';
import { calendarOf, payOnStep, type Position, POSITIONS } from './positions';
import type { Cells, Files } from './uploads';

export const MASTERS_SCHEDULE = 'M';
const MASTERS_PAY: Cents = 1200_00;

const SHIPPED_MINIMUMS = shippedFile('libs', 'employment', 'data', 'state-minimums.csv');

/** The state's salary for each step, from the latest schedule that ships for the year or before it. */
export function stateSchedule(schoolYear: number): { isShipped: boolean; salaries: Cents[] } {
  const lines = readFileSync(SHIPPED_MINIMUMS, 'utf8').trim().split('\n').slice(1);
  const rows = lines.map((line) => line.split(',').map(Number));
  const latest = Math.max(...rows.map(([year = 0]) => year).filter((year) => year <= schoolYear));
  const salaries = rows.filter(([year]) => year === latest).map(([, , salary = 0]) => salary * 100);
  return { isShipped: latest === schoolYear, salaries };
}

/** One span of weekdays, less each run of days off. */
function calendarRows(Calendar: string, days: readonly IsoDate[]): Cells[] {
  const off = days.slice(1).flatMap((next, at) => {
    let [first, last] = [plusDays(present(days[at], 'a workday'), 1), plusDays(next, -1)];
    while (isWeekend(first)) first = plusDays(first, 1);
    while (isWeekend(last)) last = plusDays(last, -1);
    if (first > last) return [];
    return {
      Calendar,
      Kind: 'Off',
      'First Day': first,
      'Last Day': last,
      Description: first === last ? 'Holiday' : 'Break',
    };
  });
  return [{ Calendar, Kind: 'Work', 'First Day': days[0], 'Last Day': days.at(-1) }, ...off];
}

/** A range leaves a tenth on either side of what anyone is paid. */
function rangeOf(position: Position): Cells {
  const [least, most] = position.pay;
  return {
    ...{ 'Pay Grade': position.grade, Per: isSalaried({ position }) ? 'Year' : 'Hour' },
    ...{ Minimum: plainMoney(least * 90), Maximum: plainMoney(most * 110) },
    Midpoint: plainMoney(dividedBy(least * 90 + most * 110, 2)),
  };
}

function tableOf(position: Position, calendar: SchoolCalendar): Files {
  const { grade, topStep } = position;
  if (!grade) return {};
  if (!topStep) return { midpoints: [rangeOf(position)] };
  const steps = (row: (pay: Cents) => Cells): Cells[] =>
    Array.from({ length: topStep + 1 }, (_, step) => ({
      'Pay Grade': grade,
      'Pay Step': step,
      ...row(payOnStep(position, step)),
    }));
  if (!isSalaried({ position }))
    return { 'hourly-daily-rates': steps((pay) => ({ Per: 'Hour', Rate: plainMoney(pay) })) };
  const salary = (pay: Cents): Cells => ({
    Days: calendar.dutyDays[calendarOf(position)].length,
    'Annual Salary': plainMoney(pay),
  });
  const masters = (pay: Cents): Cells => ({ ...salary(pay + MASTERS_PAY), 'Pay Schedule': MASTERS_SCHEDULE });
  return { 'annual-salaries': [...steps(salary), ...(position === POSITIONS.teacher ? steps(masters) : [])] };
}

/** The calendars and tables that jobs are checked against, and that hires and raises are paid from. */
export function salaryTables(calendar: SchoolCalendar): Files[] {
  const { isShipped, salaries } = stateSchedule(calendar.year);
  const carriedOver = salaries.map((salary, step) => ({
    'School Year': calendar.year,
    'State Step': step,
    'Annual Salary': plainMoney(salary),
  }));
  return [
    { 'workday-calendars': Object.entries(calendar.dutyDays).flatMap(([code, days]) => calendarRows(code, days)) },
    { 'state-minimums': isShipped ? [] : carriedOver },
    ...Object.values<Position>(POSITIONS).map((position) => tableOf(position, calendar)),
  ];
}
