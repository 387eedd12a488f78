import { plusDays } from '@pecan/kernel';
import { refusalOf } from '../../support/district';
import { GENERAL, hourly, payday } from '../../support/small-district';
import { codesOf, JULY, NEW_GENERAL, ONE, planning, teacher, TWO } from './office';

const digits = (account: string) => account.replace(/\D/g, '');

describe('starting the plan', () => {
  it('copies a job a year on, without what belonged to the one contract', async () => {
    const { next, records } = await planning([teacher(), teacher(JULY)]);
    await next('start');
    const [first, second] = await records('planned-jobs');
    // Monday, August 11 and Friday, May 22 keep their weekdays.
    expect(first).toMatchObject({
      schoolYear: 2027,
      beginDate: '2026-08-10',
      endDate: '2027-05-21',
      payoffDate: '2027-08-25',
      annualSalary: 6_000_000,
    });
    expect(second).toMatchObject({ beginDate: '2026-07-01', endDate: '2027-06-30', payoffDate: '2027-06-25' });
    expect(second).not.toHaveProperty('openingBalance');
    expect((await records('planned-distributions'))[0]).toMatchObject({ rows: [{ account: digits(NEW_GENERAL) }] });
    expect(await records('planned-accounts')).toMatchObject([{ account: digits(NEW_GENERAL) }]);
    expect(await records('jobs', { schoolYear: 2027 })).toEqual([]);
  });

  it("keeps a calendar's count of days, and the month that first pays a job", async () => {
    const { next, records } = await planning(teacher({ 'Begin Date': '2025-08-02' }), {
      'workday-calendars': [{ Calendar: 'TR', 'First Day': '2025-08-01', 'Last Day': '2026-06-30' }],
    });
    await next('start');
    expect(await records('planned-jobs')).toMatchObject([{ beginDate: '2026-08-01', trsYear: false }]);
    expect(await records('planned-workday-calendars')).toMatchObject([
      { rows: [{ firstDay: '2026-07-31', lastDay: '2027-06-29' }] },
    ]);
  });

  it('keeps the dates of a calendar of all twelve months, so that its jobs still take in the whole of it', async () => {
    const { next, records, ledger } = await planning(teacher({ ...JULY, Calendar: 'YR', 'Days Employed': 261 }), {
      'workday-calendars': [{ Calendar: 'YR', 'First Day': '2025-07-01', 'Last Day': '2026-06-30' }],
    });
    await next('start');
    const [firstDay, lastDay] = ['2026-07-01', '2027-06-30'];
    expect(await records('planned-workday-calendars')).toMatchObject([{ rows: [{ firstDay, lastDay }] }]);
    expect(await records('planned-jobs')).toMatchObject([{ beginDate: firstDay, endDate: lastDay }]);
    await ledger.do('positions build');
    expect(codesOf(await ledger.do('positions forecast'))).toEqual([]);
  });

  it('is read by no payroll', async () => {
    const { next, district } = await planning(teacher({ ...JULY, 'Contract Balance': 5000, 'Remaining Payments': 1 }));
    await next('start');
    await district.pay(payday(6));
    expect(codesOf(await district.ledger.post(6, payday(7)))).toEqual(['NOTHING_TO_PAY']);
  });

  it('plans a late hire for a whole year, and leaves out a leaver and a job that ended', async () => {
    const late = {
      'Begin Date': '2026-01-05',
      'Days Employed': 99,
      'Annual Salary': 34411.76,
      'Annual Payments': 8,
      'State Min Salary': 17978.82,
    };
    const { next, records } = await planning([
      ...[teacher(), teacher(late), teacher({}, { 'Termination Date': '2026-05-22' })],
      { jobs: [hourly(20, { 'End Date': '2025-12-19' })] },
    ]);
    expect(codesOf(await next('start'))).toContain('PART_YEAR_JOB');
    const planned = await records('planned-jobs');
    expect(planned.map(({ employee }) => employee)).toEqual([ONE, TWO]);
    // 99 ÷ 187 of 65,000.00 is 34,411.76, and of 33,960.00 it is 17,978.82.
    expect(planned[1]).toMatchObject({
      beginDate: '2026-08-10',
      daysEmployed: '187',
      annualPayments: 12,
      annualSalary: 6_500_000,
      stateMinimum: 3_396_000,
    });
    await next('start', { includeTerminated: true });
    expect(await records('planned-jobs')).toHaveLength(3);
  });

  // 99 days at 347.594, the daily rate of 65,000.00; and an amount that is a part of no round salary.
  it.each([
    [34411.81, 6_500_000],
    [34411.9, 6_500_026],
  ])('takes %d for 99 days to be of a year of %d cents', async (salary, annualSalary) => {
    const late = { 'Begin Date': '2026-01-05', 'Days Employed': 99, 'Annual Salary': salary, 'Annual Payments': 8 };
    const { next, records } = await planning([teacher(), teacher(late)]);
    await next('start');
    expect((await records('planned-jobs'))[1]).toMatchObject({ annualSalary });
  });

  it('keeps biweekly pay dates off holidays, and puts back one that a holiday had moved', async () => {
    // Every other Friday. Friday, June 19, 2026 is Juneteenth, and so was paid on the 18th.
    const fridays = (first: string) => Array.from({ length: 26 }, (_, at) => plusDays(first, 14 * at));
    const dates = fridays('2025-09-12').map((day) => ({
      ...{ Frequency: 4, 'Pay Date': day === '2026-06-19' ? '2026-06-18' : day, 'TRS Month': day.slice(5, 7) },
      ...{ 'Begin Date': plusDays(day, -13), 'End Date': day, 'TWC Quarter': Math.ceil(Number(day.slice(5, 7)) / 3) },
    }));
    const { next, records } = await planning(teacher(), { 'pay-dates': dates });
    await next('start');
    const planned = await records('planned-pay-dates', { frequency: 4 });
    // New Year's Day of 2027 is one of the Fridays.
    expect(planned.map(({ payDate }) => payDate)).toEqual(
      fridays('2026-09-11').map((day) => (day === '2027-01-01' ? '2026-12-31' : day)),
    );
    expect(planned[8]).toMatchObject({ payDate: '2026-12-31', trsMonth: 12, twcQuarter: 4 });
  });

  it("keeps the clerk's edits when it is run again", async () => {
    const { next, records, district } = await planning(teacher());
    await next('start');
    await district.import({ 'planned-jobs': [{ 'Emp Nbr': 1, 'Job Code': 'TCHR', 'Annual Salary': 61000 }] });
    expect((await next('start')).commit).toBeUndefined();
    expect(await records('planned-jobs')).toMatchObject([{ annualSalary: 6_100_000 }]);
  });

  it('refuses an account that nobody knows, and the removal of one that is in use', async () => {
    const { next, district } = await planning(teacher());
    await next('start');
    const share = { 'Emp Nbr': 1, 'Job Code': 'TCHR', 'Account Code': GENERAL.replace('6119', '6129'), Percent: 100 };
    expect((await refusalOf(district.import({ 'planned-distributions': [share] }))).problems).toMatchObject([
      { message: expect.stringContaining('planned-accounts.csv') },
    ]);
    const removal = district.import({ 'planned-accounts': [{ 'Account Code': NEW_GENERAL, Remove: 'Y' }] });
    expect((await refusalOf(removal)).problems[0]!.message).toContain('planned distribution 2027 000001 TCHR');
  });
});

describe('stepping up', () => {
  const SCHEDULE = [60000, 61000, 62000].map((salary, step) => ({
    'Pay Grade': 'T',
    'Pay Step': step,
    Days: 187,
    'Annual Salary': salary,
  }));
  const on = (step: number, more = {}) =>
    teacher({ 'Pay Grade': 'T', 'Pay Step': step, 'State Step': step, 'Annual Salary': 60000 + 1000 * step, ...more });

  it('raises each eligible job once, at the planned schedule, and holds the top step', async () => {
    const { next, records, district } = await planning(
      [
        on(0),
        on(2),
        on(0, { 'Begin Date': '2026-02-02', 'Contract Days': 89, 'Annual Payments': 7 }),
        on(0),
        on(0, { 'Annual Salary': 70000 }),
      ],
      { 'annual-salaries': SCHEDULE },
    );
    await next('start');
    await district.import({ 'planned-annual-salaries': [{ ...SCHEDULE[1], 'Annual Salary': 63500 }] });
    expect(codesOf(await next('step-up', { except: 4 }))).toEqual(['NO_CREDITABLE_YEAR', 'ABOVE_SCHEDULE']);
    // The state's steps 0, 1 and 3 are 33,960, 34,690 and 36,150.
    expect(
      (await records('planned-jobs')).map(({ step, stateStep, annualSalary, stateMinimum }) => [
        step,
        stateStep,
        annualSalary,
        stateMinimum,
      ]),
    ).toEqual([
      [1, 1, 6_350_000, 3_469_000],
      [2, 3, 6_200_000, 3_615_000],
      [0, 0, 6_000_000, 3_396_000],
      [0, 0, 6_000_000, 3_396_000],
      [1, 1, 7_000_000, 3_469_000],
    ]);
    expect((await next('step-up', { except: 4 })).commit).toBeUndefined();
  });
});

describe('pay in a midpoint range', () => {
  const RANGE = { 'Pay Grade': 'A1', Per: 'Year', Minimum: 50000, Midpoint: 65000, Maximum: 80000 };
  const paid = (salary: number, more = {}) =>
    teacher({ 'Salary Concept': 'Midpoint', 'Pay Grade': 'A1', 'Annual Salary': salary, ...more });

  async function ranged() {
    const staff = [paid(60000), paid(70000), paid(51000), paid(58500, { 'Percent of Midpoint': 90 })];
    const office = await planning(staff, { midpoints: [RANGE] });
    await office.next('start');
    await office.district.import({ 'planned-midpoints': [{ ...RANGE, Minimum: 52000, Midpoint: 67000 }] });
    const salaries = async () => (await office.records('planned-jobs')).map(({ annualSalary }) => annualSalary);
    return { ...office, salaries };
  }
  // The third comes up to the new minimum, and the fourth has 90% of 67,000.
  const PRICED = [6_000_000, 7_000_000, 5_200_000, 6_030_000];

  it('is left where it is by a step-up, the checklist and a what-if, unless it is outside or names its place', async () => {
    const { next, ledger, salaries } = await ranged();
    const found = await ledger.report('new-year-findings', { check: 'salaries' });
    expect(found.map((row) => Number(row['Emp Nbr']))).toEqual([3, 4]);
    expect(await ledger.report('what-if', { fromTables: 'Y' })).toMatchObject([
      { 'Pay Today': '239500.00', 'Pay Proposed': '242300.00' },
    ]);
    expect(codesOf(await next('step-up'))).toEqual([]);
    expect(await salaries()).toEqual(PRICED);
  });

  it('and likewise by a salary calculation, until the group is given a percent', async () => {
    const { ledger, salaries } = await ranged();
    expect(codesOf(await ledger.do('mass salaries', { plan: true }))).toContain('IN_A_RANGE');
    expect(await salaries()).toEqual(PRICED);
    await ledger.do('mass jobs', { plan: true, employee: 1, percentOfMidpoint: 100 });
    await ledger.do('mass salaries', { plan: true });
    expect(await salaries()).toEqual(PRICED.with(0, 6_700_000));
  });
});
