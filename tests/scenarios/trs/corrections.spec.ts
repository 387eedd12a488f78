import { Ask } from '@pecan/ledger';
import { trsCorrections } from '@pecan/trs-reporting';
import { pick } from '../../support/books';
import { codeOf } from '../../support/mesquite';
import { clerk } from '../../support/small-district';
import { DEC, NOV, OCT, paydayOf, TrsOffice } from './office';

const key = (office: TrsOffice, position: string, more: object, month = OCT) =>
  office.import({ 'trs-time': [{ 'TRS Month': month, 'Emp Nbr': 1, 'TRS Position': position, ...more }] });
const rp = async (office: TrsOffice, month: string, ...columns: string[]) =>
  pick(await office.records('rp', month), 'Record', 'TRS Position', ...columns);
const refusal = (work: Promise<unknown>) =>
  work.then(
    () => [],
    ({ problems }) => problems.map(({ message }: { message: string }) => message),
  );

// A support job of 36,000 pays 3,000.00 a month, with a deposit of 8.25%, 247.50, and PEEC of 2%, 60.00.
const AIDE = { jobs: [clerk(36000)] };
const MONEY = ['TRS Gross', 'TRS Deposit', 'PEEC'];
const correctJob = (office: TrsOffice, position: string) =>
  office.import({ jobs: [{ 'Emp Nbr': 1, 'Job Code': 'CLRK', 'TRS Position': position }] });

test('a corrected position and schedule stay through another extract, and no later month adjusts them back', async () => {
  const office = await TrsOffice.of(AIDE);
  await office.pay(OCT);
  await office.extract(OCT);
  await key(office, '03', { 'Report As': '07', 'Hours Scheduled': 30 });
  expect(await codeOf(office.submit(OCT))).toBe('TRS_EXTRACT_OUTDATED');
  await office.extract(OCT);
  expect(await office.findings(OCT)).toEqual(['RP Warning TRS_POSITION_WITHOUT_CONTRACT 1']);

  await correctJob(office, '07');
  await office.extract(OCT);
  expect(await office.findings(OCT)).toEqual([]);
  expect(await rp(office, OCT, 'Days Worked', 'Hours Scheduled', ...MONEY)).toEqual([
    ['RP20', '07', '23', '30', '3000.00', '247.50', '60.00'],
  ]);
  await office.submit(OCT);
  await office.pay(NOV);
  await office.extractAndRecheck(NOV);
  // The job code's 37.5 hours, rounded up.
  expect(await rp(office, NOV, 'Hours Scheduled')).toEqual([['RP20', '07', '38']]);
  expect(await office.disagreements()).toEqual([]);
});

test('a position corrected after the submission is deleted and added, and its undo sends the opposite', async () => {
  const office = await TrsOffice.of(AIDE);
  await office.close(OCT);
  const { commit } = await key(office, '03', { 'Report As': '07' });
  const adjustments = async (month: string) =>
    (await rp(office, month, 'Adjustment Reason', 'Days Worked', 'TRS Deposit')).filter(([type]) => type === 'RP25');
  await office.close(NOV);
  expect(await adjustments(NOV)).toEqual([
    ['RP25', '03', 'D', '-23', '-247.50'],
    ['RP25', '07', 'A', '23', '247.50'],
  ]);
  await office.ledger.undo(commit);
  await office.close(DEC);
  expect(await adjustments(DEC)).toEqual([
    ['RP25', '03', 'A', '23', '247.50'],
    ['RP25', '07', 'D', '-23', '-247.50'],
  ]);
  expect(await office.disagreements()).toEqual([]);
});

test('a position reported as another that is held makes one record, in which a day counts once', async () => {
  const office = await TrsOffice.of({ jobs: [clerk(36000), { 'Annual Salary': 12000, 'TRS Position': '07' }] });
  await office.pay(OCT);
  await key(office, '07', { 'Report As': '03' });
  await office.extract(OCT);
  expect(await rp(office, OCT, 'Days Worked', ...MONEY)).toEqual([['RP20', '03', '23', '4000.00', '330.00', '80.00']]);

  await key(office, '07', { 'Days Worked': 20 });
  expect(await refusal(key(office, '03', { 'Days Worked': 21 }))).toEqual([
    expect.stringContaining('The row for position 07 gives the time of the record in 03 too'),
  ]);
});

test("a position that would change a member's charges is refused, and a reissue corrects it", async () => {
  const office = await TrsOffice.of(AIDE);
  await office.pay(OCT);
  expect(await refusal(key(office, '03', { 'Report As': '02' }))).toEqual([expect.stringContaining('reissue')]);

  // The import goes by today's status, so the extract must go by the pay.
  const status = (code: number) => office.import({ employees: [{ 'Emp Nbr': 1, 'TRS Status': code }] });
  await status(2);
  const { commit } = await key(office, '03', { 'Report As': '02' });
  await status(1);
  await office.extract(OCT);
  expect(await office.findings(OCT)).toEqual(['RP Error TRS_POSITION_CHANGES_CHARGES 1']);
  await office.ledger.undo(commit);

  await office.void(OCT);
  await office.import({
    jobs: [{ 'Emp Nbr': 1, 'Job Code': 'CLRK', 'TRS Position': '02', 'State Min Salary': 30000 }],
  });
  await office.void(OCT, 1, 'reissue', { recalculate: true });
  await office.extract(OCT);
  // The minimum is 2,500 a month: 8.25% of the 500 above it, and 2% of it.
  expect(await rp(office, OCT, 'TRS 373', 'PEEC')).toEqual([['RP20', '02', '41.25', '50.00']]);
});

test('pay cannot be joined in a position that has a state minimum', async () => {
  const office = await TrsOffice.of({ jobs: [{}, clerk(12000, { 'TRS Position': '01' })] });
  await office.pay(OCT);
  await key(office, '01', { 'Report As': '02' });
  await office.extract(OCT);
  expect(await office.findings(OCT)).toEqual(['RP Error TRS_POSITION_CHANGES_CHARGES 1']);
});

test("a retiree's position and dates are corrected for one month", async () => {
  const office = await TrsOffice.of({ employee: { 'TRS Status': 5, 'TRS Begin Date': undefined } });
  const dates = (more: object) => office.import({ 'retiree-months': [{ 'TRS Month': OCT, 'Emp Nbr': 1, ...more }] });
  await office.pay(OCT);
  await key(office, '02', { 'Report As': '03' });
  await dates({ 'Begin Date': '2025-10-06' });
  await office.extract(OCT);
  const terms = ['Record', 'TRS Position', 'Begin Date', 'End Date'];
  expect(pick(await office.records('er', OCT), ...terms)).toEqual([['ER20', '03', '2025-10-06', '2025-10-31']]);
  await office.submit(OCT);

  await dates({ 'End Date': '2025-10-17' });
  await office.close(NOV);
  expect(pick(await office.records('er', NOV), ...terms, 'New End Date')).toEqual([
    ['ER20', '02', '2025-11-01', '2025-11-30', ''],
    ['ER27', '03', '2025-10-06', '2025-10-31', '2025-10-17'],
  ]);
  expect(await refusal(dates({ 'End Date': '2025-11-03' }))).toEqual([expect.stringContaining('not in the TRS Month')]);
  expect(await refusal(dates({ 'End Date': '2025-10-03' }))).toEqual([expect.stringContaining('before the Begin')]);
});

test.each([
  [{ 'Report As': '03' }, 'the TRS Position itself'],
  [{ 'Hours Worked': 100, 'Hours Scheduled': 30 }, 'only one of the two'],
  [{ 'Days Worked': 0, 'Hours Scheduled': 30 }, 'no schedule'],
])('an entry that contradicts itself is refused: %o', async (cells, words) => {
  expect(await refusal(key(await TrsOffice.of(AIDE), '03', cells))).toEqual([expect.stringContaining(words)]);
});

test('a record leads to the row that corrects it, and its money to the paycheck', async () => {
  const office = await TrsOffice.of(AIDE);
  const steps = async () => {
    const { cards } = await office.ledger.pecan.ask(new Ask(trsCorrections, { trsMonth: OCT, employee: 1 }));
    return cards.map((card) => card.steps);
  };
  await office.pay(OCT);
  await key(office, '03', { 'Report As': '07' });
  await office.extract(OCT);
  const [facts, money, telling] = await steps();
  expect(facts![0]).toMatchObject({ title: expect.stringContaining('RP20 07'), given: { position: '03' } });
  expect(money).toMatchObject([
    { commands: ['payroll void', 'payroll issue', 'payroll adjust'], given: { payDate: paydayOf(OCT), adjNbr: 0 } },
  ]);
  expect(telling![0]!.state).toBeUndefined();

  await office.void(OCT);
  const [, voided, after] = await steps();
  expect(voided).toMatchObject([{ commands: ['payroll reissue'], given: { adjNbr: 1 } }]);
  expect(after![0]).toMatchObject({ title: 'Extract', state: 'Next' });
});

describe("the steps of telling TRS about an employee's records", () => {
  async function extracted() {
    const office = await TrsOffice.of([AIDE, AIDE]);
    await office.pay(OCT);
    await office.extract(OCT);
    const telling = async (employee = 1) =>
      (await office.ledger.pecan.ask(new Ask(trsCorrections, { trsMonth: OCT, employee }))).cards.at(-1)!.steps;
    return { office, telling, state: async (employee = 1) => (await telling(employee))[0]!.state };
  }

  it('ask for no extract after a change that alters no record', async () => {
    const { office, state } = await extracted();
    // October 2025 has 23 weekdays, as was extracted.
    await key(office, '03', { 'Days Worked': 23 });
    expect(await state()).toBeUndefined();
    const { commit } = await key(office, '03', { 'Days Worked': 20 });
    expect([await state(1), await state(2)]).toEqual(['Next', undefined]);
    await office.ledger.undo(commit);
    expect(await state()).toBeUndefined();
  });

  it('ask for an extract after a corrected birth date, until it is made', async () => {
    const { office, state } = await extracted();
    await office.import({ employees: [{ 'Emp Nbr': 1, 'Birth Date': '1971-02-03' }] });
    expect(await state()).toBe('Next');
    await office.extract(OCT);
    expect(await state()).toBeUndefined();
  });

  it('show a hold, which takes an extract too', async () => {
    const { office, telling } = await extracted();
    await office.import({ 'trs-holds': [{ 'TRS Month': OCT, 'Emp Nbr': 1, Files: 'RP', Comment: 'Disputed SSN' }] });
    expect(await telling()).toMatchObject([{ state: 'Next' }, { note: 'Held back from RP: Disputed SSN' }]);
  });
});
