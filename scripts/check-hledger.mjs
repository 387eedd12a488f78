// Holds Pecan's trial balance against hledger's reading of the export, account by account. It needs a built Pecan.
import { deepStrictEqual, ok } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { runCli } from '../apps/cli/src/cli';

const folder = mkdtempSync(join(tmpdir(), 'pecan-hledger-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

async function pecan(line, ...more) {
  let [out, err] = ['', ''];
  const status = await runCli([...line.split(' '), ...more], {
    env: { PECAN_DATA: folder, PECAN_ACTOR: 'clerk' },
    out: (text) => (out += text),
    err: (text) => (err += text),
  });
  if (status !== 0) throw new Error(`pecan ${line}: ${out}${err}`);
  return out;
}

const cents = (amount) => Math.round(Number(amount.replace(/[$,]/g, '')) * 100);
const byAccount = (pairs) => Object.fromEntries(pairs.filter(([, amount]) => amount !== 0));

function hledger(journal, ...query) {
  const flags = ['-f', 'journal:-', 'balance', '--flat', '--no-total', '-O', 'csv', ...query];
  const csv = execFileSync('hledger', flags, {
    input: journal,
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
  });
  return byAccount(parse(csv, { columns: true }).map(({ account, balance }) => [account, cents(balance)]));
}

async function trialBalance(flags, amountOf) {
  const rows = parse(await pecan(`report trial-balance --format csv ${flags}`.trim()), { columns: true });
  return byAccount(rows.map((row) => [row['Account Code'], amountOf(row)]));
}

const ending = (row) => cents(row['Ending Balance']);
const activity = (row) => cents(row.Debits) - cents(row.Credits);

function agree(what, theirs, ours) {
  ok(Object.keys(ours).length > 0, `${what}: the trial balance is empty.`);
  deepStrictEqual(theirs, ours, `${what}: hledger and the trial balance differ.`);
  console.log(`${what}: ${Object.keys(ours).length} accounts agree`);
}

const LINES = '--debit 199-11-6119.00-101-611000=1250.75 --credit 199-11-6141.00-101-611000=1250.75';
const journal = (date, description) =>
  pecan(`finance journal --post --date ${date} ${LINES} --description`, description);

await pecan('import examples/pecan-grove');
await pecan('finance set-period --current 2025-09');
await pecan('payroll run --frequency 5 --pay-date 2025-09-12 --post');
await pecan('payroll run --frequency 6 --pay-date 2025-09-25 --post');
await pecan('finance interface --all');
const { commit } = JSON.parse(
  await pecan(`finance journal --post --date 2025-09-30 ${LINES} --description Undone --json`),
);
await pecan('finance close');
// Each of these corrects September, and lands in October.
await pecan(`undo ${commit} --reason Example`);
await pecan('payroll void --frequency 6 --pay-date 2025-09-25 --employee 3 --reason Lost');
await journal('2025-09-30', '* (Año) ; date:2020-01-01\n    199-00-1110.00-000-600000  $5');
await pecan('payroll run --frequency 6 --pay-date 2025-10-24 --post');
await pecan('finance interface --all');
await pecan('finance close --fiscal-year 2026');
await journal('2026-09-15', 'In the new year');

const [plain, carried] = [await pecan('finance export'), await pecan('finance export --balances')];
agree('All periods', hledger(plain), await trialBalance('', ending));
for (const [period, next] of [
  ['2025-09', '2025-10'],
  ['2025-10', '2025-11'],
  ['2026-09', '2026-10'],
]) {
  const balances = await trialBalance(`--period ${period}`, ending);
  agree(`${period}, activity`, hledger(plain, '-p', period), await trialBalance(`--period ${period}`, activity));
  agree(`${period}, ending balances`, hledger(carried, '-e', next), balances);
  agree(`${period}, exported alone`, hledger(await pecan(`finance export --balances --period ${period}`)), balances);
}
