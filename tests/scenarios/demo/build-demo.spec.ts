import { openStores } from '@pecan/app';
import { buildDemo } from '@pecan/demo';
import { payDates } from '@pecan/district';
import { localDate } from '@pecan/kernel';
import { commitEntries } from '@pecan/ledger';
import { bankFiles, payrolls } from '@pecan/payroll';
import { shippedSchoolYears } from '@pecan/rates';
import type { Collection } from '@pecan/read-store';
import { refusalOf, scratchFolder, TestDistrict } from '../../support/district';

async function demoOn(day: string) {
  const [dataFolder, today] = [scratchFolder(), new Date(`${day}T07:00:00`)];
  const built = await buildDemo(openStores({ dataFolder }), today);
  const district = Object.assign(await TestDistrict.open(dataFolder), { now: today });
  const all = <D extends object>(collection: Collection<D>) =>
    district.pecan.ledger.read((snapshot) => snapshot.find(collection));
  return { ...built, today, district, all };
}

const keyOf = ({ payDate, frequency }: { payDate: string; frequency: number }) => `${payDate}/${frequency}`;
const LAST_YEAR = Math.max(...shippedSchoolYears());

it('knows which school years the shipped rates cover', () => {
  // TRS rates ship from 2020-21, but federal tables only from 2024.
  expect(shippedSchoolYears().slice(0, 3)).toEqual([2025, 2026, 2027]);
});

// A month has one monthly pay date and two semimonthly ones.
describe.each([
  ['before any year with rates', '2023-03-01', 2025, 0],
  ['before the first pay date', '2026-09-03', 2027, 0],
  ['on a pay date in mid-year', '2027-01-25', 2027, 13],
  ['in the summer before the latest year', '2026-07-12', 2026, 30],
  ["after the year's end", `${LAST_YEAR + 1}-02-01`, LAST_YEAR, 36],
])('the demo %s', (_, day, schoolYear, paid) => {
  let demo: Awaited<ReturnType<typeof demoOn>>;
  beforeAll(async () => {
    demo = await demoOn(day);
  });

  it('has paid each earlier pay date ahead of time, with a bank file and no failure', async () => {
    const [posted, commits] = [await demo.all(payrolls), await demo.all(commitEntries)];
    const due = (await demo.all(payDates)).filter(({ payDate }) => payDate < day);
    expect([demo.schoolYear, posted.length]).toEqual([schoolYear, paid]);
    expect(posted.map(keyOf)).toEqual(due.map(keyOf).sort());
    expect((await demo.all(bankFiles)).map(keyOf).sort()).toEqual(posted.map(keyOf));
    for (const { payDate, commit, failures, warnings, rates } of posted) {
      const drafts = [rates.tax, rates.trs].filter(({ status }) => status === 'Draft').length;
      expect([payDate, failures, warnings]).toEqual([payDate, 0, drafts]);
      expect(localDate(new Date(commits[commit - 1]!.time)) < payDate).toBe(true);
      expect([1, 2, 3, 4, 5]).toContain(new Date(payDate).getUTCDay());
    }
    const pending = await demo.district.report('general-journal', { status: 'Pending' });
    const waiting = pending.filter((row) => !row.Journal!.includes('TRS')).map((row) => row.Date);
    expect([...new Set(waiting)]).toEqual(posted.slice(-1).map(({ payDate }) => payDate));
  });

  it('was written in office hours, before today', async () => {
    const times = (await demo.all(commitEntries)).map(({ time }) => new Date(time));
    const isOdd = (time: Date) =>
      time > demo.today || time.getDay() % 6 === 0 || time.getHours() < 8 || time.getHours() > 16;
    expect(times.filter(isOdd)).toEqual([]);
    expect(new Set(times.map(Number)).size).toBe(times.length);
  });

  if (paid > 0) {
    it('has a history with reasons, and a teacher to sign in as', async () => {
      const commits = await demo.all(commitEntries);
      const story = commits.map(({ actor, command, reason }) => `${actor} ${command}: ${reason}`).join('\n');
      for (const line of [/^personnel import: .* hired as teacher/m, /^personnel import: Raise/m, /^finance /m])
        expect(story).toMatch(line);
      expect(story).toMatch(/^clerk payroll void: .*lost.*\nclerk payroll reissue: .*lost/m);
      expect(commits.filter(({ undoneBy }) => undoneBy)).toMatchObject([{ command: 'import' }]);
      const { employee, district } = demo;
      const { rows } = await district.sheet('HRS2200', { employee });
      expect(JSON.stringify(rows)).toMatch(/Deposit.*Teacher.*ActiveCare/);
      expect(JSON.stringify(rows)).toMatch(/ used/);
    });
  }

  if (paid < 36) {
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
