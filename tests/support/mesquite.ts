import { exampleFiles, refusalOf, TestDistrict } from './district';

export const [SEPTEMBER, OCTOBER, NOVEMBER] = ['2025-09-25', '2025-10-24', '2025-11-21'] as const;
export const [ANN, BEA, CAL, DEE] = ['000001', '000002', '000003', '000004'] as const;
export const LOCAL = '199-11-6119.00-001-611000';
export const GRANT = '211-11-6119.00-001-624000';
export const FOOD = '240-35-6129.00-001-699000';

export const lines = (...rows: string[]) => `${rows.join('\n')}\n`;

export const EMPLOYEES =
  'Emp Nbr,Last Name,First Name,SSN,Frequency,Pay Status,Pay Campus,Primary Campus,FICA Eligibility,TRS Status,TRS Begin Date,Tax Exempt';
export const JOBS =
  'Emp Nbr,Job Code,Primary,Pay Type,Begin Date,End Date,Annual Salary,Days Employed,Annual Payments,Rate,State Min Salary';
export const SPLITS = 'Emp Nbr,Job Code,Account Code,Percent';
export const BANKS = 'Emp Nbr,Routing Nbr,Account Nbr,Type,Amount';
export const HOURS = 'Pay Date,Emp Nbr,Job Code,Regular Units,Overtime Hours';
export const DUTY = 'Pay Date,Emp Nbr,Extra Duty Code,Amount';
export const LEAVE = 'Pay Date,Emp Nbr,Leave Type,Leave Date,Units';

/** The example's codes and pay dates, with three accounts and no people. */
export function districtTables(): Record<string, string> {
  const example = exampleFiles();
  const codes = ['job-codes', 'deduction-codes', 'extra-duty-codes', 'workers-comp', 'leave-types'];
  const names = ['district', 'campuses', 'funds', 'pay-dates', ...codes];
  return {
    ...Object.fromEntries(names.map((name) => [name, example[`${name}.csv`]!])),
    accounts: lines('Account Code,Description', `${LOCAL},Teachers`, `${GRANT},Title I teachers`, `${FOOD},Cooks`),
  };
}

/**
 * Four people whose pay can be worked out on paper. Nobody owes income tax, so a member's net is 89.65% of the gross:
 * Medicare takes 1.45%, the TRS deposit 8.25% and TRS-Care 0.65%.
 *
 *     Ann  4,000 a month, net 3,586.00, one bank account, 240 a day, 2 days of leave
 *     Bea  3,000 a month, net 2,689.50, two bank accounts, 40% from Title I
 *     Cal  5,000 a month, net 4,482.50, paid by check
 *     Dee  20 an hour, semimonthly, Social Security and no TRS, paid by check
 */
export function mesquiteFiles(): Record<string, string> {
  return {
    ...districtTables(),
    employees: lines(
      EMPLOYEES,
      '1,Alder,Ann,899-55-1001,6,Active,001,041,M,1,08-01-2010,Y',
      '2,Muñoz-Peña de la Garza,Béa,899-55-1002,6,Active,001,001,M,1,08-01-2010,Y',
      '3,Cedar,Cal,899-55-1003,6,Active,041,001,M,1,08-01-2010,Y',
      '4,Dogwood,Dee,899-55-1004,5,Active,101,101,Y,2,,Y',
    ),
    jobs: lines(
      JOBS,
      '1,0001,Y,1,08-11-2025,06-03-2026,48000,200,12,,36000',
      '2,0001,Y,1,08-11-2025,06-03-2026,36000,200,12,,36000',
      '3,0001,Y,1,08-11-2025,06-03-2026,60000,200,12,,36000',
      '4,0720,Y,3,08-11-2025,06-03-2026,,,,20,',
    ),
    distributions: lines(
      SPLITS,
      ...[`1,0001,${LOCAL},100`, `2,0001,${LOCAL},60`, `2,0001,${GRANT},40`],
      ...[`3,0001,${LOCAL},100`, `4,0720,${FOOD},100`],
    ),
    'bank-accounts': lines(
      BANKS,
      '1,111000025,00770011223,Checking,',
      '2,111917778,5566778899001,Savings,500',
      '2,111907432,4433221100,Checking,',
    ),
    'leave-balances': lines('Emp Nbr,Leave Type,Balance', '1,01,2'),
  };
}

/** Commit 1 is its import. */
export async function mesquite(more: Record<string, string> = {}) {
  const district = await TestDistrict.open();
  await district.import({ ...mesquiteFiles(), ...more });
  return district;
}

export const salary = (employee: string, amount: number) => ({
  jobs: lines('Emp Nbr,Job Code,Annual Salary', `${employee},0001,${amount}`),
});

/** A void or a reissue in September's monthly payroll, unless told otherwise. */
export const correct = (district: TestDistrict, verb: 'void' | 'reissue', employee: string, given = {}) =>
  district.do(`payroll ${verb}`, { frequency: 6, payDate: SEPTEMBER, employee, reason: 'A test', ...given });

export const bankFile = (district: TestDistrict, given = {}) =>
  district.do('payroll ach', { frequency: 6, payDate: SEPTEMBER, ...given });

export const codeOf = async (work: Promise<unknown>) => (await refusalOf(work)).code;

export const noticeCodes = (outcome: { notices: readonly { code: string }[] }) =>
  outcome.notices.map(({ code }) => code);

export const headOf = async (district: TestDistrict) => (await district.pecan.ledger.log.head())?.number ?? 0;
