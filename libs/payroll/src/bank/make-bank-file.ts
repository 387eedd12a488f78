import { loadDistrict } from '@pecan/district';
import {
  counted,
  defaulted,
  invalidInput,
  type IsoDate,
  type Notice,
  optional,
  plainMoney,
  printedMoney,
  Refusal,
  sumOf,
  types,
  warning,
} from '@pecan/kernel';
import { type Decision, defineCommand, Input, type Occasion } from '@pecan/ledger';
import { payrollName } from '../payroll';
import { PayrollCommand } from '../payroll-input';
import { type AchFile, COPY_WARNING, copyField, noSuchFile, originatorOf, stampOf } from './ach-file';
import { type BankFile, BankFileMade, bankFiles, everyAchFile, withdrawnWarning } from './bank-file';
import { openBatch, type OpenBatch } from './batches';
import { changedAccountWarnings, refuseUnposted, type Sent, unsentChecks, voidedAfterSending } from './deposits';
import { effectiveDateOf } from './effective-date';
import { nachaFile } from './nacha';
import { type Reversal, reversalOf, reversals } from './reversals';

export class MakeBankFile extends PayrollCommand {
  @Input(optional('Effective Date', types.date, 'a banking day; blank is the pay date, or the banking day before it'))
  readonly effectiveDate?: IsoDate;

  @Input(defaulted('Balanced', types.yesNo, false, "add a debit of the district's account, if the bank asks for one"))
  readonly balanced!: boolean;

  @Input(copyField)
  readonly copy?: number;
}

interface Banking {
  readonly everyFile: readonly AchFile[];
  readonly own: readonly BankFile[];
  readonly copyOf?: BankFile;
  readonly batch: OpenBatch;
  readonly voided: readonly Sent[];
  readonly reversed: readonly Reversal[];
  readonly changedAccounts: readonly Notice[];
}

export const makeBankFile = defineCommand({
  name: 'payroll ach',
  description: 'Write the NACHA file of the deposits that are in no file yet, or else a copy of the last file',
  input: MakeBankFile,
  needs: 'post',
  makesFile: true,

  async load(command, sources): Promise<Banking> {
    const { snapshot } = sources;
    const { payDate, frequency, copy } = command;
    await refuseUnposted(snapshot, command);
    const own = await snapshot.find(bankFiles, { payDate, frequency });
    const unsent = copy ? [] : await unsentChecks(snapshot, command);
    const copyOf =
      unsent.length > 0 ? undefined : own.findLast((file) => !file.withdrawn && (copy ?? file.commit) === file.commit);
    if (!copyOf && unsent.length === 0) throw nothingToWrite(command);
    const then = copyOf ? snapshot.asOf(copyOf.commit - 1) : snapshot;
    const checks = copyOf ? await unsentChecks(then, command) : unsent;
    const originator = copyOf?.originator ?? originatorOf(await loadDistrict(snapshot), command.balanced);
    return {
      ...{ everyFile: await everyAchFile(snapshot), own, copyOf },
      batch: await openBatch(sources, originator, checks, then.commit),
      voided: await voidedAfterSending(snapshot, command),
      reversed: await snapshot.find(reversals, { payDate, frequency }),
      changedAccounts: await changedAccountWarnings(snapshot, checks),
    };
  },

  decide: (banking, command, occasion) =>
    banking.copyOf ? copied(banking.copyOf, banking, command) : made(banking, command, occasion),

  describe(events) {
    const [file] = BankFileMade.in(events);
    if (!file) return {};
    const { deposits, cents, modifier, effectiveDate } = file;
    return { deposits, total: plainMoney(cents), fileModifier: modifier, effectiveDate };
  },
});

function nothingToWrite(command: MakeBankFile): Refusal {
  if (command.copy) return noSuchFile(command.copy, `bank file of the ${payrollName(command)}`);
  const cause = `Nobody in the ${payrollName(command)} is paid by EFT, so it needs no bank file.`;
  return new Refusal('NO_DEPOSITS', `${cause} For the Direct Deposit method, use payroll bank-list.`);
}

const contentsOf = (file: BankFile): string => `${counted(file.deposits, 'deposit')}, ${printedMoney(file.cents)}`;

const written = (file: BankFile, batch: OpenBatch): Uint8Array =>
  nachaFile(file, [{ ...batch, action: 'credit', date: file.payDate }]);

function voidWarnings(voided: readonly Sent[]): Notice[] {
  return voided.map(({ check, file }) =>
    warning(
      'DEPOSIT_ALREADY_SENT',
      `The bank file of commit ${file.commit} holds a deposit that is now void. Have the bank stop it, or use payroll reverse.`,
      check.employee,
    ),
  );
}

function copied(file: BankFile, { batch, voided, changedAccounts }: Banking, command: MakeBankFile): Decision {
  const undoIt = `If it was never sent, undo commit ${file.commit} and write the file again.`;
  const isOtherDate = (command.effectiveDate ?? file.effectiveDate) !== file.effectiveDate;
  if (isOtherDate || (command.balanced && !file.originator.offsetAccount)) {
    const message = `These deposits are in a file already, and a copy cannot differ from it. ${undoIt}`;
    throw invalidInput([{ place: isOtherDate ? 'Effective Date' : 'Balanced', message }]);
  }
  const stale = voided.filter((sent) => sent.file.commit === file.commit);
  if (stale.length > 0 && !command.copy) {
    throw new Refusal(
      'BANK_FILE_OUTDATED',
      `There is nothing new to send, and the last file is no longer right. ${undoIt} For an exact copy, add --copy ${file.commit}.`,
      stale.map(({ check }) => ({ place: `Employee ${check.employee}`, message: 'The deposit is void.' })),
    );
  }
  return {
    summary: `Copy of the bank file of commit ${file.commit}: ${contentsOf(file)}`,
    events: [],
    notices: [COPY_WARNING, ...voidWarnings(stale), ...changedAccounts],
    file: written(file, batch),
  };
}

function made(banking: Banking, command: MakeBankFile, occasion: Occasion): Decision {
  const { own, batch, reversed } = banking;
  const { payDate, frequency } = command;
  const { effectiveDate, notices } = effectiveDateOf(payDate, command.effectiveDate, occasion.today);
  const file: BankFile = {
    ...{ payDate, frequency, ...stampOf(banking.everyFile, occasion), effectiveDate },
    originator: batch.originator,
    deposits: batch.entries.length,
    cents: sumOf(batch.entries, (entry) => entry.cents),
  };
  const earlier = own.findLast((other) => !other.withdrawn)?.commit ?? 0;
  const adds = `This file holds only what was posted after that of commit ${earlier}. The bank needs both; --copy ${earlier} writes that one again.`;
  const outside = own.filter(({ withdrawn, commit }) => withdrawn && !reversed.some((one) => one.file === commit));
  return {
    summary: `Bank file for the ${payrollName(command)}: ${contentsOf(file)}`,
    events: [BankFileMade.of(file)],
    notices: [
      ...outside.map(withdrawnWarning),
      ...(earlier ? [warning('BANK_FILE_ADDS', adds)] : []),
      ...voidWarnings(banking.voided.filter((sent) => !reversalOf(sent, 'Void', reversed))),
      ...[...banking.changedAccounts, ...batch.notices, ...notices],
    ],
    file: written(file, batch),
  };
}
