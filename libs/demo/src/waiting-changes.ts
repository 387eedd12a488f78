import { type IsoDate, plainMoney } from '@pecan/kernel';
import { MONTHLY, type Payday, SEMIMONTHLY, workdayBefore } from './calendar';
import { LEAVE, REASONS } from './leave';
import { importOn, type Task } from './office';
import { bankAccountOf } from './pay-records';
import { fullName } from './people';
import { POSITIONS } from './positions';
import { type DemoYear, timesheets } from './routine';
import { hire, raise, resignation } from './staff-changes';
import { keyOf } from './staff-records';
import { absenceEntries } from './timesheets';

// These work all year, so a summer payroll has the same things to find.
const YEAR_ROUND = {
  [MONTHLY]: { salaried: POSITIONS.specialist, hourly: POSITIONS.receptionist, hired: POSITIONS.specialist },
  [SEMIMONTHLY]: { salaried: POSITIONS.supervisor, hourly: POSITIONS.custodian, hired: POSITIONS.custodian },
};

/** What the clerk will find in a payroll that is still to be run. */
export function waitingChanges(year: DemoYear, payday: Payday, day: IsoDate): Task[] {
  const { roster } = year;
  const { salaried, hourly, hired } = YEAR_ROUND[payday.frequency];
  const [gone, stray, raised] = [roster.holder(hourly, 0), roster.holder(hourly, 1), roster.holder(hourly, 2)];
  const [docked, banked] = [roster.holder(salaried, 0), roster.holder(salaried, 1)];
  // The first two days, which no other absence takes.
  const absences = payday.worked
    .slice(0, 2)
    .map((date) => ({ person: docked, date, code: LEAVE.unpaid, units: 1, reason: REASONS.personal }));
  const account = { 'bank-accounts': [bankAccountOf(banked, 'second')] };
  const inactive = { employees: [{ ...keyOf(stray), 'Pay Status': 'Inactive' }] };
  return [
    ...hire(year, hired, payday, day),
    resignation(year, gone, workdayBefore(payday.worked[0] ?? payday.beginDate), day),
    raise(raised, payday, day, { rate: plainMoney(raised.pay + 75) }, 'takes on lead duties'),
    timesheets(year, payday, day),
    importOn(day, 'clerk', [absenceEntries(absences, [], payday.payDate)], `Unpaid leave of ${fullName(docked)}`),
    importOn(day, 'clerk', [account], `New direct deposit form from ${fullName(banked)}`),
    // Made inactive by hand with a last timesheet still unpaid, which the run reports as a failure.
    importOn(day, 'personnel', [inactive], `${fullName(stray)} moved away`),
  ];
}
