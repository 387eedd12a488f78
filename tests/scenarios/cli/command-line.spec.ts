import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { commandLine, folderOf } from '../../support/command-line';
import { csvRows, scratchFolder, sum } from '../../support/district';
import { mesquiteFiles } from '../../support/mesquite';

const PAYROLL = '--frequency 6 --pay-date 2025-09-25';

async function imported(env = {}, showsOutput = false) {
  const pecan = commandLine(env, showsOutput);
  expect(await pecan('import', folderOf(mesquiteFiles()))).toMatchObject({ status: 0, err: '' });
  return pecan;
}

let pecan: ReturnType<typeof commandLine>;
const commits = async (ledger = pecan) => JSON.parse((await ledger('log --json')).out).length;

beforeAll(async () => {
  pecan = await imported();
  await pecan(`payroll run ${PAYROLL} --post --reason`, 'First of the year');
});

describe('the exit status', () => {
  it.each([
    '--help',
    '--version',
    'payroll run --help',
    'report HRS2200 --help',
    'verify',
    'rebuild',
    'finance export --format ledger',
  ])('is 0 for %s', async (words) =>
    expect(await pecan(words)).toEqual({ status: 0, out: expect.stringMatching(/\S/), err: '' }),
  );

  it.each([
    [`payroll run ${PAYROLL} --post`, 'ALREADY_POSTED'],
    [`payroll run ${PAYROLL} --post --json`, 'ALREADY_POSTED'],
    ['payroll run --frequency 6 --pay-date 2025-09-26', 'UNKNOWN_PAY_DATE'],
    [`payroll reissue ${PAYROLL} --employee 1 --reason x`, 'CHECK_NOT_VOID'],
    ['undo 1 --reason x', 'LATER_COMMITS_DEPEND'],
    ['log 9', 'UNKNOWN_COMMIT'],
    ['report HRS9999', 'UNKNOWN_REPORT'],
    ['report paychecks --as-of 9', 'UNKNOWN_COMMIT'],
    ['import no-such-folder', 'IMPORT_REFUSED'],
  ])('is 1 for %s, with the code on standard error', async (words, code) => {
    expect(await pecan(words)).toEqual({ status: 1, out: '', err: expect.stringMatching(`^${code}: `) });
  });

  it.each([
    ...['', 'pay', 'payroll', 'import', 'undo', 'undo 2', 'undo two --reason x', 'log 0', 'verify now'],
    ...['payroll run --frequency 6', 'payroll run --frequency 7 --pay-date 2025-10-24'],
    ...['payroll run --frequency 6 --pay-date 2025-02-30', `payroll run ${PAYROLL} --pay-date 2025-10-24`],
    ...[`payroll run ${PAYROLL} --pots`, `payroll void ${PAYROLL} --employee 1`, `payroll ach ${PAYROLL}`],
    ...['finance interface', 'finance interface --all --pay-date 2025-09-25', 'finance export --format xml'],
    ...['report paychecks --format doc', 'report paychecks --colour red', 'report paychecks 6', 'report --format csv'],
  ])('is 2 for "%s"', async (words) => {
    expect(await pecan(words)).toEqual({ status: 2, out: '', err: expect.stringMatching(/\S/) });
    expect(await commits()).toBe(2);
  });

  it('is 1 when the data folder is empty, a file, or damaged', async () => {
    const [file, damaged] = [join(scratchFolder(), 'file'), scratchFolder()];
    writeFileSync(file, '');
    writeFileSync(join(damaged, 'log.sqlite'), 'not a database, though long enough to have a header');
    for (const [data, code] of [
      [scratchFolder(), 'NO_DISTRICT'],
      [file, 'STORE_UNAVAILABLE'],
      [damaged, 'STORE_DAMAGED'],
    ]) {
      expect(await pecan('report paychecks --data', data!)).toMatchObject({
        status: 1,
        err: expect.stringMatching(`^${code}: `),
      });
    }
  });

  it('is 1 for a bad file, with its places', async () => {
    const { status, err } = await pecan('import', folderOf({ campuses: 'Campus,Name\nx,y' }));
    expect([status, err]).toEqual([1, expect.stringContaining('campuses.csv, row 2, column Campus')]);
  });
});

describe('a write', () => {
  it('prints one object with --json, with a commit only when it made one', async () => {
    const own = await imported();
    const json = async (words: string) => JSON.parse((await own(`${words} --json`)).out);
    const preview = await json(`payroll run ${PAYROLL}`);
    expect(preview).toMatchObject({ dryRun: true, failures: [], totals: [{ gross: '12000.00', net: '10758.00' }] });
    expect(preview).not.toHaveProperty('commit');
    expect(await json(`payroll run ${PAYROLL} --post --dry-run`)).toEqual({ ...preview, review: expect.any(String) });
    expect(await json(`payroll run ${PAYROLL} --post --idempotency-key k`)).toEqual({
      ...preview,
      review: undefined,
      commit: 2,
      dryRun: false,
    });
    expect(await json(`payroll run ${PAYROLL} --post --idempotency-key k`)).toMatchObject({
      commit: 2,
      repeated: true,
    });
    expect(await json(`payroll void ${PAYROLL} --employee 1 --reason x`)).toMatchObject({ commit: 3 });
    expect(await json(`payroll reissue ${PAYROLL} --employee 1 --reason x`)).toMatchObject({ commit: 4 });
    expect(await json('finance interface --all')).toMatchObject({ commit: 5 });
    expect(await json('finance interface --all')).not.toHaveProperty('commit');
    expect(await json('undo 2 --reason x --cascade')).toMatchObject({ commit: 6 });
    expect(await json('verify')).toMatchObject({ commits: 6 });
  });

  it.each(['2025-10-24', '10-24-2025', '10/24/2025', '10242025'])('takes the date %s', async (date) => {
    const { status, out } = await pecan('payroll run --frequency 6 --pay-date', date);
    expect([status, out]).toEqual([0, expect.stringContaining('10,758.00')]);
  });
});

describe('--out', () => {
  it('takes the format from the ending, and leaves only that file', async () => {
    const folder = scratchFolder();
    for (const name of ['a.csv', 'a.html', 'a.json', 'a.xlsx']) await pecan('report hrs2200 --out', join(folder, name));
    const read = (name: string) => readFileSync(join(folder, name), 'utf8');
    expect(readdirSync(folder).sort()).toEqual(['a.csv', 'a.html', 'a.json', 'a.xlsx']);
    expect(read('a.csv')).toBe((await pecan('report HRS2200 --format csv')).out);
    expect(sum(csvRows(read('a.csv')), 'Net')).toBe(10_758_00);
    expect(read('a.html')).toContain('10,758.00');
    expect(JSON.parse(read('a.json')).commit.number).toBe(2);
    expect(read('a.xlsx')).toMatch(/^PK/);
  });

  it('makes no commit for a bank file that cannot be written, and no file in a dry run', async () => {
    const [own, folder] = [await imported(), scratchFolder()];
    await own(`payroll run ${PAYROLL} --post`);
    for (const out of [
      join(folder, 'missing', 'a.ach'),
      folder,
      join(folder, 'log.sqlite'),
      join(folder, 'pecan.key'),
    ]) {
      expect(await own(`payroll ach ${PAYROLL} --out`, out)).toMatchObject({
        status: 1,
        err: expect.stringMatching(/^CANNOT_WRITE/),
      });
    }
    await own(`payroll ach ${PAYROLL} --dry-run --out`, join(folder, 'a.ach'));
    expect([readdirSync(folder), await commits(own)]).toEqual([[], 2]);
    await own(`payroll ach ${PAYROLL} --out`, join(folder, 'a.ach'));
    expect([readFileSync(join(folder, 'a.ach')).length, await commits(own)]).toEqual([10 * 96, 3]);
  });

  it('is needed for a workbook when the output is a screen', async () => {
    expect((await (await imported({}, true))('report paychecks --format xlsx')).status).toBe(2);
  });
});

describe('looking around', () => {
  it('report lists the reports, and each runs with no flags', async () => {
    const { out } = await pecan('report');
    const codes = ['HRS2200', 'HRS3200', 'HRS3450', 'HRS3000', 'HRS3050', 'HRS7350', 'payroll-changes', 'payroll-cost'];
    for (const code of [...codes, 'check-register', 'general-journal', 'paychecks', 'trs-months']) {
      expect(out).toContain(code);
      expect(await pecan('report', code)).toMatchObject({ status: 0, out: expect.stringContaining('Pecan Grove ISD') });
    }
  });

  it('a list flag given twice takes both values', async () => {
    expect(csvRows((await pecan('report paychecks --format csv --employee 1 --employee 3')).out)).toHaveLength(2);
  });

  it('log shows who did what and why', async () => {
    expect((await pecan('log')).out).toMatch(/2 .* clerk +payroll run .*First of the year/);
    expect(JSON.parse((await pecan('log --last 1 --json')).out)).toMatchObject([{ number: 2, actor: 'clerk' }]);
    expect((await pecan('log 2')).out).toMatch(/PayPosted +3/);
  });

  it('PECAN_KEY_FILE names the key', async () => {
    const folder = scratchFolder();
    await imported({ PECAN_KEY_FILE: join(folder, 'district.key') });
    expect(readdirSync(folder)).toEqual(['district.key']);
  });
});

describe('a yes/no flag', () => {
  it.each([
    ['--include-ssn', true],
    ['--include-ssn Y', true],
    ['--include-ssn N', false],
    ['--include-ssn --page-break Y', true],
  ])('is read from %s', async (flags, isSet) => {
    const { status, out } = await pecan(`report HRS1650 --format csv ${flags}`);
    expect([status, out.includes('****1001')]).toEqual([0, isSet]);
  });

  it('is named when its answer is neither', async () => {
    expect((await pecan('report HRS1650 --include-ssn maybe')).err).toContain('Include SSN: "maybe" is not Y or N');
  });

  it.each(['--dry-run', '--dry-run Y'])("leaves a command's argument alone after %s", async (flags) => {
    const before = await commits();
    expect((await pecan(`undo ${flags} 2 --reason x`)).out).toContain('Nothing was written');
    expect(await commits()).toBe(before);
  });
});

it('keeps a long list of choices out of the column of flags', async () => {
  const { out } = await pecan('payroll reports --help');
  expect(out).toMatch(/--reports <choice,…> [^]*HRS2200/);
  expect(Math.max(...out.split('\n').map((line) => line.length))).toBeLessThanOrEqual(100);
});
