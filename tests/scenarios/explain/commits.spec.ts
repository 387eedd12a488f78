import { readFileSync } from 'node:fs';
import { shippedFile } from '@pecan/kernel';
import { explainAmount, type Paycheck, paychecks, payrolls } from '@pecan/payroll';
import { Draft, Overlay } from '@pecan/read-store';
import { csvRows, refusalOf } from '../../support/district';
import { explainAll, inputOf, stepsOf } from '../../support/explained';
import { correct } from '../../support/mesquite';
import {
  type Cells,
  duty,
  FEBRUARY,
  GENERAL,
  JANUARY,
  january,
  MARCH,
  payday,
  SmallDistrict,
  TITLE_I,
} from '../../support/small-district';

const amountsOn = async ({ ledger }: SmallDistrict, payDate: string, adjNbr = 0) =>
  (await explainAll(ledger, { payDate, adjNbr }))[0]!.amounts;

function trsRates(changes: Cells, year = '2026') {
  const rows = csvRows(readFileSync(shippedFile('libs', 'rates', 'data', 'trs-rates.csv')));
  return { 'trs-rates': rows.filter((row) => row.Year === year).map((row) => ({ ...row, ...changes })) };
}

describe('the commit that an input names', () => {
  it('is that of a raise for the paychecks after it, and only for the salary', async () => {
    const { district } = await january({}); // commits 1 and 2
    await district.amend({ jobs: [{ 'Annual Salary': 61200 }] }); // 3
    await district.amend({ jobs: [{ 'Annual Salary': 61200, 'Hours per Day': 7 }] }); // 4
    await district.pay(FEBRUARY);

    const before = (await amountsOn(district, JANUARY))['standardGross.TCHR'];
    expect(inputOf(before, 'Annual Salary')).toMatchObject({ value: '60,000.00', commit: 1 });
    const after = (await amountsOn(district, FEBRUARY))['standardGross.TCHR']!;
    expect(stepsOf(after)).toEqual([
      'Pay rate: 61,200.00 ÷ 12 = 5,100.00',
      'Contract balance: 61,200.00 − 5,000.00 = 56,200.00',
      'Standard gross: the lesser of 5,100.00 and 56,200.00 = 5,100.00',
    ]);
    expect(after.inputs).toEqual([
      { label: 'Annual Salary', value: '61,200.00', source: 'Job TCHR of 2025-26', commit: 3 },
      { label: 'Annual Payments', value: '12', source: 'Job TCHR of 2025-26', commit: 1 },
      { label: 'Paid before this paycheck', value: '5,000.00', source: 'Contract TCHR of 2025-26 to date', commit: 2 },
      { label: `Share of ${GENERAL}`, value: '100%', source: 'Distribution TCHR of 2025-26', commit: 1 },
    ]);
    expect(after).toMatchObject({
      label: 'Standard gross: TCHR Teacher',
      accounts: [{ account: GENERAL, amount: 510000 }],
    });
  });

  it('is never a change of address, and is the undo that brought a value back', async () => {
    const district = await SmallDistrict.of({});
    await district.amend({ employee: { 'Filing Status': 'M' } }); // 2
    const address = await district.amend({
      employee: { 'Filing Status': 'M', Address: '9 Elm St', SSN: '899-55-1001' },
    });
    await district.pay(JANUARY); // 4
    await district.ledger.undo((await district.amend({ jobs: [{ 'Annual Salary': 90000 }] })).commit); // 5 and 6
    await district.pay(FEBRUARY);

    const amounts = await amountsOn(district, FEBRUARY);
    expect(inputOf(amounts.incomeTax, 'Filing Status')).toMatchObject({ value: 'M (Married)', commit: 2 });
    expect(inputOf(amounts['standardGross.TCHR'], 'Annual Salary')).toMatchObject({ value: '60,000.00', commit: 6 });
    expect(address.commit).toBe(3);
    expect(Object.values(amounts).flatMap(({ inputs }) => inputs.filter(({ commit }) => commit === 3))).toEqual([]);
  });

  it('is none for rates that ship, even after an admin amends them', async () => {
    const { district } = await january({});
    await district.import(trsRates({ 'Member Deposit': '9%' })); // 3
    await district.import(trsRates({ 'Member Deposit': '9%', PEEC: '3%' })); // 4
    await district.pay(FEBRUARY);

    const [before, after] = [await amountsOn(district, JANUARY), await amountsOn(district, FEBRUARY)];
    expect(stepsOf(before.trsDeposit)).toEqual(['TRS deposit: 5,000.00 × 8.25% = 412.50']);
    expect(before.trsDeposit!.inputs).toEqual([
      { label: 'TRS gross', value: '5,000.00', amount: 'trsGross' },
      { label: 'Member Deposit', value: '8.25%', source: 'Rates that ship with Pecan' },
    ]);
    expect(inputOf(after.trsDeposit, 'Member Deposit')).toMatchObject({
      value: '9%',
      source: 'TRS year 2026',
      commit: 3,
    });
    expect(inputOf(after.peec, 'PEEC')).toMatchObject({ value: '3%', commit: 4 });
  });

  it('is, for a running total, the last to move that total', async () => {
    const { district } = await january({ 'extra-duty-transmittals': [duty('T', 80, { 'Pay Date': FEBRUARY })] });
    await district.pay(FEBRUARY, { supplemental: true }); // 3, with no wages
    await district.pay(MARCH);
    const { unemploymentTaxable } = await amountsOn(district, MARCH);
    expect(inputOf(unemploymentTaxable, 'Taxable unemployment wages before this paycheck')).toMatchObject({
      value: '5,000.00',
      source: 'Calendar 2026 to date',
      commit: 2,
    });
  });
});

describe('a correction', () => {
  it("is explained by the original's inputs, unless it was recalculated", async () => {
    const bank = (number: string) => ({
      'bank-accounts': [{ 'Routing Nbr': '111000025', 'Account Nbr': number, Type: 'Checking' }],
    });
    const { district } = await january(bank('700111222333'));
    const fix = (verb: 'void' | 'reissue', given = {}) =>
      correct(district.ledger, verb, '000001', { payDate: JANUARY, ...given });
    await fix('void'); // 3
    await district.amend({ ...bank('700444555666'), jobs: [{ 'Annual Salary': 72000 }] }); // 4
    await fix('reissue'); // 5
    await fix('void');
    await fix('reissue', { recalculate: true }); // 7

    const [voided, again, afresh] = await Promise.all([1, 2, 4].map((adjNbr) => amountsOn(district, JANUARY, adjNbr)));
    expect(voided!.trsDeposit).toMatchObject({
      amount: -41250,
      notes: [expect.stringMatching(/void of Adj Nbr 0.*negated/)],
    });
    expect(stepsOf(voided!.trsDeposit)).toEqual([
      'TRS deposit: 5,000.00 × 8.25% = 412.50',
      'Taken back by the void: 0.00 − 412.50 = -412.50',
    ]);
    expect(inputOf(again!['standardGross.TCHR'], 'Annual Salary')).toMatchObject({ value: '60,000.00', commit: 1 });
    expect(again!.gross!.notes).toEqual([expect.stringMatching(/commit 5.*calculated in commit 2/)]);
    expect(inputOf(again!['deposit.1'], 'Account')).toMatchObject({ value: 'Checking ****5666', commit: 4 });
    expect(inputOf(afresh!['standardGross.TCHR'], 'Annual Salary')).toMatchObject({ value: '72,000.00', commit: 4 });
    expect(afresh!.gross!.notes).toEqual([expect.stringContaining('afresh in commit 7')]);
  });
});

describe('a paycheck that is moved to another TRS year', () => {
  it('is explained by the rates and the standing of its first month', async () => {
    const retiree = { 'TRS Status': 5, 'Take Retiree Surcharge': 'Y', 'Retiree TRS-Care': 'Y' };
    const district = await SmallDistrict.of(
      // Day 90 is in August, and so is the end of the retiree's job.
      [{ employee: { 'TRS Begin Date': '2026-05-20' } }, { employee: retiree, jobs: [{ 'End Date': '2026-08-30' }] }],
      { files: trsRates({ 'Member Deposit': '9%', 'State Rate': '10%' }, '2027') },
    );
    await district.pay(payday(8));
    await district.ledger.do('payroll move', {
      frequency: 6,
      payDate: payday(8),
      trsMonth: '2026-09',
      reason: 'A test',
    });
    await district.pay(payday(9));
    const { amounts } = (await explainAll(district.ledger))[0]!;
    expect(stepsOf(amounts.trsDeposit)).toEqual(['TRS deposit: 5,000.00 × 8.25% = 412.50']);
    expect(stepsOf(amounts.newMember)).toContain('Due for the month: 5,000.00 × 8.25% = 412.50');
    expect(amounts.newMember!.notes).toEqual([expect.stringMatching(/TRS month 2026-08.*counts in 2026-09/)]);
  });
});

describe('a paycheck in a preview', () => {
  it('is explained as it will be once it is posted', async () => {
    const { district } = await january({});
    const { check, amounts } = (await explainAll(district.ledger))[0]!;
    await district.ledger.pecan.ledger.read(async (snapshot) => {
      const draft = new Draft(snapshot.asOf(1));
      draft.put(paychecks, check);
      for (const payroll of await snapshot.find(payrolls)) draft.put(payrolls, payroll);
      const preview = snapshot.asOf(1).through((reader) => new Overlay(reader, 2, draft.changes()), 2);
      for (const [id, posted] of Object.entries(amounts))
        expect(await explainAmount(preview, check, id)).toEqual(posted);
    });
  });
});

describe('a paycheck that is not what its records give', () => {
  let district: SmallDistrict;
  const explained = (id: string, change: (check: Paycheck) => Partial<Paycheck> = () => ({})) =>
    district.ledger.pecan.ledger.read(async (snapshot) => {
      const [check] = await snapshot.find(paychecks);
      return explainAmount(snapshot, { ...check!, ...change(check!) }, id);
    });
  const withCent = (kind: string) => (check: Paycheck) => {
    const first = check.lines.find((line) => line.kind === kind)!;
    return { lines: check.lines.map((line) => (line === first ? { ...line, amount: line.amount + 1 } : line)) };
  };

  beforeAll(async () => {
    ({ district } = await january({ jobs: [{ accounts: { [GENERAL]: 60, [TITLE_I]: 40 } }] }));
  });

  it('keeps its amount, and has a note in place of steps', async () => {
    expect(await explained('trsDeposit', withCent('trsDeposit'))).toMatchObject({
      amount: 41251,
      steps: [],
      notes: [expect.stringMatching(/^412.51 was posted.*would make it 412.50/)],
    });
    const stray = () => ({ lines: [{ kind: 'deduction', amount: 500, code: '101', type: 'AN' }] as const });
    expect(await explained('deduction.101', stray)).toMatchObject({
      steps: [],
      notes: [expect.stringContaining('cannot work it out')],
    });
  });

  it('says so when a move to another TRS month is the cause', async () => {
    const moved = (check: Paycheck) => ({
      ...withCent('peec')(check),
      periods: { ...check.periods, trsMonth: '2026-02' },
    });
    const note = expect.stringMatching(/calculated for TRS month 2026-01.*counts in 2026-02/);
    expect(await explained('peec', moved)).toMatchObject({ amount: 5661, steps: [], inputs: [], notes: [note] });
    expect(await explained('grantCare', moved)).toMatchObject({ steps: [{ result: '25.00' }, {}], notes: [note] });
    expect(await explained('trsDeposit', moved)).toMatchObject({ steps: [{ result: '412.50' }], notes: [] });
  });

  it('refuses an amount that it lacks, and lists those it has', async () => {
    expect(await refusalOf(explained('overtime.TCHR'))).toMatchObject({
      code: 'UNKNOWN_AMOUNT',
      message: expect.stringContaining('standardGross.TCHR, gross, incomeTax'),
    });
  });
});
