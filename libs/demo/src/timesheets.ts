import type { IsoDate } from '@pecan/kernel';
import type { Payday, SchoolCalendar } from './calendar';
import { DUTIES, LEAVE } from './district-tables';
import { chanceOf, isSalaried, type Person } from './people';
import { accountOf, POSITIONS, STIPENDS } from './positions';
import type { Random } from './random';
import { keyOf } from './staff-records';
import type { Cells, Files } from './uploads';

function hoursOf({ position }: Person, days: readonly IsoDate[], random: Random): Cells[] {
  const { job, hoursPerDay } = position;
  if (!hoursPerDay) return [{ 'Job Code': job, 'Regular Units': random.between(1, Math.min(days.length, 9)) }];
  const short = random.percent(25) ? random.between(1, 8) / 4 : 0;
  const overtime = hoursPerDay === 8 && short === 0 && random.percent(20) ? random.between(2, 12) / 2 : 0;
  return [{ 'Job Code': job, 'Regular Units': days.length * hoursPerDay - short, 'Overtime Hours': overtime }];
}

/** At most a day a month, so that the year's leave covers it. */
function leaveOf({ position, place }: Person, days: readonly IsoDate[], random: Random): Cells[] {
  if (!position.calendar || !random.percent(place === 0 ? 60 : 22)) return [];
  const code = random.pick([LEAVE.local, LEAVE.state]);
  return [{ 'Leave Type': code, 'Leave Date': random.pick(days.slice(0, 12)), Units: random.pick([0.5, 1, 1]) }];
}

function dutiesOf({ position, place, campus }: Person, year: number, random: Random): Cells[] {
  if (position !== POSITIONS.teacher) return [];
  const account = { 'Account Code': accountOf(STIPENDS, campus, year) };
  if (place % 9 === 1) return [{ 'Extra Duty Code': DUTIES.coaching, Amount: 450, ...account }];
  return random.percent(4) ? [{ 'Extra Duty Code': DUTIES.tutorials, Amount: 30 * random.between(3, 10) }] : [];
}

/** One person's hours, leave and extra duty for a pay date. */
export function transmittalsOf(person: Person, { payDate, worked }: Payday, calendar: SchoolCalendar): Files {
  const { employee, position, hiredOn = '' } = person;
  const days = worked.filter(
    (day) => day >= hiredOn && (!position.calendar || calendar.dutyDays[position.calendar].includes(day)),
  );
  if (days.length === 0) return {};
  const random = chanceOf('timesheet', employee, payDate);
  const dated = (rows: Cells[]): Cells[] => rows.map((row) => ({ 'Pay Date': payDate, ...keyOf(person), ...row }));
  if (!isSalaried(person)) return { 'hours-transmittals': dated(hoursOf(person, days, random)) };
  return {
    'leave-transmittals': dated(leaveOf(person, days, random)),
    'extra-duty-transmittals': dated(dutiesOf(person, calendar.year, random)),
  };
}
