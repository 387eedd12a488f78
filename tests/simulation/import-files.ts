import {
  HEALTH,
  type Import,
  LOAN,
  PAY_DATES,
  type Person,
  type Roster,
  type Row,
  UNEMPLOYMENT_PERCENT,
} from './model/requests';

type Cells = Record<string, string | number>;

const GENERAL = '199-11-6119.00-001-611000';
const GRANT = '211-11-6119.00-001-630000';
/** In order, so that checks are numbered as employees are. */
const NAMES = 'Abara Bexley Cordero Dunmore Eskew Fontaine Galvan Hartsock Ibarra Jessup'.split(' ');

const dollars = (cents: number) => (cents / 100).toFixed(2);
const units = (thousandths: number) => (thousandths / 1000).toFixed(3);

const payDates = Object.entries(PAY_DATES).flatMap(([frequency, dates]) =>
  dates.map((date) => {
    const month = Number(date.slice(5, 7));
    return [frequency, date, `${date.slice(0, 8)}01`, date, month, Math.ceil(month / 3)].join();
  }),
);

const TABLES: Record<string, string[]> = {
  district: [
    'Option,Value',
    'Name,Dry Fork ISD',
    'County District Nbr,999-907',
    'School Year,2026',
    'Payroll Clearing Fund/Year,863/6',
    'Standard Hours per Workday,8',
    `Unemployment Rate,${UNEMPLOYMENT_PERCENT}%`,
  ],
  campuses: ['Campus,Name', '001,Dry Fork School'],
  funds: ['Fund,Description,TRS Grant Cd', '199,General,', '211,Title I,36', '863,Clearing,'],
  accounts: ['Account Code,Description', `${GENERAL},Salaries`, `${GRANT},Salaries`],
  'job-codes': ['Job Code,Description,TRS Position', 'TCHR,Teacher,02', 'BUS,Bus driver,04'],
  'deduction-codes': ['Deduction Code,Description,Type', `${HEALTH},Health,HI`, `${LOAN},Loan,CU`],
  'extra-duty-codes': ['Extra Duty Code,Description,Type,Expense 373', 'G,Coach,G,Y', 'U,Tutor,S,N', 'T,Travel,T,N'],
  'leave-types': ['Leave Type,Description,Dock Type', '01,Local,F'],
  'pay-dates': ['Frequency,Pay Date,Begin Date,End Date,TRS Month,TWC Quarter', ...payDates],
};

const DUTY = 'Emp Nbr,Pay Date,Extra Duty Code,Amount';
const BAD_FILES = {
  'unknown heading': `${DUTY},Amuont\n000001,2025-11-28,G,100.00,5`,
  'bad amount': `${DUTY}\n000001,2025-11-28,G,"100,00"`,
  'unknown employee': `${DUTY}\n000999,2025-11-28,G,100.00`,
  'not a pay date': `${DUTY}\n000001,2025-11-27,G,100.00`,
  'open quote': `${DUTY}\n000001,2025-11-28,G,"100.00`,
};

function personCells({ employee, frequency, fica, trs }: Person): Cells {
  return {
    'Last Name': NAMES[Number(employee) - 1]!,
    'First Name': 'Pat',
    Frequency: frequency,
    'Pay Campus': '001',
    'Primary Campus': '001',
    'FICA Eligibility': fica,
    'TRS Status': trs === 'none' ? 2 : 1,
    'TRS Begin Date': { member: '2010-08-16', 'new member': '2025-09-15', none: '' }[trs],
    'Tax Exempt': 'Y',
  };
}

function jobCells({ contract }: Person, cents: number): Cells {
  return {
    Primary: 'Y',
    'Pay Type': contract ? 1 : 3,
    'Begin Date': '2025-08-11',
    Rate: contract ? '' : dollars(cents),
    'Annual Salary': contract ? dollars(cents) : '',
    'Days Employed': contract?.days ?? '',
    'Annual Payments': contract?.payments ?? '',
    'State Min Salary': contract ? dollars(contract.minimumCents) : '',
  };
}

function linesOf(row: Row, person: Person, hires = false): Cells[] {
  const job = { 'Job Code': person.contract ? 'TCHR' : 'BUS' };
  const dated: Cells = 'payDate' in row ? { 'Pay Date': row.payDate, Remove: row.remove ? 'Y' : '' } : {};
  switch (row.table) {
    case 'employees':
      return [{ ...(hires && personCells(person)), 'Pay Status': row.active ? 'Active' : 'Inactive' }];
    case 'jobs':
      return [{ ...job, ...jobCells(person, row.cents) }];
    case 'distributions':
      return Object.entries({ [GENERAL]: 100_000 - row.grantShare, [GRANT]: row.grantShare })
        .filter(([, share]) => share > 0)
        .map(([account, share]) => ({ ...job, 'Account Code': account, Percent: units(share) }));
    case 'bank-accounts':
      return [{ 'Routing Nbr': '111000025', 'Account Nbr': `77${row.employee}`, Type: 'Checking' }];
    case 'leave-balances':
      return [{ 'Leave Type': '01', Balance: units(row.days) }];
    case 'deductions': {
      const terms = { 'Cafe 125': row.code === HEALTH ? 'Y' : 'N', 'Remaining Payments': row.payments };
      return [{ 'Deduction Code': row.code, Amount: dollars(row.cents), ...terms }];
    }
    case 'hours-transmittals':
      return [{ ...dated, ...job, 'Regular Units': units(row.hours), 'Overtime Hours': units(row.overtime) }];
    case 'extra-duty-transmittals':
      return [{ ...dated, 'Extra Duty Code': row.code, Amount: dollars(row.cents) }];
    case 'leave-transmittals':
      return [{ ...dated, 'Leave Type': '01', 'Leave Date': row.payDate, Units: units(row.days) }];
  }
}

/** An import as the CSV files that a clerk would hand over. */
export function filesOf({ rows, hires, flaw, founding }: Import, roster: Roster) {
  const files: Record<string, string[]> = founding ? { ...TABLES } : {};
  for (const row of rows) {
    for (const cells of linesOf(row, roster.get(row.employee)!, hires)) {
      files[row.table] ??= [['Emp Nbr', ...Object.keys(cells)].join()];
      files[row.table]!.push([row.employee, ...Object.values(cells)].join());
    }
  }
  if (flaw) files.stipends = [BAD_FILES[flaw]];
  return Object.entries(files).map(([name, lines]) => ({ name: `${name}.csv`, bytes: Buffer.from(lines.join('\n')) }));
}
