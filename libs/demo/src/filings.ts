import { type IsoDate, type IsoMonth, lastDayOf, monthNumberOf, quarterOf, yearOf } from '@pecan/kernel';
import { commandOn, type Task } from './office';
import type { Person, Roster } from './people';
import type { Cells, Files } from './uploads';

const optionsOf = (values: Cells): Cells[] => Object.entries(values).map(([Option, Value]) => ({ Option, Value }));

export const tsdsStaff = (people: readonly Person[]): Files => ({
  'tsds-staff': people.map(({ employee }) => ({ 'Emp Nbr': employee, 'Texas Unique Staff ID': `9903${employee}` })),
});

export function filingTables({ everyone }: Roster): Files {
  const [name, phone] = ['Payroll Office', '(830) 555-0100'];
  return {
    'twc-options': optionsOf({ 'Contact Name': name, 'Contact Phone': phone, 'County Code': '999' }),
    'w2-options': optionsOf({
      'BSO User ID': 'DEMO0000',
      'Contact Name': name,
      'Contact Phone': phone,
      'Contact Email': 'payroll@example.org',
    }),
    'tsds-options': optionsOf({ 'Employment Status Descriptor': 'uri://example.org/EmploymentStatusDescriptor#01' }),
    ...tsdsStaff(everyone),
  };
}

/** What is filed once a month is over: TRS's reports, and after a quarter or a year, the state's and the IRS's. */
export function filingsFor(month: IsoMonth, day: IsoDate): Task[] {
  const [year, quarter] = [yearOf(month), quarterOf(month)];
  const endsQuarter = monthNumberOf(month) % 3 === 0;
  return [
    commandOn(day, 'clerk', 'trs extract', { trsMonth: month }),
    commandOn(day, 'clerk', 'trs submit', { trsMonth: month }),
    commandOn(day, 'finance', 'trs deposit', { trsMonth: month }),
    commandOn(day, 'finance', 'trs on-behalf', { fromPayDate: `${month}-01`, toPayDate: lastDayOf(month) }),
    ...(endsQuarter
      ? [commandOn(day, 'clerk', 'twc file', { quarter }), commandOn(day, 'clerk', 'form-941 file', { quarter })]
      : []),
    ...(monthNumberOf(month) === 12 ? [commandOn(day, 'clerk', 'w2 file', { year })] : []),
  ];
}
