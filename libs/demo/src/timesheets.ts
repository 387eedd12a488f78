import type { IsoDate } from '@pecan/kernel';
import type { Payday, SchoolCalendar } from './calendar';
import { DUTIES } from './district-tables';
import { earnsVacation, LEAVE, REASONS, SUB_TYPE } from './leave';
import { chanceOf, isSalaried, isSubstitute, type Person, teaches } from './people';
import { POSITIONS } from './positions';
import type { Random } from './random';
import { keyOf } from './staff-records';
import { type Cells, type Files, withCells } from './uploads';

interface Absence {
  readonly person: Person;
  readonly date: IsoDate;
  readonly code: string;
  readonly units: number;
  readonly reason: string;
}

export function daysWorked(
  { position, hiredOn = '' }: Person,
  { worked }: Payday,
  calendar: SchoolCalendar,
): IsoDate[] {
  return worked.filter(
    (day) => day >= hiredOn && (!position.calendar || calendar.dutyDays[position.calendar].includes(day)),
  );
}

function hoursOf({ position }: Person, days: number, random: Random): Cells {
  const { job, hoursPerDay = 8 } = position;
  const short = random.percent(25) ? random.between(1, 8) / 4 : 0;
  const overtime = hoursPerDay === 8 && short === 0 && random.percent(20) ? random.between(2, 12) / 2 : 0;
  return { 'Job Code': job, 'Regular Units': days * hoursPerDay - short, 'Overtime Hours': overtime };
}

/** The business office clocks in though it is salaried, and takes its overtime as comp time. */
function clockedTimeOf({ position, place }: Person, days: number, random: Random): Files {
  const overtime = place === 2 ? random.between(2, 8) / 2 : 0;
  const banked = { 'Job Code': position.job, 'Leave Type': LEAVE.compTime, 'Overtime Hours Worked': overtime };
  return {
    'actual-hours': [{ 'Actual Hours': days * 8 + overtime }],
    'comp-time-transmittals': overtime > 0 ? [banked] : [],
  };
}

function workOf(person: Person, days: number, random: Random): Files {
  if (days === 0 || isSubstitute(person)) return {};
  if (!isSalaried(person)) return { 'hours-transmittals': [hoursOf(person, days, random)] };
  if (person.position === POSITIONS.specialist) return clockedTimeOf(person, days, random);
  if (!teaches(person) || !random.percent(4)) return {};
  return { 'extra-duty-transmittals': [{ 'Extra Duty Code': DUTIES.tutorials, Amount: 30 * random.between(3, 10) }] };
}

/** At most a day a month, so that the year's leave covers it. */
function absencesOf(person: Person, days: readonly IsoDate[], random: Random): Absence[] {
  const date = random.any(days.slice(2, -3));
  if (!date || !isSalaried(person) || !random.percent(person.place === 0 ? 60 : 22)) return [];
  if (earnsVacation(person))
    return [{ person, date, code: LEAVE.vacation, units: random.pick([4, 8]), reason: REASONS.vacation }];
  if (!person.position.calendar) return [];
  const reason = random.pick([REASONS.illness, REASONS.illness, REASONS.familyIllness, REASONS.personal]);
  const code = reason === REASONS.personal ? LEAVE.state : LEAVE.local;
  return [{ person, date, code, units: random.pick([0.5, 1, 1]), reason }];
}

/** Absences, with a substitute for each teacher's as far as the day's substitutes go round. */
export function absenceEntries(absences: readonly Absence[], substitutes: readonly Person[], payDate: IsoDate): Files {
  const dated = ({ date, code }: Absence): Cells => ({ 'Pay Date': payDate, 'Leave Date': date, 'Leave Type': code });
  const days = [
    ...Map.groupBy(
      absences.filter(({ person }) => teaches(person)),
      ({ date }) => date,
    ).values(),
  ];
  const covered = days.flatMap((own, turn) =>
    own.slice(0, substitutes.length).map((absence, at) => ({
      ...{ ...dated(absence), 'Emp Nbr': substitutes[(turn + at) % substitutes.length]?.employee },
      ...{ 'Absent Emp Nbr': absence.person.employee, 'Charge Absent Employee': 'Y' },
      ...{ 'Sub Type': SUB_TYPE, Time: absence.units === 1 ? 'F' : 'H' },
    })),
  );
  return {
    'leave-transmittals': absences.map((absence) => ({
      ...{ ...dated(absence), ...keyOf(absence.person) },
      ...{ Units: absence.units, 'Absence Reason': absence.reason },
    })),
    'substitute-transmittals': covered,
  };
}

/** The hours, extra duty, absences and substitutes of those whom a payroll pays. */
export function transmittalsOf(staff: readonly Person[], payday: Payday, calendar: SchoolCalendar): Files[] {
  const { payDate } = payday;
  const sheets = staff.map((person) => {
    const [days, random] = [daysWorked(person, payday, calendar), chanceOf('timesheet', person.employee, payDate)];
    const work = withCells(workOf(person, days.length, random), { 'Pay Date': payDate, ...keyOf(person) });
    return { work, absences: absencesOf(person, days, random) };
  });
  const absences = sheets.flatMap((sheet) => sheet.absences);
  return [...sheets.map(({ work }) => work), absenceEntries(absences, staff.filter(isSubstitute), payDate)];
}
