import type { Stores } from '@pecan/app';
import { type IsoDate, localDate, schoolYearOf } from '@pecan/kernel';
import { shippedSchoolYears } from '@pecan/rates';
import { augustAccrual } from './august-accrual';
import { MONTHLY, SchoolCalendar, SEMIMONTHLY, workdayBefore } from './calendar';
import { mistakenImport, pastCorrections } from './corrections';
import { monthEnds } from './month-end';
import { importOn, Office, type Task } from './office';
import { Roster } from './people';
import { POSITIONS } from './positions';
import { billing, receivablesTables } from './receivables';
import { type DemoYear, interfacing, payroll, setUp } from './routine';
import { pastStaffChanges } from './staff-changes';
import { waitingChanges } from './waiting-changes';

const SET_UP_WORKDAYS_AHEAD = 10;

/** The latest that the shipped rates cover and that has begun, or else the first to come. */
function schoolYearFor(today: IsoDate): number {
  const covered = shippedSchoolYears();
  const begun = covered.filter((year) => year <= schoolYearOf(today));
  return begun.length > 0 ? Math.max(...begun) : Math.min(...covered);
}

/** Every task falls on a workday before today, so the clock cannot pass it. The roster changes as tasks are planned. */
function tasksUpTo(today: IsoDate, year: DemoYear): Task[] {
  const { calendar } = year;
  const paid = calendar.paydays.filter(({ payDate }) => payDate < today);
  const monthly = paid.filter(({ frequency }) => frequency === MONTHLY);
  const readyBy = today < calendar.firstDay ? today : calendar.firstDay;
  const opening = workdayBefore(readyBy, SET_UP_WORKDAYS_AHEAD);
  const next = ([MONTHLY, SEMIMONTHLY] as const).flatMap(
    (frequency) => calendar.paydaysOf(frequency).find(({ payDate }) => payDate >= today) ?? [],
  );
  return [
    ...setUp(year, opening),
    importOn(opening, 'finance', [receivablesTables(calendar.year)], 'Customers and revenue accounts'),
    ...augustAccrual(calendar, readyBy),
    ...(monthly.length > 0
      ? [...pastStaffChanges(year, monthly), ...pastCorrections(year, monthly)]
      : [mistakenImport(year, opening)]),
    ...paid.flatMap((payday) => payroll(year, payday)),
    ...paid.slice(0, -1).flatMap((payday) => interfacing(year, payday)),
    ...monthEnds(year, paid),
    ...(paid.length > 0 ? billing(year, paid) : []),
    ...next.flatMap((payday) => waitingChanges(year, payday, workdayBefore(today))),
  ];
}

/**
 * Fills an empty ledger with an invented district, paid up to today, and closes the stores. `progress` gets each
 * commit's summary. `employee` is a teacher who has leave, deductions and a deposit.
 */
export async function buildDemo(
  stores: Stores,
  today: Date,
  progress?: (line: string) => void,
): Promise<{ schoolYear: number; employee: string }> {
  const date = localDate(today);
  const year = { calendar: new SchoolCalendar(schoolYearFor(date)), roster: new Roster() };
  await Office.carryOut(tasksUpTo(date, year), stores, progress);
  return { schoolYear: year.calendar.year, employee: year.roster.holder(POSITIONS.teacher, 0).employee };
}
