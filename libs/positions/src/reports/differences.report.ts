import { present, printedDate, shown } from '@pecan/kernel';
import type { Table } from '@pecan/records';
import { defineReport } from '@pecan/reporting';
import { extraDuties, jobs, staffColumns, staffParameters, StaffSelection, terminationOf } from '@pecan/staff';
import { schoolYearInput } from '../commands/inputs';
import {
  accountsDiffer,
  codesOf,
  type Compared,
  compareJob,
  compareStipend,
  heldShares,
  leaversAmong,
  needsBillet,
  payKey,
  sharesInWords,
} from '../differences';
import { loadPayrollYear, type PayrollYear } from '../payroll-year';
import { type Holder, loadSeats, yearOrDistricts } from '../roster';
import { aboutYear } from './shared';

type Sides = [what: string, inPositions: string, inPayroll: string];

function sidesOf<R extends object>(table: Table<R>, { held, wanted, fields }: Compared<R>): Sides[] {
  if (!held) return [['Not in payroll', 'occupant', 'none']];
  return fields.map((name) => {
    const column = present(table.columns[name], `the column ${name}`);
    return [column.label, shown(column, Reflect.get(wanted, name)), shown(column, Reflect.get(held, name))];
  });
}

function ofOccupant(year: PayrollYear, holder: Holder): Sides[] {
  const { position, person, billet, occupant, shares } = holder;
  if (position.duty) return sidesOf(extraDuties, compareStipend(year, holder));
  const compared = compareJob(year, holder);
  const sides = sidesOf(jobs, compared);
  if (compared.held && accountsDiffer(year, holder))
    sides.push(['Accounts', sharesInWords(shares), sharesInWords(heldShares(year, holder))]);
  if (occupant.primary && billet.campus !== person.primaryCampus)
    sides.push(['Primary Campus', billet.campus, person.primaryCampus]);
  if (position.frequency !== person.frequency)
    sides.push(['Frequency', String(position.frequency), String(person.frequency)]);
  return sides;
}

function ofLeaver(year: PayrollYear, { person, position, leaving = '' }: Holder): Sides[] {
  const job = year.jobs.get(person.employee, position.job);
  const stipend = year.stipends.get(person.employee, position.duty);
  const isPlanned = job ? !year.jobs.isCurrent(job) : stipend && !year.stipends.isCurrent(stipend);
  const goesOn = job ? !job.endDate || job.endDate > leaving : stipend !== undefined;
  return isPlanned || (goesOn && !terminationOf(person)) ? [['Vacated', printedDate(leaving), 'goes on']] : [];
}

export const differenceReport = defineReport({
  code: 'position-differences',
  title: 'Positions and Payroll Compared',
  description: 'Where occupants differ from jobs, accounts and extra duty, and pay that has no billet',
  needs: 'read staff',
  rowName: 'difference',
  parameters: { schoolYear: schoolYearInput, ...staffParameters },
  about: aboutYear,
  async rows(snapshot, asked) {
    const selection = await StaffSelection.load(snapshot, asked);
    const seats = await loadSeats(snapshot, await yearOrDistricts(snapshot, asked.schoolYear));
    if (!seats[0]) return [];
    const year = await loadPayrollYear(snapshot, seats[0].billet.schoolYear);
    const holders = seats.flatMap((seat) => seat.holders);
    const placed = new Set(holders.map(({ person, position }) => payKey(person.employee, position)));
    const found = [...holders.filter(({ leaving }) => !leaving), ...leaversAmong(holders)].flatMap((holder) =>
      (holder.leaving ? ofLeaver : ofOccupant)(year, holder).map((sides): Found => {
        const { person, position, billet } = holder;
        return { employee: person.employee, code: position.job ?? position.duty, billet, sides };
      }),
    );
    const unplaced = [...year.jobs.all, ...year.stipends.all]
      .filter((record) => needsBillet(record) && !placed.has(payKey(record.employee, codesOf(record))))
      .map((record): Found => {
        const [code, what] = 'job' in record ? [record.job, 'job'] : [record.code, 'extra duty'];
        return { employee: record.employee, code, sides: ['No billet', 'none', what] };
      });
    const rows = selection.arrange([...found, ...unplaced]);
    return rows.filter(({ billet, person }) => billet !== undefined || year.isAhead || !terminationOf(person));
  },
  identity: ['Emp Nbr', 'Code', 'Difference'],
  columns: [
    ...staffColumns,
    { name: 'Code', type: 'code', value: ({ code }) => code },
    { name: 'Position', type: 'code', value: ({ billet }) => billet?.position },
    { name: 'Billet', type: 'code', value: ({ billet }) => billet?.billet.toString() },
    { name: 'Difference', type: 'text', value: ({ sides }) => sides[0] },
    { name: 'In Positions', type: 'text', value: ({ sides }) => sides[1] },
    { name: 'In Payroll', type: 'text', value: ({ sides }) => sides[2] },
  ],
});

interface Found {
  readonly employee: string;
  readonly code?: string;
  readonly billet?: Holder['billet'];
  readonly sides: Sides;
}
