import { InterfaceJournals } from '@pecan/finance';
import { type IsoDate, monthOf, printedDate, printedSchoolYear } from '@pecan/kernel';
import { MakeBankFile, RunPayroll } from '@pecan/payroll';
import { type Payday, type SchoolCalendar, workdayBefore } from './calendar';
import { districtTables } from './district-tables';
import { importOn, type Task } from './office';
import type { Person, Roster } from './people';
import { payRecords, personnelRecords } from './staff-records';
import { transmittalsOf } from './timesheets';

export interface DemoYear {
  readonly calendar: SchoolCalendar;
  readonly roster: Roster;
}

/** How many workdays before its pay date each part of a payroll is done. */
export const DAYS_AHEAD = { staffChanges: 6, transmittals: 4, posting: 3, corrections: 1 };

export function setUp({ calendar, roster }: DemoYear, day: IsoDate): Task[] {
  const year = printedSchoolYear(calendar.year);
  const contracts = roster.everyone.map((person) => personnelRecords(person, calendar));
  return [
    importOn(day, 'admin', [districtTables(calendar)], `Tables and pay dates for ${year}`),
    importOn(day, 'personnel', contracts, `Staff and contracts for ${year}`),
    importOn(day, 'clerk', roster.everyone.map(payRecords), 'Benefit elections and direct deposit forms'),
  ];
}

export function timesheets({ calendar, roster }: DemoYear, payday: Payday, day: IsoDate, gone?: Person): Task {
  const sheets = roster.everyone
    .filter((person) => person.position.frequency === payday.frequency && person !== gone)
    .map((person) => transmittalsOf(person, payday, calendar));
  return importOn(day, 'clerk', sheets, `Timesheets for ${printedDate(payday.payDate)}`);
}

export function payroll(year: DemoYear, payday: Payday): Task[] {
  const { frequency, payDate } = payday;
  const day = workdayBefore(payDate, DAYS_AHEAD.posting);
  return [
    timesheets(year, payday, workdayBefore(payDate, DAYS_AHEAD.transmittals)),
    { day, work: (office) => office.do('clerk', RunPayroll, { frequency, payDate, post: true }) },
    { day, work: (office) => office.do('clerk', MakeBankFile, { frequency, payDate }) },
  ];
}

/** Finance takes a payroll's journals on its pay date, and a month's TRS charges with its last payroll. */
export function interfacing({ calendar }: DemoYear, payday: Payday): Task {
  const { frequency, payDate } = payday;
  const trsMonth = monthOf(payDate);
  const endsMonth = calendar.paydays.findLast((other) => monthOf(other.payDate) === trsMonth) === payday;
  return {
    day: payDate,
    async work(office) {
      await office.do('finance', InterfaceJournals, { frequency, payDate });
      if (endsMonth) await office.do('finance', InterfaceJournals, { trsMonth });
    },
  };
}
