import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { at, copyOf, FORGERY, fourCommits, refused } from '../../support/audited';
import { scratchFolder } from '../../support/district';
import { inFile, rehash } from '../../support/tampering';

let original: string;
let seal: string;
let folder: string;

beforeAll(async () => {
  original = await fourCommits();
  seal = join(scratchFolder(), 'seal.json');
  await at(original)('seal --out', seal);
});
beforeEach(() => void (folder = copyOf(original)));

const dropProjections = () => rmSync(join(folder, 'projections.sqlite'));
const inLog = (sql: string, rehashed: number[] = []) => inFile(folder, 'log', (db) => rehash(db.exec(sql), rehashed));
const swap = (table: string, column: string, a: number, b: number, where = '1') =>
  [
    [a, -1],
    [b, a],
    [-1, b],
  ]
    .map(([from, to]) => `UPDATE ${table} SET ${column} = ${to} WHERE ${column} = ${from} AND ${where}`)
    .join(';');

describe('verify names the first bad commit', () => {
  it.each([
    ['a changed event', FORGERY, 2],
    ['a dropped event', 'DELETE FROM events WHERE commit_number = 3 AND position = 2', 3],
    ['reordered events', swap('events', 'position', 1, 2, 'commit_number = 3'), 3],
    [
      'an inserted event',
      'INSERT INTO events SELECT 3, 999, event FROM events WHERE commit_number = 3 AND position = 1',
      3,
    ],
    ['an event inserted past the head', 'INSERT INTO events SELECT 5, 0, event FROM events LIMIT 1', 5],
    [
      'an event moved to the next commit',
      'UPDATE events SET commit_number = 4, position = 999 WHERE commit_number = 3 AND position = 1',
      3,
    ],
    ['a dropped commit', 'DELETE FROM commits WHERE number = 3; DELETE FROM events WHERE commit_number = 3', 3],
    ['reordered commits', `${swap('commits', 'number', 2, 3)}; ${swap('events', 'commit_number', 2, 3)}`, 2],
    ['two changes', `${FORGERY}; DELETE FROM events WHERE commit_number = 4`, 2],
  ])('after %s, with or without the projections', async (_, damage, commit) => {
    inLog(damage);
    const named = refused(new RegExp(`^CHAIN_BROKEN: Commit ${commit} is the first`));
    expect(await at(folder)('verify')).toMatchObject(named);
    dropProjections();
    expect(await at(folder)('verify')).toMatchObject(named);
  });

  it.each([[[2]], [[2, 3, 4]]])('when a forger has worked out the hashes of %j again', async (rehashed) => {
    inLog(FORGERY, rehashed);
    expect(await at(folder)('verify')).toMatchObject(refused(/^CHAIN_BROKEN: Commit 2 /));
  });
});

describe('verify catches an edited projection', () => {
  it.each([
    ['a total', 'calendar-ytd', `UPDATE # SET document = replace(document, '1075800', '1075801')`],
    [
      'an old version only',
      'calendar-ytd',
      `UPDATE # SET document = replace(document, '358600', '358601') WHERE since = 2`,
    ],
    ['a removed paycheck', 'paychecks', `DELETE FROM # WHERE k2 = '000002' AND since = 3`],
    ['an added paycheck', 'paychecks', `INSERT INTO # SELECT k0, k1, k2, 1, since, document FROM # WHERE since = 4`],
    ['a key', 'employees', `UPDATE # SET k0 = '000009' WHERE k0 = '000004'`],
    ['a document that is not JSON', 'jobs', `UPDATE # SET document = '{' WHERE k1 = '000001'`],
    [
      'the hash in a line of the log',
      'commits',
      `UPDATE # SET document = json_set(document, '$.hash', 'x') WHERE k0 = 2`,
    ],
  ])('%s, and a rebuild mends it', async (_, collection, edit) => {
    inFile(folder, 'projections', (db) => db.exec(edit.replaceAll('#', `"docs/${collection}"`)));
    const pecan = at(folder);
    expect(await pecan('verify')).toMatchObject(refused(new RegExp(`^PROJECTION_DIFFERS.*\\n  ${collection}: `)));
    await pecan('rebuild');
    expect((await pecan('verify --seal', seal)).status).toBe(0);
  });
});

it.each([`UPDATE "docs/employees" SET document = '{'`, 'DROP TABLE "docs/paychecks"'])(
  'a report is refused after %s',
  async (damage) => {
    inFile(folder, 'projections', (db) => db.exec(damage));
    expect(await at(folder)('report paychecks')).toMatchObject(refused(/^STORE_DAMAGED.*projections\.sqlite/));
  },
);

it('an upgrade does not rebuild away the evidence of a cut-off log', async () => {
  inLog('DELETE FROM commits WHERE number = 4; DELETE FROM events WHERE commit_number = 4');
  inFile(folder, 'projections', (db) =>
    db.exec(`UPDATE checkpoint SET layout = json_set(layout, '$.versions.commits', 0)`),
  );
  for (const command of ['report paychecks', 'verify'])
    expect(await at(folder)(command)).toMatchObject(refused(/^LOG_MISMATCH/));
});

describe('a seal', () => {
  it('holds as the log grows, and names its signer', async () => {
    const pecan = at(folder);
    await pecan('finance interface --all');
    const { out } = await pecan('verify --json --seal', seal, '--public-key', join(original, 'seal.key.pub'));
    expect(JSON.parse(out)).toMatchObject({
      commits: 5,
      seals: [{ commit: 4, signer: expect.stringMatching(/^[\da-f]{32}$/) }],
    });
  });

  it.each([
    [
      'a cut-off log',
      'DELETE FROM commits WHERE number > 2; DELETE FROM events WHERE commit_number > 2',
      [],
      /cut off: commit 3 /,
    ],
    ['a rewritten chain', FORGERY, [2, 3, 4], /rewritten between commits 1 and 4/],
  ])('exposes %s that passes by itself', async (_, damage, rehashed, said) => {
    inLog(damage, rehashed);
    dropProjections();
    expect((await at(folder)('verify')).status).toBe(0);
    const found = await at(folder)('verify --seal', seal);
    expect(found).toMatchObject(refused(/^SEAL_BROKEN/));
    expect(found.err).toMatch(said);
  });

  it('with earlier ones narrows down the rewrite', async () => {
    const pecan = at(folder);
    const later = join(scratchFolder(), 'later.json');
    await pecan('finance interface --all');
    await pecan('seal --out', later);
    inLog('DELETE FROM events WHERE commit_number = 5 AND position = 0', [5]);
    dropProjections();
    expect(await pecan('verify --seal', later, seal)).toMatchObject(refused(/Commit 5 is not.*rewritten there/));
  });

  it('is worthless once edited, or when someone else has signed it', async () => {
    const forged = join(scratchFolder(), 'forged.json');
    writeFileSync(forged, readFileSync(seal, 'utf8').replace('"commit": 4', '"commit": 3'));
    expect(await at(folder)('verify --seal', forged)).toMatchObject(refused(/^SEAL_INVALID/));
    rmSync(forged);
    await at(folder)('seal --out', forged, '--signing-key', join(scratchFolder(), 'other.pem'));
    expect(await at(folder)('verify --seal', forged, '--public-key', join(original, 'seal.key.pub'))).toMatchObject(
      refused(/^SEAL_INVALID/),
    );
  });

  it('is not given to a log that fails', async () => {
    inLog(FORGERY);
    expect(await at(folder)('seal --out', join(folder, 'seal.json'))).toMatchObject(refused(/^CHAIN_BROKEN/));
  });
});
