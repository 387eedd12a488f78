import { explainAll, stepsOf } from '../../support/explained';
import { FEBRUARY, hourly, JANUARY, MARCH, payday } from '../../support/small-district';
import {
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
  refund,
  teacher,
  tiersOf,
} from './leave-district';

describe('dock tiers', () => {
  it('are counted over the school year: 750 + 500 + 400', async () => {
    const absences = [away('12', 12), away('12', 10, FEBRUARY), away('12', 1, payday(9))];
    const district = await districtOf(teacher([], absences), { 'dock-tiers': tiersOf('12') });
    // 12 x 50; then 3 x 50 + 5 x 100 + 2 x 200; and September starts again at 50.
    expect(await district.payEach([JANUARY, FEBRUARY, payday(9)], 'Dock')).toEqual(['600.00', '1050.00', '50.00']);
    const [, february] = await explainAll(district.ledger);
    expect(stepsOf(february!.amounts['dock.TCHR'])).toEqual([
      'Dock for 02-05-2026, tier 1: 3.000 × 50.00 = 150.00',
      'Daily rate: 60,000.00 ÷ 300 = 200.000',
      'Dock for 02-05-2026, tier 2: 5.000 × 200.000 × 0.5 = 500.00',
      'Dock for 02-05-2026, tier 3: 2.000 × 200.000 = 400.00',
      'Less dock: 150.00 + 500.00 + 400.00 = 1,050.00',
    ]);
  });

  it.each([
    ['First', '400.00'], // Type 02 docks a full day.
    ['Last', '200.00'], // Type 12 docks half.
  ])('are those of the %s type', async (which, Dock) => {
    const files = { 'leave-types': [leaveType('02', { Sequence: '08 12' })] };
    const district = await districtOf(teacher([held('08', 1)], [away('02', 3)]), files, { 'Dock at Rates Of': which });
    expect((await district.pay()).check).toMatchObject({ Dock });
    await explainAll(district.ledger);
  });

  it('must end with one that takes the rest, and give D its amount', async () => {
    const district = await districtOf({});
    const tiers = [{ 'Leave Type': '12', Order: 1, Duration: 5, 'Dock Type': 'D' }];
    expect(await problemsOf(district.import({ 'dock-tiers': tiers }))).toMatch(
      /Duration but the last[^]*needs a Dock Amount|needs a Dock Amount[^]*Duration but the last/,
    );
  });
});

describe('a type in hours', () => {
  it("is docked at the hourly rate, and converts along a sequence by the job's hours per day", async () => {
    const person = {
      ...teacher([held('HR', 2), held('08', 0.4)], [away('HR', 8)]),
      jobs: [{ ...AT_200, 'Hours per Day': 7.5 }],
    };
    const district = await districtOf(person, {
      'leave-types': [leaveType('HR', { 'Days/Hrs': 'Hours', Sequence: '08' })],
    });
    // 8 hours - 2 - (0.4 x 7.5) leave 3, at 200 / 7.5.
    expect((await district.pay()).check).toMatchObject({ Dock: '80.00' });
    expect(await balances(district)).toEqual({ HR: 0, '08': 0 });
    await explainAll(district.ledger);
    const toDays = district.import({ 'leave-types': [{ 'Leave Type': 'HR', 'Days/Hrs': 'Days' }] });
    expect(await problemsOf(toDays)).toMatch('posted in hours');
  });
});

describe('a backward type', () => {
  it('is drawn on first, except against the choice of state personal leave', async () => {
    const person = teacher([held('CT', 4), held('02', 5), held('SP', 5)], [away('SP', 1), away('02', 1, FEBRUARY)]);
    const types = [COMP_TIME, leaveType('02', { 'Backward Leave': 'CT' }), leaveType('SP', { 'Backward Leave': 'CT' })];
    const district = await districtOf(person, { 'leave-types': types });
    const options = [{ Option: 'Leave Code for State Personal', Value: 'SP' }];
    expect(codesOf(await district.import({ district: options }))).toEqual(['BACKWARD_IGNORED']);
    await district.pay();
    expect(await balances(district)).toEqual({ CT: 4, '02': 5, SP: 4 });
    await district.pay(FEBRUARY);
    expect(await balances(district)).toEqual({ CT: 0, '02': 4.5, SP: 4 });
    await explainAll(district.ledger);
  });
});

describe('Dock With Balance', () => {
  it('docks what the balance covers too, and a refund gives both back', async () => {
    const types = [leaveType('EX', { 'Dock With Balance': 'Y', 'Dock Type': 'H', Sequence: '01' })];
    const district = await districtOf(teacher([held('EX', 2), held('01', 1)], [away('EX', 4)]), {
      'leave-types': types,
    });
    // 2 days with the balance and 1 beyond the sequence, each at 100. Local leave pays the third in full.
    expect((await district.pay()).check).toMatchObject({ Dock: '300.00' });
    expect(columns(await district.ledger.report('HRS7100'), 'Absent', 'From Own Type', 'Docked')).toEqual([
      '4.000 2.000 3.000',
    ]);
    await district.import({ 'absence-refunds': [refund('EX', 3, FEBRUARY)] });
    expect((await district.pay(FEBRUARY)).check).toMatchObject({ 'Absence Refund': '200.00' });
    expect(await balances(district)).toEqual({ EX: 1, '01': 1 });
    await explainAll(district.ledger);
  });
});

describe('an absence with no salary to dock', () => {
  it('is in the audit trail as not covered', async () => {
    const district = await districtOf({ ...teacher([held('08', 1)], [away('08', 3)]), jobs: [hourly(20)] });
    expect((await district.pay()).codes).toEqual(['LEAVE_NOT_COVERED']);
    expect(columns(await district.ledger.report('HRS7100'), 'Absent', 'Not Covered', 'Dock')).toEqual([
      '3.000 2.000 0.00',
    ]);
    await explainAll(district.ledger);
  });
});

describe('an absence refund', () => {
  /** January takes 1 day of local leave and 1 of state, and docks 2 at 200. */
  async function docked() {
    const district = await districtOf(teacher([held('01', 1), held('08', 1)], [away('01', 4)]));
    return { district, january: await district.pay() };
  }

  it.each([
    ['Both', 3, '400.00', { '01': 0, '08': 1 }],
    ['Dock', 0.5, '100.00', { '01': 0, '08': 0 }],
    ['Leave', 1.5, '0.00', { '01': 0.5, '08': 1 }],
  ])('of %s gives back the end of the absence, at the rate that was docked', async (which, units, amount, left) => {
    const { district } = await docked();
    const raise = { 'Emp Nbr': 1, 'Job Code': 'TCHR', 'Dock Rate': 999 };
    await district.import({
      jobs: [raise],
      'absence-refunds': [refund('01', units, FEBRUARY, { 'Give Back': which })],
    });
    const gross = (5000 + Number(amount)).toFixed(2);
    expect((await district.pay(FEBRUARY)).check).toMatchObject({
      'Absence Refund': amount,
      Gross: gross,
      'TRS Gross': gross,
    });
    expect(await balances(district)).toEqual(left);
    await explainAll(district.ledger, { payDate: FEBRUARY });
  });

  it('is never more than was docked, in units or in cents', async () => {
    const district = await districtOf({ jobs: [{ 'Dock Rate': 100.01 }], 'leave-transmittals': [away('01', 1)] });
    expect(await problemsOf(district.import({ 'absence-refunds': [refund('01', 1, FEBRUARY)] }))).toMatch(
      'no posted absence',
    );
    await district.pay();
    expect(await problemsOf(district.import({ 'absence-refunds': [refund('01', 1.5, FEBRUARY)] }))).toMatch(
      '1.000 days stand',
    );
    await district.import({ 'absence-refunds': [refund('01', 0.5, FEBRUARY), refund('01', 1, MARCH)] });
    // Half of 100.01 rounds up once, and not twice.
    expect((await district.pay(FEBRUARY)).check).toMatchObject({ 'Absence Refund': '50.01' });
    expect(await district.pay(MARCH)).toMatchObject({
      check: { 'Absence Refund': '50.00' },
      codes: ['REFUND_ABOVE_ABSENCE'],
    });
  });

  it('frees its own tier, in its own school year', async () => {
    const later = [away('12', 3, FEBRUARY), away('12', 3, MARCH), away('12', 16, payday(9))];
    const district = await districtOf(teacher([], [away('12', 14), ...later]), { 'dock-tiers': tiersOf('12') });
    expect(await district.payEach([JANUARY, FEBRUARY], 'Dock')).toEqual(['700.00', '250.00']);
    await district.import({ 'absence-refunds': [refund('12', 2, MARCH), refund('12', 5, payday(9))] });
    // 18 days stand, which cost 15 x 50 + 3 x 100 = 1,050 = 700 + 250 - 100 + 200.
    expect((await district.pay(MARCH)).check).toMatchObject({ 'Absence Refund': '100.00', Dock: '200.00' });
    // 15 x 50 + 100, whatever is refunded of last year.
    expect((await district.pay(payday(9))).check).toMatchObject({ 'Absence Refund': '250.00', Dock: '850.00' });
    await explainAll(district.ledger, { payDate: MARCH });
  });

  it('stands in the way of a void of its absence, and cannot be reissued without it', async () => {
    const { district, january } = await docked();
    await district.import({ 'absence-refunds': [refund('01', 2, FEBRUARY)] });
    await district.pay(FEBRUARY);
    expect(await problemsOf(correct(district, 'void'))).toMatch(/^ABSENCE_REFUNDED[^]*01 on 01-05-2026/);
    await correct(district, 'void', FEBRUARY);
    await correct(district, 'void');
    expect(await problemsOf(correct(district, 'reissue', FEBRUARY))).toMatch(/^CHECK_OUTDATED[^]*Less of the absence/);
    await district.ledger.undo(january.commit, { cascade: true });
    expect(await balances(district)).toEqual({ '01': 1, '08': 1 });
    expect(await district.ledger.report('HRS7200')).toEqual([]);
    await district.ledger.verify();
  });
});
