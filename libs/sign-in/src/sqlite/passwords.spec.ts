import { scryptSync } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Office, refused } from './store.fixture';

const office = new Office();
const GOOD = 'heron gravel lantern';
const HERE = '192.0.2.1';

function storeCheaply(user: string, password: string): void {
  const salt = Buffer.from('salt');
  const hash = scryptSync(password, salt, 32, { N: 16, r: 1, p: 1 });
  office.file.change('REPLACE INTO passwords VALUES (?, 16, 1, 1, ?, ?)', user, salt, hash);
}

it('takes the password however its accents were typed, and tells nothing else apart', async () => {
  const { passwords } = office.store;
  await passwords.set('rosa', 'jalape\u00f1o lantern');
  expect([passwords.has('rosa'), passwords.has('dana')]).toEqual([true, false]);
  await passwords.check('rosa', 'jalapen\u0303o lantern', HERE);
  const [wrong, unknown] = await Promise.allSettled(['rosa', 'dana'].map((user) => passwords.check(user, GOOD, HERE)));
  expect(wrong).toEqual({ status: 'rejected', reason: refused('SIGN_IN_FAILED') });
  expect(unknown).toEqual(wrong);
});

it("ends that user's sessions and invitation when a password is set", async () => {
  const { passwords, sessions } = office.store;
  const [hers, other, code] = [sessions.start('rosa'), sessions.start('dana'), passwords.invite('rosa')];
  await expect(passwords.set('rosa', 'short')).rejects.toEqual(refused('WEAK_PASSWORD'));
  expect(sessions.find(hers)).toBeDefined();
  await passwords.set('rosa', GOOD);
  expect([sessions.find(hers), sessions.find(other)?.user, passwords.invited(code)]).toEqual([
    undefined,
    'dana',
    undefined,
  ]);
});

it('refuses a password that was replaced while it was being checked', async () => {
  storeCheaply('rosa', GOOD);
  const checking = office.store.passwords.check('rosa', GOOD, HERE);
  office.file.change('UPDATE passwords SET salt = randomblob(16)');
  await expect(checking).rejects.toEqual(refused('SIGN_IN_FAILED'));
});

it('counts parallel guesses, and holds back even the right password until the wait is over', async () => {
  const { passwords } = office.store;
  storeCheaply('rosa', GOOD);
  const guesses = ['a', 'b', 'c', 'd', 'e', GOOD].map((guess) => passwords.check('rosa', guess, HERE));
  expect(await Promise.all(guesses.map((guess) => guess.catch((error: { code: string }) => error.code)))).toEqual([
    ...Array(5).fill('SIGN_IN_FAILED'),
    'TOO_MANY_ATTEMPTS',
  ]);
  office.pass({ seconds: 30 });
  await passwords.check('rosa', GOOD, HERE);
  await passwords.check('rosa', GOOD, HERE);
});

it('lets an invitation be used once, even by two at a time', async () => {
  const { passwords } = office.store;
  const code = passwords.invite('rosa');
  await expect(passwords.accept(code, 'short')).rejects.toEqual(refused('WEAK_PASSWORD'));
  const both = [GOOD, GOOD].map((password) => passwords.accept(code, password).catch((error) => error.code));
  expect((await Promise.all(both)).sort()).toEqual(['INVITATION_INVALID', 'rosa']);
  await passwords.check('rosa', GOOD, HERE);
});

it('keeps only the latest invitation, for three days', async () => {
  const { passwords } = office.store;
  const [first, second] = [passwords.invite('rosa'), passwords.invite('rosa')];
  office.pass({ days: 3, seconds: -1 });
  expect([passwords.invited(first), passwords.invited(second)]).toEqual([undefined, 'rosa']);
  office.pass({ seconds: 1 });
  await expect(passwords.accept(second, GOOD)).rejects.toEqual(refused('INVITATION_INVALID'));
});

it('keeps no secret in its files, which only their owner can read', async () => {
  const { passwords, sessions, tokens } = office.store;
  await passwords.set('rosa', GOOD);
  await expect(passwords.check(GOOD, '', HERE)).rejects.toEqual(refused('SIGN_IN_FAILED'));
  const id = sessions.start('rosa');
  const secrets = [
    id,
    sessions.find(id)?.csrf ?? '',
    passwords.invite('dana'),
    tokens.create('rosa', 'Export', 1).secret,
  ];

  const files = readdirSync(office.folder).map((name) => join(office.folder, name));
  const bytes = Buffer.concat(files.map((file) => readFileSync(file)));
  expect(bytes.includes('Export')).toBe(true);
  for (const secret of [GOOD, ...secrets, ...secrets.map((text) => Buffer.from(text, 'base64url'))])
    expect(bytes.includes(secret)).toBe(false);
  expect(files.map((file) => statSync(file).mode & 0o777)).toEqual([0o600, 0o600, 0o600]);
});
