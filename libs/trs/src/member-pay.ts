import { type AccountCode, addTo, type Cents, exact, roundCents, sumOf, times } from '@pecan/kernel';
import { type Line, spread } from '@pecan/postings';
import { type TrsRates, underBase } from '@pecan/rates';

/** Pay that counts for TRS, in one position and from one account. */
export interface EligiblePay {
  readonly position: string;
  readonly account: AccountCode;
  readonly gross: Cents;
  /** The part that is extra duty not flagged Expense 373. */
  readonly unflagged: Cents;
  readonly grant: boolean;
}

const CAP_APPLIES_FROM = '1996-09-01';

export const isCapped = (joined: string): boolean => joined >= CAP_APPLIES_FROM;

/** How much more of a member's pay counts in this TRS year. Those who joined before the cap have no limit. */
export function roomUnderCap(gross: Cents, joined: string, yearToDate: Cents, rates: TrsRates): Cents {
  return isCapped(joined) ? underBase(gross, yearToDate, rates.salaryCap) : gross;
}

const keyOf = ({ account, position }: EligiblePay): string => account + position;

function joined(pay: readonly EligiblePay[]): readonly EligiblePay[] {
  if (pay.length === 1) return pay;
  return [...Map.groupBy(pay, keyOf).values()].map((parts) =>
    parts.reduce((sum, part) => ({ ...sum, gross: sum.gross + part.gross, unflagged: sum.unflagged + part.unflagged })),
  );
}

function cutTo(counted: Cents, pay: readonly EligiblePay[]): readonly EligiblePay[] {
  const whole = sumOf(pay, (part) => part.gross);
  if (counted === whole) return pay;
  const shares = new Map(spread(counted, new Map(pay.map((part) => [keyOf(part), part.gross]))));
  return pay.map((part) => ({
    ...part,
    gross: shares.get(keyOf(part)) ?? 0,
    unflagged: roundCents(exact(part.unflagged).times(counted).dividedBy(whole)),
  }));
}

/** A member's TRS gross, deposit and care on one paycheck. When the cap cuts the pay, every part shrinks alike. */
export function memberLines(eligible: readonly EligiblePay[], counted: Cents, rates: TrsRates): Line[] {
  const pay = cutTo(counted, joined(eligible));
  const lines: Line[] = [];
  const byPosition = new Map<string, Cents>();
  const care = new Map(
    spread(times(counted, rates.employerCare), new Map(pay.map((part) => [keyOf(part), part.gross]))),
  );
  for (const part of pay) {
    const { position, account, gross, unflagged, grant } = part;
    addTo(byPosition, position, gross);
    lines.push(
      { kind: 'trsGross', amount: gross, account, position },
      { kind: 'trsGrantGross', amount: grant ? gross : 0, account, position },
      { kind: 'trsUnflaggedDuty', amount: unflagged, account, position },
      { kind: 'employerTrsCare', amount: care.get(keyOf(part)) ?? 0, account, position },
    );
  }
  for (const [kind, rate] of [
    ['trsDeposit', rates.memberDeposit],
    ['trsCare', rates.memberCare],
  ] as const) {
    for (const [position, amount] of spread(times(counted, rate), byPosition)) lines.push({ kind, amount, position });
  }
  return lines;
}

/** The pay that a retiree's surcharges are worked from. */
export function retireeLines(eligible: readonly EligiblePay[]): Line[] {
  return joined(eligible).map(({ gross, account, position }) => ({
    kind: 'retireePay',
    amount: gross,
    account,
    position,
  }));
}
