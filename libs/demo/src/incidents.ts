import { type IsoDate, plainMoney, present } from '@pecan/kernel';
import { Undo } from '@pecan/ledger';
import { ReissueCheck, VoidCheck } from '@pecan/payroll';
import { MONTHLY, type Payday, SEMIMONTHLY, workdayBefore, workdays } from './calendar';
import { DEDUCTIONS, LEAVE } from './district-tables';
import { importOn, type Task } from './office';
import { fullName, isSalaried, type Person } from './people';
import { type Position, POSITIONS } from './positions';
import { DAYS_AHEAD, type DemoYear, timesheets } from './routine';
import { bankAccountOf, isPaidByCheck, jobKeyOf, keyOf, payRecords, personnelRecords } from './staff-records';

function hire(
  { calendar, roster }: DemoYear,
  position: Position,
  { beginDate, endDate }: Payday,
  day: IsoDate,
): Task[] {
  const person = roster.hire(position, present(workdays(beginDate, endDate)[0], 'a workday'));
  const name = fullName(person);
  return [
    importOn(
      day,
      'personnel',
      [personnelRecords(person, calendar)],
      `${name} hired as ${position.title.toLowerCase()}`,
    ),
    importOn(day, 'clerk', [payRecords(person)], `Benefit elections and direct deposit form of ${name}`),
  ];
}

function raise(person: Person, day: IsoDate, why: string): Task {
  const pay = isSalaried(person)
    ? { 'Annual Salary': plainMoney(person.pay + 1200_00) }
    : { Rate: plainMoney(person.pay + 75) };
  return importOn(
    day,
    'personnel',
    [{ jobs: [{ ...jobKeyOf(person), ...pay }] }],
    `Raise for ${fullName(person)}: ${why}`,
  );
}

function spoiledCheck({ roster }: DemoYear, { frequency, payDate }: Payday): Task {
  const byCheck = roster.everyone.find((person) => person.position.frequency === frequency && isPaidByCheck(person));
  const check = { frequency, payDate, employee: present(byCheck, 'someone paid by check').employee };
  return {
    day: workdayBefore(payDate, DAYS_AHEAD.corrections),
    async work(office) {
      await office.do('clerk', VoidCheck, { ...check, reason: 'The check was lost in campus mail; payment stopped' });
      await office.do('clerk', ReissueCheck, { ...check, reason: 'Replaces the check that was lost' });
    },
  };
}

export function mistakenImport({ roster }: DemoYear, day: IsoDate): Task {
  const deductions = roster.everyone
    .flatMap((person) => payRecords(person).deductions ?? [])
    .filter((row) => row['Deduction Code'] === DEDUCTIONS.dental)
    .map((row) => ({ ...row, Amount: '324.00' }));
  return {
    day,
    async work(office) {
      const { commit } = await office.import('clerk', [{ deductions }], 'Dental premiums from the carrier');
      await office.do('admin', Undo, {
        commit,
        reason: 'The dental file had 324.00 for 32.40: a slipped decimal point',
      });
    },
  };
}

/** What happened along the way, spread over the monthly payrolls that are paid, however few they are. */
export function pastIncidents(year: DemoYear, paid: readonly Payday[]): Task[] {
  const at = (share: number): Payday => present(paid[Math.floor(paid.length * share)], 'a paid payroll');
  const before = ({ payDate }: Payday): IsoDate => workdayBefore(payDate, DAYS_AHEAD.staffChanges);
  return [
    ...hire(year, POSITIONS.teacher, at(0.35), before(at(0.35))),
    raise(year.roster.holder(POSITIONS.teacher, 2), before(at(0.5)), "master's degree completed"),
    spoiledCheck(year, at(0.6)),
    mistakenImport(year, before(at(0.75))),
  ];
}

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
  const leaves = (person: Person, why: string): Task =>
    importOn(
      day,
      'personnel',
      [{ employees: [{ ...keyOf(person), 'Pay Status': 'Inactive' }] }],
      `${fullName(person)} ${why}`,
    );
  const absences = payday.worked.slice(0, 2).map((date) => ({
    'Pay Date': payday.payDate,
    ...keyOf(docked),
    'Leave Type': LEAVE.unpaid,
    'Leave Date': date,
    Units: 1,
  }));
  const account = { 'bank-accounts': [bankAccountOf(banked, 'second')] };
  return [
    ...hire(year, hired, payday, day),
    leaves(gone, 'resigned'),
    raise(raised, day, 'takes on lead duties'),
    timesheets(year, payday, day, gone),
    importOn(day, 'clerk', [{ 'leave-transmittals': absences }], `Unpaid leave of ${fullName(docked)}`),
    importOn(day, 'clerk', [account], `New direct deposit form from ${fullName(banked)}`),
    // Made inactive with a last timesheet still unpaid, which the run reports as a failure.
    leaves(stray, 'moved away'),
  ];
}
