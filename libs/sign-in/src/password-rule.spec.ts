import { checkPassword } from './password-rule';

const USER = 'rosalinda.vela@mesquite.example';

it.each([
  ['heron gravy', 'fewer than 12'],
  ['🌰🌵🐎🌻🤠🌮', 'fewer than 12'],
  ['heron gravy '.repeat(16) + 'bluestems', 'more than 200'],
  ['zzzzzzzzzzzzzz', 'repeats'],
  ['Texas1Texas1', 'repeats'],
  ['123456789012', 'run'],
  ['ponmlkjihgfe', 'run'],
  ['QWERTYUIOPASD', 'run'],
  [USER, 'user name'],
  ['Rosalinda.Vela2025', 'user name'],
  ['Password1234!', 'stranger'],
])('refuses %s', (password, words) => {
  expect(() => checkPassword(USER, password)).toThrow(
    expect.objectContaining({ code: 'WEAK_PASSWORD', message: expect.stringContaining(words) }),
  );
});

it.each(['heron gravel', 'heron gravy '.repeat(16) + 'bluestem', 'pecan pie on sundays'])('takes %s', (password) => {
  expect(() => checkPassword(USER, password)).not.toThrow();
});
