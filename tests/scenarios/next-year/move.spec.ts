import { schoolYtd, trsYtd } from '@pecan/postings';
import { everyRecord, pick } from '../../support/books';
import { refusalOf } from '../../support/district';
import {
  codeFor,
  deduction,
  GENERAL,
  hourly,
  payday,
  SCHOOL_YEAR,
  STIPENDS,
  TITLE_I,
} from '../../support/small-district';
import { codesOf, JULY, NEW_GENERAL, ONE, planning, teacher, TWO } from './office';

async function ready(...given: Parameters<typeof planning>) {
  const office = await planning(...given);
  await office.next('start');
  await office.next('move-tables');
  return office;
}

const planned = (employee: number, more: object) => ({
  'planned-jobs': [{ 'Emp Nbr': employee, 'Job Code': 'TCHR', ...more }],
});

describe('a move is refused, with everyone named and nothing changed', () => {
  async function refused(office: Awaited<ReturnType<typeof planning>>, given = {}) {
    const before = await everyRecord(office.ledger);
    const { code, problems } = await refusalOf(office.next('move-staff', given));
    expect([code, await everyRecord(office.ledger)]).toEqual(['MOVE_REFUSED', before]);
    return problems.map(({ place, message }) => `${place}: ${message}`);
  }

  it('for accounts that are not in the chart', async () => {
    const office = await planning([teacher(), teacher()]);
    await office.next('start');
    expect(await refused(office)).toEqual(
      [ONE, TWO].map((employee) =>
        expect.stringContaining(`${employee}, Okafor, Wren: Job TCHR is charged to ${NEW_GENERAL}`),
      ),
    );
  });

  it('for a payoff date that is no pay date', async () => {
    const office = await ready([teacher(), teacher()]);
    await office.district.import(planned(2, { 'Payoff Date': '2027-08-24' }));
    expect(await refused(office)).toEqual([expect.stringMatching(/000002.*08-24-2027, which is no regular pay date/)]);
  });

  it('over a contract that has been paid on, even with Replace', async () => {
    const office = await ready(teacher());
    const [job] = await office.records('planned-jobs');
    await office.next('move-staff');
    const again = {
      Primary: 'Y',
      'Pay Type': 1,
      'Begin Date': job!.beginDate,
      'Annual Salary': 72000,
      'Days Employed': 187,
      'Annual Payments': 12,
    };
    await office.district.import(planned(1, again));
    expect(await refused(office)).toEqual([expect.stringContaining('choose Replace')]);
    await office.district.pay(payday(9));
    expect(await refused(office, { replace: true })).toEqual([expect.stringContaining('with 55,000.00 unpaid')]);
  });
});

it('moves a group, and leaves the others, the inactive and the terminated', async () => {
  const { next, records, district } = await ready([
    teacher(JULY),
    teacher(),
    teacher(JULY, { 'Pay Status': 'Inactive' }),
    teacher(JULY),
  ]);
  await district.import({ employees: [{ 'Emp Nbr': 4, 'Termination Date': '2026-06-30' }] });
  const moved = async () => (await records('jobs', { schoolYear: 2027 })).map(({ employee }) => Number(employee));
  const { details } = await next('move-staff', { contractMonths: 12, dryRun: true });
  expect(details.jobs).toMatchObject([{ employee: ONE, salary: '60000.00', payoffDate: '2027-06-25' }]);
  expect(await moved()).toEqual([]);
  await next('move-staff', { contractMonths: 12 });
  expect(await moved()).toEqual([1]);
  await next('move-staff', { payoffDate: '2027-06-25', includeTerminated: true });
  expect(await moved()).toEqual([1, 4]);
  expect((await refusalOf(next('move-staff', { contractBegin: '2026-07-01' }))).code).toBe('NOTHING_TO_MOVE');
});

it('moves just the group that a payroll first pays, though others begin on the same day', async () => {
  const { next, records, ledger } = await ready([
    teacher(),
    { jobs: [hourly(20)] },
    teacher({ 'Begin Date': '2025-08-04' }),
  ]);
  expect(pick(await ledger.report('next-year-groups'), 'First Pay Date', 'Earliest Begin Date', 'To Move')).toEqual([
    [payday(8), '2026-08-10', '1'],
    [payday(9), '2026-08-03', '2'],
  ]);
  const findings = await ledger.report('new-year-findings', { firstPaidOn: payday(9), check: 'service-records' });
  expect(pick(findings, 'Emp Nbr').flat().map(Number)).toEqual([1, 3]);
  await next('move-staff', { firstPaidOn: payday(8) });
  expect(await records('jobs', { schoolYear: 2027 })).toMatchObject([{ employee: TWO }]);
});

it('leaves, carries or moves only the planned deductions', async () => {
  const insured = { ...teacher(), deductions: [deduction('HI', 100)] };
  const { next, records, district } = await ready([insured, insured]);
  await district.import({
    'planned-deductions': [1, 2].map((employee) => ({
      'Emp Nbr': employee,
      'Deduction Code': codeFor('HI'),
      Amount: 125,
    })),
  });
  const amounts = async () => (await records('deductions')).map(({ amount }) => amount);
  expect(codesOf(await next('move-staff', { employee: 1 }))).toContain('DEDUCTIONS_STILL_PLANNED');
  expect(await amounts()).toEqual([10_000, 10_000]);
  await next('move-staff', { employee: 2, deductions: 'Carry' });
  expect(await amounts()).toEqual([10_000, 12_500]);
  await next('move-staff', { deductions: 'Only' });
  expect([await amounts(), await records('planned-deductions')]).toEqual([[12_500, 12_500], []]);
});

it("charges August's stipend to the old year, though the new contract has begun", async () => {
  const { next, district, ledger } = await ready({
    ...teacher({ 'Contract Balance': 5000, 'Remaining Payments': 1 }),
    'extra-duty': [{ 'Extra Duty Code': 'G', 'Annual Amount': 200, Payments: 1 }],
  });
  await next('move-staff');
  await district.pay(payday(8));
  const wages = (await ledger.report('general-journal')).filter((row) => row['Account Code']!.includes('6119'));
  expect(pick(wages, 'Account Code', 'Debit')).toEqual([[GENERAL, '5200.00']]);
});

describe("a July contract's summer pay", () => {
  const lastPayment = { ...JULY, 'Contract Balance': 5000, 'Remaining Payments': 1 };

  async function summer(options = {}) {
    const office = await ready(teacher(lastPayment), {}, options);
    await office.district.pay(payday(6));
    await office.next('move-staff');
    return office;
  }

  const charged = async ({ ledger }: Awaited<ReturnType<typeof summer>>) =>
    pick(
      (await ledger.report('general-journal')).filter((row) => row['Account Code']!.includes('6119')),
      'Date',
      'Account Code',
    ).slice(1);

  it('is a cost of the old fiscal year where that ends in August', async () => {
    const office = await summer();
    await office.district.pay(payday(7));
    expect((await refusalOf(office.next('begin'))).code).toBe('PAYROLL_NOT_POSTED');
    await office.district.pay(payday(8));
    await office.next('begin');
    await office.district.pay(payday(9));
    expect(await charged(office)).toEqual([
      [payday(7), GENERAL],
      [payday(8), GENERAL],
      [payday(9), NEW_GENERAL],
    ]);
    expect(await office.records('district')).toMatchObject([{ schoolYear: 2027, clearingFund: '863/7' }]);
    expect(await office.records('planned-distributions')).toEqual([]);
  });

  it('keeps an account and a stipend that were changed in the summer, when the year begins', async () => {
    const duty = (amount: number) => ({ 'Extra Duty Code': 'G', 'Annual Amount': amount, 'Account Code': STIPENDS });
    const office = await ready([
      { ...teacher(lastPayment), 'extra-duty': [duty(1200)] },
      teacher({ accounts: { [TITLE_I]: 100 } }),
    ]);
    await office.district.pay(payday(6));
    await office.next('move-staff');
    const own = { 'School Year': 2027, 'Emp Nbr': 1 };
    await office.district.import({
      distributions: [{ ...own, 'Job Code': 'TCHR', 'Account Code': TITLE_I, Percent: 100 }],
      'extra-duty': [{ ...own, ...duty(1800) }],
    });
    await office.next('begin', { skipUnposted: true });
    const where = { schoolYear: 2027, employee: ONE };
    expect(await office.records('distributions', where)).toMatchObject([
      { rows: [{ account: '21111611900001730000' }] },
    ]);
    expect(await office.records('extra-duty', where)).toMatchObject([
      { annualAmount: 180_000, account: '19936611800001799000' },
    ]);
  });

  it('is a cost of the new one where that begins in July', async () => {
    const office = await summer({ 'Fiscal Year Begins': '2025-07-01' });
    await office.next('begin');
    await office.district.pay(payday(7));
    expect(await charged(office)).toEqual([[payday(7), NEW_GENERAL]]);
  });
});

describe('the first pay date of the school year', () => {
  const totals = async ({ ledger }: Awaited<ReturnType<typeof planning>>, ytd: typeof schoolYtd) =>
    (await ledger.pecan.ledger.read((now) => now.find(ytd))).map(({ year, totals }) => [year, totals.trsGross]);

  it("in August puts August's pay in the new school year, and the old TRS year", async () => {
    const office = await ready(
      teacher({ 'Payoff Date': '2026-07-25', 'Contract Balance': 5000, 'Remaining Payments': 1 }),
    );
    await office.district.pay(payday(7));
    expect(codesOf(await office.next('first-pay-date', { frequency: 6, payDate: payday(8) }))).toEqual([
      'YEAR_BEGINS_EARLY',
    ]);
    await office.next('move-staff');
    await office.district.pay(payday(8));
    expect(await totals(office, schoolYtd)).toEqual([
      [2026, 500_000],
      [2027, 500_000],
    ]);
    expect(await totals(office, trsYtd)).toEqual([[2026, 1_000_000]]);
    expect((await refusalOf(office.next('first-pay-date', { frequency: 6, payDate: payday(9) }))).code).toBe(
      'ALREADY_POSTED',
    );
  });

  it('must be a pay date at the turn of a year', async () => {
    const { next } = await planning(teacher());
    for (const payDate of ['2026-08-24', SCHOOL_YEAR[4]])
      expect((await refusalOf(next('first-pay-date', { frequency: 6, payDate }))).problems).toMatchObject([
        { place: 'Pay Date' },
      ]);
  });
});
