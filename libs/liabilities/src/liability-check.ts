import { vendors } from '@pecan/district';
import type { Entry, Journal } from '@pecan/finance';
import { type Cents, distinct, type IsoDate, printedMoney, types, warning } from '@pecan/kernel';
import { defineEvent, type Story } from '@pecan/ledger';
import { paychecksSubject, printedNumber } from '@pecan/payroll';
import { defineCollection } from '@pecan/read-store';
import { subjectOf } from '@pecan/records';
import { type Due, dueSubject } from './dues';

export const stockType = types.namedChoice({ paycheck: 'Paycheck stock', own: 'Stock of their own' });
export type Stock = 'paycheck' | 'own';

/** One check to a deduction vendor, made out as the vendor was on record that day. */
export interface LiabilityCheck {
  readonly stock: Stock;
  readonly number: number;
  readonly commit: number;
  readonly date: IsoDate;
  readonly vendor: string;
  readonly payee: string;
  readonly address: readonly string[];
  readonly cents: Cents;
  readonly dues: readonly Due[];
  /** Its part of the journal, which a void turns round. */
  readonly entries: readonly Entry[];
  readonly voided?: { readonly commit: number; readonly date: IsoDate };
}

export const liabilityChecks = defineCollection<LiabilityCheck>('liability-checks', ['number', 'stock']);

export const checkName = ({ number, vendor }: LiabilityCheck): string =>
  `check ${printedNumber(number) ?? ''} to vendor ${vendor}`;

export function liabilityJournal(date: IsoDate, commit: number, description: string): Journal {
  return { id: `${date}/L/${String(commit).padStart(7, '0')}`, date, description, paysVendors: true };
}

const storyOf =
  (what: string) =>
  (check: LiabilityCheck): Story => ({
    subject: `Liability ${checkName(check)} for ${printedMoney(check.cents)} ${what}`,
    permission: 'read finance',
    changes: [],
  });

// Whatever pays or frees a due rests on the last thing that did, so no undo can have it paid twice.
const duesOf = ({ dues }: LiabilityCheck): string[] => dues.map(dueSubject);

/** The issue of a check to a vendor was undone. */
export const LiabilityCheckWithdrawn = defineEvent<LiabilityCheck>('LiabilityCheckWithdrawn', {
  story: storyOf('withdrawn'),
});

/** A vendor was paid what was withheld or contributed for it. */
export const LiabilityCheckIssued = defineEvent<LiabilityCheck>('LiabilityCheckIssued', {
  story: storyOf('issued'),
  undoing: {
    provides: duesOf,
    restsOn: (check) => [
      ...duesOf(check),
      ...distinct(check.dues.map(paychecksSubject)),
      subjectOf(vendors, [check.vendor]),
    ],
    inverse: (check) => [LiabilityCheckWithdrawn.of(check)],
    caution: (check) =>
      warning('CHECK_OUTSIDE', `Liability ${checkName(check)} is withdrawn. If it was printed, destroy or stop it.`),
  },
});

/** A check to a vendor was voided. */
export const LiabilityCheckVoided = defineEvent<LiabilityCheck>('LiabilityCheckVoided', {
  story: storyOf('voided'),
  undoing: {
    provides: duesOf,
    restsOn: duesOf,
    inverse: (check) => [LiabilityCheckIssued.of({ ...check, voided: undefined })],
  },
});
