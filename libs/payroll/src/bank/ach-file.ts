import type { District } from '@pecan/district';
import { type IsoDate, localClock, type Notice, optional, printedDate, Refusal, types, warning } from '@pecan/kernel';
import { defineEvent, type Occasion, type Sealed, type Story } from '@pecan/ledger';
import { defineCollection } from '@pecan/read-store';
import type { PayrollKey } from '../payroll';

/** Who sends a file, and to which bank. */
export interface Originator {
  readonly name: string;
  readonly companyId: string;
  readonly origin: string;
  readonly bankName: string;
  readonly bankRouting: string;
  /** Entries name the employee by SSN, and not by number. */
  readonly bySsn?: boolean;
  /** The district's own account, when each batch is to be balanced by an entry against it. */
  readonly offsetAccount?: Sealed;
}

/** What every NACHA file has, whatever it carries. */
export interface AchFile {
  readonly commit: number;
  readonly createdOn: IsoDate;
  /** `HHMM` */
  readonly createdAt: string;
  /** Tells the files of one day apart. */
  readonly modifier: string;
  readonly effectiveDate: IsoDate;
  readonly originator: Originator;
  /** Its commit was undone. It is remembered, because the bank may have it. */
  readonly withdrawn?: boolean;
}

/** A file that pays nobody. Its entries are events of their own, and only a reversal names a payroll. */
export interface SpecialFile extends AchFile, Partial<PayrollKey> {
  readonly kind: 'Prenote' | 'Reversal';
}

export const specialFiles = defineCollection<SpecialFile>('special-files', ['commit']);

const storyOf = (file: SpecialFile): Story => ({
  subject: `${file.kind} file, effective ${printedDate(file.effectiveDate)}`,
  permission: 'read pay',
  action: file.withdrawn ? 'removed' : 'added',
  changes: [],
});

export function notRecalled({ commit, kind }: SpecialFile): Notice {
  const what = `Commit ${commit} made a ${kind.toLowerCase()} file, and an undo does not recall it.`;
  return warning('BANK_FILE_OUTSIDE', `${what} If the bank has it, do not send another for the same accounts.`);
}

/** The writing of a file of prenotes or reversals was undone. */
export const SpecialFileWithdrawn = defineEvent<SpecialFile>('SpecialFileWithdrawn', { story: storyOf });

/** An ACH file of prenotes or reversals was written. */
export const SpecialFileMade = defineEvent<SpecialFile>('SpecialFileMade', {
  story: storyOf,
  undoing: {
    provides: () => [],
    restsOn: () => [],
    inverse: (file) => [SpecialFileWithdrawn.of({ ...file, withdrawn: true })],
    caution: notRecalled,
  },
});

export const copyField = optional('Copy', types.commitNumber, 'write again, exactly, the file that this commit made');

export const COPY_WARNING = warning(
  'BANK_FILE_COPY',
  'All of this is in a file already. Send this copy only if the bank never got the first.',
);

export function noSuchFile(commit: number, what: string): Refusal {
  return new Refusal('UNKNOWN_COMMIT', `Commit ${commit} is no ${what}. See pecan log.`);
}

const MODIFIERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';

/** When a file is made, and its letter among `others`, which are the district's files of every kind. */
export function stampOf(
  others: readonly AchFile[],
  { commit, time, today }: Occasion,
): Omit<AchFile, 'effectiveDate' | 'originator'> {
  const modifier = MODIFIERS[others.filter((file) => file.createdOn === today).length];
  if (modifier) return { commit, createdOn: today, createdAt: localClock(time), modifier };
  throw new Refusal(
    'TOO_MANY_BANK_FILES',
    `A bank tells only ${MODIFIERS.length} files a day apart. Make this one tomorrow.`,
  );
}

export function originatorOf(district: District, isBalanced = false): Originator {
  const { name, federalId, achCompanyId, achOrigin, bankName, bankRouting, bankAccount } = district;
  const companyId = achCompanyId ?? (federalId && `1${federalId.replace('-', '')}`);
  const offsetAccount = isBalanced ? bankAccount : undefined;
  if (companyId && bankName && bankRouting && (offsetAccount ?? !isBalanced)) {
    const bySsn = district.eftIdentifier === 'S' || undefined;
    return { name, companyId, origin: achOrigin ?? companyId, bankName, bankRouting, bySsn, offsetAccount };
  }
  const needed = { 'Federal ID': companyId, 'Bank Name': bankName, 'Bank Routing Nbr': bankRouting };
  const problems = Object.entries({ ...needed, ...(isBalanced && { 'Bank Acct Nbr': bankAccount }) })
    .filter(([, value]) => !value)
    .map(([place]) => ({ place, message: 'Import this option in district.csv.' }));
  throw new Refusal('BANK_OPTIONS_MISSING', "A bank file needs more of the district's options.", problems);
}
