import { type Cents, type IsoDate, type Notice, printedMoney, warning } from '@pecan/kernel';
import { defineEvent, type Story } from '@pecan/ledger';
import { defineCollection, type Snapshot } from '@pecan/read-store';
import { type Paycheck, paychecksSubject } from '../paycheck';
import { type PayrollKey, payrollName } from '../payroll';
import { type AchFile, specialFiles } from './ach-file';
import { bankingDayFrom } from './banking-days';

/** A payroll's NACHA file. It holds every deposit that stood when it was made and was in no earlier file. */
export interface BankFile extends AchFile, PayrollKey {
  readonly deposits: number;
  readonly cents: Cents;
}

export const bankFiles = defineCollection<BankFile>('bank-files', ['payDate', 'frequency', 'commit']);

const storyOf = (file: BankFile): Story => ({
  subject: `Bank file of ${printedMoney(file.cents)} for the ${payrollName(file)}`,
  permission: 'read pay',
  action: file.withdrawn ? 'removed' : 'added',
  changes: [],
});

/** The writing of a payroll's ACH file was undone. */
export const BankFileWithdrawn = defineEvent<BankFile>('BankFileWithdrawn', { story: storyOf });

export const filesSubject = ({ frequency, payDate }: PayrollKey): string => `bank-files/${frequency}/${payDate}`;

/** An ACH file of a payroll's deposits was written. */
export const BankFileMade = defineEvent<BankFile>('BankFileMade', {
  story: storyOf,
  undoing: {
    provides: (file) => [filesSubject(file)],
    restsOn: (file) => [filesSubject(file), paychecksSubject(file)],
    inverse: (file) => [BankFileWithdrawn.of({ ...file, withdrawn: true })],
    caution: (file) => withdrawnWarning(file),
  },
});

export function withdrawnWarning(file: BankFile): Notice {
  const what = `Commit ${file.commit} made a bank file of ${printedMoney(file.cents)} for the ${payrollName(file)}.`;
  return warning(
    'BANK_FILE_OUTSIDE',
    `${what} An undo does not recall it: if it was sent, have the bank delete it, or use payroll reverse --duplicate ${file.commit}.`,
  );
}

export const goesByAch = ({ paidBy, byList }: Paycheck): boolean => paidBy === 'Deposit' && !byList;

/** The file that carried a paycheck which has stood ever since it was posted. */
export function fileHolding(check: Paycheck, files: readonly BankFile[]): BankFile | undefined {
  return goesByAch(check) ? files.find((file) => !file.withdrawn && file.commit > check.postedIn) : undefined;
}

/** The earliest day on which its money can have moved. */
export function settlementOf({ effectiveDate, createdOn }: AchFile): IsoDate {
  return bankingDayFrom(effectiveDate > createdOn ? effectiveDate : createdOn);
}

export async function everyAchFile(snapshot: Snapshot): Promise<AchFile[]> {
  return [...(await snapshot.find(bankFiles)), ...(await snapshot.find(specialFiles))];
}
