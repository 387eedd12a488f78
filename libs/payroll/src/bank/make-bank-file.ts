import { type District, loadDistrict } from '@pecan/district';
import {
  counted,
  localClock,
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
import { payrollName, payrolls } from '../payroll';
import { PayrollCommand } from '../payroll-input';
import { loadPayDate } from '../run/load-setting';
import { type BankFile, BankFileMade, bankFiles, type Originator, withdrawnWarning } from './bank-file';
import { changedAccountWarnings, creditsOf, unsentChecks, voidedAfterSending } from './deposits';
import { type Credit, nachaFile } from './nacha';

export class MakeBankFile extends PayrollCommand {
  @Input(optional('Copy', types.commitNumber, 'write again, exactly, the file that this commit made'))
  readonly copy?: number;
}

interface Banking {
  readonly district: District;
  /** Every payroll's, and this one's. */
  readonly files: readonly BankFile[];
  readonly own: readonly BankFile[];
  readonly copyOf?: BankFile;
  readonly credits: readonly Credit[];
  readonly voided: readonly { readonly employee: string; readonly file: number }[];
  readonly changedAccounts: readonly Notice[];
}

const MODIFIERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';

export const makeBankFile = defineCommand({
  name: 'payroll ach',
  description: 'Write the NACHA file of the deposits that are in no file yet, or else a copy of the last file',
  input: MakeBankFile,
  needs: 'post',
  makesFile: true,

  async load(command, sources): Promise<Banking> {
    const { snapshot } = sources;
    const { payDate, frequency, copy } = command;
    await loadPayDate(snapshot, command);
    if ((await snapshot.find(payrolls, { payDate, frequency })).length === 0) {
      throw new Refusal('NOT_POSTED', `The ${payrollName(command)} is not posted. Post it first.`);
    }
    const files = await snapshot.find(bankFiles);
    const own = files.filter((file) => file.payDate === payDate && file.frequency === frequency);
    const unsent = copy ? [] : await unsentChecks(snapshot, command);
    const copyOf =
      unsent.length > 0 ? undefined : own.findLast((file) => !file.withdrawn && (copy ?? file.commit) === file.commit);
    const checks = copyOf ? await unsentChecks(snapshot.asOf(copyOf.commit - 1), command) : unsent;
    return {
      ...{ district: await loadDistrict(snapshot), files, own, copyOf },
      credits: creditsOf(checks, (sealed) => sources.vault().open(sealed)),
      voided: await voidedAfterSending(snapshot, command),
      changedAccounts: await changedAccountWarnings(snapshot, checks),
    };
  },

  decide(banking, command, occasion) {
    if (banking.copyOf) return copied(banking.copyOf, banking, command);
    if (command.copy)
      throw new Refusal(
        'UNKNOWN_COMMIT',
        `Commit ${command.copy} is no bank file of the ${payrollName(command)}. See pecan log.`,
      );
    return made(banking, command, occasion);
  },

  describe(events) {
    const [file] = BankFileMade.in(events);
    return file ? { deposits: file.deposits, total: plainMoney(file.cents), fileModifier: file.modifier } : {};
  },
});

function contentsOf(credits: readonly Credit[]): string {
  return `${counted(credits.length, 'deposit')}, ${printedMoney(sumOf(credits, (credit) => credit.cents))}`;
}

function voidWarnings(voided: Banking['voided']): Notice[] {
  return voided.map(({ employee, file }) =>
    warning(
      'DEPOSIT_ALREADY_SENT',
      `The bank file of commit ${file} holds a deposit that is now void. The bank must stop or return it.`,
      employee,
    ),
  );
}

function copied(file: BankFile, { credits, voided, changedAccounts }: Banking, command: MakeBankFile): Decision {
  const stale = voided.filter((deposit) => deposit.file === file.commit);
  if (stale.length > 0 && !command.copy) {
    const remedy = `If it was never sent, undo commit ${file.commit} and write the file again. For an exact copy, add --copy ${file.commit}.`;
    const problems = stale.map(({ employee }) => ({ place: `Employee ${employee}`, message: 'The deposit is void.' }));
    throw new Refusal(
      'BANK_FILE_OUTDATED',
      `There is nothing new to send, and the last file is no longer right. ${remedy}`,
      problems,
    );
  }
  const caution = warning(
    'BANK_FILE_COPY',
    'These deposits are in a file already. Send this copy only if the bank never got the first.',
  );
  return {
    summary: `Copy of the bank file of commit ${file.commit}: ${contentsOf(credits)}`,
    events: [],
    notices: [caution, ...voidWarnings(stale), ...changedAccounts],
    file: nachaFile(file, credits),
  };
}

function made(banking: Banking, command: MakeBankFile, { commit, time, today }: Occasion): Decision {
  const { files, own, credits } = banking;
  if (credits.length === 0)
    throw new Refusal(
      'NO_DEPOSITS',
      `Nobody in the ${payrollName(command)} is paid by deposit, so it needs no bank file.`,
    );
  const modifier = MODIFIERS[files.filter((file) => file.createdOn === today).length];
  if (!modifier)
    throw new Refusal(
      'TOO_MANY_BANK_FILES',
      `A bank tells only ${MODIFIERS.length} files a day apart. Make this one tomorrow.`,
    );
  const file: BankFile = {
    payDate: command.payDate,
    frequency: command.frequency,
    commit,
    createdOn: today,
    createdAt: localClock(time),
    modifier,
    originator: originatorOf(banking.district),
    deposits: credits.length,
    cents: sumOf(credits, (credit) => credit.cents),
  };
  const earlier = own.findLast((other) => !other.withdrawn)?.commit ?? 0;
  const adds = `This file holds only what was posted after that of commit ${earlier}. The bank needs both; --copy ${earlier} writes that one again.`;
  return {
    summary: `Bank file for the ${payrollName(command)}: ${contentsOf(credits)}`,
    events: [BankFileMade.of(file)],
    notices: [
      ...own.filter((other) => other.withdrawn).map(withdrawnWarning),
      ...(earlier ? [warning('BANK_FILE_ADDS', adds)] : []),
      ...voidWarnings(banking.voided),
      ...banking.changedAccounts,
    ],
    file: nachaFile(file, credits),
  };
}

function originatorOf({ name, federalId, achCompanyId, achOrigin, bankName, bankRouting }: District): Originator {
  const companyId = achCompanyId ?? (federalId && `1${federalId.replace('-', '')}`);
  if (companyId && bankName && bankRouting)
    return { name, companyId, origin: achOrigin ?? companyId, bankName, bankRouting };
  const problems = Object.entries({ 'Federal ID': companyId, 'Bank Name': bankName, 'Bank Routing Nbr': bankRouting })
    .filter(([, value]) => !value)
    .map(([place]) => ({ place, message: 'Import this option in district.csv.' }));
  throw new Refusal('BANK_OPTIONS_MISSING', "A bank file needs more of the district's options.", problems);
}
