import { by, type Cents, type IsoDate, type Notice, present, printedMoney, sumOf, warning } from '@pecan/kernel';
import { defineEvent, type LedgerEvent, type Story } from '@pecan/ledger';
import { defineCollection } from '@pecan/read-store';
import type { Deposit, Paycheck } from '../paycheck';
import { type Numbering, printedNumber } from '../payments';
import type { PayrollKey } from '../payroll';

/** One check to a bank, for the deposits that one posting sends there. It has no journal: net pay has credited cash. */
export interface BankCheck extends PayrollKey {
  readonly number: number;
  readonly routing: string;
  /** The pay date, or the later day on which a reissue or an issued check was made. */
  readonly date: IsoDate;
  /** The commit of the paychecks that it carries. */
  readonly postedIn: number;
  readonly deposits: number;
  readonly cents: Cents;
  readonly isVoid?: boolean;
}

export const bankChecks = defineCollection<BankCheck>('bank-checks', ['payDate', 'frequency', 'number']);

const nameOf = ({ number, routing }: BankCheck): string => `Check ${printedNumber(number) ?? ''} to bank ${routing}`;
const subject = ({ postedIn, routing }: BankCheck): string[] => [`bank-check/${postedIn}/${routing}`];

const storyOf =
  (what: string) =>
  (check: BankCheck): Story => ({
    subject: `${nameOf(check)} for ${printedMoney(check.cents)} ${what}`,
    permission: 'read finance',
    changes: [],
  });

/** The issue of a check to a bank was undone. */
export const BankCheckWithdrawn = defineEvent<BankCheck>('BankCheckWithdrawn', { story: storyOf('withdrawn') });

/** A check was issued to a bank, for the deposits on its list. */
export const BankCheckIssued = defineEvent<BankCheck>('BankCheckIssued', {
  story: storyOf('issued'),
  undoing: {
    provides: subject,
    restsOn: subject,
    inverse: (check) => [BankCheckWithdrawn.of(check)],
    caution: (check) =>
      warning('CHECK_OUTSIDE', `${nameOf(check)} is withdrawn. If it was printed, destroy or stop it.`),
  },
});

/** A check to a bank was voided. */
export const BankCheckVoided = defineEvent<BankCheck>('BankCheckVoided', {
  story: storyOf('voided'),
  undoing: {
    provides: subject,
    restsOn: subject,
    inverse: (check) => [BankCheckIssued.of({ ...check, isVoid: undefined })],
  },
});

/** One account's part of a paycheck. */
export interface Share extends Deposit {
  readonly check: Paycheck;
}

export function listedShares(checks: readonly Paycheck[]): Share[] {
  return checks.flatMap((check) => (check.byList ? (check.deposits ?? []).map((own) => ({ ...own, check })) : []));
}

function issued(shares: readonly Share[], number: number, date: IsoDate): LedgerEvent {
  const { routing, check } = present(shares[0], 'a deposit');
  const { payDate, frequency, postedIn } = check;
  const cents = sumOf(shares, (share) => share.cents);
  return BankCheckIssued.of({ payDate, frequency, number, date, routing, postedIn, deposits: shares.length, cents });
}

/** For the paychecks of one commit. */
export function issueBankChecks(checks: readonly Paycheck[], numbers: Numbering, date: IsoDate): LedgerEvent[] {
  const shares = listedShares(checks).sort(by((share) => share.routing));
  return [...Map.groupBy(shares, (share) => share.routing).values()].map((own) => issued(own, numbers.take(), date));
}

/** Voids each of these checks that carries a deposit which no longer stands, and issues one for what is left of it. */
export function replaceBankChecks(
  unsent: readonly BankCheck[],
  standing: readonly Share[],
  numbers: Numbering,
): { events: LedgerEvent[]; notices: Notice[] } {
  const events: LedgerEvent[] = [];
  const notices: Notice[] = [];
  for (const old of unsent) {
    const left = standing.filter(({ routing, check }) => routing === old.routing && check.postedIn === old.postedIn);
    if (left.length === old.deposits && sumOf(left, ({ cents }) => cents) === old.cents) continue;
    const number = left.length > 0 ? numbers.take() : undefined;
    events.push(BankCheckVoided.of({ ...old, isVoid: true }), ...(number ? [issued(left, number, old.date)] : []));
    const next = number ? ` Print check ${printedNumber(number) ?? ''} in its place.` : '';
    notices.push(
      warning(
        'BANK_CHECK_VOIDED',
        `${nameOf(old)} no longer matches its deposits, and is void. Do not send it.${next}`,
      ),
    );
  }
  return { events, notices };
}
