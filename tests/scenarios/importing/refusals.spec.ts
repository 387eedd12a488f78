import { everyRecord } from '../../support/books';
import { refusalOf, TestDistrict } from '../../support/district';
import {
  BANKS,
  DUTY,
  EMPLOYEES,
  GRANT,
  headOf,
  HOURS,
  JOBS,
  LEAVE,
  lines,
  LOCAL,
  mesquite,
  mesquiteFiles,
  SEPTEMBER,
  SPLITS,
} from '../../support/mesquite';

let district: TestDistrict;
beforeAll(async () => {
  district = await mesquite({
    'leave-transmittals': lines(LEAVE, '09-25-2025,1,01,09-08-2025,2'),
    'hours-transmittals': lines(HOURS, '09-30-2025,4,0720,10,'),
    deductions: 'Emp Nbr,Deduction Code,Amount,Cafe 125\n1,051,50,Y',
  });
  await district.post(6, SEPTEMBER);
});

async function placesOf(files: Record<string, string>, ledger = district) {
  const head = await headOf(ledger);
  const { code, problems } = await refusalOf(ledger.import(files));
  expect([code, await headOf(ledger)]).toEqual(['IMPORT_REFUSED', head]);
  return problems.map(({ place }) => place);
}

describe('a bad set of files', () => {
  it('is refused whole, with every problem by file, row and column', async () => {
    const before = await everyRecord(district);
    const places = await placesOf({
      campuses: 'Campus,Name\n102,Post Oak',
      employees: lines(
        EMPLOYEES,
        '5,Elm,Eve,899-55,7,Active,001,001,M,2,,N',
        '',
        '6,,Fay,,6,Active,555,001,M,2,02-30-2020,N',
      ),
      'extra-duty-transmittals': lines(DUTY, '10-24-2025,1,08,100', '10-24-2025,9,08,1.005', '10-24-2025,2,08,1,000'),
      funds: 'Fund,Description,Colour\n255,Title II,red',
    });
    expect(places.sort()).toEqual([
      'employees.csv, row 2, column Frequency',
      'employees.csv, row 2, column SSN',
      'employees.csv, row 4, column Last Name',
      'employees.csv, row 4, column Pay Campus',
      'employees.csv, row 4, column TRS Begin Date',
      'extra-duty-transmittals.csv, row 3, column Amount',
      'extra-duty-transmittals.csv, row 3, column Emp Nbr',
      'extra-duty-transmittals.csv, row 4, column 5',
      'funds.csv, row 1, column 3',
    ]);
    expect(await everyRecord(district)).toEqual(before);
  });

  it('does not blame the rows that name a bad one', async () => {
    const files = mesquiteFiles();
    files.employees = files.employees!.replace('Ann,899-55-1001,6', 'Ann,899-55-1001,9');
    expect(await placesOf(files, await TestDistrict.open())).toEqual(['employees.csv, row 2, column Frequency']);
  });

  it.each([
    ['an empty file', { jobs: '' }, 'jobs.csv'],
    ['no header', { campuses: '102,Post Oak' }, 'campuses.csv'],
    ['an unknown table', { notes: 'Who,What\na,b' }, 'notes.csv'],
    ['a missing column', { campuses: 'Campus\n102' }, 'campuses.csv, row 1'],
    ['a column given twice', { campuses: 'Campus,Name,Name\n102,a,b' }, 'campuses.csv, row 1, column 3'],
    ['a key given twice', { campuses: 'Campus,Name\n102,a\n102,b' }, 'campuses.csv, row 3, column Campus'],
    ['an open quotation mark', { campuses: 'Campus,Name\n102,a\n103,"b' }, 'campuses.csv, row 3'],
    ['a row cut short', { campuses: 'Campus,Name\n102,a\n103' }, 'campuses.csv, row 3, column Name'],
    ['a bad option', { district: 'Option,Value\nCity,Mesquite\nZIP,7' }, 'district.csv, row 3, column Value'],
    ['an unknown option', { district: 'Option,Value\nMascot,Owl' }, 'district.csv, row 2, column Option'],
  ])('names the place of %s', async (_, files, place) => {
    expect(await placesOf(files)).toEqual([place]);
  });
});

const DEDUCTIONS = 'Emp Nbr,Deduction Code,Amount,Employer Amount,Cafe 125';
const PAY_DATES = 'Frequency,Pay Date,Begin Date,End Date,TRS Month,TWC Quarter';
const contract = (start: string) => `${start},1,08-11-2025,06-03-2026,1200,200,12,,`;

describe('a rule refuses', () => {
  it.each([
    ['an account of no fund', 'accounts', 'Account Code,Description', '255-11-6119.00-001-611000,x', 'Account Code'],
    ['a clearing fund that is no fund', 'district', 'Option,Value', 'Payroll Clearing Fund/Year,864/6', 'Value'],
    ['an SSN that another has', 'employees', 'Emp Nbr,SSN', '1,899551002', 'SSN'],
    ['a member with no TRS Begin Date', 'employees', 'Emp Nbr,TRS Status', '4,1', 'TRS Begin Date'],
    ['a surcharge for a member', 'employees', 'Emp Nbr,Take Retiree Surcharge', '1,Y', 'Take Retiree Surcharge'],
    ['a job of nobody', 'jobs', JOBS, contract('9,0001,Y'), 'Emp Nbr'],
    ['an unknown job code', 'jobs', JOBS, contract('1,0555,N'), 'Job Code'],
    ["an unknown workers' comp code", 'jobs', 'Emp Nbr,Job Code,WC Code', '1,0001,Z', 'WC Code'],
    ['two primary jobs', 'jobs', JOBS, contract('1,0002,Y'), 'Primary'],
    ['no primary job', 'jobs', 'Emp Nbr,Job Code,Primary', '1,0001,N', 'Primary'],
    ['the same contract in a second year', 'jobs', `School Year,${JOBS}`, contract('2027,1,0001,Y'), 'Begin Date'],
    ['a salary below what was paid', 'jobs', 'Emp Nbr,Job Code,Annual Salary', '1,0001,3999.99', 'Annual Salary'],
    ['a balance with no payment left', 'jobs', 'Emp Nbr,Job Code,Annual Payments', '1,0001,1', 'Annual Salary'],
    ['a paid contract made hourly', 'jobs', 'Emp Nbr,Job Code,Pay Type,Rate', '1,0001,3,20', 'Pay Type'],
    [
      "next year's dates on a paid contract",
      'jobs',
      'Emp Nbr,Job Code,Begin Date,End Date',
      '1,0001,08-10-2026,06-01-2027',
      'Begin Date',
    ],
    ['the removal of a job that is named', 'jobs', 'Emp Nbr,Job Code,Remove', '4,0720,Y', 'Remove'],
    ['shares short of 100', 'distributions', SPLITS, `1,0001,${LOCAL},60\n1,0001,${GRANT},39.999`, 'Percent'],
    ['an account twice in a job', 'distributions', SPLITS, `1,0001,${LOCAL},50\n1,0001,${LOCAL},50`, 'Account Code'],
    ['an account not in the chart', 'distributions', SPLITS, '1,0001,199-11-6119.00-002-611000,100', 'Account Code'],
    ['a distribution of no job', 'distributions', SPLITS, `1,0002,${LOCAL},100`, 'Job Code'],
    ['an unknown deduction code', 'deductions', DEDUCTIONS, '2,777,5,0,N', 'Deduction Code'],
    ['a 403(b) in a cafeteria plan', 'deductions', DEDUCTIONS, '2,030,5,0,Y', 'Cafe 125'],
    ['dependent care outside one', 'deductions', DEDUCTIONS, '2,052,5,0,N', 'Cafe 125'],
    ['a percent for a fixed deduction', 'deductions', DEDUCTIONS, '2,004,5%,0,N', 'Amount'],
    ["the district's part of withholding", 'deductions', DEDUCTIONS, '2,001,5,5,N', 'Employer Amount'],
    ['a type that held deductions do not fit', 'deduction-codes', 'Deduction Code,Type', '051,AN', 'Type'],
    ['a wrong check digit', 'bank-accounts', BANKS, '1,111000026,123,Checking,', 'Routing Nbr'],
    ['no account for the rest of the pay', 'bank-accounts', BANKS, '1,111000025,123,Checking,50', 'Amount'],
    ['a balance below the leave used', 'leave-balances', 'Emp Nbr,Leave Type,Balance', '1,01,1.5', 'Balance'],
    ['an unknown type in a sequence', 'leave-types', 'Leave Type,Sequence', '01,08 77', 'Sequence'],
    ['an unknown leave type', 'leave-transmittals', LEAVE, '10-24-2025,1,77,10-01-2025,1', 'Leave Type'],
    ['hours in a job not held', 'hours-transmittals', HOURS, '10-31-2025,4,0701,8,', 'Job Code'],
    ['hours in a salaried job with no rate', 'hours-transmittals', HOURS, '10-24-2025,1,0001,8,', 'Regular Units'],
    ["another frequency's pay date", 'extra-duty-transmittals', DUTY, '10-31-2025,1,08,5', 'Pay Date'],
    ['an unknown extra duty code', 'extra-duty-transmittals', DUTY, '10-24-2025,1,ZZ,5', 'Extra Duty Code'],
    ['a negative amount', 'extra-duty-transmittals', DUTY, '10-24-2025,1,08,(5.00)', 'Amount'],
    ['a change to a posted pay date', 'pay-dates', 'Frequency,Pay Date,TRS Month', '6,09-25-2025,10', 'Pay Date'],
    [
      'a TRS month far from the pay date',
      'pay-dates',
      PAY_DATES,
      '4,10-10-2025,10-01-2025,10-09-2025,12,4',
      'TRS Month',
    ],
    ['the removal of a pay date in use', 'pay-dates', 'Frequency,Pay Date,Remove', '5,09-30-2025,Y', 'Remove'],
    [
      'accrual days on no pay date',
      'accrual-calendars',
      'Accrual Code,Frequency,Pay Date,Days Worked',
      'B,6,10-25-2025,20',
      'Pay Date',
    ],
  ])('%s', async (_, table, header, row, column) => {
    expect(await placesOf({ [table]: lines(header, row) })).toEqual([`${table}.csv, row 2, column ${column}`]);
  });
});
