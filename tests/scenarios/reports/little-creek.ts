import type { TestDistrict } from '../../support/district';
import {
  codeFor,
  deduction,
  duty,
  FEBRUARY,
  GENERAL,
  hourly,
  JANUARY,
  MARCH,
  payDate,
  SmallDistrict,
  STIPENDS,
  TITLE_I,
} from '../../support/small-district';
import { inFile } from '../../support/tampering';

export const [ADA, BEN, CY] = ['000001', '000002', '000003'];
export const [HEALTH, DUES] = [codeFor('HI'), codeFor('UD')];
export const EXTRA_RUN = '2026-01-28';

const person = (last: string, first: string, more = {}) => ({
  'Last Name': last,
  'First Name': first,
  'Tax Exempt': 'Y',
  ...more,
});

/**
 * Three members who owe no income tax. Medicare is 1.45% on both sides, the TRS deposit 8.25%, care 0.65% and the
 * district's care 0.75%. The state rate is 8.25%, PEEC 2% and grant care 1.25%. Class A is 0.5829%, and B 2%.
 *
 *     Ada  5,000 a month, minimum 2,830; health 200 (Cafe 125) and 300 from the district; January duty S 100, U 50
 *     Ben  3,000 a month, minimum 2,500, 40% Title I; dues 20; duty S 400 in January's supplemental run
 *     Cy   20 an hour, 4 hours a day; 80 hours and 4 of overtime in January
 *
 * Ada's January check is voided and reissued, Ben's is voided for good, and March is posted and undone. What stands:
 *
 *                gross  Medicare  deposit   care  deducted        net | w. comp   care     373    PEEC   grant
 *     Ada Jan    5,150     71.78   424.88  33.48       200   4,419.86 |   30.02  38.63  187.28   57.60
 *     Ada Feb    5,000     69.60   412.50  32.50       200   4,285.40 |   29.15  37.50  179.03   56.60
 *     Ben 01-28    400      5.80    33.00   2.60               358.60 |    2.33   3.00   19.80           15.20
 *     Ben Feb    3,000     43.50   247.50  19.50        20   2,669.50 |   17.48  22.50   41.25   50.00  114.00
 *     Cy  Jan    1,720     24.94   141.90  11.18             1,541.98 |   34.40  12.90           34.40
 *               15,270    215.62 1,259.78  99.26       420  13,275.34 |  113.38 114.53  427.36  198.60  129.20
 *
 * Ben's supplemental check posted 33.00 of 373, on 400 more above his minimum. The void took the minimum away, and
 * left 8.25% of (400 - 160 of grant pay) = 19.80, so 13.20 was trued up outside any paycheck.
 */
export async function littleCreek(): Promise<TestDistrict> {
  const district = await SmallDistrict.of(
    [
      {
        employee: person('Young', 'Ada', { SSN: '899-55-1001' }),
        jobs: [{ 'WC Code': 'A' }],
        deductions: [deduction('HI', 200, { 'Employer Amount': 300, 'Cafe 125': 'Y' })],
        'bank-accounts': [{ 'Routing Nbr': '111000025', 'Account Nbr': '00770011223', Type: 'Checking' }],
        'extra-duty-transmittals': [duty('S', 100, { 'Account Code': STIPENDS }), duty('U', 50)],
      },
      {
        employee: person('Baker', 'Ben', { 'Pay Campus': '002' }),
        jobs: [
          {
            'Annual Salary': 36000,
            'State Min Salary': 30000,
            'WC Code': 'A',
            accounts: { [GENERAL]: 60, [TITLE_I]: 40 },
          },
        ],
        deductions: [deduction('UD', 20)],
        'extra-duty-transmittals': [duty('S', 400, { 'Pay Date': EXTRA_RUN })],
      },
      {
        employee: person('Cole', 'Cy', { 'Primary Campus': '002' }),
        jobs: [hourly(20, { 'WC Code': 'B', 'Hours per Day': 4 })],
        'hours-transmittals': [{ 'Job Code': 'BUS', 'Regular Units': 80, 'Overtime Hours': 4 }],
      },
    ],
    {
      files: {
        'pay-dates': [payDate(EXTRA_RUN, 6, { Run: 'Supplemental' })],
        'workers-comp': [{ 'WC Code': 'B', Description: 'Bus drivers', 'Net Rate': '2%' }],
      },
    },
  );
  const { ledger } = district;
  const correct = (verb: string, employee: string) =>
    ledger.do(`payroll ${verb}`, { frequency: 6, payDate: JANUARY, employee, reason: 'A test' });
  await ledger.post(6, JANUARY, { printSsn: true });
  await ledger.do('finance interface', { all: true });
  await ledger.post(6, EXTRA_RUN);
  await correct('void', BEN);
  await correct('void', ADA);
  await correct('reissue', ADA);
  await ledger.post(6, FEBRUARY);
  await ledger.undo((await ledger.post(6, MARCH)).commit);
  return ledger;
}

/** A copy in which SQL has changed a projection behind the ledger's back. `#` is the collection's table. */
export async function tampered(district: TestDistrict, collection: string, sql: string) {
  const copy = await district.copy();
  inFile(copy.folder, 'projections', (db) => db.exec(sql.replaceAll('#', `"docs/${collection}"`)));
  return copy;
}
