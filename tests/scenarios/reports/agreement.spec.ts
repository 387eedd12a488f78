import { RunReport } from '@pecan/app';
import { balanceOf, debitLessCredit, netBy, pick } from '../../support/books';
import { cents, type Row, sum, type TestDistrict } from '../../support/district';
import { FEBRUARY, GENERAL, JANUARY, MARCH, STIPENDS, TITLE_I } from '../../support/small-district';
import { ADA, BEN, CY, EXTRA_RUN, littleCreek, tampered } from './little-creek';

let district: TestDistrict;
beforeAll(async () => {
  district = await littleCreek();
});

const REGISTERS = ['paychecks', 'HRS2200', 'HRS3200', 'HRS3000', 'HRS3050', 'HRS3150'];
const JOURNALS = ['account-distribution', 'HRS3250'];
const CHECKS = ['check-register', 'HRS3400', 'HRS3450'];
const DEDUCTIONS = ['HRS2250', 'HRS3350'];
const inEach = (codes: string[], column: string) => codes.map((code) => [code, column] as const);

// The figures are worked in little-creek.ts. Benefits: 215.62 + 600 + 113.38 + 114.53 + 755.16.
describe('with a void, a reissue and an undone payroll', () => {
  it.each([
    [
      'gross',
      15_270_00,
      [
        ...inEach([...REGISTERS, ...JOURNALS, ...CHECKS, 'proof-list', 'fsp-staff-salary'], 'Gross'),
        ...inEach([...JOURNALS, 'payroll-cost'], 'Salaries'),
        ...inEach(['trs-months', 'trs-non-oasdi'], 'TRS Gross'),
        ...inEach(['HRS3100'], 'Workers Comp Wages'),
      ],
    ],
    ['net pay', 13_275_34, inEach([...REGISTERS, ...CHECKS], 'Net')],
    ['deductions', 420_00, [...inEach(REGISTERS, 'Other Deductions'), ...inEach(DEDUCTIONS, 'Employee Amount')]],
    [
      'contributions',
      600_00,
      [...inEach([...REGISTERS, ...JOURNALS], 'Employer Contributions'), ...inEach(DEDUCTIONS, 'District Amount')],
    ],
    ["the district's Medicare", 215_62, inEach([...REGISTERS, ...JOURNALS], 'Employer FICA')],
    ["workers' comp", 113_38, inEach([...REGISTERS, ...JOURNALS, 'HRS3100'], 'Workers Comp')],
    ["the district's care", 114_53, inEach([...REGISTERS, ...JOURNALS, 'trs-months'], 'Employer TRS Care')],
    [
      'TRS 373',
      427_36,
      [
        ...inEach([...JOURNALS, 'trs-months', 'trs-373-worksheet'], 'TRS 373'),
        ...inEach(['trs-373-worksheet'], 'On These Pay Dates'),
      ],
    ],
    [
      'PEEC',
      198_60,
      [
        ...inEach([...JOURNALS, 'trs-months', 'trs-non-oasdi'], 'PEEC'),
        ...inEach(['trs-non-oasdi'], 'On These Pay Dates'),
      ],
    ],
    ['TRS charges', 755_16, inEach([...JOURNALS, 'HRS3000', 'HRS3050'], 'District TRS Charges')],
    ['benefits', 1_798_69, inEach([...JOURNALS, 'payroll-cost'], 'Benefits')],
    ['extra duty', 550_00, inEach([...REGISTERS, 'proof-list', 'extra-duty'], 'Extra Duty')],
    ['hours', 80_000, inEach(['paychecks', 'proof-list', 'actual-hours'], 'Regular Hours')],
  ])('every report has the same %s', async (_, expected, places) => {
    const found = [];
    for (const [code, column] of places) found.push([code, column, sum(await district.report(code), column)]);
    expect(found).toEqual(places.map((place) => [...place, expected]));
  });

  it('the distribution agrees with the general journal, account by account', async () => {
    const journal = (await district.report('general-journal', { expense: 'All' })).map((row): Row => ({
      ...row,
      Account: row['Account Code']!.replace(/-6\d{3}\./, '-.'),
    }));
    for (const code of JOURNALS) {
      const rows = await district.report(code);
      expect(
        netBy(
          rows,
          (row) => row['Account Code'],
          (row) => cents(row.Gross),
        ),
      ).toEqual({ [GENERAL]: 13_810_00, [STIPENDS]: 100_00, [TITLE_I]: 1_360_00 });
      expect(
        netBy(
          rows,
          (row) => row['Account Code']!.replace(/-6\d{3}\./, '-.'),
          (row) => cents(row.Cost),
        ),
      ).toEqual(netBy(journal, (row) => row.Account, debitLessCredit));
    }
  });

  it.each([JANUARY, EXTRA_RUN, FEBRUARY])(
    "and with the journals of %s, which leave the TRS charges to their month's",
    async (payDate) => {
      const rows = await district.report('account-distribution', { payDate });
      expect(sum(rows, 'Cost') - sum(rows, 'District TRS Charges')).toBe(
        balanceOf(await district.report('general-journal', { payDate }), /^.{7}6/),
      );
    },
  );

  it("a void's true-up is a line of the void's pay date", async () => {
    const own = (payDate: string) =>
      district.report('account-distribution', { payDate, employee: BEN, account: GENERAL });
    expect(pick(await own(JANUARY), 'Type', 'Gross', 'TRS 373')).toEqual([
      ['Regular', '1800.00', '41.25'],
      ['Void', '-1800.00', '-41.25'],
      ['TRS true-up', '0.00', '-13.20'],
    ]);
    expect(pick(await own(EXTRA_RUN), 'Type', 'TRS 373')).toEqual([['Supplemental', '33.00']]);
  });

  it('the TRS worksheets show the whole month, and what a pay date added to it', async () => {
    const columns = ['Emp Nbr', 'TRS Gross', 'State Minimum', 'Grant Gross', 'Unflagged Duty', 'Subject Pay', 'Rate'];
    expect(
      pick(
        await district.report('trs-373-worksheet', { payDate: JANUARY }),
        ...columns,
        'TRS 373',
        'On These Pay Dates',
      ),
    ).toEqual([
      [BEN, '400.00', '0.00', '160.00', '0.00', '240.00', '8.25%', '19.80', '-13.20'],
      [ADA, '5150.00', '2830.00', '0.00', '50.00', '2270.00', '8.25%', '187.28', '187.28'],
    ]);
    expect(
      pick(
        await district.report('trs-non-oasdi', { payDate: JANUARY }),
        'Emp Nbr',
        'State Minimum',
        'Subject Pay',
        'PEEC',
      ),
    ).toEqual([
      [BEN, '0.00', '0.00', '0.00'],
      [CY, '', '1720.00', '34.40'],
      [ADA, '2830.00', '2880.00', '57.60'],
    ]);
  });

  it('the charges still agree once a payroll has moved to another TRS month', async () => {
    const moved = await district.copy();
    await moved.do('payroll move', { frequency: 6, payDate: EXTRA_RUN, trsMonth: '2026-02', reason: 'A test' });
    // Ben's February is then 3,400 against a minimum of 2,500: 74.25, and his January nothing.
    for (const code of [...JOURNALS, 'trs-months', 'trs-373-worksheet'])
      expect(sum(await moved.report(code), 'TRS 373')).toBe(187_28 + 179_03 + 74_25);
    expect(sum(await moved.report('HRS3600'), 'Out of Balance')).toBe(0);
  });

  it.each([
    'proof-list',
    'HRS2250',
    'account-distribution',
    'HRS3600',
    'trs-373-worksheet',
    'trs-non-oasdi',
    'fsp-staff-salary',
  ])('%s has nothing of the undone payroll, and shows it before posting as it does after', async (code) => {
    const march = { frequency: 6, payDate: MARCH };
    expect(await district.report(code, march)).toEqual([]);
    const copy = await district.copy();
    const given = {
      ...march,
      post: true,
      actor: 'clerk',
      reviewed: (await copy.post(6, MARCH, { dryRun: true })).review,
    };
    const before = await copy.pecan.ask(new RunReport(code, march, { pending: { command: 'payroll run', given } }));
    await copy.do('payroll run', given);
    expect(before.rows).not.toEqual([]);
    expect(before.rows).toEqual((await copy.sheet(code, march)).rows);
  });
});

describe('the balancing report', () => {
  const differences = async (ledger: TestDistrict) =>
    pick(
      (await ledger.report('HRS3600')).filter((row) => row['Out of Balance'] === '1'),
      'Figure',
      'Difference',
    );

  it('shows each pair, and no difference', async () => {
    const rows = await district.report('HRS3600', { payDate: JANUARY });
    // Ada and Cy: gross 5,150 + 1,720 and net 4,419.86 + 1,541.98.
    expect(pick(rows.slice(0, 3), 'Figure', 'Amount', 'Other Amount')).toEqual([
      ['Gross less withheld', '5961.84', '5961.84'],
      ['Checks and deposits', '5961.84', '5961.84'],
      ['Pay distributed to accounts', '6870.00', '6870.00'],
    ]);
    // 187.28 + 57.60 + 19.80 + 15.20 + 34.40
    expect(rows.find((row) => row.Figure === 'TRS journal expense')).toMatchObject({
      'TRS Month': '2026-01',
      Amount: '314.28',
      'Other Amount': '314.28',
    });
    expect(await differences(district)).toEqual([]);
  });

  const add = (path: string, where: string) =>
    `UPDATE # SET document = json_set(document, '$.${path}', (document ->> '$.${path}') + 100) WHERE ${where}`;
  const february = `k0 = '${FEBRUARY}' AND k2 = '${ADA}'`;
  const latest = (employee: string) => `k1 = '${employee}' AND since = 8`;

  it.each([
    ['a deposit', 'paychecks', add('deposits[0].cents', february), [['Checks and deposits', '1.00']]],
    [
      'the calendar year',
      'calendar-ytd',
      add('totals.medicare', latest(ADA)),
      [['Calendar YTD withheld moved by', '1.00']],
    ],
    ['the school year', 'school-ytd', add('totals.net', latest(BEN)), [['School YTD net moved by', '1.00']]],
    [
      'a TRS month',
      'trs-months',
      add('totals.peec', `k0 = '2026-02' AND k1 = '${ADA}'`),
      [['TRS journal expense', '-1.00']],
    ],
    [
      'the chart',
      'accounts',
      `DELETE FROM # WHERE k0 = '${STIPENDS.replace(/\D/g, '')}'`,
      [['Pay distributed to accounts', '-100.00']],
    ],
    [
      'the journal',
      'pending-entries',
      add('cents', `k0 LIKE '${FEBRUARY}%' AND k1 LIKE '863001110%'`),
      [
        ['Journal debits', '1.00'],
        ['Journal cash', '-1.00'],
      ],
    ],
    [
      "a paycheck's pay",
      'paychecks',
      add('lines[0].amount', february),
      [
        ['Gross less withheld', '1.00'],
        ['Journal expense', '-1.00'],
        ['Calendar YTD gross moved by', '-1.00'],
        ['School YTD gross moved by', '-1.00'],
      ],
    ],
  ])('finds %s that was tampered with', async (_, collection, sql, expected) => {
    expect(await differences(await tampered(district, collection, sql))).toEqual(expected);
  });
});
