import { type IsoDate, printedDate } from '@pecan/kernel';
import { defineEvent, masked, type Story } from '@pecan/ledger';
import { defineCollection } from '@pecan/read-store';
import { subjectOf } from '@pecan/records';
import { bankAccounts, staffSubject } from '@pecan/staff';
import type { Deposit } from '../paycheck';

/** An employee's accounts in one prenote file. */
export interface Prenote {
  readonly employee: string;
  readonly commit: number;
  readonly name: string;
  /** Each of zero cents. */
  readonly deposits: readonly Deposit[];
  /** The first day on which a deposit may reach them. */
  readonly clearsOn: IsoDate;
}

export const prenotes = defineCollection<Prenote>('prenotes', ['employee', 'commit']);

/** The banking days that must pass after a prenote settles. */
export const PRENOTE_WAIT = 3;

/** One number always seals to one text, so nothing is opened to compare. */
export const isSameAccount = (one: Omit<Deposit, 'cents'>, other: Omit<Deposit, 'cents'>): boolean =>
  one.number === other.number && one.routing === other.routing && one.type === other.type;

/** A prenote vouches for that very account, so a corrected number needs one of its own. */
export function prenoteFor(account: Omit<Deposit, 'cents'>, sent: readonly Prenote[]): Prenote | undefined {
  return sent.find(({ deposits }) => deposits.some((own) => isSameAccount(own, account)));
}

const storyOf =
  (action: Story['action']) =>
  ({ employee, deposits, clearsOn }: Prenote): Story => ({
    subject: `Prenote for ${deposits.map(({ number }) => masked(number)).join(', ')}, clear on ${printedDate(clearsOn)}`,
    ...{ employee, permission: 'read pay', action, changes: [] },
  });

/** A prenote was undone. */
export const PrenoteWithdrawn = defineEvent<Prenote>('PrenoteWithdrawn', { story: storyOf('removed') });

/** An employee's bank account was put in a prenote file. */
export const PrenoteSent = defineEvent<Prenote>('PrenoteSent', {
  story: storyOf('added'),
  undoing: {
    // It decides how later paychecks are paid.
    provides: ({ employee }) => [`prenotes/${employee}`, staffSubject(employee)],
    restsOn: ({ employee }) => [`prenotes/${employee}`, subjectOf(bankAccounts, [employee])],
    inverse: (prenote) => [PrenoteWithdrawn.of(prenote)],
  },
});
