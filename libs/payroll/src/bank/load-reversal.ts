import { invalidInput, optional, present, Refusal, required, types } from '@pecan/kernel';
import { Input, REASON, type Sources } from '@pecan/ledger';
import type { Snapshot } from '@pecan/read-store';
import { employeeNumber } from '@pecan/staff';
import { payrollName } from '../payroll';
import { PayrollCommand } from '../payroll-input';
import { loadPayDate } from '../run/load-setting';
import { copyField, noSuchFile, type SpecialFile, specialFiles } from './ach-file';
import { type BankFile, bankFiles } from './bank-file';
import { openBatch, type OpenBatch } from './batches';
import { unsentChecks, voidedAfterSending } from './deposits';
import { type Reversal, reversals } from './reversals';

export class ReverseDeposits extends PayrollCommand {
  @Input(optional('Employee', types.listOf(employeeNumber), 'blank is every void deposit that went out'))
  readonly employee?: readonly string[];

  @Input(
    optional('Duplicate', types.commitNumber, 'the whole bank file of this commit, which the bank paid once too often'),
  )
  readonly duplicate?: number;

  @Input(copyField)
  readonly copy?: number;

  @Input(required('Reason', REASON, 'why, for the audit trail'))
  override readonly reason: string = '';
}

export type Wanted = Omit<Reversal, 'commit'>;

/** What is asked back of one bank file. */
export interface Recall {
  readonly file: BankFile;
  readonly wanted: readonly Wanted[];
  readonly batch: OpenBatch;
}

export async function loadRecalls(
  command: ReverseDeposits,
  sources: Sources,
): Promise<{ recalls: Recall[]; copyOf?: SpecialFile }> {
  const { snapshot } = sources;
  const { payDate, frequency, employee, duplicate, copy } = command;
  // This also keeps a whole file from someone who may act for only some of the staff.
  if ([employee, duplicate, copy].filter(Boolean).length > 1)
    throw invalidInput([{ place: 'Employee', message: 'Give just one of --employee, --duplicate and --copy.' }]);
  await loadPayDate(snapshot, command);
  const made = await snapshot.find(reversals, { payDate, frequency });
  const wanted = copy
    ? made.filter(({ commit }) => commit === copy)
    : notYetReversed(await loadCandidates(command, snapshot), made, command);
  if (copy && wanted.length === 0) throw noSuchFile(copy, `reversal file of the ${payrollName(command)}`);
  const recalls = [];
  for (const [commit, own] of [...Map.groupBy(wanted, (one) => one.file)].sort(([one], [other]) => one - other)) {
    const file = present(await snapshot.get(bankFiles, payDate, frequency, commit), 'the file that is reversed');
    recalls.push({ file, wanted: own, batch: await openBatch(sources, file.originator, own, commit - 1) });
  }
  return { recalls, copyOf: copy ? await snapshot.get(specialFiles, copy) : undefined };
}

async function loadCandidates(command: ReverseDeposits, snapshot: Snapshot): Promise<Wanted[]> {
  const { payDate, frequency, duplicate } = command;
  const whole = duplicate ? await snapshot.get(bankFiles, payDate, frequency, duplicate) : undefined;
  if (duplicate && !whole) throw noSuchFile(duplicate, `bank file of the ${payrollName(command)}`);
  const sent = whole
    ? (await unsentChecks(snapshot.asOf(whole.commit - 1), command)).map((check) => ({ check, file: whole }))
    : await voidedAfterSending(snapshot, command);
  return sent
    .filter(({ check }) => command.employee?.includes(check.employee) ?? true)
    .map(({ check: { employee, adjNbr, name, deposits = [] }, file }) => ({
      ...{ payDate, frequency, employee, adjNbr, name, deposits },
      file: file.commit,
      cause: whole ? 'Duplicate' : 'Void',
    }));
}

function notYetReversed(candidates: readonly Wanted[], made: readonly Reversal[], command: ReverseDeposits): Wanted[] {
  const keyOf = ({ file, employee, adjNbr, cause }: Wanted): string => [file, employee, adjNbr, cause].join();
  const commits = new Map(made.map((one) => [keyOf(one), one.commit]));
  const left = candidates.filter((one) => !commits.has(keyOf(one)));
  const [lacking] = (command.employee ?? []).filter((named) => !left.some(({ employee }) => employee === named));
  if (left.length > 0 && !lacking) return left;
  const whose = `${lacking ? `employee ${lacking} in ` : ''}the ${payrollName(command)}`;
  const done = candidates.findLast(({ employee }) => (lacking ?? employee) === employee);
  if (done) {
    const commit = present(commits.get(keyOf(done)), 'its reversal');
    const remedy = `None is reversed twice; --copy ${commit} writes that file again.`;
    throw new Refusal('ALREADY_REVERSED', `Commit ${commit} has reversed that deposit of ${whose}. ${remedy}`);
  }
  throw new Refusal(
    'NOTHING_TO_REVERSE',
    `No deposit of ${whose} was voided after it went into a bank file. Void the paycheck first.`,
  );
}
