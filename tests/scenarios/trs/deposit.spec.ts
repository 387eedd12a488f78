import { refusalOf } from '../../support/district';
import { codeOf } from '../../support/mesquite';
import { codeFor, deduction } from '../../support/small-district';
import { NOV, OCT, SEP, TrsOffice } from './office';

const deposit = (office: TrsOffice, trsMonth: string, given = {}) =>
  office.ledger.do('trs deposit', { trsMonth, date: '2025-12-05', ...given });
const linesOf = ({ details }: { details: object }) =>
  (details as { lines: Record<string, string>[] }).lines.map(({ account, debit, credit }) => [
    account!.slice(7, 20),
    debit === '0.00' ? `-${credit}` : debit,
  ]);
const codesOf = ({ notices }: { notices: readonly { code: string }[] }) => notices.map(({ code }) => code);
const step = async (office: TrsOffice, trsMonth: string) =>
  (await office.ledger.report('trs-steps', { trsMonth })).find((row) => row.Step === 'Deposit')!;

// A teacher earns 5,000.00 a month, with a state minimum of 3,000.00. The deposit is 8.25%, 412.50, and care 0.65%, 32.50.
// TRS 373 is 8.25% of 2,000, 165.00; employer care 0.75%, 37.50; and PEEC 2% of 3,000, 60.00.
const TEACHER = { jobs: [{ 'State Min Salary': 36000 }] };
const MONTH = [
  ['1110.00-000-6', '-707.50'],
  ['2155.00-000-6', '445.00'],
  ['2155.02-000-6', '165.00'],
  ['2155.04-000-6', '37.50'],
  ['2155.08-000-6', '60.00'],
];
const RETIREE = {
  employee: { 'TRS Status': 5, 'TRS Begin Date': undefined, 'Retiree TRS-Care': 'Y', 'Take Retiree Surcharge': 'Y' },
};

test('the deposit of a submitted month clears object 2155, once', async () => {
  const office = await TrsOffice.of(TEACHER);
  await office.pay(OCT);
  await office.extract(OCT);
  expect(await codeOf(deposit(office, OCT))).toBe('TRS_NOT_SUBMITTED');
  await office.submit(OCT);
  await office.ledger.do('finance interface', { all: true });
  expect(await step(office, OCT)).toMatchObject({ State: 'Next', Note: expect.stringContaining('707.50') });

  expect(linesOf(await deposit(office, OCT, { dryRun: true }))).toEqual(MONTH);
  const posted = await deposit(office, OCT);
  expect([linesOf(posted), codesOf(posted)]).toEqual([MONTH, []]);
  const owed = await office.ledger.do('finance journal', {
    ...{ description: 'A cent more', dryRun: true },
    debit: '863-00-2155.00-000-600000=0.01',
    credit: '863-00-1110.00-000-600000=0.01',
  });
  expect(codesOf(owed)).toEqual(['MORE_THAN_OWED']);
  expect(await step(office, OCT)).toMatchObject({ State: 'Done', Commands: '' });
  expect(await codeOf(deposit(office, OCT))).toBe('ALREADY_DEPOSITED');
  expect(await office.disagreements()).toEqual([]);
});

test('an undo or a reversal lets it be entered again, and then neither can be taken back', async () => {
  const office = await TrsOffice.of(TEACHER);
  await office.close(OCT);
  const undone = await office.ledger.undo((await deposit(office, OCT)).commit);
  const { details } = await deposit(office, OCT);
  expect(await codeOf(office.ledger.undo(undone.commit))).toBe('CHANGED_SINCE_UNDO');

  const voucher = (details.journals as { jvNbr: string }[])[0]!.jvNbr;
  const reversed = await office.ledger.do('finance reverse', { voucher, reason: 'Wrong day' });
  expect(linesOf(await deposit(office, OCT))).toEqual(MONTH);
  expect(await codeOf(office.ledger.undo(reversed.commit))).toBe('LATER_COMMITS_DEPEND');
  expect(await office.disagreements()).toEqual([]);
});

test("it rests on its month's submission, and on no later extract", async () => {
  const office = await TrsOffice.of(TEACHER);
  await office.pay(OCT);
  await office.extract(OCT);
  const submitted = await office.submit(OCT);
  const next = await office.extract(NOV);
  await deposit(office, OCT);
  await office.ledger.undo(next.commit);
  expect(await codeOf(office.ledger.undo(submitted.commit))).toBe('LATER_COMMITS_DEPEND');
});

test('the surcharges can be paid on their own day', async () => {
  const office = await TrsOffice.of([TEACHER, RETIREE]);
  await office.close(OCT);
  expect(linesOf(await deposit(office, OCT, { files: 'RP' }))).toEqual(MONTH);
  expect(await codeOf(deposit(office, OCT, { files: 'RP,ER' }))).toBe('ALREADY_DEPOSITED');
  // 16.5% of 5,000, and 535.
  expect(linesOf(await deposit(office, OCT))).toEqual([
    ['1110.00-000-6', '-1360.00'],
    ['2155.06-000-6', '825.00'],
    ['2155.07-000-6', '535.00'],
  ]);
});

test('a contribution below zero is left as a credit, which a later deposit takes', async () => {
  const office = await TrsOffice.of([TEACHER, { jobs: [{ 'State Min Salary': 48000 }] }]);
  await office.close(SEP);
  await deposit(office, SEP);
  await office.void(SEP);
  await office.ledger.post(6, `${OCT}-25`, { employee: 2 });
  await office.extract(OCT);
  await office.submit(OCT);
  // The second teacher's 373 is 8.25% of 1,000, 82.50, against the void's 165.00. Their PEEC is 80.00, against 60.00.
  const october = await deposit(office, OCT);
  expect(linesOf(october)).toEqual([
    ['1110.00-000-6', '-20.00'],
    ['2155.08-000-6', '20.00'],
  ]);
  expect(october.notices).toMatchObject([{ code: 'TRS_CREDIT_LEFT', message: expect.stringContaining('SM=82.50') }]);

  await office.close(NOV);
  for (const creditTaken of ['SM=247.51', 'SM=0', 'NM=1', 'SM=1,SM=2', 'XX=1', 'SM'])
    expect(await codeOf(deposit(office, NOV, { creditTaken }))).toBe('INVALID_INPUT');
  const tooMuch = await deposit(office, NOV, { creditTaken: 'SM=82.51', dryRun: true });
  expect(tooMuch.notices).toMatchObject([
    { code: 'TRS_CREDIT_UNKNOWN', message: expect.stringContaining('a credit of 82.50 of SM, and 82.51 is taken') },
  ]);
  const november = await deposit(office, NOV, { creditTaken: 'SM=82.50' });
  expect([linesOf(november)[2], codesOf(november)]).toEqual([['2155.02-000-6', '165.00'], []]);
  expect(november.summary).toMatch(/, after a credit of 82.50 of SM$/);
  expect(await office.disagreements()).toEqual([]);
});

test("each month's pay is taken from the clearing fund's year that it was paid in", async () => {
  const office = await TrsOffice.of(TEACHER);
  await office.import({ 'trs-holds': [{ 'TRS Month': OCT, 'Emp Nbr': 1, Comment: 'TRS has another SSN' }] });
  await office.close(OCT);
  expect(await codeOf(deposit(office, OCT))).toBe('NOTHING_OWED');
  await office.import({ district: [{ Option: 'Payroll Clearing Fund/Year', Value: '863/7' }] });
  await office.close(NOV);
  const paid = await deposit(office, NOV);
  const nextYears = MONTH.map(([account, amount]) => [account!.replace(/6$/, '7'), amount]);
  expect([linesOf(paid), codesOf(paid)]).toEqual([[...MONTH, ...nextYears].sort(), []]);
});

test("service purchases are paid with it, unless a vendor's check pays them", async () => {
  const office = await TrsOffice.of({ ...TEACHER, deductions: [deduction('TR', 100)] });
  const code = codeFor('TR');
  await office.close(OCT);
  expect(linesOf(await deposit(office, OCT, { dryRun: true })).at(-1)).toEqual([`2159.00-${code}-6`, '100.00']);
  await office.import({
    vendors: [{ 'Vendor Nbr': 7, Name: 'TRS' }],
    'deduction-codes': [{ 'Deduction Code': code, 'Vendor Nbr': 7 }],
  });
  const paid = await deposit(office, OCT);
  expect([linesOf(paid), codesOf(paid)]).toEqual([MONTH, ['TRS_PURCHASES_LEFT_OUT']]);
});

test('one that was typed as a manual journal is warned of, and a date before the month is refused', async () => {
  const office = await TrsOffice.of(TEACHER);
  await office.close(OCT);
  expect(await codeOf(deposit(office, OCT, { date: '2025-09-30' }))).toBe('INVALID_INPUT');
  await office.ledger.do('finance journal', {
    description: 'TEXNET',
    debit: '863-00-2155.00-000-600000=445',
    credit: '863-00-1110.00-000-600000=445',
  });
  expect(codesOf(await deposit(office, OCT, { dryRun: true }))).toEqual(['MORE_THAN_OWED']);
});

test('a file that is all credit is told of, though it has no part in the deposit', async () => {
  const office = await TrsOffice.of([RETIREE, TEACHER]);
  await office.close(SEP);
  await office.void(SEP);
  await office.ledger.post(6, `${OCT}-25`, { employee: 2 });
  await office.extract(OCT);
  await office.submit(OCT);
  const credits = ['PS=825.00', 'CS=535.00'].map((credit) => ({ message: expect.stringContaining(credit) }));
  expect(await refusalOf(deposit(office, OCT, { files: 'ER' }))).toMatchObject({
    code: 'NOTHING_OWED',
    problems: credits,
  });
  const paid = await deposit(office, OCT);
  expect(linesOf(paid)).toEqual(MONTH);
  expect(paid.notices).toMatchObject(credits);
});

test('a credit that covers a whole file is recorded with the deposit of the other', async () => {
  const office = await TrsOffice.of([TEACHER, RETIREE]);
  await office.close(OCT);
  const creditTaken = 'PS=825,CS=535';
  expect((await refusalOf(deposit(office, OCT, { files: 'ER', creditTaken }))).message).toContain('credit covers');
  expect(linesOf(await deposit(office, OCT, { creditTaken }))).toEqual(MONTH);
  expect(await step(office, OCT)).toMatchObject({ State: 'Done' });
});

test("the next month's steps open with a deposit that is still owed", async () => {
  const office = await TrsOffice.of(TEACHER);
  await office.close(OCT);
  const first = async () => (await office.ledger.report('trs-steps'))[0];
  expect(await first()).toMatchObject({
    ...{ Step: 'Deposit for October 2025', State: 'Next' },
    Note: expect.stringContaining('707.50'),
  });
  await deposit(office, OCT);
  expect(await first()).toMatchObject({ Step: 'Payrolls' });
});
