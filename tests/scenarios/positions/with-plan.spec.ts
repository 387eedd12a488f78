import { everyRecord, pick } from '../../support/books';
import { hourly, payday, STIPENDS } from '../../support/small-district';
import { codesOf, JULY, planning, teacher } from '../next-year/office';
import { problemsOf } from './office';

const NEXT = { schoolYear: 2027 };
/** 300.00 a day. */
const SHORT_YEAR = {
  ...{ 'Begin Date': '2026-01-05', 'Days Employed': 99, 'Annual Salary': 29700, 'Annual Payments': 8 },
  'State Min Salary': 17820,
};

async function withPositions(...given: Parameters<typeof planning>) {
  const office = await planning(...given);
  await office.ledger.do('positions build');
  await office.next('start');
  return office;
}

it('a forecast carries every job over as the plan does, so it has nothing to send', async () => {
  const { ledger, district } = await planning([
    teacher(),
    teacher(),
    teacher(SHORT_YEAR),
    teacher({ 'Begin Date': '2026-01-05', 'Contract Days': 99, 'Annual Payments': 8, 'State Min Salary': 17820 }),
    teacher({
      ...SHORT_YEAR,
      'Begin Date': '2025-09-15',
      'Days Employed': 163,
      'Annual Salary': 48900,
      'State Min Salary': 29340,
    }),
    {
      ...teacher(JULY),
      'extra-duty': [{ 'Extra Duty Code': 'G', 'Annual Amount': 1200, 'First Pay Date': '2025-07-25' }],
    },
    { jobs: [hourly(20)] },
    { jobs: [hourly(20, { 'End Date': '2025-12-19' })] },
  ]);
  await ledger.do('positions build');
  await district.import({ 'planned-accounts': [{ 'Account Code': '199-11-6119.00-001-711000', Description: 'Pay' }] });
  const { notices } = await ledger.do('positions forecast');
  expect(notices.map(({ code, employee }) => [code, Number(employee)])).toEqual(
    [3, 4, 5].map((one) => ['PART_YEAR_JOB', one]),
  );
  const late = (await ledger.report('positions', NEXT)).find((row) => row['Emp Nbr'] === '000003');
  expect(late).toMatchObject({ Budgeted: '56100.00', Salary: '56100.00' });

  await ledger.do('next-year start');
  const planned = await everyRecord(ledger);
  // 17,820.00 for 99 days, and 29,340.00 for 163, are both 180.00 a day: 33,660.00 for 187.
  const whole = { beginDate: '2026-08-10', daysEmployed: '187', annualPayments: 12, stateMinimum: 3_366_000 };
  expect(planned['planned-jobs']!.slice(2, 5)).toMatchObject(
    [5_610_000, 6_000_000, 5_610_000].map((annualSalary) => ({ ...whole, annualSalary })),
  );
  expect(planned['planned-extra-duty']).toMatchObject([{ beginDate: payday(7) }]);
  expect(await ledger.report('position-differences', NEXT)).toEqual([]);
  expect((await ledger.do('positions to-payroll', NEXT)).commit).toBeUndefined();
});

it('a forecast keeps the whole year that a planner gave to a late hire with no colleague', async () => {
  const { ledger, district, records } = await withPositions(teacher(SHORT_YEAR));
  const whole = { 'Begin Date': '2026-08-10', 'Days Employed': 187, 'Annual Salary': 56100, 'State Min Salary': 33660 };
  await district.import({ 'planned-jobs': [{ 'Emp Nbr': 1, 'Job Code': 'TCHR', ...whole }] });
  expect(codesOf(await ledger.do('positions forecast', { raise: 2 }))).toEqual([]);
  await ledger.do('positions to-payroll', NEXT);
  expect(await records('planned-jobs')).toMatchObject([
    { beginDate: '2026-08-10', daysEmployed: '187', annualPayments: 12, annualSalary: 5_722_200 },
  ]);
});

it('a forecast lowers no planned pay, unless that is allowed', async () => {
  const { ledger, district, records } = await withPositions(teacher());
  await ledger.do('positions forecast');
  await district.import({ 'planned-jobs': [{ 'Emp Nbr': 1, 'Job Code': 'TCHR', 'Annual Salary': 62000 }] });
  expect(await problemsOf(ledger.do('positions to-payroll', NEXT))).toEqual([
    expect.stringMatching(/000001.*would pay 60,000.00, and is planned at 62,000.00/),
  ]);
  const { commit } = await ledger.do('positions build', { ...NEXT, refresh: true });
  expect(await ledger.report('position-differences', NEXT)).toEqual([]);
  await ledger.undo(commit);
  await ledger.do('positions to-payroll', { ...NEXT, allowPayCuts: true });
  expect(await records('planned-jobs')).toMatchObject([{ annualSalary: 6_000_000 }]);
});

it('a forecast with no step-up warns that it takes back the one in the plan', async () => {
  const { ledger, next } = await withPositions(teacher({ 'State Step': 3 }));
  await ledger.do('positions forecast');
  await next('step-up');
  expect(codesOf(await ledger.do('positions to-payroll', NEXT))).toEqual(['STEP_LOWERED']);
});

it('the plan gives no Pay Step to an occupant who is not Increase Eligible', async () => {
  const steps = [60000, 61000].map((pay, step) => ({
    'Pay Grade': 'T',
    'Pay Step': step,
    Days: 187,
    'Annual Salary': pay,
  }));
  const graded = teacher({ 'Pay Grade': 'T', 'Pay Step': 0 });
  const { district, next, records } = await withPositions([graded, graded], { 'annual-salaries': steps });
  await district.import({ occupants: [{ 'Emp Nbr': 2, Position: 'RTCHR-1', Billet: 2, 'Increase Eligible': 'N' }] });
  await next('step-up');
  expect(await records('planned-jobs')).toMatchObject([{ step: 1 }, { step: 0 }]);
});

it("the forecast's accounts wait for the fiscal year, for someone who is paid in the summer", async () => {
  const duty = { 'Extra Duty Code': 'G', 'Annual Amount': 1200, 'Account Code': STIPENDS };
  const { ledger, next } = await withPositions({ ...teacher(JULY), 'extra-duty': [duty] });
  await ledger.do('positions forecast');
  await next('move-tables');
  expect(codesOf(await next('move-staff'))).toContain('OLD_FISCAL_YEAR');
  expect((await ledger.do('positions to-payroll', NEXT)).commit).toBeUndefined();
});

it('a billet is vacant after a term that ends in December', async () => {
  const { ledger } = await withPositions({ jobs: [hourly(20, { 'End Date': '2025-12-19' })] });
  expect(pick(await ledger.report('position-vacancies'), 'Vacant From')).toEqual([['2025-12-20']]);
  expect(await ledger.report('position-vacancies', { on: '2025-12-19' })).toEqual([]);
});

it("refuses an occupant who is not of the position's frequency, and a transfer after the End Date", async () => {
  const { ledger, district } = await withPositions([teacher(), { jobs: [hourly(20)], employee: { Frequency: 5 } }]);
  await district.import({ billets: [{ Position: 'RTCHR-1', Billet: 2, Campus: '001', 'Budgeted Amount': 1 }] });
  const terms = {
    ...{ 'Emp Nbr': 2, Position: 'RTCHR-1', Billet: 2, 'Own Salary': 50000, 'Nbr Days Employed': 187 },
    ...{ 'Begin Date': '2025-08-11', 'End Date': '2026-05-22', 'Payoff Date': '2026-08-25', 'Remaining Payments': 12 },
  };
  expect(await problemsOf(district.import({ occupants: [terms] }))).toEqual([
    expect.stringContaining('paid in frequency 5'),
  ]);
  const transfer = ledger.do('positions vacate', { employee: 1, lastDay: '2026-05-22', toBillet: 2 });
  expect(await problemsOf(transfer)).toEqual([expect.stringContaining('after the End Date')]);
});
