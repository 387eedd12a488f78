// Stores a ledger of today's format under tests/data/stored-ledgers, for every later release to open.
// It holds each kind of event, and comes to the example's figures through 10-24-2025. A released one is never remade.
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { SMTPServer } from 'smtp-server';
import { runCli } from '../apps/cli/src/cli';
import { eventTypes } from '@pecan/app';
import { FORMAT } from '@pecan/ledger';

const target = `tests/data/stored-ledgers/format-${FORMAT}`;
if (existsSync(target)) throw new Error(`${target} is there already.`);
const folder = mkdtempSync(join(tmpdir(), 'pecan-stored-'));
const at = (name) => join(folder, name);

async function pecan(line, ...more) {
  let out = '';
  const status = await runCli([...line.split(' '), ...more, '--json'], {
    env: { PECAN_DATA: folder, PECAN_ACTOR: 'clerk' },
    out: (text) => (out += text),
    err: (text) => (out += text),
  });
  if (status !== 0) throw new Error(`pecan ${line}: ${out}`);
  return JSON.parse(out).commit;
}

function importing(name, text) {
  writeFileSync(at(name), text);
  return pecan('import', at(name));
}

const post = (frequency, payDate, ...more) =>
  pecan(`payroll run --frequency ${frequency} --pay-date ${payDate} --post`, ...more);
const undo = (commit) => pecan(`undo ${commit} --cascade --reason Example`);
const SEPTEMBER = '--frequency 6 --pay-date 2025-09-25';

const SALARIES = '199-11-6119.00-101-611000';
const ACCOUNTS = `--from-account ${SALARIES} --to-account 211-11-6119.00-101-630000`;

const first = await pecan('import examples/pecan-grove libs/rates/data --idempotency-key first-import');
await post(5, '2025-09-12');
await post(6, '2025-09-25');
await post(5, '2025-09-30');
await pecan(`payroll void ${SEPTEMBER} --employee 3 --reason Lost`);
await pecan(`payroll reissue ${SEPTEMBER} --employee 3 --reason Lost`);
await pecan(`payroll ach ${SEPTEMBER} --out`, at('september.ach'));
await pecan('finance interface --all');
await undo(await undo(first));

const stipend = await importing('stipend.csv', 'Pay Date,Emp Nbr,Extra Duty Code,Amount\n09-25-2025,13,08,500\n');
await post(6, '2025-09-25', '--supplemental');
await pecan(`payroll void ${SEPTEMBER} --employee 13 --adj-nbr 0 --reason Example`);
await undo(stipend);
await undo(await importing('count.csv', 'Emp Nbr,Deduction Code,Remaining Payments\n16,004,5\n'));
await post(5, '2025-10-13');
const move = (periods) => pecan(`payroll move ${SEPTEMBER} ${periods} --reason Example`);
await undo(await move('--trs-month 2025-08'));
await move('--trs-month 2025-10 --twc-quarter 2025-Q4');
await move('--trs-month 2025-09 --twc-quarter 3');
await post(6, '2025-10-24');
await undo(await pecan('finance delete --all --reason Example'));
await undo(await pecan('finance set-period --current 2025-09'));
// The rest of everyday work is done for November, and taken back with the records that it rests on.
const NOVEMBER = '--frequency 6 --pay-date 2025-11-21';
const DECEMBER = '--frequency 6 --pay-date 2025-12-19';
const everyday = await pecan('import tests/support/everyday --pay-date 2025-11-21');
await pecan(`payroll open ${NOVEMBER}`);
await pecan(`payroll cancel ${NOVEMBER}`);
await pecan(`payroll open ${NOVEMBER}`);
await post(6, '2025-11-21', '--payment-method', 'deposit', '--print-bank-checks', '--increment-leave', '01=0.5');
await pecan(`payroll void ${NOVEMBER} --employee 4 --reason Example`);
await pecan(`payroll bank-list ${NOVEMBER} --out`, at('lists.txt'));
await pecan(`payroll adjust --employee 1 --from-pay-date 2025-11-21 ${ACCOUNTS} --reason Example`);
await pecan(`payroll issue ${NOVEMBER} --employee 1 --allowance 25 --reason Example`);
await importing('refund.csv', 'Pay Date,Emp Nbr,Leave Date,Leave Type,Units Refunded\n12-19-2025,1,09-08-2025,20,1\n');
await post(6, '2025-12-19');
await pecan(`payroll ach ${DECEMBER} --out`, at('december.ach'));
await pecan(`payroll void ${DECEMBER} --employee 4 --reason Example`);
await pecan(`payroll reverse ${DECEMBER} --reason Example --out`, at('reversal.ach'));
await pecan('liability pay --through 2025-12-19 --stock own --check-nbr 1');
await pecan('liability void --check-nbr 1 --stock own --reason Example');
await pecan('liability pay --through 2025-12-19 --stock own');
const wageReport = await pecan('twc file --quarter 2025-Q3 --out', at('twc.txt'));
await pecan('twc adjust --quarter 2025-Q3 --rate 1%');
await undo(await pecan('tsds export --out', at('tsds.jsonl')));
await pecan('leave adjust --employee 1 --leave-type 20 --units 1 --reason Example');
const filings = [
  wageReport,
  await pecan('twc file --quarter 2025-Q4 --out', at('twc-q4.txt')),
  await pecan('form-941 file --quarter 2025-Q4'),
  await pecan('w2 file --year 2025 --out', at('w2.txt')),
];
const lateCheck = (employee) =>
  pecan(`payroll issue ${DECEMBER} --employee ${employee} --allowance 25 --reason Example`);
await lateCheck(1);
await pecan('w2 correct --year 2025');
await lateCheck(2);
const invoice = () => pecan(`receivables invoice --customer 1 --description Example --lines ${SALARIES}=100`);
const payment = () => pecan('receivables pay --invoice 1 --check-nbr 77 --amount 40');
await invoice();
await invoice();
await pecan('receivables void --invoice 2 --reason Example');
await payment();
await pecan('receivables reverse --payment 1 --reason Example');
await payment();
await undo(await payment());
await undo(await invoice());

// Employee 20 has no estimate, last year's accounts are missing for frequency 5, and calendar A loses a pay date.
const AUGUST = '--date 2025-08-31';
const accruals = [await pecan(`eoy calculate --frequency 6 ${AUGUST} --employee 13,20`)];
for (const step of ['journal', 'interface', 'post', 'reverse']) await pecan(`eoy ${step} --frequency 6`);
accruals.push(
  await pecan('eoy populate --school-year 2026 --frequency 5 --hourly 2025-08-11=60'),
  await pecan('accruals zero --employee 5,6 --interface'),
  await importing('gap.csv', 'Accrual Code,Frequency,Pay Date,Remove\nA,6,08-25-2026,Y\n'),
);
await pecan(`eoy calculate --frequency 5 ${AUGUST}`);
await pecan('accruals variance --employee 5 --interface');
accruals.push(await pecan('mass leave-increment --school-year 2027 --increment 08=5 --employee 3'));
// Employee 3 is given retro pay on a raise that is then taken away, so that the error listing has a row.
const salary = (amount) => importing('raise.csv', `Emp Nbr,Job Code,Annual Salary\n3,0001,${amount}\n`);
const raise = await salary(67273);
await pecan('retro pay --frequency 6 --employee 3 --first-pay-date 2025-09-25 --retro-code 20');
await salary(66073);
accruals.push(await pecan('next-year start'));
const account = await importing(
  'bank.csv',
  'Emp Nbr,Routing Nbr,Account Nbr,Type,Prenote\n4,111000025,1234,Checking,Y\n',
);
await pecan('payroll prenote --out', at('prenotes.ach'));
await undo(account);
await undo(raise);
for (const commit of [...filings, ...accruals].reverse()) await undo(commit);
await undo(everyday);

const mail = new SMTPServer({
  disabledCommands: ['STARTTLS', 'AUTH'],
  disableReverseLookup: true,
  onData: (message, _session, done) => message.on('end', done).resume(),
});
await once(mail.listen(0, '127.0.0.1'), 'listening');
process.env.PECAN_SMTP_URL = `smtp://127.0.0.1:${mail.server.address().port}`;
process.env.PECAN_MAIL_FROM = 'payroll@example.org';
await pecan('salary-information mail --employee 3');
const nutrition = await importing(
  'child-nutrition.csv',
  'TRS Month,Grant Code,Account Code,Current Month Salary\n2025-09,36,240-35-6146.00-001-699000,1000\n',
);
await pecan('trs extract --trs-month 2025-09 --first-time --notify clerk@example.org').finally(() => mail.close());
await undo(await pecan('trs submit --trs-month 2025-09'));
await pecan('trs submit --trs-month 2025-09');
await pecan('trs deposit --trs-month 2025-09 --date 2025-10-06');
await undo(nutrition);
await pecan('trs extract --trs-month 2025-10');
await undo(await pecan('trs on-behalf --from-pay-date 2025-09-01 --to-pay-date 2025-09-30'));
await pecan('trs on-behalf --from-pay-date 2025-09-01 --to-pay-date 2025-09-30');

await pecan('reveal --employee 3');
const grant = await pecan('access grant pat --role payroll');
const control = await importing('controls.csv', 'Option,Value\nApprove Postings,Y\n');
const askToVoid = () => pecan(`payroll void ${SEPTEMBER} --employee 3 --reason Example`);
await undo(await askToVoid());
await pecan(`approval decline ${await askToVoid()} --reason Example`);
const approve = (request) => pecan(`approval approve ${request} --actor pat`);
// This undo pays someone, so it needs an approval too.
await approve(await undo(await approve(await askToVoid())));
await undo(control);
await undo(grant);
await pecan('backup --out', at('backup.pecan'));
await pecan('seal --out', at('seal.json'));

const backup = readFileSync(at('backup.pecan'), 'utf8');
const missing = eventTypes.filter(({ name }) => !backup.includes(`{"type":"${name}"`)).map(({ name }) => name);
if (missing.length > 0) throw new Error(`Add steps that make ${missing.join(', ')}.`);
mkdirSync(target, { recursive: true });
for (const name of ['log.sqlite', 'projections.sqlite', 'backup.pecan', 'september.ach', 'seal.json', 'pecan.key']) {
  writeFileSync(join(target, `${name}.gz`), gzipSync(readFileSync(at(name)), { level: 9 }));
}
rmSync(folder, { recursive: true });
