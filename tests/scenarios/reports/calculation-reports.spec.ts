import { pick } from '../../support/books';
import { sum, type TestDistrict } from '../../support/district';
import { codeOf, lines } from '../../support/mesquite';
import {
  FEBRUARY,
  GENERAL,
  hourly,
  JANUARY,
  MARCH,
  SmallDistrict,
  STIPENDS,
  TITLE_I,
} from '../../support/small-district';
import { ADA, BEN, CY, DUES, EXTRA_RUN, HEALTH, littleCreek, tampered } from './little-creek';

let district: TestDistrict;
beforeAll(async () => {
  district = await littleCreek();
});

const some = async (code: string, given: object, ...columns: string[]) =>
  pick(await district.report(code, given), ...columns);
const recap = async (code: string, given = {}, at = 0) => (await district.sheet(code, given)).recaps[at]?.rows;

describe('the proof list', () => {
  it('has what each check was worked from, whatever has changed since', async () => {
    const changed = await district.copy();
    await changed.import({
      employees: lines('Emp Nbr,FICA Eligibility,Tax Exempt', '1,Y,N'),
      jobs: lines('Emp Nbr,Job Code,Annual Salary', '1,TCHR,72000'),
    });
    const columns = [
      'Type',
      'Pay Rate',
      'Contract Balance',
      'Rem Pymts',
      'FICA Eligibility',
      'TRS Status',
      'Tax Exempt',
    ];
    expect(pick(await changed.report('proof-list', { employee: ADA }), ...columns)).toEqual([
      ['Regular', '5000.00', '55000.00', '11', 'M', '1', 'Y'],
      ['Void', '5000.00', '', '', 'M', '1', 'Y'],
      ['Reissue', '5000.00', '55000.00', '11', 'M', '1', 'Y'],
      ['Regular', '5000.00', '50000.00', '10', 'M', '1', 'Y'],
    ]);
  });

  it("gives a void payment back to the contract, and spells out each job's terms", async () => {
    const terms = async (given: object) => (await district.sheet('proof-list', given)).rows[0]!.details![0]!.items;
    // 36,000 / 187 = 192.513
    expect(await terms({ employee: BEN, payDate: FEBRUARY })).toEqual([
      { text: 'TCHR Teacher, pay type 1, pay rate 3,000.00, daily rate 192.513, 33,000.00 left in 11 payments' },
    ]);
    expect(await terms({ employee: CY })).toEqual([{ text: 'BUS Bus driver, pay type 3, 20.00 an hour' }]);
  });
});

describe('the deduction registers', () => {
  it('go by code, and a void is no refund', async () => {
    expect(
      await some(
        'HRS2250',
        { payDate: JANUARY },
        'Deduction Code',
        'Type',
        'Cafe 125',
        'Deducted',
        'Refunded',
        'District Amount',
      ),
    ).toEqual([
      [HEALTH, 'Regular', 'Y', '200.00', '0.00', '300.00'],
      [HEALTH, 'Void', 'Y', '-200.00', '0.00', '-300.00'],
      [HEALTH, 'Reissue', 'Y', '200.00', '0.00', '300.00'],
      [DUES, 'Regular', 'N', '20.00', '0.00', '0.00'],
      [DUES, 'Void', 'N', '-20.00', '0.00', '0.00'],
    ]);
    expect(await some('HRS3350', {}, 'Emp Nbr', 'Employee Amount')).toEqual([
      [ADA, '400.00'],
      [BEN, '20.00'],
    ]);
    expect(await some('HRS3350', { toPayDate: JANUARY }, 'Emp Nbr', 'Employee Amount')).toEqual([[ADA, '200.00']]);
  });

  it('show a masked SSN when the run or the parameter says so', async () => {
    const ssn = async (given: object) => (await some('HRS2250', { employee: ADA, ...given }, 'SSN'))[0];
    expect(
      [
        await ssn({ payDate: JANUARY }),
        await ssn({ payDate: JANUARY, printSsn: 'N' }),
        await ssn({ payDate: FEBRUARY }),
        await ssn({ payDate: FEBRUARY, printSsn: 'Y' }),
      ].flat(),
    ).toEqual(['****1001', '', '', '****1001']);
  });
});

describe('sorts and filters', () => {
  it.each([
    ['HRS2250', { payDate: FEBRUARY }, [ADA, BEN]],
    ['HRS2250', { payDate: FEBRUARY, sort: 'A' }, [BEN, ADA]],
    ['HRS2250', { payDate: FEBRUARY, sort: 'C' }, [ADA, BEN]],
    ['HRS3350', { deductionCode: DUES }, [BEN]],
    ['HRS3250', {}, [BEN, CY, ADA, ADA, BEN]],
    ['HRS3250', { sort: 'A' }, [BEN, BEN, CY, ADA, ADA]],
    ['HRS3250', { fund: 211 }, [BEN]],
    ['HRS3100', {}, [BEN, ADA, CY]],
    ['HRS3100', { wcCode: 'B' }, [CY]],
    ['HRS3400', { fromPayDate: EXTRA_RUN }, [BEN, BEN, ADA]],
    ['fsp-staff-salary', { payDate: JANUARY, sort: 'P' }, [ADA, CY]],
    ['extra-duty', { type: 'G' }, []],
    ['extra-duty', { extraDutyCode: 'U' }, [ADA, ADA, ADA]],
    ['proof-list', { frequency: 5 }, []],
  ])('%s takes %j', async (code, given, expected) => {
    expect((await some(code, given, 'Emp Nbr')).flat()).toEqual(expected);
  });

  it.each([
    ['HRS2250', { deductionCode: 999 }, 'UNKNOWN_CODE'],
    ['extra-duty', { extraDutyCode: 'ZZ' }, 'UNKNOWN_CODE'],
    ['HRS3100', { wcCode: 'Z' }, 'UNKNOWN_CODE'],
    ['HRS3250', { fund: 999 }, 'UNKNOWN_CODE'],
    ['HRS3600', { payDate: '2026-01-26' }, 'UNKNOWN_PAY_DATE'],
    ['HRS6000', { include: 'Master', fromPayDate: FEBRUARY, toPayDate: JANUARY }, 'INVALID_INPUT'],
    ['HRS3150', { year: 2025, fromPayDate: JANUARY }, 'INVALID_INPUT'],
    ['trs-non-oasdi', { employee: 99 }, 'UNKNOWN_EMPLOYEE'],
  ])('%s refuses %j', async (code, given, refusal) => {
    expect(await codeOf(district.sheet(code, given))).toBe(refusal);
  });

  it.each([
    ['HRS3350', 'Employee Amount'],
    ['HRS3250', 'Cost'],
    ['HRS3150', 'Net'],
    ['HRS3100', 'Workers Comp'],
    ['fsp-staff-salary', 'Gross'],
    ['trs-373-worksheet', 'TRS 373'],
    ['actual-hours', 'Overtime Hours'],
  ])('each row of %s leads to lines that add up to its %s', async (code, column) => {
    const [{ rows }, figures] = [await district.sheet(code), await district.report(code)];
    const behind = [];
    for (const { source } of rows) behind.push(sum(await district.report(source!.code!, source!.given), column));
    expect(behind).toEqual(figures.map((row) => sum([row], column)));
    expect(behind).not.toEqual([]);
  });
});

describe('recaps', () => {
  it('extra duty by code', async () => {
    expect(await recap('extra-duty', { sort: 'E' })).toEqual([
      ['S Duty S', 500_00],
      ['U Duty U', 50_00],
    ]);
  });

  it("workers' comp by class", async () => {
    expect(await recap('HRS3100')).toEqual([
      ['A Professional, at 0.5829%', 2, 13_550_00, 0, 13_550_00, 78_98],
      ['B Bus drivers, at 2%', 1, 1_720_00, 120_00, 1_720_00, 34_40],
    ]);
  });

  it('the distribution by fund', async () => {
    // Title I bears 40% of Ben's 3,400: Medicare 19.72, comp 7.92 and care 10.20; grant charges 129.20 and PEEC 20.00.
    expect((await recap('account-distribution'))![1]).toEqual([
      '211/6 Fund 211',
      1_360_00,
      0,
      37_84,
      149_20,
      1_360_00,
      187_04,
      1_547_04,
    ]);
  });

  it('staff on the minimum schedule against the others', async () => {
    expect(await recap('fsp-staff-salary', { toPayDate: EXTRA_RUN })).toEqual([
      ['2026-01 · Full-time, minimum schedule', 2, 5_550_00],
      ['2026-01 · Part-time, other staff', 1, 1_720_00],
    ]);
  });

  it('the annual report by quarter, of the year that is asked for', async () => {
    expect(await some('HRS3150', { year: 2026 }, 'Quarter', 'Gross')).toEqual([
      ['2026-Q1', '3400.00'],
      ['2026-Q1', '1720.00'],
      ['2026-Q1', '10150.00'],
    ]);
    expect(await district.report('HRS3150', { year: 2025 })).toEqual([]);
  });
});

describe('the account code comparison', () => {
  it('is blank when all is well', async () => {
    expect(await district.report('HRS6000')).toEqual([]);
  });

  it('finds inactive accounts in distributions, standing checks and unpaid transmittals', async () => {
    const closed = await district.copy();
    await closed.import({
      'extra-duty-transmittals': lines(
        'Pay Date,Emp Nbr,Extra Duty Code,Amount,Account Code',
        `${MARCH},3,G,75,${STIPENDS}`,
      ),
    });
    const medicare = TITLE_I.replace('6119', '6141');
    await closed.import({ accounts: lines('Account Code,Active', `${TITLE_I},N`, `${STIPENDS},N`, `${medicare},N`) });
    const found = async (given: object) =>
      pick(await closed.report('HRS6000', given), 'Emp Nbr', 'Account Code', 'Found In', 'Amount');
    expect(await found({ toPayDate: JANUARY })).toEqual([
      [BEN, TITLE_I, 'Distribution', ''],
      [ADA, STIPENDS, 'Paycheck', '100.00'],
    ]);
    expect(await found({ include: 'Pay', fromPayDate: FEBRUARY })).toEqual([
      [BEN, TITLE_I, 'Paycheck', '1200.00'],
      [BEN, medicare, 'Paycheck', '17.40'],
      [CY, STIPENDS, 'Transmittal', '75.00'],
    ]);
    expect(await found({ frequency: 5 })).toEqual([]);
  });

  it('finds an account that the chart has lost', async () => {
    const damaged = await tampered(district, 'accounts', `DELETE FROM # WHERE k0 = '${GENERAL.replace(/\D/g, '')}'`);
    expect(pick(await damaged.report('HRS6000', { include: 'Master', employee: BEN }), 'Problem', 'Detail')).toEqual([
      ['Not in the chart', expect.stringMatching(/^60% of job TCHR/)],
    ]);
  });
});

describe('actual hours', () => {
  it.each([
    ['Y', [], [['Paid', '84.000']]],
    ['Y', [50, 40, -2], [['Entered', '88.000']]],
    ['Y', [-2.5], [['Paid, corrected', '81.500']]],
    ['N', [], []],
    ['N', [30], [['Entered', '30.000']]],
  ])('with paid hours counted %s and entries %j', async (option, entries, expected) => {
    const small = await SmallDistrict.of(
      { jobs: [hourly(20)], 'hours-transmittals': [{ 'Job Code': 'BUS', 'Regular Units': 80, 'Overtime Hours': 4 }] },
      {
        options: { 'Update Actual Hours From Payroll Processing': option },
        files: {
          'actual-hours': entries.map((hours) => ({ 'Pay Date': JANUARY, 'Emp Nbr': 1, 'Actual Hours': hours })),
        },
      },
    );
    await small.ledger.undo((await small.pay()).commit);
    await small.pay();
    const hours = async () =>
      pick(await small.ledger.report('actual-hours', { frequency: 6 }), 'Taken From', 'Actual Hours');
    expect(await hours()).toEqual(expected);
    await small.ledger.do('payroll void', { frequency: 6, payDate: JANUARY, employee: 1, reason: 'A test' });
    expect(sum(await small.ledger.report('actual-hours'), 'Actual Hours')).toBe(
      1000 * entries.reduce((all: number, one) => all + one, 0),
    );
  });
});

describe('the older reports', () => {
  it('HRS3450 has the options of each run', async () => {
    expect(await some('HRS3450', { fromPayDate: EXTRA_RUN }, 'Print SSN')).toEqual([['N'], ['N']]);
    expect((await district.sheet('HRS3450')).rows[0]!.details).toEqual([
      {
        label: 'Options',
        items: [{ text: 'Statements: Direct deposit' }, { text: 'Sort Checks: Campus' }, { text: 'Print SSN' }],
      },
    ]);
  });

  it('HRS3050 breaks pay down by pay type and contributions by plan, when asked', async () => {
    const columns = ['Contract Pay', 'Non-Contract Pay', 'Employer Insurance'];
    expect(await some('HRS3050', { breakdown: 'Y' }, ...columns)).toEqual([
      ['3000.00', '0.00', '0.00'],
      ['0.00', '1600.00', '0.00'],
      ['10000.00', '0.00', '600.00'],
    ]);
    expect(await some('HRS3050', { employee: ADA }, ...columns)).toEqual([['', '', '']]);
  });

  it('the printed pay adds up to the gross with an absence refund and a leave payout, which take no room otherwise', async () => {
    const line = (kind: string, amount: number) =>
      `'$.lines[' || char(35) || ']', json('${JSON.stringify({ kind, amount, job: 'TCHR', code: '01' })}')`;
    const sql = `UPDATE # SET document = json_insert(document, ${line('absenceRefund', 51_00)}, ${line('leavePayout', 700_00)}) WHERE k0 = '${FEBRUARY}' AND k2 = '${ADA}'`;
    const refunded = await tampered(district, 'paychecks', sql);
    const printed = ['Standard Gross', 'Unit Pay', 'Overtime', 'Other Pay'];
    for (const code of ['HRS2200', 'HRS3200', 'proof-list']) {
      const [sheet, rows] = [await refunded.sheet(code), await refunded.report(code)];
      expect(sheet.stacks!.flat()).toEqual(expect.arrayContaining([...printed, 'Dock', 'Gross']));
      expect([sum(rows, ...printed) - sum(rows, 'Dock'), sum(rows, 'Gross')]).toEqual([16_021_00, 16_021_00]);
      expect(sheet.recaps.at(-1)!.rows).toEqual([
        ['Extra Duty', 550_00],
        ['Absence Refund', 51_00],
        ['Leave Payout', 700_00],
      ]);
      expect((await district.sheet(code)).recaps.map(({ title }) => title)).not.toContain('Duty & Other');
    }
  });
});
