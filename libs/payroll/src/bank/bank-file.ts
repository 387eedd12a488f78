import { type Cents, type IsoDate, printedMoney, warning } from '@pecan/kernel';
import { defineEvent, type Story } from '@pecan/ledger';
import { defineCollection } from '@pecan/read-store';
import { type Paycheck, paychecksSubject } from '../paycheck';
import { type PayrollKey, payrollName } from '../payroll';

/** Who sends a file, and to which bank. */
export interface Originator {
  readonly name: string;
  readonly companyId: string;
  readonly origin: string;
  readonly bankName: string;
  readonly bankRouting: string;
}

/** A NACHA file. It holds every deposit that stood when it was made and was in no earlier file. */
export interface BankFile extends PayrollKey {
  readonly commit: number;
  readonly createdOn: IsoDate;
  /** `HHMM` */
  readonly createdAt: string;
  /** Tells the files of one day apart. */
  readonly modifier: string;
  readonly originator: Originator;
  readonly deposits: number;
  readonly cents: Cents;
  /** Its commit was undone. It is remembered, because the bank may have it. */
  readonly withdrawn?: boolean;
}

export const bankFiles = defineCollection<BankFile>('bank-files', ['payDate', 'frequency', 'commit']);

const storyOf = (file: BankFile): Story => ({
  subject: `Bank file of ${printedMoney(file.cents)} for the ${payrollName(file)}`,
  permission: 'read pay',
  action: file.withdrawn ? 'removed' : 'added',
  changes: [],
});

export const BankFileWithdrawn = defineEvent<BankFile>('BankFileWithdrawn', { story: storyOf });

const filesSubject = ({ frequency, payDate }: BankFile): string => `bank-files/${frequency}/${payDate}`;

export const BankFileMade = defineEvent<BankFile>('BankFileMade', {
  story: storyOf,
  undoing: {
    provides: (file) => [filesSubject(file)],
    restsOn: (file) => [filesSubject(file), paychecksSubject(file)],
    inverse: (file) => [BankFileWithdrawn.of({ ...file, withdrawn: true })],
    caution: (file) => withdrawnWarning(file),
  },
});

export function withdrawnWarning(file: BankFile): ReturnType<typeof warning> {
  const what = `Commit ${file.commit} made a bank file of ${printedMoney(file.cents)} for the ${payrollName(file)}.`;
  return warning(
    'BANK_FILE_OUTSIDE',
    `${what} An undo does not recall it: if it was sent, have the bank delete or reverse it.`,
  );
}

/** The file that carried a paycheck which has stood ever since it was posted. */
export function fileHolding(check: Paycheck, files: readonly BankFile[]): BankFile | undefined {
  return check.paidBy === 'Deposit' ? files.find((file) => !file.withdrawn && file.commit > check.postedIn) : undefined;
}
