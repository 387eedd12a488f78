import { DEDUCTION_TYPES } from '@pecan/district';
import { cents, type Row, TestDistrict } from './district';

/** An import row, by column heading. */
export type Cells = Record<string, string | number | undefined>;

export const GENERAL = '199-11-6119.00-001-611000';
export const STIPENDS = '199-36-6118.00-001-699000';
/** Funds 211 and 224 have a TRS grant code. */
export const TITLE_I = '211-11-6119.00-001-630000';
export const IDEA = '224-11-6119.00-001-623000';

/** `accounts` is the distribution, in percent by account. */
export type Job = { accounts?: Record<string, number>; [heading: string]: unknown };

/**
 * How an employee differs from the usual one: a single teacher born in 1985, long a TRS member, with Medicare only,
 * who is paid 5,000.00 a month (60,000 over 187 days) from the general fund, with a state minimum of 2,830.00 a month.
 */
export interface Person {
  employee?: Cells;
  /** The first is the primary one. */
  jobs?: Job[];
  deductions?: Cells[];
  'opening-balances'?: Cells[];
  'bank-accounts'?: Cells[];
  'leave-balances'?: Cells[];
  /** A transmittal's Pay Date is January's unless it is given. */
  'hours-transmittals'?: Cells[];
  'extra-duty-transmittals'?: Cells[];
  'leave-transmittals'?: Cells[];
  'non-trs-transmittals'?: Cells[];
  'deduction-transmittals'?: Cells[];
  'deduction-refunds'?: Cells[];
  'extra-duty'?: Cells[];
}

const pad = (number: number, width = 2) => String(number).padStart(width, '0');

/** The monthly pay dates are the 25th, from September 2025 to January 2027. */
export const payday = (month: number, year = 2026) => `${year}-${pad(month)}-25`;
export const [JANUARY, FEBRUARY, MARCH, APRIL] = [payday(1), payday(2), payday(3), payday(4)];
export const SCHOOL_YEAR = [9, 10, 11, 12, 1, 2, 3, 4, 5, 6, 7, 8].map((month) =>
  payday(month, month >= 9 ? 2025 : 2026),
);

/** A row of pay-dates.csv whose period is the pay date's month up to the 28th. */
export function payDate(date: string, frequency = 6, more: Cells = {}): Cells {
  const month = Number(date.slice(5, 7));
  return {
    Frequency: frequency,
    'Pay Date': date,
    'Begin Date': `${date.slice(0, 8)}01`,
    'End Date': `${date.slice(0, 8)}28`,
    'TRS Month': month,
    'TWC Quarter': Math.ceil(month / 3),
    ...more,
  };
}

const DEDUCTION_CODES: Cells[] = [
  ...Object.keys(DEDUCTION_TYPES).map((type) => ({ Description: type, Type: type })),
  { Description: 'Health FSA', Type: 'M1', 'Health FSA': 'Y' },
  { Description: 'Second in order', Type: 'M1', Order: 2 },
  { Description: 'First in order', Type: 'M1', Order: 1 },
  ...['Student Loan', 'Tax Levy', 'Child Support'].map((kind) => ({
    Description: kind,
    Type: 'M2',
    Garnishment: kind,
  })),
].map((row, index) => ({ 'Deduction Code': String(101 + index), ...row }));

/** Each deduction type has a code that is described by the type's two letters. */
export const codeFor = (description: string) =>
  String(DEDUCTION_CODES.find((row) => row.Description === description)!['Deduction Code']);

export function deduction(description: string, amount: number | string, more: Cells = {}): Cells {
  return { 'Deduction Code': codeFor(description), Amount: amount, ...more };
}

/** Extra duty codes are named after their type. Code S is flagged Expense 373, and U is a type S that is not. */
export function duty(code: 'G' | 'S' | 'U' | 'B' | 'T', amount: number, more: Cells = {}): Cells {
  return { 'Extra Duty Code': code, Amount: amount, ...more };
}

export const NO_TRS: Cells = { 'TRS Status': 2, 'TRS Begin Date': undefined };

/** A bus driver's job, TRS position 04. */
export function hourly(rate: number, more: Job = {}): Job {
  const blank = { 'Annual Salary': '', 'Days Employed': '', 'Annual Payments': '', 'State Min Salary': '' };
  return { 'Job Code': 'BUS', 'Pay Type': 3, Rate: rate, ...blank, ...more };
}

/** A clerk's salaried job, TRS position 03, which has no state minimum. */
export function clerk(salary: number, more: Job = {}): Job {
  return { 'Job Code': 'CLRK', 'Pay Type': 2, 'Annual Salary': salary, 'State Min Salary': '', ...more };
}

type Files = Record<string, Cells[]>;

function districtFiles(options: Cells): Files {
  const values = {
    Name: 'Little Creek ISD',
    'County District Nbr': '999-902',
    'School Year': 2026,
    'Payroll Clearing Fund/Year': '863/6',
    'Standard Hours per Workday': 8,
    ...options,
  };
  return {
    district: Object.entries(values).map(([Option, Value]) => ({ Option, Value })),
    campuses: ['001', '002'].map((Campus) => ({ Campus, Name: `Campus ${Campus}` })),
    funds: [199, 211, 224, 863].map((Fund) => ({
      Fund,
      Description: `Fund ${Fund}`,
      'TRS Grant Cd': Fund === 211 || Fund === 224 ? 36 : '',
    })),
    accounts: [GENERAL, STIPENDS, TITLE_I, IDEA].map((account) => ({ 'Account Code': account, Description: 'Pay' })),
    'job-codes': [
      { 'Job Code': 'TCHR', Description: 'Teacher', 'TRS Position': '02' },
      { 'Job Code': 'CLRK', Description: 'Clerk', 'TRS Position': '03', 'Weekly Hours': 37.5 },
      { 'Job Code': 'BUS', Description: 'Bus driver', 'TRS Position': '04' },
    ],
    'deduction-codes': DEDUCTION_CODES,
    'extra-duty-codes': ['G', 'S', 'U', 'B', 'T'].map((code) => ({
      'Extra Duty Code': code,
      Description: `Duty ${code}`,
      Type: code === 'U' ? 'S' : code,
      'Expense 373': code === 'G' || code === 'S' ? 'Y' : 'N',
    })),
    'workers-comp': [{ 'WC Code': 'A', Description: 'Professional', 'Net Rate': '0.5829%' }],
    'leave-types': [
      { 'Leave Type': '01', Description: 'Local', 'Dock Type': 'F', Sequence: '08' },
      { 'Leave Type': '08', Description: 'State personal', 'Dock Type': 'F' },
      { 'Leave Type': '12', Description: 'Extended illness', 'Dock Type': 'H' },
    ],
    'pay-dates': [...SCHOOL_YEAR, ...[9, 10, 11, 12].map((month) => payday(month)), payday(1, 2027)].map((date) =>
      payDate(date),
    ),
  };
}

const USUAL_EMPLOYEE = {
  'Last Name': 'Okafor',
  'First Name': 'Wren',
  'Birth Date': '1985-06-15',
  Frequency: 6,
  'Pay Status': 'Active',
  'Pay Campus': '001',
  'Primary Campus': '001',
  'FICA Eligibility': 'M',
  'TRS Status': 1,
  'TRS Begin Date': '2010-08-16',
};

const USUAL_JOB = {
  'Job Code': 'TCHR',
  'Pay Type': 1,
  'Begin Date': '2025-08-11',
  'Annual Salary': 60000,
  'Days Employed': 187,
  'Annual Payments': 12,
  'State Min Salary': 33960,
};

function personFiles({ employee, jobs = [{}], ...others }: Person, index: number): Files {
  const number = { 'Emp Nbr': pad(index + 1, 6) };
  const files: Files = { employees: [{ ...number, ...USUAL_EMPLOYEE, ...employee }], jobs: [], distributions: [] };
  jobs.forEach(({ accounts = { [GENERAL]: 100 }, ...cells }, at) => {
    const job: Cells = { ...number, Primary: at === 0 ? 'Y' : 'N', ...USUAL_JOB, ...(cells as Cells) };
    const key = { ...number, 'Job Code': job['Job Code'], 'School Year': job['School Year'] };
    files.jobs!.push(job);
    for (const [account, Percent] of Object.entries(accounts))
      files.distributions!.push({ ...key, 'Account Code': account, Percent });
  });
  for (const [name, rows] of Object.entries(others)) {
    const dated = /transmittals|refunds/.test(name) ? { 'Pay Date': JANUARY } : {};
    files[name] = rows.map((row) => ({ ...number, ...dated, ...row }));
  }
  return files;
}

function csv(rows: Cells[]) {
  const headings = [...new Set(rows.flatMap(Object.keys))];
  return [headings, ...rows.map((row) => headings.map((heading) => row[heading] ?? ''))].join('\n');
}

/** A district of a few invented people, numbered from 000001, for scenarios that can be checked by hand. */
export class SmallDistrict {
  constructor(readonly ledger: TestDistrict) {}

  /** `files` adds rows to the district's tables, and `options` to district.csv. */
  static async of(people: Person | Person[], { files = {}, options = {} }: { files?: Files; options?: Cells } = {}) {
    const district = new SmallDistrict(await TestDistrict.open());
    await district.import(districtFiles(options), files, ...[people].flat().map(personFiles));
    return district;
  }

  import(...sets: Files[]) {
    const merged: Files = {};
    for (const [name, rows] of sets.flatMap((set) => Object.entries(set))) (merged[name] ??= []).push(...rows);
    const filled = Object.entries(merged).filter(([, rows]) => rows.length > 0);
    return this.ledger.import(Object.fromEntries(filled.map(([name, rows]) => [name, csv(rows)])));
  }

  /** Imports these people again, as they now are. */
  amend(...people: Person[]) {
    return this.import(...people.map(personFiles));
  }

  /** Posts a payroll. `check` is its first paycheck by employee number, and `codes` are its notices'. */
  async pay(date = JANUARY, { frequency = 6, ...given }: { frequency?: number; [name: string]: unknown } = {}) {
    const { commit, notices } = await this.ledger.post(frequency, date, given);
    const checks = (await this.ledger.report('paychecks', { payDate: date, sort: 'E' })).filter(
      (row) => row.Commit === String(commit),
    );
    return { commit, notices, codes: notices.map(({ code }) => code), checks, check: checks[0] };
  }

  /** Posts each payroll, and gives one column of its first paycheck. */
  async payEach(dates: string[], column: string, given = {}) {
    const figures = [];
    for (const date of dates) figures.push((await this.pay(date, given)).check?.[column]);
    return figures;
  }

  trsMonths() {
    return this.ledger.report('trs-months');
  }

  /** Each account's balance in the journals, in dollars: a debit is positive. */
  async balances(given = {}) {
    return balancesOf(await this.ledger.report('general-journal', given));
  }
}

export function balancesOf(journal: Row[]): Record<string, number> {
  const sums: Record<string, number> = {};
  for (const { 'Account Code': account = '', Debit, Credit } of journal)
    sums[account] = (sums[account] ?? 0) + cents(Debit) - cents(Credit);
  return Object.fromEntries(Object.entries(sums).flatMap(([account, sum]) => (sum ? [[account, sum / 100]] : [])));
}

/** The balances of the accounts with this object, such as `6146` or `2155.02`. */
export function withObject(balances: Record<string, number>, object: string) {
  return Object.fromEntries(Object.entries(balances).filter(([account]) => account.startsWith(object, 7)));
}

/** One employee's January payroll, in a district of their own. */
export async function january(person: Person, given = {}) {
  const district = await SmallDistrict.of(person);
  return { district, ...(await district.pay(JANUARY, given)) };
}
