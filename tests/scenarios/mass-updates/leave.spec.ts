import { RunReport, tableNamed } from '@pecan/app';
import { render } from '@pecan/reporting';
import { pick } from '../../support/books';
import { commandLine } from '../../support/command-line';
import { csvRows, refusalOf } from '../../support/district';
import { FEBRUARY, JANUARY, payday, SmallDistrict } from '../../support/small-district';
import { leaveOf, mass } from './office';

const holding = (Balance: number, type = '08') => ({ 'leave-balances': [{ 'Leave Type': type, Balance }] });
const absent = (days: number, more = {}) => ({
  'leave-transmittals': [{ 'Leave Date': '2026-01-12', 'Leave Type': '08', Units: days, ...more }],
});
const LIMITED = {
  'leave-types': [
    { 'Leave Type': '05', Description: 'State', 'Max Balance': 32, 'Days/Hrs': 'Days' },
    { 'Leave Type': 'C1', Description: 'Comp', 'Comp Time Cap': 240, 'Days/Hrs': 'Hours' },
  ],
};
const NEW_YEAR = { schoolYear: 2027 };

test('25.000 and 5.000 make 30.000, a maximum holds, and nobody is given a year twice', async () => {
  const district = await SmallDistrict.of([holding(25, '05'), holding(29.5, '05'), {}], { files: LIMITED });
  const increment = { ...NEW_YEAR, increment: '05=5' };
  const july = await mass(district, 'leave-increment', { ...increment, employee: 1 });
  expect(july.changes).toEqual([
    [1, 'Earned', '0.000', '5.000'],
    [1, 'End Bal', '25.000', '30.000'],
  ]);

  const everyone = await mass(district, 'leave-increment', increment);
  expect(everyone.codes).toEqual(['ALREADY_INCREMENTED', 'LEAVE_AT_MAXIMUM', 'LEAVE_NOT_HELD']);
  expect(await leaveOf(district)).toEqual([
    ['05', '25.000', '5.000', '0.000', '30.000'],
    ['05', '29.500', '2.500', '0.000', '32.000'],
  ]);
  expect((await mass(district, 'leave-increment', increment)).commit).toBeUndefined();
  expect((await mass(district, 'leave-zero', { ...NEW_YEAR, zeroBalance: '05' })).commit).toBeUndefined();
  expect(await district.ledger.report('mass-update-changes', { commit: july.commit })).toEqual(july.rows);

  await district.ledger.undo(everyone.commit);
  expect((await refusalOf(district.ledger.report('mass-update-changes', { commit: everyone.commit }))).code).toBe(
    'UNKNOWN_COMMIT',
  );
  expect((await mass(district, 'leave-increment', { ...increment, again: true })).changes).toEqual([
    [1, 'Earned', '5.000', '7.000'],
    [1, 'End Bal', '30.000', '32.000'],
    [1, 'Maximum of 32.000', '', 'Reached'],
    [2, 'Earned', '0.000', '2.500'],
    [2, 'End Bal', '29.500', '32.000'],
    [2, 'Maximum of 32.000', '', 'Reached'],
  ]);
});

test('the report of a preview is the report of its commit', async () => {
  const district = await SmallDistrict.of(holding(25));
  const given = { ...NEW_YEAR, increment: '08=5' };
  const { review: reviewed } = await mass(district, 'leave-increment', { ...given, dryRun: true });
  const pending = { command: 'mass leave-increment', given: { ...given, actor: 'clerk', reviewed } };
  const previewed = await district.ledger.pecan.ask(new RunReport('mass-update-changes', {}, { pending }));
  expect(await leaveOf(district)).toEqual([['08', '25.000', '0.000', '0.000', '25.000']]);
  const { rows } = await mass(district, 'leave-increment', { ...given, reviewed });
  expect(pick(rows, 'To')).toEqual([['5.000'], ['30.000']]);
  expect(csvRows(Buffer.from(await render(previewed, 'csv')))).toEqual(rows);
});

test('zeroing rolls the ending balance forward, and the next payroll draws on it', async () => {
  const district = await SmallDistrict.of({ ...holding(4), ...absent(3) });
  await district.pay(JANUARY, { incrementLeave: '08=1' });
  const activity = await district.ledger.report('HRS7300');
  const { commit } = await mass(district, 'leave-zero', { ...NEW_YEAR, leaveType: '08' });
  expect(await leaveOf(district)).toEqual([['08', '2.000', '0.000', '0.000', '2.000']]);
  expect(await leaveOf(district, { asOf: commit! - 1 })).toEqual([['08', '4.000', '1.000', '3.000', '2.000']]);
  expect(await district.ledger.report('HRS7300')).toEqual(activity);

  await district.amend(absent(3, { 'Pay Date': FEBRUARY, 'Leave Date': '2026-02-09' }));
  await district.pay(FEBRUARY);
  expect(pick(await district.ledger.report('HRS7350'), 'Beg Bal', 'Used', 'End Bal', 'Docked')).toEqual([
    ['2.000', '2.000', '0.000', '1.000'],
  ]);
  expect((await refusalOf(district.ledger.undo(commit))).code).toBe('LATER_COMMITS_DEPEND');
});

test('a zeroed balance carries nothing, but comp time is owed and stays', async () => {
  const balances = [
    { 'Leave Type': '08', Balance: 4 },
    { 'Leave Type': 'C1', Balance: 6 },
  ];
  const district = await SmallDistrict.of({ 'leave-balances': balances, ...absent(3) }, { files: LIMITED });
  await district.pay();
  const before = await leaveOf(district);
  const { codes, commit } = await mass(district, 'leave-zero', { ...NEW_YEAR, zeroBalance: '08,C1' });
  expect(codes).toEqual(['COMP_TIME_OWED']);
  expect(await leaveOf(district)).toEqual([
    ['08', '0.000', '0.000', '0.000', '0.000'],
    ['C1', '6.000', '0.000', '0.000', '6.000'],
  ]);
  await district.ledger.undo(commit);
  expect(await leaveOf(district)).toEqual(before);
  await district.ledger.verify();
});

test('activity from a date begins with the balance of that day, whatever was zeroed or given since', async () => {
  const district = await SmallDistrict.of({ ...holding(4), ...absent(3) });
  await district.pay(JANUARY, { incrementLeave: '08=1' });
  await district.pay(FEBRUARY, { incrementLeave: '08=1' });
  const beginning = async () => (await district.ledger.report('HRS7300', { fromDate: FEBRUARY }))[0]?.['Beg Bal'];
  expect(await beginning()).toBe('2.000'); // 4 + 1 - 3
  district.ledger.now = new Date('2026-08-14T12:00:00Z');
  await mass(district, 'leave-zero', { ...NEW_YEAR, zeroBalance: '08' });
  expect(await beginning()).toBe('2.000');
  await mass(district, 'leave-increment', { ...NEW_YEAR, increment: '08=5' });
  expect(await beginning()).toBe('2.000');
});

test('a type is added to those without it, and once deleted takes no increment', async () => {
  const district = await SmallDistrict.of([{ ...holding(4), ...absent(3) }, {}]);
  await district.pay();
  await mass(district, 'leave-add', { leaveType: '08', beginBalance: 1, earned: 2, used: 3 });
  expect(await leaveOf(district)).toEqual([
    ['08', '4.000', '0.000', '3.000', '1.000'],
    ['08', '1.000', '2.000', '3.000', '0.000'],
  ]);
  expect((await mass(district, 'leave-delete', { leaveType: '08' })).codes).toEqual(['LEAVE_LEFT']);
  expect(await leaveOf(district)).toHaveLength(1);
  await mass(district, 'leave-delete', { leaveType: '08', forfeit: true });
  await district.pay(FEBRUARY, { incrementLeave: '08=1' });
  expect(await leaveOf(district)).toEqual([]);

  expect((await mass(district, 'leave-add', { leaveType: '08', employee: 1 })).codes).toEqual([]);
  expect(await leaveOf(district)).toEqual([['08', '0.000', '0.000', '0.000', '0.000']]);
});

test("an increment made in August counts in the new year's service record", async () => {
  const jobs = [{ 'End Date': '2026-05-29' }];
  const options = { 'Leave Code for State Personal': '08' };
  const district = await SmallDistrict.of({ jobs, ...holding(10), ...absent(3) }, { options });
  await district.pay();
  await mass(district, 'leave-zero', { ...NEW_YEAR, leaveType: '08' });
  await mass(district, 'leave-increment', { ...NEW_YEAR, increment: '08=5' });
  await district.amend({ jobs: [{ 'School Year': 2027, 'Begin Date': '2026-08-10', 'End Date': '2027-05-28' }] });
  await district.pay(payday(9));
  for (const schoolYear of [2026, 2027]) await district.ledger.do('service-records make', { schoolYear });
  const records = await district.ledger.pecan.ledger.read((snapshot) => snapshot.find(tableNamed('service-records')));
  expect(records).toMatchObject([
    { schoolYear: 2026, personalPrior: 10_000, personalEarned: 0, personalUsed: 3000 },
    { schoolYear: 2027, personalPrior: 7000, personalEarned: 5000, personalUsed: 0 },
  ]);
});

test("a second zeroing spares what an earlier group has used of the new year's leave", async () => {
  const district = await SmallDistrict.of([
    { ...holding(4), ...absent(3) },
    { ...holding(4), ...absent(1) },
  ]);
  const zero = { ...NEW_YEAR, leaveType: '08' };
  await mass(district, 'leave-zero', { ...zero, employee: 1 });
  await district.pay();
  expect((await mass(district, 'leave-zero', zero)).codes).toEqual(['ALREADY_ZEROED']);
  expect(await leaveOf(district)).toEqual([
    ['08', '4.000', '0.000', '3.000', '1.000'],
    ['08', '3.000', '0.000', '0.000', '3.000'],
  ]);
  await mass(district, 'leave-zero', { ...zero, again: true });
  expect((await leaveOf(district))[0]).toEqual(['08', '1.000', '0.000', '0.000', '1.000']);
  expect((await mass(district, 'leave-zero', zero)).commit).toBeUndefined();
});

test('an increment before the zeroing is warned of', async () => {
  const district = await SmallDistrict.of({ ...holding(4), ...absent(3) });
  await district.pay();
  const increment = { ...NEW_YEAR, increment: '08=5', dryRun: true };
  expect((await mass(district, 'leave-increment', increment)).codes).toEqual(['LEAVE_NOT_ZEROED']);
  await mass(district, 'leave-zero', { ...NEW_YEAR, leaveType: '08' });
  expect((await mass(district, 'leave-increment', increment)).codes).toEqual([]);
});

test("someone who has left is given none of the new year's leave, though still Active", async () => {
  const left = (date: string, more = {}) => ({ ...holding(1), employee: { 'Termination Date': date, ...more } });
  const district = await SmallDistrict.of([
    left('2026-05-29'),
    left('2026-08-31'),
    left('2026-05-29', { 'Latest Re-Employ Date': '2026-08-10' }),
    left('2026-12-18'),
  ]);
  const { codes } = await mass(district, 'leave-increment', { ...NEW_YEAR, increment: '08=5', payStatus: 'Active' });
  expect(codes).toEqual(['EMPLOYEE_LEFT', 'EMPLOYEE_LEFT']);
  expect((await leaveOf(district)).map((row) => row.at(-1))).toEqual(['1.000', '1.000', '6.000', '6.000']);
});

test("leave that a July group takes after its zeroing is the new year's, in the service record too", async () => {
  const july = { 'Pay Date': payday(7), 'Leave Date': '2026-07-13' };
  const person = { jobs: [{ 'End Date': '2026-06-30' }], ...holding(10), ...absent(2, july) };
  const district = await SmallDistrict.of([person, person], { options: { 'Leave Code for State Personal': '08' } });
  await mass(district, 'leave-zero', { ...NEW_YEAR, leaveType: '08', employee: 1 });
  await mass(district, 'leave-increment', { ...NEW_YEAR, increment: '08=5', employee: 1 });
  await district.pay(payday(7));
  await district.amend({ jobs: [{ 'School Year': 2027, 'Begin Date': '2026-07-01', 'End Date': '2027-06-30' }] });
  await district.pay(payday(9));
  for (const schoolYear of [2026, 2027]) await district.ledger.do('service-records make', { schoolYear });
  const figures = ['Prior', 'Earned', 'Used'].map((figure) => `State Personal ${figure}`);
  expect(pick(await district.ledger.report('service-record', { sort: 'E' }), 'Emp Nbr', ...figures)).toEqual([
    ['000001', '10.000', '0.000', '0.000'],
    ['000001', '10.000', '5.000', '2.000'],
    ['000002', '10.000', '0.000', '2.000'],
  ]);
});

test('a dry run at the command line prints the report, and a commit says where it is', async () => {
  const { ledger } = await SmallDistrict.of(holding(25));
  const pecan = commandLine({ PECAN_DATA: ledger.folder });
  const words = 'mass leave-increment --school-year 2027 --increment 08=5';
  const { out } = await pecan(`${words} --dry-run`);
  expect(out).toContain('Increment 08=5.000');
  expect(out).toMatch(/Okafor, Wren.*End Bal +25\.000 +30\.000/);
  expect((await pecan(words)).out).toContain('pecan report mass-update-changes --commit 2');
});
