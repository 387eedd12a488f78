import { type IsoDate, printedMoney, sumOf } from '@pecan/kernel';
import { defineEvent, type Story } from '@pecan/ledger';
import { defineCollection } from '@pecan/read-store';
import { voidsSubject } from '@pecan/staff';
import type { Deposit, PaycheckKey } from '../paycheck';
import { payrollName } from '../payroll';
import { type BankFile, filesSubject, settlementOf } from './bank-file';
import { plusBankingDays } from './banking-days';
import type { Sent } from './deposits';

/** A paycheck's deposits, asked back in full. The books do not move: the void has put them right already. */
export interface Reversal extends PaycheckKey {
  /** The commit of the file that paid it. */
  readonly file: number;
  /** A file that went twice paid twice, so one paycheck can have a reversal for each cause. */
  readonly cause: 'Void' | 'Duplicate';
  readonly commit: number;
  readonly name: string;
  readonly deposits: readonly Deposit[];
}

export const reversals = defineCollection<Reversal>('reversals', [
  'payDate',
  'frequency',
  'file',
  'employee',
  'adjNbr',
  'cause',
]);

const REVERSAL_DAYS = 5;

/** The last day on which a reversal of its deposits may take effect. */
export const lastDayToReverse = (file: BankFile): IsoDate => plusBankingDays(settlementOf(file), REVERSAL_DAYS);

export function reversalOf(
  { check, file }: Sent,
  cause: Reversal['cause'],
  made: readonly Reversal[],
): Reversal | undefined {
  return made.find(
    (one) =>
      one.file === file.commit && one.employee === check.employee && one.adjNbr === check.adjNbr && one.cause === cause,
  );
}

const storyOf =
  (action: Story['action']) =>
  (reversal: Reversal): Story => ({
    subject: `Reversal of ${printedMoney(sumOf(reversal.deposits, ({ cents }) => cents))} deposited in the ${payrollName(reversal)}`,
    ...{ employee: reversal.employee, permission: 'read pay', action, changes: [] },
  });

const subject = ({ file, employee }: Reversal): string => `reversal/${file}/${employee}`;

/** A deposit's reversal was undone. */
export const ReversalWithdrawn = defineEvent<Reversal>('ReversalWithdrawn', { story: storyOf('removed') });

/** A deposit was put in a reversal file, to call it back. */
export const DepositReversed = defineEvent<Reversal>('DepositReversed', {
  story: storyOf('added'),
  undoing: {
    provides: (reversal) => [subject(reversal)],
    restsOn: (reversal) => [
      subject(reversal),
      filesSubject(reversal),
      ...(reversal.cause === 'Void' ? [voidsSubject(reversal.employee)] : []),
    ],
    inverse: (reversal) => [ReversalWithdrawn.of(reversal)],
  },
});
