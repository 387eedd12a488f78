import { Sessions } from './sessions';
import { Office, refused } from './store.fixture';

const office = new Office();

describe('sessions', () => {
  it('end after an idle hour', () => {
    const { sessions } = office.store;
    const [used, idle] = [sessions.start('rosa'), sessions.start('rosa')];
    office.pass({ minutes: 59 });
    sessions.find(used);
    office.pass({ minutes: 1 });
    expect([sessions.find(used)?.user, sessions.find(idle)]).toEqual(['rosa', undefined]);
  });

  it('end after twelve hours of use', () => {
    const id = office.store.sessions.start('rosa');
    const found = Array.from({ length: 24 }, () => {
      office.pass({ minutes: 30 });
      return office.store.sessions.find(id)?.user;
    });
    expect(found).toEqual([...Array(23).fill('rosa'), undefined]);
  });

  it('write at most once a minute', () => {
    const id = office.store.sessions.start('rosa');
    const change = vi.spyOn(office.file, 'change');
    for (let second = 0; second < 150; second++) {
      new Sessions(office.file).find(id);
      office.pass({ seconds: 1 });
    }
    expect(change).toHaveBeenCalledTimes(2);
  });

  it('each have a CSRF token, and can be ended from another connection', () => {
    const { sessions } = office.store;
    const elsewhere = new Sessions(office.file);
    const [one, two, three] = [sessions.start('rosa'), sessions.start('rosa'), sessions.start('dana')];
    expect(elsewhere.find(one)).toEqual(sessions.find(one));
    expect(sessions.find(one)?.csrf).not.toBe(sessions.find(two)?.csrf);
    const users = () => [one, two, three].map((id) => sessions.find(id)?.user);
    elsewhere.end(one);
    expect(users()).toEqual([undefined, 'rosa', 'dana']);
    elsewhere.endAll('rosa');
    expect(users()).toEqual([undefined, undefined, 'dana']);
  });

  it('are at most 100 for a user', () => {
    const sessions = new Sessions(office.file);
    const ids = office.file.together(() => Array.from({ length: 101 }, () => sessions.start('rosa')));
    expect(ids.filter((id) => sessions.find(id))).toEqual(ids.slice(1));
  });
});

describe('tokens', () => {
  it('work until they expire, and show their last use', () => {
    const { tokens, sessions } = office.store;
    const { id, secret, expires } = tokens.create('rosa', 'Export', 2);
    const listed = { id, name: 'Export', created: '2025-09-02T14:00:00.000Z', expires: '2025-09-04T14:00:00.000Z' };
    expect(secret).toMatch(/^[\w-]{43}$/);
    expect(expires).toBe(listed.expires);
    expect(tokens.list('rosa')).toEqual([listed]);
    expect([tokens.userOf(id), tokens.userOf(sessions.start('rosa'))]).toEqual([undefined, undefined]);
    office.pass({ days: 1 });
    expect(tokens.userOf(secret)).toBe('rosa');
    expect(tokens.list('rosa')).toEqual([{ ...listed, lastUsed: '2025-09-03T14:00:00.000Z' }]);
    office.pass({ days: 1 });
    expect([tokens.userOf(secret), tokens.list('rosa')]).toEqual([undefined, []]);
  });

  it('are revoked for their own user only', () => {
    const { tokens } = office.store;
    const made = [tokens.create('rosa', 'A', 1), tokens.create('rosa', 'B', 1), tokens.create('dana', 'C', 1)] as const;
    const users = () => made.map(({ secret }) => tokens.userOf(secret));
    expect([tokens.revoke('dana', made[0].id), tokens.revoke('rosa', made[0].id)]).toEqual([false, true]);
    expect(users()).toEqual([undefined, 'rosa', 'dana']);
    tokens.revokeAll('rosa');
    expect(users()).toEqual([undefined, undefined, 'dana']);
  });

  it('are limited in number and life', () => {
    const { tokens } = office.store;
    for (const days of [0, 1.5, 367, NaN])
      expect(() => tokens.create('rosa', 'A', days)).toThrow(refused('INVALID_INPUT'));
    for (let count = 0; count < 20; count++) tokens.create('rosa', 'A', 1);
    expect(() => tokens.create('rosa', 'A', 1)).toThrow(refused('TOO_MANY_TOKENS'));
    office.pass({ days: 1 });
    expect(() => tokens.create('rosa', 'A', 366)).not.toThrow();
  });
});

describe('the drawer', () => {
  it('keeps users and kinds apart, newest first', () => {
    const { drawer } = office.store;
    drawer.put('rosa', 'report', 'Monthly', 1);
    drawer.put('rosa', 'report', 'Yearly', 2);
    drawer.put('rosa', 'calculation', 'Monthly', 3);
    drawer.put('dana', 'report', 'Monthly', 4);
    office.pass({ minutes: 1 });
    drawer.put('rosa', 'report', 'Monthly', { campus: '001' });
    expect(drawer.list('rosa', 'report')).toEqual([
      { name: 'Monthly', value: { campus: '001' }, saved: '2025-09-02T14:01:00.000Z' },
      { name: 'Yearly', value: 2, saved: '2025-09-02T14:00:00.000Z' },
    ]);
    drawer.remove('rosa', 'report', 'Monthly');
    expect(['rosa', 'dana'].map((user) => drawer.get(user, 'report', 'Monthly'))).toEqual([undefined, 4]);
  });

  it('holds 200 small things of a kind, and still replaces one when full', () => {
    const { drawer } = office.store;
    expect(() => drawer.put('rosa', 'report', 'Big', 'x'.repeat(1_000_000))).toThrow(refused('INVALID_INPUT'));
    for (let count = 0; count < 200; count++) drawer.put('rosa', 'report', `${count}`, count);
    expect(() => drawer.put('rosa', 'report', 'More', 0)).toThrow(refused('DRAWER_FULL'));
    drawer.put('rosa', 'report', '7', 'new');
    expect(drawer.get('rosa', 'report', '7')).toBe('new');
  });
});
