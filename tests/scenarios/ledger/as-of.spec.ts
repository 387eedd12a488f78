import { wholeLog } from '@pecan/app';
import { Ask } from '@pecan/ledger';
import { pick } from '../../support/books';
import { sum, type TestDistrict } from '../../support/district';
import { ANN, codeOf, mesquite, OCTOBER, SEPTEMBER } from '../../support/mesquite';

// On this machine's clock, as a clerk gives it.
const POSTED = new Date(2025, 8, 20, 23, 59, 0);
let district: TestDistrict;

/** The next command is made at that moment. */
const at = (moment: Date) => (district.now = new Date(moment.getTime() - 60_000));

beforeAll(async () => {
  district = await mesquite();
  at(POSTED);
  await district.post(6, SEPTEMBER);
  at(new Date(2025, 8, 21, 0, 0, 0));
  await district.post(6, OCTOBER);
  at(new Date(2025, 8, 22, 9, 0, 0));
  await district.undo(3);
  at(new Date(2025, 8, 5));
  await district.import({ employees: 'Emp Nbr,Last Name\n1,Aspen' });
});

describe('a report as of', () => {
  it.each([
    ['commit 0', 0, 0, 0],
    ['the import', 1, 1, 0],
    ['a commit that was undone later', '3', 3, 8000],
    ['the undo', 4, 4, 4000],
    ['the very time of a commit', POSTED.toISOString(), 2, 4000],
    ['a millisecond before', new Date(POSTED.getTime() - 1).toISOString(), 1, 0],
    ['a local time', '09-20-2025 23:59', 2, 4000],
    ['a date, to its end and not the midnight after', '2025-09-20', 2, 4000],
    ['a date of eight digits', '09212025', 3, 8000],
    ['a date before the ledger', '2020-01-01', 0, 0],
    ['a date to come', '1/1/2030', 5, 4000],
  ])('%s', async (_, asOf, commit, dollars) => {
    expect((await district.sheet('paychecks', { asOf })).commit.number).toBe(commit);
    expect(sum(await district.report('HRS3000', { asOf, employee: ANN }), 'Gross')).toBe(dollars * 100);
  });

  it('an old commit has the names of that time', async () => {
    const names = async (asOf: number) =>
      pick(await district.report('paychecks', { asOf, employee: ANN }), 'Employee Name');
    expect([await names(4), await names(5)]).toEqual([[['Alder, Ann']], [['Aspen, Ann']]]);
  });

  it.each([
    [6, 'UNKNOWN_COMMIT'],
    ['yesterday', 'INVALID_INPUT'],
    ['-1', 'INVALID_INPUT'],
    ['2025-02-30', 'INVALID_INPUT'],
    ['2025-09-20T25:00', 'INVALID_INPUT'],
  ])('%s is refused', async (asOf, code) => {
    expect(await codeOf(district.sheet('paychecks', { asOf }))).toBe(code);
  });
});

describe('the log', () => {
  it('keeps its times in order when the clock is set back', async () => {
    const times = (await district.pecan.ask(new Ask(wholeLog))).map(({ time }) => time);
    expect(times).toEqual(times.toSorted());
  });

  it('shows a commit as undone only from its undo on', async () => {
    const undoneBy = async (asOf: number) => (await district.pecan.ask(new Ask(wholeLog, { asOf })))[2]!.undoneBy;
    expect([await undoneBy(3), await undoneBy(4)]).toEqual([undefined, 4]);
  });
});
