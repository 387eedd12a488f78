import { cents, csvRows, exampleFiles, type Row, TestDistrict } from '../../support/district';
import {
  type Cells,
  deduction,
  GENERAL,
  payday,
  type Person,
  SCHOOL_YEAR,
  STIPENDS,
  TITLE_I,
} from '../../support/small-district';
import { JULY, NEW_GENERAL, planning, teacher } from '../next-year/office';

type Amounts = Record<string, number>;

function addUp(entries: [string, number][]): Amounts {
  const sums: Amounts = {};
  for (const [account, amount] of entries) sums[account] = (sums[account] ?? 0) + amount;
  return Object.fromEntries(Object.entries(sums).filter(([, amount]) => amount !== 0));
}

const budgetOf = async (ledger: TestDistrict) =>
  addUp(
    (await ledger.report('budget-by-account', { schoolYear: 2027, detail: 'N' })).map((row) => [
      row['Account Code']!,
      cents(row['Total Cost']),
    ]),
  );

const expensesOf = async (ledger: TestDistrict, sign = 1) =>
  (await ledger.report('general-journal'))
    .filter((row) => row['Account Code']![7] === '6')
    .map((row): [string, number] => [row['Account Code']!, sign * (cents(row.Debit) - cents(row.Credit))]);

/** What one ledger has spent beyond its twin, in which the old year was paid out and no new one begun. */
const spentBeyond = async (ledger: TestDistrict, twin: TestDistrict) =>
  addUp([...(await expensesOf(ledger)), ...(await expensesOf(twin, -1))]);

describe('July, August and September contracts', () => {
  const AUGUST = {
    ...{ 'Begin Date': '2025-08-01', 'End Date': '2026-06-30', 'Payoff Date': '2026-07-25', 'Contract Months': 11 },
    ...{ 'Contract Balance': 55000, 'Remaining Payments': 11 },
  };
  const NEXT_YEAR = [9, 10, 11, 12, 1, 2, 3, 4, 5, 6, 7, 8].map((month) => payday(month, month >= 9 ? 2026 : 2027));

  /** Takes the extract after each step from the plan to the year's last payroll, and gives what the year cost. */
  async function paidAcrossTheMove(people: Person[], plan: Record<string, Cells[]>) {
    const { ledger, next, district } = await planning(people);
    const post = async (dates: string[]) => {
      for (const date of dates) await ledger.post(6, date);
    };
    await post(SCHOOL_YEAR.slice(0, 10));
    const twin = await ledger.copy();
    for (const date of SCHOOL_YEAR.slice(10)) await twin.post(6, date);
    await next('start');
    const extracts = [];
    for (const step of [
      () => district.import(plan),
      () => next('move-tables'),
      () => next('move-staff', { contractMonths: 12 }),
      () => post([payday(7)]),
      () => next('move-staff'),
      () => post([payday(8)]),
      () => next('begin'),
      () => plan['planned-deductions'] && next('move-staff', { deductions: 'Only' }),
      () => post(NEXT_YEAR),
    ]) {
      await step();
      extracts.push(await budgetOf(ledger));
    }
    const paid = await spentBeyond(ledger, twin);
    for (const extract of extracts) expect(extract).toEqual(paid);
    return paid;
  }

  it("put the summer's pay under the old fiscal year's accounts, before, during and after the move", async () => {
    const people = [
      { ...teacher(JULY), deductions: [deduction('HI', 100, { 'Employer Amount': 300 })] },
      teacher({ ...AUGUST, accounts: { [GENERAL]: 70, [TITLE_I]: 30 } }),
      teacher(),
    ];
    const account = { 'Account Code': STIPENDS.replace('-699000', '-799000') };
    const duty = { 'Emp Nbr': 1, 'Extra Duty Code': 'S', 'Annual Amount': 1200, 'First Pay Date': '2026-07-01' };
    const paid = await paidAcrossTheMove(people, {
      'planned-extra-duty': [{ ...duty, ...account }],
      'planned-deductions': [{ 'Emp Nbr': 1, ...deduction('HI', 100, { 'Employer Amount': 350 }) }],
      'planned-accounts': [{ ...account, Description: 'Stipends' }],
    });
    // July's and August's 5,000 of the first, and 70% of August's of the second
    expect(paid).toMatchObject({
      [GENERAL]: 13500_00,
      [TITLE_I]: 1500_00,
      [STIPENDS]: 200_00,
      [GENERAL.replace('6119', '6142')]: 2 * 300_00,
      [NEW_GENERAL.replace('6119', '6142')]: 10 * 350_00,
      [NEW_GENERAL]: 50000_00 + 38500_00 + 60000_00,
    });
  });

  it('leave with the old accounts what those accrued in the summer', async () => {
    const people = [teacher({ ...JULY, 'Days Employed': 240 }), teacher()];
    const paid = await paidAcrossTheMove(people, {
      'planned-accrual-calendars': [payday(7), payday(8), ...NEXT_YEAR.slice(0, 10)].map((date, at) => ({
        ...{ 'Accrual Code': 'J', Frequency: 6, 'Pay Date': date },
        'Days Worked': [23, 22, 20, 20, 20, 20, 20, 20, 20, 20, 20, 15][at],
      })),
      'planned-jobs': [{ 'Emp Nbr': 1, 'Job Code': 'TCHR', 'Accrual Code': 'J' }],
    });
    // 45 days at 250, of which 10,000 is paid in the summer
    expect(paid).toMatchObject({ [GENERAL]: 11250_00, [NEW_GENERAL]: 48750_00 + 60000_00 });
  });
});

it("the sample district's extract equals what its next year costs", async () => {
  const iso = (date: string) => date.replace(/(\d\d-\d\d)-(\d{4})/, '$2-$1');
  const files = exampleFiles();
  // No hours are entered here, so the hourly jobs must have no days to budget.
  files['jobs.csv'] = files['jobs.csv']!.replaceAll(',,260,', ',,,');
  const ledger = await TestDistrict.open();
  await ledger.import(Object.fromEntries(Object.entries(files).filter(([name]) => !name.includes('transmittals'))));
  const post = async (dates: Row[]) => {
    const regular = dates.filter((row) => row.Run === 'Regular');
    for (const row of regular.sort((a, b) => iso(a['Pay Date']!).localeCompare(iso(b['Pay Date']!))))
      await ledger.post(row.Frequency!, iso(row['Pay Date']!));
  };
  await post(csvRows(files['pay-dates.csv']!));
  await ledger.do('next-year start');
  const budget = await budgetOf(ledger);
  const before = await expensesOf(ledger, -1);
  for (const step of ['move-tables', 'move-staff', 'begin']) await ledger.do(`next-year ${step}`);
  await post(await ledger.report('HRS2800', { startPayDate: '2026-09-01' }));

  expect(Object.keys(budget).length).toBeGreaterThan(60);
  expect(addUp([...(await expensesOf(ledger)), ...before])).toEqual(budget);
}, 120_000);
