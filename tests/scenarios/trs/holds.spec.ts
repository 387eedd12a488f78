import { commitStory } from '@pecan/app';
import { Ask } from '@pecan/ledger';
import { pick } from '../../support/books';
import { codeOf } from '../../support/mesquite';
import { DEC, NOV, OCT, SEP, TrsOffice } from './office';

const [ONE, TWO] = ['000001', '000002'];
const hold = (office: TrsOffice, month: string, more = {}) =>
  office.import({ 'trs-holds': [{ 'TRS Month': month, 'Emp Nbr': 2, Comment: 'TRS has another SSN', ...more }] });
const rp = async (office: TrsOffice, month: string) =>
  pick(await office.records('rp', month), 'Emp Nbr', 'Record', 'Adjusted Month', 'Adjustment Reason', 'TRS Deposit');
const ed = async (office: TrsOffice, month: string) => pick(await office.records('ed', month), 'Emp Nbr', 'Record');
const memberDeposit = async (office: TrsOffice, trsMonth: string) =>
  (await office.ledger.report('trs-deposit', { trsMonth }))[0]!.Deposit;

// Each earns 5,000.00 a month, and deposits 8.25% of it: 412.50.
test("one person's error need not stop the file: held records follow in the next month", async () => {
  const office = await TrsOffice.of([{}, { employee: { Sex: '' } }]);
  await office.pay(OCT);
  await office.extract(OCT);
  expect(await codeOf(office.submit(OCT))).toBe('TRS_HAS_ERRORS');

  await hold(office, OCT);
  await office.extract(OCT);
  expect(await office.findings(OCT)).toEqual(['RP Warning TRS_HELD_BACK 2']);
  await office.submit(OCT);
  expect(await rp(office, OCT)).toEqual([[ONE, 'RP20', '', '', '412.50']]);
  expect(await memberDeposit(office, OCT)).toBe('412.50');

  await office.import({ employees: [{ 'Emp Nbr': 2, Sex: 'M' }] });
  await office.pay(NOV);
  await office.extractAndRecheck(NOV);
  expect(await rp(office, NOV)).toEqual([
    [ONE, 'RP20', '', '', '412.50'],
    [TWO, 'RP20', '', '', '412.50'],
    [TWO, 'RP25', OCT, 'A', '412.50'],
  ]);
  expect(await memberDeposit(office, NOV)).toBe('1237.50');
  await office.submit(NOV);
  const unsent = (await office.ledger.report('trs-proof')).map((row) => row['Not Yet Submitted']);
  expect(new Set(unsent)).toEqual(new Set(['0.00']));
});

test('an adjustment that is held for two months is sent once, with both months', async () => {
  const office = await TrsOffice.of([{}, {}]);
  await office.close(SEP);
  await office.void(SEP, 2);
  for (const month of [OCT, NOV]) {
    await hold(office, month, { Files: 'RP' });
    await office.close(month);
    expect(await rp(office, month)).toEqual([[ONE, 'RP20', '', '', '412.50']]);
  }
  await office.close(DEC);
  expect((await rp(office, DEC)).filter(([, record]) => record === 'RP25')).toEqual([
    [TWO, 'RP25', SEP, 'E', '-412.50'],
    [TWO, 'RP25', OCT, 'A', '412.50'],
    [TWO, 'RP25', NOV, 'A', '412.50'],
  ]);
});

test('a hold on the ED file leaves the pay, and TRS hears of the person a month later', async () => {
  const office = await TrsOffice.of([{}, {}]);
  await hold(office, OCT, { Files: 'ED' });
  await office.pay(OCT);
  await office.extract(OCT, { firstTime: true });
  await office.submit(OCT);
  expect(await ed(office, OCT)).toEqual([
    [ONE, 'ED20'],
    [ONE, 'ED40'],
  ]);
  expect(await rp(office, OCT)).toHaveLength(2);
  await office.close(NOV);
  expect(await ed(office, NOV)).toEqual([
    [TWO, 'ED20'],
    [TWO, 'ED40'],
  ]);
});

test('a hold entered after the extract makes it out of date, and the next one says what changed', async () => {
  const office = await TrsOffice.of([{}, {}]);
  await office.pay(OCT);
  await office.extract(OCT);
  await hold(office, OCT);
  expect(await codeOf(office.submit(OCT))).toBe('TRS_EXTRACT_OUTDATED');
  const { commit } = await office.extract(OCT);
  const { changes } = await office.ledger.pecan.ask(new Ask(commitStory, { commit }));
  expect(changes.items.flatMap((story) => story.changes)).toContainEqual({
    label: 'Records',
    before: '2 RP20',
    after: '1 RP20',
  });
});
