import { type IsoDate, monthOf, printedSchoolYear } from '@pecan/kernel';
import type { Given } from '@pecan/ledger';
import { MONTHLY, type SchoolCalendar, SEMIMONTHLY, workdayBefore, workdays } from './calendar';
import { EXEMPT_FUND } from './district-tables';
import { type Actor, commandOn, importOn, type Task } from './office';
import { POSITIONS } from './positions';

const FREQUENCIES = [MONTHLY, SEMIMONTHLY] as const;

/** Every step for both frequencies, on the last workdays before `before`. Finance's books begin with it. */
export function augustAccrual({ year: schoolYear, yearEnd, hourlyBegin }: SchoolCalendar, before: IsoDate): Task[] {
  const [calculated, interfaced, posted] = [
    workdayBefore(before, 4),
    workdayBefore(before, 3),
    workdayBefore(before, 2),
  ];
  const forBoth = (day: IsoDate, actor: Actor, name: string, given: Given = {}): Task[] =>
    FREQUENCIES.map((frequency) => commandOn(day, actor, name, { frequency, ...given }));
  const exempt = FREQUENCIES.map((Frequency) => ({
    'School Year': schoolYear,
    Frequency,
    'Fund/Yr': `${EXEMPT_FUND}/${schoolYear % 10}`,
  }));
  // The receptionists' calendar begins in September, whose payroll pays for August's hours.
  const hours = workdays(hourlyBegin, yearEnd).length * POSITIONS.receptionist.hoursPerDay;
  return [
    commandOn(calculated, 'finance', 'finance set-period', { current: monthOf(yearEnd) }),
    ...forBoth(calculated, 'clerk', 'eoy populate', { schoolYear }),
    commandOn(calculated, 'clerk', 'eoy populate', {
      ...{ schoolYear, frequency: MONTHLY, hourly: `${hourlyBegin}=${hours}` },
    }),
    importOn(
      calculated,
      'clerk',
      [{ 'eoy-exempt-funds': exempt }],
      `The Title I grant for ${printedSchoolYear(schoolYear)} pays for August`,
    ),
    ...forBoth(calculated, 'clerk', 'eoy calculate', { date: yearEnd }),
    ...FREQUENCIES.map((frequency) =>
      commandOn(interfaced, 'finance', 'eoy journal', { frequency, jvNbr: `AUGAC${frequency}` }),
    ),
    ...forBoth(interfaced, 'finance', 'eoy interface'),
    ...forBoth(posted, 'clerk', 'eoy post'),
    commandOn(posted, 'finance', 'finance interface', { all: true }),
    ...forBoth(posted, 'clerk', 'eoy reverse'),
  ];
}
