import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { commandLine, folderOf } from '../../support/command-line';
import { scratchFolder } from '../../support/district';
import { mesquiteFiles } from '../../support/mesquite';

const PAYROLL = '--frequency 6 --pay-date 2025-09-25';

async function imported() {
  const pecan = commandLine();
  await pecan('import', folderOf(mesquiteFiles()));
  return pecan;
}

it('shows a first payroll by its paychecks, and only counts the accounts that it opens', async () => {
  const pecan = commandLine();
  await pecan('import examples/pecan-grove');
  const { accountsOpened } = JSON.parse((await pecan(`payroll run ${PAYROLL} --json`)).out);
  expect(accountsOpened.length).toBeGreaterThan(100);
  const { out } = await pecan(`payroll run ${PAYROLL} --post`);
  expect(out).toMatch(/^Paychecks\n/);
  for (const text of [out, (await pecan('log 2')).out]) {
    expect(text).toContain(`Accounts Opened\n${accountsOpened.length} accounts that the chart lacked;`);
    expect(text).not.toContain(accountsOpened[0].account);
  }
});

describe('a preview', () => {
  it('says that it is one before anything else, and how to write just that with its review code', async () => {
    const [pecan, folder] = [commandLine(), folderOf(mesquiteFiles())];
    const { out } = await pecan('import --dry-run', folder);
    expect(out).toMatch(/^This is a preview/);
    expect(out).toMatch(/Nothing was written\. The log would say:\n {2}Import of .* records added\.\n/);
    expect(out).toContain('run the command without --dry-run.');
    const flag = out.trim().split('\n').at(-1)!.trim();
    expect(flag).toMatch(/^--reviewed \S+$/);
    expect((await pecan(`import ${flag}`, folder)).out).toContain('Commit 1. Import of');
    expect((await pecan('import --dry-run', folder)).out).toMatch(/nothing would be\.\nNothing differs[^\n]*\n$/);
  });

  it.each([
    ['', 'with --post'],
    ['--dry-run', 'with --post and without --dry-run'],
    ['--post --dry-run', 'without --dry-run'],
  ])('of a payroll run "%s" is posted %s', async (flags, remedy) => {
    const pecan = await imported();
    expect((await pecan(`payroll run ${PAYROLL} ${flags}`)).out).toContain(`run the command ${remedy}. `);
  });
});

describe('a command that writes a file', () => {
  let pecan: ReturnType<typeof commandLine>;
  beforeAll(async () => {
    pecan = await imported();
    await pecan(`payroll run ${PAYROLL} --post`);
    await pecan('finance interface --all');
  });

  it.each([
    ['template employees', 'a.csv', ': 1 table with headings only.'],
    ['template', 'a.xlsx', ' tables with headings only.'],
    ['template', 'folder', ' tables with headings only.'],
    ['export employees', 'a.csv', ': 1 table with 4 rows.'],
    ['finance export --format ledger', 'a.journal', ': the general ledger.'],
    ['report paychecks', 'a.csv', ': 3 paychecks as of commit 3.'],
    [`payroll ach ${PAYROLL}`, 'a.ach', 'a.ach.'],
  ])('says so: %s --out %s', async (words, name, ending) => {
    const path = join(scratchFolder(), name);
    const last = (await pecan(`${words} --out`, path)).out.trimEnd().split('\n').at(-1)!;
    expect([existsSync(path), last.startsWith(`Wrote ${path}`), last.slice(-ending.length)]).toEqual([
      true,
      true,
      ending,
    ]);
  });

  it('does not in a dry run, or beside its JSON', async () => {
    const [own, path] = [await imported(), join(scratchFolder(), 'a.ach')];
    await own(`payroll run ${PAYROLL} --post`);
    expect((await own(`payroll ach ${PAYROLL} --dry-run --out`, path)).out).not.toContain('Wrote');
    expect(JSON.parse((await own(`payroll ach ${PAYROLL} --json --out`, path)).out).commit).toBe(3);
  });
});
