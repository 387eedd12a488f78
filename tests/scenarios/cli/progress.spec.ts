import { join } from 'node:path';
import { reportProgress } from '@pecan/kernel';
import { runCli } from '../../../apps/cli/src/cli';
import { withProgress } from '../../../apps/cli/src/progress-line';
import { EXAMPLE, scratchFolder } from '../../support/district';

/** What is left on one line of a screen after these writes. */
const leftOf = (text: string) => text.split('\r').reduce((line, next) => next + line.slice(next.length), '');

it('shows the steps of long work on a terminal, and wipes them before the result', async () => {
  const folder = scratchFolder();
  const backup = join(folder, 'a.pecan');
  const payroll = ['--frequency', '6', '--pay-date', '2025-09-25'];
  for (const [words, ...steps] of [
    [['import', EXAMPLE], 'Checking the rows', 'Writing to the ledger'],
    [['payroll', 'run', ...payroll, '--post'], 'Calculating paychecks'],
    [['explain', ...payroll, '--employee', '3'], 'Reading'],
    [['rebuild'], 'Replaying the log ░░░░░░░░░░░░░░░░░░░░ 0 of 2'],
    [['verify'], 'Replaying the log', 'Checking the hash chain', 'Comparing the projections'],
    [['backup', '--out', backup], 'Backing up commits'],
    [['restore', backup, '--district', 'copy'], 'Checking the backup', 'Restoring commits'],
  ] as [string[], ...string[]][]) {
    let [err, atTheResult] = ['', 'nothing was printed'];
    const status = await runCli(words, {
      env: { PECAN_DATA: folder },
      out: () => (atTheResult = leftOf(err).trim()),
      err: (text) => (err += text),
      isTerminal: true,
      showsOutput: true,
    });
    expect([status, atTheResult]).toEqual([0, '']);
    for (const step of steps) expect(err).toContain(step);
  }
});

it('draws a bar and a count', async () => {
  const drawn: string[] = [];
  await withProgress({ isTerminal: true, err: (text) => drawn.push(text) }, 'Working', async () =>
    reportProgress('Paying', 3125, 12_500),
  );
  expect(drawn[1]).toBe('Paying █████░░░░░░░░░░░░░░░ 3,125 of 12,500\r');
});

it('keeps within the screen, draws seldom, and stops when the work fails', async () => {
  const drawn: string[] = [];
  const failing = withProgress({ isTerminal: true, columns: 30, err: (text) => drawn.push(text) }, 'Working', () => {
    for (let done = 0; done < 12_500; done++) reportProgress('Calculating paychecks', done, 12_500);
    return Promise.reject(new Error('Refused'));
  });
  await expect(failing).rejects.toThrow('Refused');
  reportProgress('Later work');
  expect(drawn.length).toBeLessThan(100);
  expect(Math.max(...drawn.map((text) => text.length))).toBe(30);
  expect(leftOf(drawn.join('')).trim()).toBe('');
});
