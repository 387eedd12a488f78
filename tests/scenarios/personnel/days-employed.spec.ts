import { commands } from '@pecan/app';
import { asImport, type Importer, Rows } from '@pecan/importing';
import { printedTime } from '@pecan/kernel';
import { LedgerCommand, type Sources } from '@pecan/ledger';
import { employees } from '@pecan/staff';
import { refusalOf } from '../../support/district';
import { type Cells, GENERAL, hourly, SmallDistrict } from '../../support/small-district';
import { ANN, BEA, codesOf, lines, problemsOf } from './support';

let base: SmallDistrict;
let district: SmallDistrict;

beforeAll(async () => {
  base = await SmallDistrict.of([{ employee: { 'Employee Status': 1 } }, {}, { employee: { 'Employee Status': 6 } }]);
});
beforeEach(async () => {
  district = Object.assign(Object.create(base) as SmallDistrict, { ledger: await base.ledger.copy() });
});

const on = (date: string) => {
  district.ledger.now = new Date(`${date}T12:00:00`);
  return district;
};
const person = (date: string, cells: Cells) => on(date).import({ employees: [{ ...ANN, ...cells }] });
const days = (date: string, count: number) =>
  on(date).import({ jobs: [{ ...ANN, 'Job Code': 'TCHR', 'Days Employed': count }] });
const byHand = (...rows: Cells[]) => district.import({ 'days-employed': rows.map((row) => ({ ...ANN, ...row })) });
const report = (given = {}) => district.ledger.report('days-employed', given);
const set = async (given = {}) =>
  lines(await report(given), 'Percent Day Employed', 'TSDS Days Employed', 'Begin Date', 'End Date');

const FIRST = '100|187|2025-08-11|';
const HALF = { 'Percent Day Employed': 50 };

it("opens a row on the job's first day, and none for a substitute or for no status", async () => {
  expect(lines(await report(), 'Emp Nbr')).toEqual(['000001']);
  expect(await set()).toEqual([FIRST]);
});

it('closes a row on the day that the next begins, and says when and where each came from', async () => {
  await person('2025-10-06', HALF);
  const time = printedTime(district.ledger.now.toISOString());
  await days('2026-01-05', 190);
  await person('2026-01-06', { City: 'Elsewhere', 'Employee Status': 5 });
  expect(await set()).toEqual([`${FIRST}2025-10-06`, '50|187|2025-10-06|2026-01-05', '50|190|2026-01-05|']);
  expect(lines(await report(), 'Row Nbr', 'Module', 'Command', 'Commit')).toEqual([
    '1|Employees|import|1',
    '2|Employees|import|2',
    '3|Jobs|import|3',
  ]);
  expect((await report())[1]).toMatchObject({ 'Update DTS': time });
  expect(await set({ openOnly: true })).toEqual(['50|190|2026-01-05|']);
  expect(await set({ asOf: 1 })).toEqual([FIRST]);
});

it('takes a second change on one day as a correction of the first', async () => {
  await person('2025-10-06', HALF);
  await person('2025-10-06', { 'Percent Day Employed': 60 });
  expect(await set()).toEqual([`${FIRST}2025-10-06`, '60|187|2025-10-06|']);
  await person('2025-10-06', { 'Percent Day Employed': 100 });
  expect(await set()).toEqual([FIRST]);
});

it("dates next year's contract by itself, and fits a later change in before it", async () => {
  const key = { ...ANN, 'Job Code': 'TCHR', 'School Year': 2027 };
  const contract = { Primary: 'Y', 'Pay Type': 1, 'Annual Salary': 60000, 'Annual Payments': 12 };
  await on('2026-04-01').import({
    jobs: [{ ...key, ...contract, 'Begin Date': '2026-08-10', 'Days Employed': 197 }],
    distributions: [{ ...key, 'Account Code': GENERAL, Percent: 100 }],
  });
  await person('2026-05-04', HALF);
  expect(await set()).toEqual([`${FIRST}2026-05-04`, '50|187|2026-05-04|2026-08-10', '50|197|2026-08-10|']);
});

it('ends the day after a termination, and opens again with a rehire', async () => {
  await person('2025-12-01', { 'Termination Date': '2025-12-19', 'Employee Status': 4 });
  expect(await set()).toEqual([`${FIRST}2025-12-20`]);
  await person('2025-12-02', { 'Termination Date': '2025-12-31' });
  expect(await set()).toEqual([`${FIRST}2026-01-01`]);
  await person('2026-02-20', { 'Termination Date': '', 'Latest Re-Employ Date': '2026-03-02', ...HALF });
  expect(await set()).toEqual([`${FIRST}2026-01-01`, '50|187|2026-03-02|']);
});

it('closes the row of someone who becomes a substitute, and warns of a figure that is zero or missing', async () => {
  expect(codesOf(await person('2025-10-06', { 'Percent Day Employed': 0 }))).toEqual(['DAYS_EMPLOYED_MISSING']);
  await person('2025-11-03', HALF);
  await person('2025-12-01', { 'Employee Status': 6 });
  expect(await set()).toEqual([`${FIRST}2025-10-06`, '50|187|2025-11-03|2025-12-01']);
  const driver = await district.import({
    employees: [{ ...BEA, 'Employee Status': 2 }],
    jobs: [{ ...BEA, ...(hourly(20, { 'Job Code': 'TCHR' }) as Cells) }],
  });
  expect(codesOf(driver)).toEqual(['DAYS_EMPLOYED_MISSING']);
});

it('lets a clerk correct the dates, which a change of the other figure then respects', async () => {
  await person('2025-10-06', HALF);
  await byHand(
    { 'Row Nbr': 1, 'Begin Date': '2025-08-11', 'End Date': '2025-11-03' },
    { 'Row Nbr': 2, 'Begin Date': '2025-11-03' },
  );
  await days('2025-10-20', 190);
  expect(await set()).toEqual([`${FIRST}2025-10-20`, '100|190|2025-10-20|2025-11-03', '50|190|2025-11-03|']);
  expect(lines(await report(), 'Commit')).toEqual(['1', '4', '2']);
});

it('refuses rows that cannot be', async () => {
  const second = { 'Row Nbr': 2, ...HALF, 'TSDS Days Employed': 187, 'Begin Date': '2025-10-06' };
  const cases: [Cells, RegExp][] = [
    [second, /^End Date: .*only one row may be open/],
    [{ ...second, 'End Date': '2025-10-10' }, /^Begin Date: Row 1, from 08-11-2025, covers some/],
    [{ ...second, 'End Date': '2025-10-06' }, /^End Date: .*must follow/],
    [{ ...second, 'TSDS Days Employed': 0 }, /is zero/],
    [{ ...second, ...BEA }, /Only Employee Status 1 to 5 and A/],
    [{ 'Row Nbr': 1, Module: 'Jobs' }, /Leave it as Employees/],
  ];
  for (const [row, problem] of cases) expect(await problemsOf(byHand(row))).toEqual([expect.stringMatching(problem)]);
});

it('takes the rows back with their change, and brings them back with its undo', async () => {
  const half = await person('2025-10-06', HALF);
  const longer = await days('2026-01-05', 190);
  const before = await report();
  expect((await refusalOf(district.ledger.undo(half.commit))).problems).toMatchObject([
    { place: `Commit ${longer.commit}` },
  ]);
  const undo = await district.ledger.undo(half.commit, { cascade: true });
  expect(await set()).toEqual([FIRST]);
  await district.ledger.undo(undo.commit);
  expect(await report()).toEqual(before);
});

it('does not let an undo reopen a row whose days have changed since', async () => {
  const { commit } = await person('2025-10-06', { 'Employee Status': 6 });
  await days('2026-01-05', 190);
  expect((await refusalOf(district.ledger.undo(commit))).code).toBe('LATER_COMMITS_DEPEND');
});

it("begins the row on a command's effective date", async () => {
  class Change extends LedgerCommand {}
  const change = asImport(commands.find(({ name }) => name === 'import') as Importer, {
    ...{ name: 'change', description: '', input: Change, needs: 'change staff' },
    draft: () => ({
      files: [new Rows().change(employees, { employee: '000001', percentDay: 50 })],
      summary: '',
      effective: '2025-09-15',
    }),
  });
  const pass = { require: () => Promise.resolve() };
  const state = await district.ledger.pecan.ledger.read((snapshot) =>
    change.load(new Change(), { snapshot, pass } as unknown as Sources),
  );
  const { events } = change.decide(state, new Change(), {
    commit: 2,
    time: '2025-10-06T12:00:00Z',
    today: '2025-10-06',
  });
  expect(events.slice(1).map(({ data }) => data)).toMatchObject([
    { after: { percentDay: 100, endDate: '2025-09-15' } },
    { after: { percentDay: 50, beginDate: '2025-09-15' } },
  ]);
});
