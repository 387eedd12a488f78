import { leaveStandings } from '@pecan/leave';
import { type Row, sum } from '../../support/district';
import { APRIL, FEBRUARY, JANUARY, MARCH, type SmallDistrict } from '../../support/small-district';
import {
  adjust,
  away,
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
import { paperOf } from '../printing/paper';

let district: SmallDistrict;
const report = (code: string, given = {}): Promise<Row[]> => district.ledger.report(code, given);

/**
 * At 200.00 a day of 8 hours. Employee 1 asks for 20 days of type 02 in January: 1 is there, 8 hours of comp time
 * cover another, and 18 are docked, 15 at 50 and 3 at 100. That check is voided and reissued, and February refunds
 * one day. Employee 2's sequence covers January, and their docked February check stays void. March is undone.
 */
beforeAll(async () => {
  const first = teacher(
    [held('02', 1), held('CT', 8)],
    [away('02', 20, JANUARY, { 'Absence Reason': '01' }), away('02', 1, MARCH)],
  );
  const second = {
    ...teacher([held('01', 1), held('08', 1)], [away('01', 2), away('12', 1, FEBRUARY)]),
    employee: { 'Last Name': 'Zamora', 'Pay Campus': '002' },
  };
  district = await districtOf([first, second], {
    'leave-types': [{ ...COMP_TIME, 'Stub Position': 1 }, leaveType('02', { Sequence: 'CT' })],
    'dock-tiers': tiersOf('02'),
    'absence-reasons': [{ 'Absence Reason': '01', Description: 'Illness' }],
  });
  await district.pay(JANUARY, { incrementLeave: '02=0.5' });
  await correct(district, 'void');
  await correct(district, 'reissue');
  await district.import({ 'absence-refunds': [refund('02', 1, FEBRUARY)] });
  await district.pay(FEBRUARY);
  await correct(district, 'void', FEBRUARY, { employee: 2 });
  await district.ledger.undo((await district.pay(MARCH, { incrementLeave: '02=0.5' })).commit);
  await adjust(district, '02', 2, { date: APRIL });
});

it('HRS7000 lists what was entered, and HRS7050 what stands posted', async () => {
  expect(columns(await report('HRS7000'), 'Pay Date', 'Leave Type', 'Reason Description', 'Days', 'Status')).toEqual([
    `${JANUARY} 02 Illness 20.000 Paid`,
    `${MARCH} 02  1.000 Pending`,
    `${JANUARY} 01  2.000 Paid`,
    `${FEBRUARY} 12  1.000 Pending`,
  ]);
  expect(columns(await report('HRS7050', { schoolYear: 2026 }), 'Days')).toEqual(['20.000', '2.000']);
  expect(await report('HRS7050', { schoolYear: 2027 })).toEqual([]);
  expect(await report('HRS7000', { absenceReason: '01', status: 'Paid', toLeaveDate: '2026-01-05' })).toHaveLength(1);
});

it('HRS7100 accounts for each absence in the unit that was asked for', async () => {
  const names = [
    'Type',
    'Absent',
    'From Own Type',
    'From Other Types',
    'Other Types',
    'Docked',
    'Dock',
    'Absence Refund',
  ];
  expect(columns(await report('HRS7100', { employee: 1 }), ...names)).toEqual([
    'Regular 20.000 1.000 1.000 CT 18.000 1050.00 0.00',
    'Void -20.000 -1.000 -1.000 CT -18.000 -1050.00 0.00',
    'Reissue 20.000 1.000 1.000 CT 18.000 1050.00 0.00',
    'Regular -1.000 0.000 0.000  -1.000 0.00 100.00',
  ]);
  expect(sum(await report('HRS7100', { payDate: JANUARY }), 'Absent')).toBe(sum(await report('HRS7050'), 'Days'));
});

it('HRS7150 has each step, in days or in hours', async () => {
  const rows = await report('HRS7150', { employee: 1 });
  expect(columns(rows.slice(-5), 'Step', 'Leave Type', 'Days', 'Hours', 'Tier', 'Rate', 'Dock')).toEqual([
    'Used 02 1.000    0.00',
    'Used CT  8.000   0.00',
    'Docked 02 15.000  1 50.000 750.00',
    'Docked 02 3.000  2 100.000 300.00',
    'Docked, given back 02 -1.000  2 100.000 0.00',
  ]);
});

it('HRS7200 lists only docks, by the type asked for', async () => {
  const net = async (given = {}) => sum(await report('HRS7200', given), 'Net Dock');
  expect(await net()).toBe(950_00);
  expect(await net({ payDate: JANUARY, frequency: 6 })).toBe(1050_00);
  expect(await net({ fromPayDate: FEBRUARY, leaveType: '02' })).toBe(-100_00);
  expect(columns(await report('HRS7200', { payCampus: '002', sort: 'C' }), 'Pay Date', 'Dock')).toEqual([
    `${FEBRUARY} 100.00`,
    `${FEBRUARY} -100.00`,
  ]);
  expect(await report('HRS7200', { payStatus: 'Inactive' })).toEqual([]);
});

it('HRS7250 nets the year', async () => {
  expect(
    columns(
      await report('HRS7250', { schoolYear: 2026 }),
      'Original Leave Type',
      'Absent',
      'From Other Types',
      'Docked',
      'Dock',
    ),
  ).toEqual(['02 19.000 1.000 17.000 1050.00', '01 2.000 1.000 0.000 0.00', '12 0.000 0.000 0.000 0.00']);
});

it.each(['HRS7100', 'HRS7150', 'HRS7200', 'HRS7250'])('%s agrees with the paychecks', async (code) => {
  const [rows, checks] = [await report(code), await report('paychecks')];
  for (const column of ['Dock', 'Absence Refund']) expect(sum(rows, column)).toBe(sum(checks, column));
});

it('HRS7300 explains each balance of HRS7350', async () => {
  expect(columns(await report('HRS7300', { employee: 1, leaveType: '02' }), 'Activity', 'Note', 'Balance')).toEqual([
    'Beginning  1.000',
    'Absence Reason 01 0.000',
    'Increment  0.500',
    'Absence Void. Reason 01 1.500',
    'Absence Reissue. Reason 01 0.500',
    'Adjustment Board grant 2.500',
  ]);
  const [activity, status] = [await report('HRS7300'), await report('HRS7350')];
  expect(status[0]).toMatchObject({
    'Beg Bal': '1.000',
    Earned: '0.500',
    Adjusted: '2.000',
    Used: '1.000',
    'End Bal': '2.500',
    Docked: '17.000',
  });
  for (const column of ['Beg Bal', 'Earned', 'Adjusted', 'Used'])
    expect(sum(activity, column)).toBe(sum(status, column));
  const since = await report('HRS7300', { employee: 1, leaveType: '02', fromDate: FEBRUARY, toDate: MARCH });
  expect(columns(since, 'Activity', 'Beg Bal')).toEqual(['Beginning 0.500']);
});

it('the standings for a stub come in stub order', async () => {
  expect(await district.ledger.pecan.ledger.read((snapshot) => leaveStandings(snapshot, ['000001']))).toMatchObject([
    { code: 'CT', unit: 'Hours', stubPosition: 1, beginning: 8000, used: 8000, ending: 0 },
    { code: '02', unit: 'Days', earned: 500, adjusted: 2000, ending: 2500 },
  ]);
});

it('a mistyped filter is refused', async () => {
  expect(await problemsOf(report('HRS7200', { leaveType: '77' }))).toMatch(/^UNKNOWN_LEAVE_TYPE/);
  expect(await problemsOf(report('HRS7000', { fromLeaveDate: MARCH, toLeaveDate: JANUARY }))).toMatch('Swap them');
  expect(await problemsOf(report('HRS7300', { fromDate: MARCH, toDate: JANUARY }))).toMatch('Swap them');
});

describe('HRS7350 on paper', () => {
  const pages = (given: object) => paperOf(district, 'HRS7350', given);

  it('has no total that adds days to hours', async () => {
    expect((await pages({}))[0]).toMatch(/Total, \d balances By leave type/);
    // Employee 2 began with a day of each type, and used both.
    expect((await pages({ leaveType: ['01', '08'] }))[0]).toContain('Total, 2 balances 2.000 0.000 0.000 2.000 0.000');
  });

  it.each([{ sort: 'C' }, { payCampus: ['001', '002'] }, { payCampus: ['001', '002'], sort: 'E', pageBreak: true }])(
    'gives each campus its pages, and names it in their header, with %j',
    async (given) => {
      const headers = (await pages(given)).map((page) => /(\d{3} Campus \d{3}) Emp /.exec(page)?.[1]);
      expect(headers).toEqual(['001 Campus 001', '002 Campus 002']);
    },
  );

  it('has one page for everyone when no campus is asked for', async () => {
    expect(await pages({})).toEqual([expect.not.stringContaining('Campus 001')]);
  });
});
