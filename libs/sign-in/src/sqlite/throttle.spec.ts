import { Office, refused } from './store.fixture';
import { Throttle } from './throttle';

const office = new Office();
const [HERE, THERE] = ['192.0.2.1', '192.0.2.2'];

const throttle = () => new Throttle(office.file);
const attempt = (user: string, address: string) => () => throttle().admit(user, address);
const mustWait = (words: string) => refused('TOO_MANY_ATTEMPTS', `in ${words}.`);

function fail(times: number, source: (at: number) => [user: string, address: string]): void {
  office.file.together(() => {
    for (let at = 0; at < times; at++) throttle().admit(...source(at));
  });
}

it('doubles the wait after five failures, up to 15 minutes', () => {
  fail(5, () => ['rosa', HERE]);
  const waits = { '30 seconds': 0.5, '1 minute': 1, '2 minutes': 2, '4 minutes': 4, '8 minutes': 8, '15 minutes': 15 };
  for (const [words, minutes] of Object.entries(waits)) {
    expect(attempt('rosa', HERE)).toThrow(mustWait(words));
    office.pass({ minutes });
    attempt('rosa', HERE)();
  }
  expect(attempt('rosa', HERE)).toThrow(mustWait('15 minutes'));
  expect(attempt('rosa', THERE)).not.toThrow();
  expect(attempt('dana', HERE)).not.toThrow();
});

it('holds an address after 100 failures, whoever else signs in from it', () => {
  fail(100, (at) => [`user${at}`, HERE]);
  throttle().succeeded('dana', HERE);
  expect(attempt('rosa', HERE)).toThrow(mustWait('30 seconds'));
  expect(attempt('rosa', THERE)).not.toThrow();
});

it('holds a user after 50 failures, except where she has signed in', () => {
  throttle().succeeded('rosa', HERE);
  fail(50, (at) => ['rosa', `198.51.100.${at}`]);
  expect(attempt('rosa', THERE)).toThrow(mustWait('30 seconds'));
  expect(attempt('rosa', HERE)).not.toThrow();
});

it('takes an IPv6 network, or both spellings of an IPv4 address, as one', () => {
  fail(5, (at) => ['rosa', `2001:db8::${at}`]);
  expect(attempt('rosa', '2001:0DB8:0:0:1:2:3:4')).toThrow(mustWait('30 seconds'));
  expect(attempt('rosa', '2001:db8:0:1::1')).not.toThrow();
  fail(5, () => ['rosa', `::ffff:${HERE}`]);
  expect(attempt('rosa', HERE)).toThrow(mustWait('30 seconds'));
});

it('ends the wait when the password is set', async () => {
  fail(5, () => ['rosa', HERE]);
  await office.store.passwords.set('rosa', 'heron gravel lantern');
  expect(attempt('rosa', HERE)).not.toThrow();
});

it('forgets failures after a day', () => {
  fail(5, () => ['rosa', HERE]);
  office.pass({ days: 1 });
  fail(1, () => ['dana', THERE]);
  expect(office.file.rows('SELECT * FROM attempts')).toHaveLength(1);
});
