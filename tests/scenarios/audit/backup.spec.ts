import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { shippedFile } from '@pecan/kernel';
import { at, copyOf, FORGERY, fourCommits, refused } from '../../support/audited';
import { csvRows, scratchFolder, sum } from '../../support/district';
import { SEPTEMBER } from '../../support/mesquite';
import { inFile } from '../../support/tampering';

let original: string;
let [backup, seal] = ['', ''];

beforeAll(async () => {
  original = await fourCommits();
  [backup, seal] = [join(scratchFolder(), 'ledger.pecan'), join(scratchFolder(), 'seal.json')];
  await at(original)('backup --out', backup);
  await at(original)('seal --out', seal);
});

const withoutPecan = (...paths: string[]) =>
  spawnSync(process.execPath, [shippedFile('docs', 'check-backup.mjs'), ...paths], { encoding: 'utf8' });

function edited(edit: (lines: string[]) => string[]) {
  const path = join(scratchFolder(), 'edited.pecan');
  writeFileSync(path, edit(readFileSync(backup, 'utf8').split('\n')).join('\n'));
  return path;
}

const frameOf = (lines: string[], commit: number) => lines.findIndex((line) => line.startsWith(`{"commit":${commit},`));
const ACH = `payroll ach --frequency 6 --pay-date ${SEPTEMBER} --out`;

describe('a restore', () => {
  it('gives the same log, figures and seal, and with the key the same secrets', async () => {
    const folder = scratchFolder();
    const pecan = at(folder, { PECAN_KEY_FILE: join(original, 'pecan.key') });
    expect(JSON.parse((await pecan('restore --json', backup)).out)).toMatchObject({ commits: 4, warnings: [] });
    expect((await pecan('log --json')).out).toBe((await at(original)('log --json')).out);
    expect(sum(csvRows((await pecan('report paychecks --format csv')).out), 'Net')).toBe(
      3 * (3586_00 + 2689_50 + 4482_50),
    );
    expect((await pecan('verify --seal', seal)).status).toBe(0);
    await pecan(ACH, join(folder, 'pay.ach'));
    expect(readFileSync(join(folder, 'pay.ach'), 'ascii')).toContain('00770011223');
  });

  it('without the key says so, pays on, and makes no other key', async () => {
    const folder = scratchFolder();
    const pecan = at(folder);
    expect((await pecan('restore', backup)).out).toContain('KEY_MISSING');
    expect((await pecan('payroll run --frequency 6 --pay-date 2025-12-19 --post')).status).toBe(0);
    expect(await pecan(ACH, join(folder, 'pay.ach'))).toMatchObject(refused(/^KEY_MISSING/));
    expect(existsSync(join(folder, 'pecan.key'))).toBe(false);
  });

  it('never touches a log that has commits', async () => {
    const pecan = at(copyOf(original));
    expect(await pecan('restore', backup)).toMatchObject(refused(/^LEDGER_NOT_EMPTY/));
    expect((await pecan('verify --seal', seal)).status).toBe(0);
  });

  it('of an older backup lists what the projections know and it lacks, until they are dropped on purpose', async () => {
    const folder = copyOf(original);
    const pecan = at(folder);
    await pecan('payroll run --frequency 6 --pay-date 2025-12-19 --post');
    rmSync(join(folder, 'log.sqlite'));
    expect(await pecan('restore', backup)).toMatchObject(refused(/^BACKUP_BEHIND.*\n {2}Commit 5, .*12-19-2025/));
    await pecan('rebuild');
    expect((await pecan('restore', backup)).status).toBe(0);
  });

  it('writes nothing in a dry run', async () => {
    const pecan = at(scratchFolder());
    expect((await pecan('restore --dry-run', backup)).status).toBe(0);
    expect(JSON.parse((await pecan('status --json')).out)).toMatchObject({ head: 0, restoring: false });
  });
});

describe('a damaged backup is refused whole, by Pecan and without it', () => {
  it.each<[string, (lines: string[]) => string[], RegExp]>([
    ['a changed amount', (lines) => lines.map((line) => line.replace('358600', '358601')), /Commit 2 /],
    [
      'a changed actor',
      (lines) => lines.with(frameOf(lines, 4) + 1, lines[frameOf(lines, 4) + 1]!.replace('clerk', 'other')),
      /Commit 4 /,
    ],
    ['a dropped event', (lines) => lines.toSpliced(frameOf(lines, 3) + 3, 1), /Commit 3 /],
    ['an inserted event', (lines) => lines.toSpliced(frameOf(lines, 4), 0, lines[frameOf(lines, 4) - 1]!), /commit 3,/],
    [
      'a dropped commit',
      (lines) => lines.toSpliced(frameOf(lines, 2), frameOf(lines, 3) - frameOf(lines, 2)),
      /Commit 2 /,
    ],
    ['a cut in a commit', (lines) => lines.slice(0, -3), /cut off in commit 4/],
    ['a cut between commits', (lines) => lines.slice(0, frameOf(lines, 4)), /commit 4 of 4 is missing/],
    ['another kind of file', () => ['Emp Nbr,Last Name'], /does not start like/],
  ])('after %s', async (_, edit, said) => {
    const path = edited(edit);
    const pecan = at(scratchFolder());
    for (const command of ['restore', 'verify --backup']) {
      const found = await pecan(command, path);
      expect(found).toMatchObject(refused(/^BACKUP_DAMAGED/));
      expect(found.err).toMatch(said);
    }
    expect(JSON.parse((await pecan('status --json')).out)).toMatchObject({ head: 0, restoring: false });
    expect(withoutPecan(path).status).toBe(1);
  });
});

describe('a backup', () => {
  it('passes the check in the docs, with its seal', () => {
    const { hash } = JSON.parse(readFileSync(seal, 'utf8'));
    expect(withoutPecan(backup, seal)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`OK: 4 commits, head ${hash}`),
    });
  });

  it('that is cut off with care is caught by the seal alone', async () => {
    const path = edited((lines) => {
      const { hash } = JSON.parse(lines[frameOf(lines, 3)]!);
      return [
        JSON.stringify({ ...JSON.parse(lines[0]!), commits: 3, head: hash }),
        ...lines.slice(1, frameOf(lines, 4)),
        '',
      ];
    });
    expect([withoutPecan(path).status, withoutPecan(path, seal).status]).toEqual([0, 1]);
    expect(await at(scratchFolder())('verify --backup', path, '--seal', seal)).toMatchObject(refused(/^SEAL_BROKEN/));
  });

  it("replaces no key, no seal and no other district's backup", async () => {
    const pecan = at(copyOf(original));
    const [pem, other] = [
      join(scratchFolder(), 'auditor.pem'),
      edited((lines) => lines.map((line) => line.replace('"default"', '"other"'))),
    ];
    expect(await pecan('seal --signing-key', pem, '--out', pem)).toMatchObject(refused(/^CANNOT_WRITE/));
    for (const path of [pem, seal, other]) {
      const before = readFileSync(path);
      for (const command of ['backup', 'seal', 'report paychecks --format csv']) {
        expect(await pecan(`${command} --out`, path)).toMatchObject(refused(/^CANNOT_WRITE/));
      }
      expect(readFileSync(path)).toEqual(before);
    }
    expect(
      (
        await pecan(
          'backup --out',
          edited((lines) => lines),
        )
      ).status,
    ).toBe(0);
  });

  it('and the status say when the key is gone', async () => {
    const pecan = at(copyOf(original), { PECAN_KEY_FILE: join(scratchFolder(), 'gone.key') });
    expect((await pecan('status')).out).toContain('KEY_MISSING');
    expect((await pecan('backup --out', join(scratchFolder(), 'ledger.pecan'))).out).toContain('KEY_MISSING');
  });

  it('that is named by a blank, or that names another key, does not verify', async () => {
    const pecan = at(copyOf(original));
    expect(await pecan('verify --backup', '')).toMatchObject(refused(/^CANNOT_READ/));
    const path = edited((lines) => lines.with(0, lines[0]!.replace(/"keyId":"\w+"/, '"keyId":"00"')));
    expect(await pecan('verify --backup', path)).toMatchObject(refused(/^BACKUP_DAMAGED/));
  });

  it('holds no secret and no key', () => {
    const key = readFileSync(join(original, 'pecan.key'), 'utf8').trim();
    expect(readFileSync(backup, 'utf8')).not.toMatch(new RegExp(`899-?55-?1001|00770011223|${key}`));
  });

  it('of a log that has lost its end is refused', async () => {
    const folder = copyOf(original);
    inFile(folder, 'log', (db) =>
      db.exec('DELETE FROM commits WHERE number = 4; DELETE FROM events WHERE commit_number = 4'),
    );
    expect(await at(folder)('backup --out', join(folder, 'short.pecan'))).toMatchObject(refused(/^LOG_MISMATCH/));
  });

  it('of a broken log is refused, and leaves the last good one alone', async () => {
    const folder = copyOf(original);
    const earlier = edited((lines) => lines);
    inFile(folder, 'log', (db) => db.exec(FORGERY));
    expect(await at(folder)('backup --out', earlier)).toMatchObject(refused(/^CHAIN_BROKEN: Commit 2 /));
    expect(readFileSync(earlier)).toEqual(readFileSync(backup));
  });
});
