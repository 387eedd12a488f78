// The example district's autumn, typed as a clerk would type it. Everything goes into ./demo, which is made afresh.
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';

const { bin } = JSON.parse(readFileSync('package.json', 'utf8'));
// None of the user's own settings: the demo must never write into a real ledger.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^PECAN_(?!CHROME)/.test(name)));

function pecan(line, { lastLineOnly = true } = {}) {
  console.log(`\n$ pecan ${line}`);
  const run = spawnSync(process.execPath, [bin.pecan, '--data', 'demo/data', ...line.split(' ')], {
    env,
    encoding: 'utf8',
  });
  process.stderr.write(run.stderr);
  if (run.status !== 0) process.exit(run.status ?? 1);
  console.log(lastLineOnly ? run.stdout.trimEnd().split('\n').at(-1) : run.stdout.trimEnd());
}

rmSync('demo', { recursive: true, force: true });
pecan('import examples/pecan-grove');
for (const [frequency, payDate] of [
  [5, '09-12-2025'],
  [6, '09-25-2025'],
  [5, '09-30-2025'],
  [6, '10-24-2025'],
]) {
  pecan(`payroll run --frequency ${frequency} --pay-date ${payDate} --post`);
}
pecan('payroll ach --frequency 6 --pay-date 10-24-2025 --out demo/deposits.ach');
pecan('finance interface --all');
pecan('log', { lastLineOnly: false });
pecan('verify');
pecan('report HRS2200 --frequency 6 --pay-date 10-24-2025 --out demo/earnings-register.pdf');
console.log('\nOpen demo/earnings-register.pdf. To go on: npx pecan --data demo/data --help');
