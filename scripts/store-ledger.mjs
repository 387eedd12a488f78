// Stores a ledger of today's format under tests/data/stored-ledgers, for every later release to open.
// It holds each kind of event, and comes to the example's figures through 10-24-2025. A released one is never remade.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { eventTypes } from '../dist/libs/app/src/index.js';
import { FORMAT } from '../dist/libs/ledger/src/index.js';

const target = `tests/data/stored-ledgers/format-${FORMAT}`;
if (existsSync(target)) throw new Error(`${target} is there already.`);
const folder = mkdtempSync(join(tmpdir(), 'pecan-stored-'));
const at = (name) => join(folder, name);

function pecan(line, ...more) {
  const args = ['dist/apps/cli/src/main.js', ...line.split(' '), ...more, '--json'];
  return JSON.parse(execFileSync(process.execPath, args, { env: { PECAN_DATA: folder, PECAN_ACTOR: 'clerk' } })).commit;
}

function importing(name, text) {
  writeFileSync(at(name), text);
  return pecan('import', at(name));
}

const post = (frequency, payDate, ...more) =>
  pecan(`payroll run --frequency ${frequency} --pay-date ${payDate} --post`, ...more);
const undo = (commit) => pecan(`undo ${commit} --cascade --reason Example`);
const SEPTEMBER = '--frequency 6 --pay-date 2025-09-25';

const first = pecan('import examples/pecan-grove libs/rates/data --idempotency-key first-import');
post(5, '2025-09-12');
post(6, '2025-09-25');
post(5, '2025-09-30');
pecan(`payroll void ${SEPTEMBER} --employee 3 --reason Lost`);
pecan(`payroll reissue ${SEPTEMBER} --employee 3 --reason Lost`);
pecan(`payroll ach ${SEPTEMBER} --out`, at('september.ach'));
pecan('finance interface --all');
undo(undo(first));

const stipend = importing('stipend.csv', 'Pay Date,Emp Nbr,Extra Duty Code,Amount\n09-25-2025,13,08,500\n');
post(6, '2025-09-25', '--supplemental');
pecan(`payroll void ${SEPTEMBER} --employee 13 --adj-nbr 0 --reason Example`);
undo(stipend);
undo(importing('count.csv', 'Emp Nbr,Deduction Code,Remaining Payments\n16,004,5\n'));
post(5, '2025-10-13');
const move = (periods) => pecan(`payroll move ${SEPTEMBER} ${periods} --reason Example`);
undo(move('--trs-month 2025-08'));
move('--trs-month 2025-10 --twc-quarter 2025-Q4');
move('--trs-month 2025-09 --twc-quarter 3');
post(6, '2025-10-24');
pecan('reveal --employee 3');
const grant = pecan('access grant pat --role payroll');
const control = importing('controls.csv', 'Option,Value\nApprove Postings,Y\n');
const askToVoid = () => pecan(`payroll void ${SEPTEMBER} --employee 3 --reason Example`);
undo(askToVoid());
pecan(`approval decline ${askToVoid()} --reason Example`);
undo(pecan(`approval approve ${askToVoid()} --actor pat`));
undo(control);
undo(grant);
pecan('backup --out', at('backup.pecan'));
pecan('seal --out', at('seal.json'));

const backup = readFileSync(at('backup.pecan'), 'utf8');
const missing = eventTypes.filter(({ name }) => !backup.includes(`{"type":"${name}"`)).map(({ name }) => name);
if (missing.length > 0) throw new Error(`Add steps that make ${missing.join(', ')}.`);
mkdirSync(target, { recursive: true });
for (const name of ['log.sqlite', 'projections.sqlite', 'backup.pecan', 'september.ach', 'seal.json', 'pecan.key']) {
  writeFileSync(join(target, `${name}.gz`), gzipSync(readFileSync(at(name)), { level: 9 }));
}
rmSync(folder, { recursive: true });
