import { commandLine, folderOf } from '../../support/command-line';
import { cents, type TestDistrict } from '../../support/district';
import * as town from '../../support/mesquite';
import { amounts, differences, expectAgreement, openItems, reconciled } from './reconciling';

const { correct, ANN, GRANT, lines, LOCAL, mesquite, mesquiteFiles, OCTOBER, SEPTEMBER } = town;
const reason = 'A test';
const digits = (account: string) => account.replace(/\D/g, '');
const parted = async (district: TestDistrict) => (await reconciled(district)).partedBy.map(({ number }) => number);

/** September is posted in commit 2, and October in commit 3. */
async function paid() {
  const district = await mesquite();
  await district.post(6, SEPTEMBER);
  await district.post(6, OCTOBER);
  return district;
}

async function accountWith(district: TestDistrict, object: string) {
  const journal = await district.report('general-journal');
  return journal.map((row) => row['Account Code']!).find((account) => account.includes(`-${object}-`))!;
}

const journal = (district: TestDistrict, debit: string[], credit: string[]) =>
  district.do('finance journal', { description: 'By hand', date: OCTOBER, debit, credit, post: true });

describe('a deleted journal', () => {
  const remove = (district: TestDistrict, given: object = { payDate: SEPTEMBER }) =>
    district.do('finance delete', { ...given, reason });

  it('parts the ledger from the paychecks at the commit that deleted it, until that is undone', async () => {
    const district = await paid();
    const { commit } = await remove(district);
    await correct(district, 'void', ANN, { payDate: OCTOBER });
    expect(await parted(district)).toEqual([commit]);
    // The local account bears 4,000 + 60% of 3,000 + 5,000.
    expect(await differences(district)).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ proof: 'payrollJournals', account: digits(LOCAL), first: 1_080_000, second: 0 }),
        expect.objectContaining({ proof: 'controlAccounts', subject: 'Salary expense', by: 1_200_000 }),
        expect.objectContaining({ proof: 'controlAccounts', subject: 'Cash paid out', by: 1_075_800 }),
      ]),
    );
    await expectAgreement(district, { asOf: commit! - 1 });
    await district.undo(commit);
    await expectAgreement(district);
    const again = await remove(district);
    for (const salary of [1, 2, 3, 4, 5]) await district.import(town.salary(ANN, 50_000 + salary));
    expect(await parted(district)).toEqual([again.commit]);
  });

  it('is an open item once a manual journal makes up for it', async () => {
    const district = await paid();
    const own = (await district.report('general-journal')).filter((row) =>
      row.Journal!.includes('TRS charges for 2025-09'),
    );
    const side = (column: string) =>
      own.filter((row) => cents(row[column]) > 0).map((row) => `${row['Account Code']}=${row[column]}`);
    const { commit } = await remove(district, { trsMonth: '2025-09' });
    expect((await differences(district)).map(({ proof }) => proof)).toContain('trsJournals');
    await journal(district, side('Debit'), side('Credit'));
    await expectAgreement(district);
    expect(await openItems(district, 'trsJournals')).toContainEqual([
      commit,
      expect.stringMatching(/^Deleted, and made up/),
      expect.any(Number),
    ]);
  });
});

describe('a manual journal', () => {
  it('that moves salary between accounts differs in each, though the total stands', async () => {
    const district = await paid();
    const other = LOCAL.replace('-001-', '-041-');
    await district.import({ accounts: lines('Account Code,Description', `${other},Middle school`) });
    const { commit } = await journal(district, [`${other}=100`], [`${LOCAL}=100`]);
    expect(await differences(district)).toMatchObject([
      { proof: 'manualJournals', commit, account: digits(LOCAL), by: 10_000 },
      { proof: 'manualJournals', commit, account: digits(other), by: -10_000 },
    ]);
    expect((await amounts(district, 'controlAccounts'))['Salary expense']).toEqual([24_000, 0, 24_000]);
  });

  it('that remits what was withheld is an open item, and differs by what it pays beyond that', async () => {
    const district = await paid();
    const [medicare, cash] = [await accountWith(district, '2152.01'), await accountWith(district, '1110.00')];
    // Each month withholds 1.45% of 12,000 = 174, and the district matches it.
    const first = await journal(district, [`${medicare}=174`], [`${cash}=174`]);
    await expectAgreement(district);
    expect(await openItems(district, 'controlAccounts')).toEqual([
      [first.commit, 'Remitted by manual journal, to date', -174],
    ]);
    expect((await amounts(district, 'controlAccounts'))['2152 Social Security and Medicare']).toEqual([696, -174, 522]);
    const { commit } = await journal(district, [`${medicare}=200`], [`${cash}=200`]);
    expect(await differences(district)).toMatchObject([
      { proof: 'manualJournals', commit, by: -2600 },
      { proof: 'controlAccounts', commit, by: 2600 },
    ]);
  });

  it('that remits a second time is warned of, and stays in sight when later payrolls cover it', async () => {
    const district = await mesquite();
    await district.post(6, SEPTEMBER);
    const [medicare, cash] = [await accountWith(district, '2152.01'), await accountWith(district, '1110.00')];
    const remit = () => journal(district, [`${medicare}=174`], [`${cash}=174`]);
    const [first, second] = [await remit(), await remit()];
    expect([town.noticeCodes(first), town.noticeCodes(second)]).toEqual([[], ['MORE_THAN_OWED']]);
    expect(await parted(district)).toEqual([second.commit]);
    await district.post(6, OCTOBER);
    expect(await openItems(district, 'controlAccounts')).toContainEqual([
      second.commit,
      expect.stringMatching(/^Remitted beyond what was then owed/),
      -174,
    ]);
    await district.do('finance reverse', { voucher: 2, reason });
    expect(await openItems(district, 'controlAccounts')).toEqual([
      [first.commit, expect.stringMatching(/to date$/), -174],
    ]);
  });

  it('that remitted what a void has since taken back still agrees', async () => {
    const district = await mesquite();
    await district.post(6, SEPTEMBER);
    await journal(
      district,
      [`${await accountWith(district, '2152.01')}=174`],
      [`${await accountWith(district, '1110.00')}=174`],
    );
    await correct(district, 'void', ANN);
    await expectAgreement(district);
  });

  it('that is entered as outside payroll is an open item, and what it owes can be remitted', async () => {
    const district = await paid();
    const [trs, cash] = [await accountWith(district, '2155.00'), await accountWith(district, '1110.00')];
    const opening = { description: 'Owed for August', date: OCTOBER, debit: `${cash}=41000`, credit: `${trs}=41000` };
    expect(town.noticeCodes(await district.do('finance journal', { ...opening, dryRun: true }))).toEqual([
      'CONTROL_ACCOUNT',
    ]);
    const { commit } = await district.do('finance journal', { ...opening, outsidePayroll: true });
    expect(await openItems(district, 'controlAccounts')).toEqual([[commit, 'Entered as outside payroll', 41_000]]);
    await expectAgreement(district);
    expect((await journal(district, [`${trs}=41000`], [`${cash}=41000`])).notices).toEqual([]);
    await expectAgreement(district);
  });

  it("that settles a fund's debt against another class of fund differs in both", async () => {
    const district = await paid();
    const [cash, fromGeneral] = [await accountWith(district, '1110.00'), await accountWith(district, '1261.00')];
    const [grantCash, dueTo] = ['1110.00', '2177.00'].map((object) => `211-00-${object}-000-600000`);
    await district.import({ accounts: lines('Account Code,Description', `${grantCash},Cash`) });
    const { commit } = await journal(
      district,
      [`${dueTo}=100`, `${cash}=100`],
      [`${grantCash}=100`, `${fromGeneral}=100`],
    );
    expect(await differences(district)).toMatchObject([
      { proof: 'funds', commit, figure: 'Object 1261 against 2177', by: -10_000 },
      { proof: 'funds', commit, figure: 'Object 1262 against 2177', by: 10_000 },
    ]);
  });

  it('that enters the accrued wages from before Pecan closes their open item', async () => {
    const [accrued, equity] = ['2161.00', '3600.00'].map((object) => `199-00-${object}-000-600000`);
    const district = await mesquite({
      accounts: `${mesquiteFiles().accounts}${accrued},Accrued wages\n${equity},Fund balance\n`,
    });
    await district.import({ jobs: lines('Emp Nbr,Job Code,Accrued Balance', '1,0001,1500') });
    expect(await amounts(district, 'accruedBalances')).toEqual({ '2161 Accrued wages, fund 199': [1500, -1500, 0] });
    expect(await openItems(district, 'accruedBalances')).toEqual([[2, expect.stringMatching(/before Pecan/), -1500]]);
    await expectAgreement(district);
    await journal(district, [`${equity}=1500`], [`${accrued}=1500`]);
    expect(await amounts(district, 'accruedBalances')).toEqual({ '2161 Accrued wages, fund 199': [1500, 0, 1500] });
    await expectAgreement(district);
    const { commit } = await journal(district, [`${equity}=1`], [`${accrued}=1`]);
    expect(await parted(district)).toEqual([commit]);
  });

  it('on a receivable parts it from the invoices, and one on other accounts is nothing to payroll', async () => {
    const [rent, owed, cash] = ['5743.00', '1290.00', '1110.00'].map((object) => `199-00-${object}-000-600000`);
    const district = await paid();
    await district.import({
      accounts: lines('Account Code,Description', `${rent},Rent`),
      customers: lines('Customer Nbr,Name', '1,Creek Youth League'),
    });
    await district.do('receivables invoice', { customer: 1, description: 'Gym', lines: `${rent}=300` });
    await district.do('receivables pay', { customer: 1, amount: 120, checkNbr: 'cash' });
    await journal(district, [`${cash}=50`], [`${rent}=50`]);
    expect(await amounts(district, 'receivables')).toEqual({ 'Owed by customers': [180, 0, 180] });
    await expectAgreement(district);
    const { commit } = await journal(district, [`${cash}=80`], [`${owed}=80`]);
    expect(await differences(district)).toMatchObject([
      { proof: 'receivables', commit, first: 18_000, second: 10_000 },
    ]);
  });
});

it("an invoice that recovers a teacher's salary is an open item of the salary expense", async () => {
  const district = await paid();
  await district.import({ customers: lines('Customer Nbr,Name', '1,Next Door ISD') });
  const { commit } = await district.do('receivables invoice', {
    customer: 1,
    description: 'Shared teacher',
    lines: `${LOCAL}=900`,
  });
  expect(await openItems(district, 'controlAccounts')).toEqual([[commit, 'Billed to a customer', -900]]);
  await expectAgreement(district);
});

describe('a check to a bank', () => {
  it('differs from the undo that leaves it carrying a void deposit, until the list is made again', async () => {
    const district = await mesquite();
    const payroll = { frequency: 6, payDate: SEPTEMBER };
    await district.post(6, SEPTEMBER, { paymentMethod: 'deposit', printBankChecks: true });
    const list = await district.do('payroll bank-list', payroll);
    await correct(district, 'void', ANN);
    const { commit } = await district.undo(list.commit);
    expect(await differences(district)).toMatchObject([
      { proof: 'bankChecks', commit, first: 0, second: 358_600 },
      { proof: 'bankChecks', commit, first: 0, second: 1, isCount: true },
    ]);
    await district.do('payroll bank-list', payroll);
    await expectAgreement(district);
  });
});

describe('pecan reconcile', () => {
  it('exits 0 with open items, and 1 with the commit and the account when the records differ', async () => {
    const pecan = commandLine();
    await pecan('import', folderOf(mesquiteFiles()));
    await pecan(`payroll run --frequency 6 --pay-date ${SEPTEMBER} --post`);
    expect(await pecan('reconcile')).toMatchObject({
      status: 0,
      out: expect.stringMatching(/the records agree .* 3 open items/),
    });
    await pecan(`finance delete --pay-date ${SEPTEMBER} --reason Mistake`);
    const { status, out, err } = await pecan('reconcile');
    expect(status).toBe(1);
    expect(out).toMatch(new RegExp(`3 +Payroll journals .* ${GRANT} .* 1,200.00 +0.00 +1,200.00`));
    expect(err).toMatch(/^RECORDS_DIFFER: As of commit 3, the records differ. They part at commit 3.*\n {2}Commit 3: /);
    expect(JSON.parse((await pecan('reconcile --json')).out)).toMatchObject({
      status: 'Differs',
      partedBy: [{ number: 3 }],
    });
    expect((await pecan('reconcile --as-of 2')).status).toBe(0);
  });
});
