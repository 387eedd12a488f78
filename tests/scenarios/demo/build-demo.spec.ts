import { openStores, overview, reports } from '@pecan/app';
import { buildDemo } from '@pecan/demo';
import { payDates } from '@pecan/district';
import { localDate } from '@pecan/kernel';
import { Ask, commitEntries } from '@pecan/ledger';
import { bankFiles, bankLists, openPayrolls, payrolls } from '@pecan/payroll';
import { shippedSchoolYears } from '@pecan/rates';
import type { Collection } from '@pecan/read-store';
import { reconciliationQuery } from '@pecan/reconciliation';
import { refusalOf, scratchFolder, TestDistrict } from '../../support/district';
import { isReleased } from '../../support/released';

async function demoOn(day: string) {
  const [dataFolder, today] = [scratchFolder(), new Date(`${day}T07:00:00`)];
  const built = await buildDemo(openStores({ dataFolder }), today);
  const district = Object.assign(await TestDistrict.open(dataFolder), { now: today });
  const all = <D extends object>(collection: Collection<D>) =>
    district.pecan.ledger.read((snapshot) => snapshot.find(collection));
  return { ...built, today, district, all };
}

const keyOf = ({ payDate, frequency }: { payDate: string; frequency: number }) => `${payDate}/${frequency}`;
// Listings of errors and of corrections to filings; of e-mail, which a demo must not send; and of retirees.
const EMPTY_REPORTS = [
  ...['HRS6000', 'HRS6050', 'HRS9950', 'eoy-errors', 'no-future-accruals', 'w2-checks'],
  ...['form-941-x', 'twc-adjustments', 'w2c', 'w2c-proof', 'w3c', 'mail-log', 'trs-er', 'trs-surcharges'],
  // No accrual is left behind, so there is nothing to zero.
  ...['HRS8300', 'zero-by-account', 'zero-by-name', 'zero-journal'],
  // It has no mass update, and no raise that is entered late.
  ...[
    'mass-update-changes',
    'mass-update-staff',
    'retro-by-campus',
    'retro-by-name',
    'retro-errors',
    'retro-positions',
    'retro-transmittals',
  ],
].sort();
const LAST_YEAR = Math.max(...shippedSchoolYears());

it('knows which school years the shipped rates cover', () => {
  // TRS rates ship from 2020-21, but federal tables only from 2024.
  expect(shippedSchoolYears().slice(0, 3)).toEqual([2025, 2026, 2027]);
});

// A month has one monthly pay date and two semimonthly ones.
describe.each([
  ['before any year with rates', '2023-03-01', 2025, 0],
  ['before the first pay date', '2026-09-03', 2027, 0],
  ['after one monthly payroll, which has all the incidents', '2026-09-28', 2027, 2],
  ['on a pay date in mid-year', '2027-01-25', 2027, 13],
  ['in the summer before the latest year', '2026-07-12', 2026, 30],
  ["after the year's end", `${LAST_YEAR + 1}-02-01`, LAST_YEAR, 36],
])('the demo %s', (_, day, schoolYear, paid) => {
  let demo: Awaited<ReturnType<typeof demoOn>>;
  beforeAll(async () => {
    demo = await demoOn(day);
  });

  it('has paid each earlier pay date ahead of time, with a bank file or list and no failure', async () => {
    const posted = (await demo.all(payrolls)).filter(({ run }) => run === 'regular');
    const commits = await demo.all(commitEntries);
    const due = (await demo.all(payDates)).filter(({ payDate }) => payDate < day);
    expect([demo.schoolYear, posted.length]).toEqual([schoolYear, paid]);
    expect(posted.map(keyOf)).toEqual(due.map(keyOf).sort());
    const sent = [...(await demo.all(bankFiles)), ...(await demo.all(bankLists))].map(keyOf);
    expect([...new Set(sent)].sort()).toEqual(posted.map(keyOf));
    for (const { payDate, commit, failures } of posted) {
      expect([payDate, failures]).toEqual([payDate, 0]);
      expect(localDate(new Date(commits[commit - 1]!.time)) < payDate).toBe(true);
      expect([1, 2, 3, 4, 5]).toContain(new Date(payDate).getUTCDay());
    }
    const messages = await demo.district.report('payroll-messages');
    const warnings = messages.map((row) => row.Code).filter((code) => code !== 'DRAFT_RATES');
    expect(warnings).toEqual(paid > 0 ? ['CONTRACT_PAID_OFF'] : []);
    const pending = await demo.district.report('general-journal', { status: 'Pending' });
    const waiting = pending.filter((row) => !row.Journal!.includes('TRS')).map((row) => row.Date);
    expect([...new Set(waiting)]).toEqual(posted.slice(-1).map(({ payDate }) => payDate));
  });

  it('has an August accrual with every step done, and books that reconcile', async () => {
    const { district } = demo;
    const done = (await demo.all(commitEntries)).map(({ command }) => command);
    for (const step of ['calculate', 'journal', 'interface', 'post', 'reverse'])
      expect([step, done.filter((command) => command === `eoy ${step}`).length]).toEqual([step, 2]);
    const errors = await district.report('eoy-errors');
    expect(errors.filter((row) => row.Level === 'Failure')).toEqual([]);
    const accounts = (await district.report('eoy-by-account')).map((row) => row['Account Code']!);
    const [old, own] = [(schoolYear - 1) % 10, schoolYear % 10];
    const fundYears = new Set(accounts.map((account) => `${account.slice(0, 3)}/${account.at(-6)}`));
    expect([...fundYears].sort()).toEqual([`199/${old}`, `211/${own}`, `224/${old}`, `240/${old}`]);
    const { status } = await district.pecan.ask(new Ask(reconciliationQuery, {}));
    expect(status).toBe(paid > 0 ? 'Open items' : 'Agrees');
  });

  it('was written in office hours, before today', async () => {
    const times = (await demo.all(commitEntries)).map(({ time }) => new Date(time));
    const isOdd = (time: Date) =>
      time > demo.today || time.getDay() % 6 === 0 || time.getHours() < 8 || time.getHours() > 16;
    expect(times.filter(isOdd)).toEqual([]);
    expect(new Set(times.map(Number)).size).toBe(times.length);
  });

  it('leaves no payroll open, and little on the home page', async () => {
    expect(await demo.all(openPayrolls)).toEqual([]);
    const { attention } = await demo.district.pecan.ask(new Ask(overview, {}));
    const expected = ['DRAFT_RATES', 'JOURNALS_PENDING', 'NO_PAY_DATES'];
    expect(attention.filter(({ code }) => !expected.includes(code))).toEqual([]);
  });

  it('pays what its salary tables say, but for two slips', async () => {
    const rows = await demo.district.report('HRS6400', { findingsOnly: true });
    // One step of the teachers' table is (67,800 - 51,000) / 20.
    expect(rows).toMatchObject([
      { Findings: 'Below its table', Difference: '-840.00' },
      { Findings: 'Above its table' },
    ]);
  });

  if (paid === 13) {
    it('has rows in every report that is not a list of errors', async () => {
      const empty = [];
      for (const { code } of reports) if ((await demo.district.report(code)).length === 0) empty.push(code);
      expect(empty.filter(isReleased).sort()).toEqual(EMPTY_REPORTS);
    });
  }

  if (paid === 36) {
    it('has a year that verifies and balances, with no contract at variance', async () => {
      expect(await demo.district.verify()).toMatchObject({ commits: (await demo.all(commitEntries)).length });
      const proofs = await demo.district.report('HRS3600');
      expect([...new Set(proofs.map((row) => row.Difference))]).toEqual(['0.00']);
      expect(await demo.district.report('HRS6050')).toEqual([]);
    });
  }

  if (paid > 0) {
    it('has invoices that are unpaid after a returned check, paid, part paid and new', async () => {
      const rows = await demo.district.report('receivables-aging');
      // 900 + 240 returned, 1,860 + 200 - 1,000, and 1,275.50. The second invoice is paid.
      expect(rows.reduce((sum, row) => sum + Number(row.Balance), 0)).toBe(1140 + 1060 + 1275.5);
    });

    it('has a history with reasons, and a teacher to sign in as', async () => {
      const commits = await demo.all(commitEntries);
      const story = commits.map(({ actor, command, reason }) => `${actor} ${command}: ${reason}`).join('\n');
      for (const line of [
        /^personnel staff hire: .* hired as teacher/m,
        /^personnel staff change: Raise/m,
        /^finance /m,
      ])
        expect(story).toMatch(line);
      expect(commits.map(({ command }) => command)).toEqual(
        expect.arrayContaining([
          'staff terminate',
          'payroll prenote',
          'payroll issue',
          'payroll adjust',
          'liability pay',
        ]),
      );
      expect(story).toMatch(/^clerk payroll void: .*lost.*\nclerk payroll reissue: .*lost/m);
      expect(commits.filter(({ undoneBy }) => undoneBy)).toMatchObject([{ command: 'import' }]);
      const { employee, district } = demo;
      const { rows } = await district.sheet('HRS2200', { employee });
      expect(JSON.stringify(rows)).toMatch(/Deposit.*Teacher.*ActiveCare/);
      expect(JSON.stringify(rows)).toMatch(/ used/);
    });
  }

  if (paid < 36) {
    it('has little for Pre-Edit to find: the two who moved away', async () => {
      const rows = await demo.district.report('pre-edit');
      const codes = rows.map((row) => row.Code);
      expect(codes).toEqual(['INACTIVE', 'INACTIVE']);
    });

    it.each([5, 6])('leaves things to find in the next payroll of frequency %d', async (frequency) => {
      const { payDate } = (await demo.all(payDates)).find((row) => row.frequency === frequency && row.payDate >= day)!;
      const { notices } = await demo.district.post(frequency, payDate);
      expect(notices.filter(({ code }) => code !== 'DRAFT_RATES')).toMatchObject([{ code: 'INACTIVE' }]);
      const tags = (await demo.district.report('payroll-changes', { frequency })).flatMap((row) =>
        row.Why!.split(', '),
      );
      const expected = paid > 0 ? ['New', 'Gone', 'Raise', 'Dock', 'Bank account'] : ['New'];
      expect(tags).toEqual(expect.arrayContaining(expected));
      expect(tags).not.toContain('Other');
    });
  }
});

it('is the same every time, and goes only into an empty ledger', async () => {
  const [one, other] = [await demoOn('2026-09-28'), await demoOn('2026-09-28')];
  expect(await one.district.report('paychecks')).toEqual(await other.district.report('paychecks'));
  const again = buildDemo(openStores({ dataFolder: one.district.folder }), one.today);
  expect((await refusalOf(again)).code).toBe('LEDGER_NOT_EMPTY');
});
