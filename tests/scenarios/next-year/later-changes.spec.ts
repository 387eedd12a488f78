import { everyRecord, pick } from '../../support/books';
import { refusalOf } from '../../support/district';
import { codeFor, deduction, hourly, payday, TITLE_I } from '../../support/small-district';
import { codesOf, ONE, planning, teacher, TWO } from './office';

async function started(...given: Parameters<typeof planning>) {
  const office = await planning(...given);
  await office.next('start');
  await office.next('move-tables');
  const problems = async (more = {}) =>
    (await refusalOf(office.next('move-staff', more))).problems.map(({ place, message }) => `${place}: ${message}`);
  const salaries = async () => (await office.records('planned-jobs')).map((job) => Number(job.annualSalary) / 100);
  return { ...office, problems, salaries };
}

const job = (employee: number, more: object) => ({ 'Emp Nbr': employee, 'Job Code': 'TCHR', ...more });
const salary = (employee: number, dollars: number) => job(employee, { 'Annual Salary': dollars });

describe('a raise after the plan was started', () => {
  it('stops the move, until the plan is refreshed or the cut is allowed', async () => {
    const { district, next, problems, records } = await started([teacher(), teacher()]);
    await district.import({ jobs: [salary(1, 63000), salary(2, 63000)] });
    expect(await problems()).toEqual(
      [ONE, TWO].map((one) => expect.stringMatching(`${one}.*pays 60,000.00, and this year 63,000.00`)),
    );
    expect(codesOf(await next('move-staff', { employee: 2, allowPayCuts: true }))).toEqual([
      'PAY_LOWERED',
      'PLAN_BEHIND',
    ]);
    await next('refresh');
    expect(codesOf(await next('move-staff'))).toEqual([]);
    expect(await records('jobs', { schoolYear: 2027 })).toMatchObject([
      { annualSalary: 6_300_000 },
      { annualSalary: 6_000_000 },
    ]);
  });

  it("is followed each time, but not over the planner's own salary", async () => {
    const { district, next, salaries, records } = await started([teacher(), teacher(), teacher()]);
    await district.import({ 'planned-jobs': [salary(2, 64000), salary(3, 64000)] });
    await district.import({ 'planned-jobs': [job(1, { 'Hours per Day': 7 })] });
    await district.import({ jobs: [salary(1, 61000), salary(2, 61000)] });
    expect((await next('refresh')).notices).toMatchObject([{ code: 'EDIT_KEPT', employee: TWO }]);
    expect(await salaries()).toEqual([61000, 64000, 64000]);
    await district.import({ jobs: [salary(1, 62000)] });
    await next('refresh', { override: true });
    expect(await salaries()).toEqual([62000, 61000, 64000]);
    expect((await records('planned-jobs'))[0]).toMatchObject({ hoursPerDay: '7' });
    expect((await next('refresh')).commit).toBeUndefined();
  });

  it('is still followed once a move and a refresh have been undone', async () => {
    const { district, ledger, next, salaries } = await started(teacher());
    await district.import({ jobs: [salary(1, 63000)] });
    await ledger.undo((await next('move-staff', { allowPayCuts: true })).commit);
    const before = await everyRecord(ledger);
    await ledger.undo((await next('refresh')).commit);
    expect(await everyRecord(ledger)).toEqual(before);
    await next('refresh');
    expect(await salaries()).toEqual([63000]);
  });

  it('is not lost in a step that pays less', async () => {
    const steps = [60000, 61000].map((pay, step) => ({
      'Pay Grade': 'T',
      'Pay Step': step,
      Days: 187,
      'Annual Salary': pay,
    }));
    const { district, next, records } = await started(teacher({ 'Pay Grade': 'T', 'Pay Step': 0 }), {
      'annual-salaries': steps,
    });
    await district.import({ jobs: [salary(1, 63000)] });
    expect(codesOf(await next('step-up'))).toEqual(['ABOVE_SCHEDULE']);
    expect(await records('planned-jobs')).toMatchObject([{ step: 1, annualSalary: 6_300_000 }]);
  });
});

it('a refresh follows a transfer, new accounts and a new stipend, and takes out a leaver', async () => {
  const { district, next, records } = await started([{ jobs: [hourly(20)] }, teacher(), teacher()]);
  await district.import({
    jobs: [
      {
        'Emp Nbr': 1,
        'Job Code': 'BUS',
        Primary: 'N',
        'Pay Type': 3,
        Rate: 20,
        'Begin Date': '2025-08-11',
        'End Date': '2026-02-27',
      },
      job(1, {
        ...{ Primary: 'Y', 'Pay Type': 1, 'Begin Date': '2026-03-02', 'End Date': '2026-05-22' },
        ...{ 'Annual Salary': 18000, 'Days Employed': 60, 'Annual Payments': 6 },
      }),
    ],
    distributions: [1, 2].map((one) => job(one, { 'Account Code': TITLE_I, Percent: 100 })),
    'extra-duty': [{ 'Emp Nbr': 2, 'Extra Duty Code': 'G', 'Annual Amount': 900 }],
    employees: [{ 'Emp Nbr': 3, 'Termination Date': '2026-05-22' }],
  });
  expect(codesOf(await next('refresh'))).toEqual(['LEFT_THE_PLAN']);
  // 18,000.00 for 60 days is 300.00 a day, and so 56,100.00 for 187.
  expect(await records('planned-jobs')).toMatchObject([
    { employee: ONE, job: 'TCHR', primary: true, annualSalary: 5_610_000, beginDate: '2026-08-10' },
    { employee: TWO },
  ]);
  const account = '21111611900001730000';
  expect(await records('planned-distributions')).toMatchObject([{ rows: [{ account }] }, { rows: [{ account }] }]);
  expect(await records('planned-accounts')).toMatchObject([{ account }]);
  expect(await records('planned-extra-duty')).toMatchObject([{ employee: TWO, annualAmount: 90_000 }]);
});

it('someone who is dropped stays out of the plan, until brought back', async () => {
  const { next, records } = await started([teacher(), teacher()]);
  await next('drop', { employee: 2 });
  expect(codesOf(await next('start'))).toEqual(['DROPPED_STAY_OUT']);
  await next('refresh');
  for (const table of ['planned-jobs', 'planned-distributions'])
    expect(await records(table)).toMatchObject([{ employee: ONE }]);
  await next('start', { bringBack: true });
  expect(await records('planned-jobs')).toHaveLength(2);
});

describe('a planned deduction', () => {
  const own = (employee: number, type: string, amount: number, more = {}) => ({
    'Emp Nbr': employee,
    ...deduction(type, amount, more),
  });
  const insured = { ...teacher(), deductions: [deduction('HI', 100, { 'Employer Amount': 300 })] };
  const ONLY = { deductions: 'Only' };

  async function raisedPremium(people: number) {
    const office = await started(Array(people).fill(insured));
    await office.ledger.do('mass deductions', { plan: true, action: 'Change', code: codeFor('HI'), amount: 125 });
    return office;
  }

  it('takes in a later change to what the plan did not edit, a stop among them', async () => {
    const { district, next, records } = await raisedPremium(2);
    await district.import({ deductions: [own(1, 'HI', 100, { 'Employer Amount': 350 })] });
    await district.import({ deductions: [own(2, 'HI', 100, { 'Remaining Payments': 0 })] });
    await next('move-staff', ONLY);
    expect(await records('deductions')).toMatchObject([
      { amount: 12_500, employerAmount: 35_000, payments: 99 },
      { amount: 12_500, employerAmount: 30_000, payments: 0 },
    ]);
  });

  it('overrides no later amount or cancellation, unless the clerk prefers the plan', async () => {
    const { district, ledger, next, records, problems } = await raisedPremium(3);
    await district.import({ deductions: [own(1, 'HI', 400), own(2, 'HI', 100, { Remove: 'Y' })] });
    const asked = [/000001.*change of Amount/, /000002.*was removed in commit/].map((words) =>
      expect.stringMatching(words),
    );
    const amounts = async () => (await records('deductions')).map(({ employee, amount }) => [Number(employee), amount]);
    expect(await problems(ONLY)).toEqual(asked);
    const { commit } = await next('move-staff', { ...ONLY, prefer: 'Plan' });
    expect(await amounts()).toEqual([1, 2, 3].map((one) => [one, 12_500]));
    await ledger.undo(commit);
    expect(await problems(ONLY)).toEqual(asked);
    await next('move-staff', { ...ONLY, prefer: 'Current' });
    expect(await amounts()).toEqual([
      [1, 40_000],
      [3, 12_500],
    ]);
    expect(await records('planned-deductions')).toEqual([]);
  });

  it('with the count of one under way starts it again, or goes on, as the clerk says', async () => {
    const once = { 'Remaining Payments': 1 };
    const { district, ledger, next, problems } = await started(
      Array(2).fill({ ...teacher(), deductions: [deduction('LI', 10, once)] }),
    );
    await district.pay(payday(9, 2025));
    await district.import({ 'planned-deductions': [1, 2].map((one) => own(one, 'LI', 12, once)) });
    expect(await problems(ONLY)).toEqual(Array(2).fill(expect.stringContaining('has had 1 of its 1 payments')));
    await ledger.undo((await next('move-staff', { ...ONLY, restartCounts: true })).commit);
    await next('move-staff', { ...ONLY, employee: 1, restartCounts: true });
    await next('move-staff', { ...ONLY, employee: 2, restartCounts: false });
    for (const month of [10, 11]) await district.pay(payday(month, 2025));
    const taken = async (month: number) =>
      pick(await ledger.report('HRS2250', { payDate: payday(month, 2025) }), 'Emp Nbr', 'Employee Amount');
    expect([await taken(10), await taken(11)]).toEqual([[[ONE, '12.00']], []]);
  });
});
