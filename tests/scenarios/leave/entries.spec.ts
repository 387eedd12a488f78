import { explainAll } from '../../support/explained';
import {
  type Cells,
  FEBRUARY,
  GENERAL,
  hourly,
  JANUARY,
  NO_TRS,
  payDate,
  STIPENDS,
  TITLE_I,
  withObject,
} from '../../support/small-district';
import {
  away,
  balances,
  codesOf,
  columns,
  correct,
  cover,
  districtOf,
  held,
  problemsOf,
  SUBSTITUTE_RATES,
  teacher,
} from './leave-district';

const absence = (code: string, reason: string, units = 1): Record<string, Cells[]> => ({
  'leave-transmittals': [away(code, units, JANUARY, { 'Emp Nbr': 1, 'Absence Reason': reason })],
});

describe('absence reasons', () => {
  const reasons = [
    { 'Absence Reason': '01', Description: 'Illness', 'Leave Types': '12' },
    { 'Absence Reason': '02', Description: 'Old', Status: 'I' },
  ];

  it('are free until the district lists them, and then must fit the type', async () => {
    const district = await districtOf({}, absence('12', '77'), { 'Leave Code for State Personal': '08' });
    await district.import({ 'absence-reasons': reasons });
    expect(await problemsOf(district.import(absence('01', '77')))).toMatch('no absence reason 77');
    expect(await problemsOf(district.import(absence('01', '02')))).toMatch('02 is inactive');
    expect(await problemsOf(district.import(absence('01', '01')))).toMatch('only for leave type 12');
    // State personal leave may be used for anything.
    expect((await district.import(absence('08', '01'))).commit).toBeDefined();
  });

  it('and types that become inactive take nothing new, and still post what was entered', async () => {
    const district = await districtOf(teacher([held('12', 5)]), { 'absence-reasons': reasons, ...absence('12', '01') });
    await district.import({
      'leave-types': [{ 'Leave Type': '12', Status: 'Inactive' }],
      'absence-reasons': [{ 'Absence Reason': '01', Status: 'Inactive' }],
    });
    const later = { 'leave-transmittals': [away('12', 1, FEBRUARY, { 'Emp Nbr': 1 })] };
    expect(await problemsOf(district.import(later))).toMatch('Leave type 12 is inactive');
    await district.import(absence('12', '01', 2));
    await district.pay();
    expect(await balances(district)).toEqual({ '12': 3 });
  });
});

describe('a substitute', () => {
  const MID_MONTH = '2026-01-15';
  const covers = (time: string, more: Cells = {}) => cover(time, { 'Pay Date': MID_MONTH, ...more });
  const substitute = {
    employee: { ...NO_TRS, Frequency: 5 },
    jobs: [hourly(80, { 'Pay Type': 4, accounts: { [STIPENDS]: 100 } })],
  };
  const open = () => {
    const absent = {
      ...teacher([held('01', 5)], [away('01', 1)]),
      jobs: [{ accounts: { [GENERAL]: 60, [TITLE_I]: 40 } }],
    };
    return districtOf([absent, substitute, substitute], {
      'substitute-rates': SUBSTITUTE_RATES,
      'pay-dates': [payDate(MID_MONTH, 5)],
    });
  };

  it("is paid by the table on another frequency, from the absent employee's accounts if asked", async () => {
    const district = await open();
    const entries = [covers('F', { 'Charge Absent Employee': 'Y' }), covers('H', { 'Leave Date': '2026-01-06' })];
    const days = [{ 'Pay Date': MID_MONTH, 'Emp Nbr': 2, 'Job Code': 'BUS', 'Regular Units': 2 }];
    const imported = await district.import({ 'substitute-transmittals': entries, 'hours-transmittals': days });
    expect(codesOf(imported)).toEqual(['SUBSTITUTE_WITHOUT_ABSENCE']);
    // 100 + 50 from the table, and 2 other days at 80.
    expect((await district.pay(MID_MONTH, { frequency: 5 })).check).toMatchObject({ 'Unit Pay': '310.00' });
    const books = await district.balances();
    expect(withObject(books, '6112')).toEqual({ '199-11-6112.00-001-611000': 60, '211-11-6112.00-001-630000': 40 });
    expect(books[STIPENDS]).toBe(210);
    const [check] = await explainAll(district.ledger);
    expect(check!.amounts['regularDays.BUS']!.amount).toBe(3500);
  });

  it('is in HRS2600 as paid, and as pending again after a void or an undo', async () => {
    const district = await open();
    await district.import({ 'substitute-transmittals': [covers('H'), covers('H', { 'Emp Nbr': 3 })] });
    const listed = async (given = {}) =>
      columns(await district.ledger.report('HRS2600', given), 'Emp Nbr', 'Absent Emp Nbr', 'Sub Pay Amt', 'Status');
    await district.pay(MID_MONTH, { frequency: 5 });
    await district.import({ 'substitute-rates': [{ 'Sub Type': '01', Time: 'H', 'Sub Pay Amt': 55 }] });
    const voidOf = (employee: number) => correct(district, 'void', MID_MONTH, { frequency: 5, employee });
    await district.ledger.undo((await voidOf(2)).commit);
    await voidOf(3);
    expect(await listed()).toEqual(['000002 000001 50.00 Paid', '000003 000001 55.00 Pending']);
    expect(await listed({ status: 'Paid', absentEmployee: 1 })).toHaveLength(1);
    expect(await listed({ absentEmployee: 2 })).toEqual([]);
  });

  it('is checked against the absence and the table', async () => {
    const district = await open();
    const enter = (row: Cells) => district.import({ 'substitute-transmittals': [row] });
    expect(await problemsOf(enter(covers('X')))).toMatch('no substitute rate 01 X');
    expect(await problemsOf(enter(covers('F', { 'Absent Emp Nbr': 2 })))).toMatch('This is the substitute');
    expect(await problemsOf(enter(covers('F', { 'Absent Emp Nbr': 9 })))).toMatch('no employee 000009');
    expect(codesOf(await enter(covers('F')))).toEqual([]);
    expect(codesOf(await enter(covers('H', { 'Emp Nbr': 3 })))).toEqual(['SUBSTITUTE_ABOVE_ABSENCE']);
  });
});
