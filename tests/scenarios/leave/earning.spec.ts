import { commitStory } from '@pecan/app';
import { Ask } from '@pecan/ledger';
import { explainAll, stepsOf } from '../../support/explained';
import { type Cells, clerk, FEBRUARY, hourly, JANUARY } from '../../support/small-district';
import {
  adjust,
  AT_200,
  away,
  balances,
  codesOf,
  columns,
  COMP_TIME,
  correct,
  districtOf,
  held,
  leaveType,
  problemsOf,
  teacher,
} from './leave-district';

const CAPPED = { 'leave-types': [leaveType('02', { 'Max Balance': 10 }), leaveType('OL', { Status: 'Inactive' })] };

describe('an increment', () => {
  it('goes to those who hold the type and have a paycheck, within the maximum', async () => {
    const unpaid = { jobs: [hourly(10)], 'leave-balances': [held('02', 1)] };
    const district = await districtOf([teacher([held('02', 9.75)]), teacher([held('02', 0)]), {}, unpaid], CAPPED);
    const { notices } = await district.pay(JANUARY, { incrementLeave: '02=0.5' });
    expect(notices).toMatchObject([{ code: 'LEAVE_AT_MAXIMUM', employee: '000001' }]);
    expect(columns(await district.ledger.report('HRS7350'), 'Emp Nbr', 'Earned', 'End Bal')).toEqual([
      '000001 0.250 10.000',
      '000002 0.500 0.500',
      '000004 0.000 1.000',
    ]);
    const [first] = await explainAll(district.ledger);
    expect(stepsOf(first!.amounts['leaveEarned.02'])).toContain('Room under the maximum: 10.000 − 9.750 = 0.250');
  });

  it('is missed aloud by a later run of the same pay date', async () => {
    const three = [teacher([held('02', 0)]), teacher([held('02', 0)]), teacher([held('02', 0)])];
    const district = await districtOf(three, CAPPED);
    await district.pay(JANUARY, { employee: 1, incrementLeave: '02=0.5' });
    expect((await district.pay(JANUARY, { employee: 2, incrementLeave: '02=0.25' })).codes).toEqual([]);
    expect((await district.pay(JANUARY, { unpaid: true })).notices).toMatchObject([
      { code: 'INCREMENT_LEFT_OUT', message: expect.stringContaining('0.500 of leave type 02') },
    ]);
  });

  describe.each([
    ['U', '200.00', 1],
    ['E', '0.00', 0],
  ])('with leave first set to %s', (first, Dock, left) => {
    it.each([false, true])(
      'outlives a void, is not added again by a reissue (recalculated: %s), and is undone',
      async (recalculate) => {
        const options = { 'Apply Leave Used or Earned First': first };
        const district = await districtOf(teacher([held('08', 0)], [away('08', 1)]), {}, options);
        const { commit, check } = await district.pay(JANUARY, { incrementLeave: '08=1' });
        expect([check!.Dock, await balances(district)]).toEqual([Dock, { '08': left }]);
        await correct(district, 'void');
        expect(await balances(district)).toEqual({ '08': 1 });
        await district.import({ 'leave-types': [{ 'Leave Type': '08', Status: 'Inactive' }] });
        expect(codesOf(await correct(district, 'reissue', JANUARY, { recalculate }))).toEqual([]);
        expect((await district.ledger.report('paychecks')).at(-1)).toMatchObject({ Type: 'Reissue', Dock });
        expect(await balances(district)).toEqual({ '08': left });
        await explainAll(district.ledger);
        await district.ledger.undo(commit, { cascade: true });
        expect(columns(await district.ledger.report('HRS7350'), 'Earned', 'Used', 'Docked')).toEqual([
          '0.000 0.000 0.000',
        ]);
      },
    );
  });

  it('is refused for an unknown, inactive or repeated type, and in a supplemental run', async () => {
    const district = await districtOf({}, CAPPED);
    const refused = (incrementLeave: string, more = {}) =>
      problemsOf(district.pay(JANUARY, { incrementLeave, ...more }));
    expect(await refused('77=1')).toMatch(/^UNKNOWN_LEAVE_TYPE/);
    expect(await refused('OL=1')).toMatch(/^LEAVE_TYPE_INACTIVE/);
    expect(await refused('01=1,1=2')).toMatch('listed twice');
    expect(await refused('01=1', { supplemental: true })).toMatch('Only a regular run');
  });
});

describe('leave adjust', () => {
  it('grants within the maximum, takes away, previews, and is undone and restored', async () => {
    const district = await districtOf([teacher([held('02', 8)]), {}], CAPPED);
    await adjust(district, '02', 5, { dryRun: true });
    const grant = await adjust(district, '02', 5, { employee: '1,2,2' });
    expect(grant.details.adjustments).toMatchObject([{ units: '2.000' }, { employee: '000002', units: '5.000' }]);
    expect(codesOf(grant)).toEqual(['LEAVE_AT_MAXIMUM']);
    const { commit } = await adjust(district, '02', '-1.5');
    expect(await balances(district)).toEqual({ '02': 8.5 });
    const undone = await district.ledger.undo(commit);
    expect(columns(await district.ledger.report('HRS7300', { employee: 1 }), 'Activity', 'Balance')).toEqual([
      'Beginning 8.000',
      'Adjustment 10.000',
    ]);
    await district.ledger.undo(undone.commit);
    expect(await balances(district)).toEqual({ '02': 8.5 });
  });

  it('refuses what cannot be, and writes nothing for anyone', async () => {
    const district = await districtOf([teacher([held('02', 8)]), {}], CAPPED);
    expect(await problemsOf(adjust(district, '02', -1, { employee: '1,2' }))).toMatch(/^LEAVE_BELOW_ZERO[^]*000002/);
    expect(await problemsOf(adjust(district, '02', 1, { employee: '1,9' }))).toMatch(/^UNKNOWN_EMPLOYEE[^]*000009/);
    expect(await problemsOf(adjust(district, '77', 1))).toMatch(/^UNKNOWN_LEAVE_TYPE/);
    expect(await problemsOf(adjust(district, 'OL', 1))).toMatch(/^LEAVE_TYPE_INACTIVE/);
    for (const units of ['0', '--1', 'many'])
      expect(await problemsOf(adjust(district, '02', units))).toMatch(/^INVALID_INPUT/);
    expect(await balances(district)).toEqual({ '02': 8 });
  });

  it('cannot be undone from under the paycheck that used it', async () => {
    const district = await districtOf(teacher([], [away('08', 2)]));
    const { commit } = await adjust(district, '08', 2);
    expect((await district.pay()).check).toMatchObject({ Dock: '0.00' });
    await explainAll(district.ledger);
    expect(await problemsOf(district.ledger.undo(commit))).toMatch(/^LATER_COMMITS_DEPEND/);
  });

  it('keeps a grant that was taken away again in the activity report', async () => {
    const district = await districtOf({});
    await adjust(district, '08', 2);
    await adjust(district, '08', '(2)');
    expect(columns(await district.ledger.report('HRS7300'), 'Balance')).toEqual(['0.000', '2.000', '0.000']);
  });
});

describe('comp time', () => {
  const entry = { 'Pay Date': JANUARY, 'Emp Nbr': 1, 'Leave Type': 'CT' };
  const worked = (hours: number, more: Cells = {}) => ({
    ...entry,
    'Job Code': 'CLRK',
    'Overtime Hours Worked': hours,
    ...more,
  });
  const cashed = (units: number, more: Cells = {}) => ({
    ...entry,
    'Pay Date': FEBRUARY,
    'Units Paid Out': units,
    ...more,
  });
  /** 150.00 a day of 7.5 hours is 20.00 an hour. */
  const withBalance = (hours: number, more = {}) => ({
    jobs: [clerk(45000, AT_200)],
    'leave-balances': [held('CT', hours)],
    ...more,
  });

  it('is banked at time and a half up to the cap, and paid as overtime beyond it', async () => {
    const paidOvertime = { 'hours-transmittals': [{ 'Job Code': 'CLRK', 'Overtime Hours': 1 }] };
    const district = await districtOf(withBalance(234, paidOvertime), {
      'leave-types': [COMP_TIME],
      'comp-time-transmittals': [worked(4), worked(6)],
    });
    // 15 hours are due and 6 fit. The other 9 at 20.00 are 180.00, beside 30.00 for the hour that is paid anyway.
    expect(await district.pay()).toMatchObject({ check: { Overtime: '210.00' }, codes: ['COMP_TIME_AT_CAP'] });
    expect(await balances(district)).toEqual({ CT: 240 });
    const [check] = await explainAll(district.ledger);
    expect(check!.amounts['overtimeHours.CLRK']!.amount).toBe(7000);
    await correct(district, 'void');
    expect(await balances(district)).toEqual({ CT: 234 });
    await adjust(district, 'CT', 3);
    expect(await problemsOf(correct(district, 'reissue'))).toMatch('no longer has room');
  });

  it.each([
    ['the current rate', {}, '330.00'],
    ['no less than that', { 'Payout Rate': 20 }, '330.00'],
    ['a higher average', { 'Payout Rate': 23 }, '345.00'],
  ])('is cashed out at %s, as pay that TRS does not count', async (_, rate, amount) => {
    const district = await districtOf(withBalance(0), {
      'leave-types': [COMP_TIME],
      'comp-time-transmittals': [worked(10)],
    });
    await district.pay();
    // The raise makes it 22.00 an hour, for the 15 hours that there are.
    await district.import({
      jobs: [{ 'Emp Nbr': 1, 'Job Code': 'CLRK', 'Annual Salary': 49500 }],
      'leave-payouts': [cashed(20, rate)],
    });
    const { check, codes } = await district.pay(FEBRUARY);
    expect(check).toMatchObject({ 'Leave Payout': amount, 'TRS Gross': check!['Standard Gross'] });
    expect(codes).toEqual(['PAYOUT_ABOVE_BALANCE']);
    expect(await balances(district)).toEqual({ CT: 0 });
    await explainAll(district.ledger, { payDate: FEBRUARY });
    expect(codesOf(await correct(district, 'void'))).toEqual(['LEAVE_OVERDRAWN']);
  });

  it('needs a comp time type, kept in hours, and a job that is held', async () => {
    const district = await districtOf(withBalance(0), { 'leave-types': [COMP_TIME] });
    const refused = (row: Cells) => problemsOf(district.import({ 'comp-time-transmittals': [row] }));
    expect(await refused(worked(1, { 'Leave Type': '01' }))).toMatch('is not comp time');
    expect(await refused(worked(1, { 'Job Code': 'BUS' }))).toMatch('has no job BUS');
    expect(await problemsOf(district.import({ 'leave-types': [leaveType('C2', { 'Comp Time Cap': 480 })] }))).toMatch(
      'kept in hours',
    );
  });
});

describe('a payout of other leave', () => {
  it("is at the district's own rate, or the job's", async () => {
    const payout = (employee: number, more: Cells = {}) => ({
      'Pay Date': JANUARY,
      'Emp Nbr': employee,
      'Leave Type': '01',
      'Units Paid Out': 3,
      ...more,
    });
    const people = [teacher([held('01', 5)]), { jobs: [hourly(15)], 'leave-balances': [held('01', 5)] }];
    const district = await districtOf(people, { 'leave-payouts': [payout(1, { 'Payout Rate': 50 }), payout(2)] });
    // 3 x 50, and 3 days x 8 hours x 15.
    expect(columns((await district.pay()).checks, 'Leave Payout')).toEqual(['150.00', '360.00']);
    expect(await district.ledger.report('HRS7350', { employee: 1 })).toMatchObject([
      { Used: '3.000', 'Paid Out': '3.000', 'End Bal': '2.000' },
    ]);
    await explainAll(district.ledger);
  });
});

it("an adjustment's commit is told in one line, with no empty line of totals", async () => {
  const district = await districtOf([teacher([held('02', 1)])], CAPPED);
  const { commit } = await adjust(district, '02', 2);
  const { changes } = await district.ledger.pecan.ask(new Ask(commitStory, { commit }));
  expect(changes.items.map(({ subject }) => subject)).toEqual([expect.stringContaining('adjusted by 2.000')]);
});
