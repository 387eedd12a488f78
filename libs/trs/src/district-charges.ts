import { type AccountCode, addTo, type Cents, distinct, exact, sumOf, times } from '@pecan/kernel';
import { type Kind, type Line, spread, TRS_CHARGES, type TrsMonth } from '@pecan/postings';
import type { TrsRates } from '@pecan/rates';
import type { TrsStanding } from './standing';

export type Charge = (typeof TRS_CHARGES)[number];

/** One member's month in one position. */
export interface MonthOfPay {
  readonly gross: Cents;
  readonly grantGross: Cents;
  readonly unflagged: Cents;
  /** The part of that which a grant pays. It is in both, and must leave the 373 only once. */
  readonly unflaggedGrant?: Cents;
  /** Absent when the position has no state minimum. */
  readonly minimum?: Cents;
  readonly newMember: boolean;
  readonly retireePay: Cents;
  readonly owesCareSurcharge: boolean;
}

export function chargesFor(month: MonthOfPay, rates: TrsRates): Record<Charge, Cents> {
  const { gross, grantGross, unflagged, unflaggedGrant = 0, minimum, newMember, retireePay } = month;
  const aboveMinimum =
    minimum === undefined ? 0 : Math.max(0, gross - unflagged - Math.max(minimum, grantGross - unflaggedGrant));
  const peecBase = minimum === undefined ? gross : Math.min(gross - unflagged, minimum) + unflagged;
  return {
    trs373: newMember ? 0 : times(aboveMinimum, rates.state),
    peec: times(peecBase, rates.peec),
    grantDeposit: newMember ? 0 : times(grantGross, rates.state),
    grantCare: times(grantGross, rates.grantCare),
    newMember: newMember ? times(gross, rates.state) : 0,
    pensionSurcharge: retireePay === 0 ? 0 : times(retireePay, exact(rates.memberDeposit).plus(rates.state).toString()),
    careSurcharge: month.owesCareSurcharge ? rates.careSurcharge : 0,
  };
}

type ByAccount = Map<AccountCode, Cents>;
const NOTHING: ReadonlyMap<AccountCode, Cents> = new Map();

/** What a position's month holds, by kind and account, with a posting's lines added. */
class Position {
  private readonly amounts = new Map<Kind, ByAccount>();
  private minimum = 0;

  constructor(name: string, held: TrsMonth | undefined, lines: readonly Line[]) {
    this.minimum = held?.totals.stateMinimum ?? 0;
    for (const [account, totals] of Object.entries(held?.byAccount ?? {})) {
      for (const [kind, amount] of Object.entries(totals)) this.add(kind as Kind, account, amount);
    }
    for (const { kind, amount, account, position } of lines) {
      if (position !== name) continue;
      if (kind === 'stateMinimum') this.minimum += amount;
      else if (account) this.add(kind, account, amount);
    }
  }

  of(kind: Kind): ReadonlyMap<AccountCode, Cents> {
    return this.amounts.get(kind) ?? NOTHING;
  }

  sum(kind: Kind): Cents {
    return sumOf(this.of(kind).values(), (amount) => amount);
  }

  get unflaggedGrant(): Cents {
    const grants = this.of('trsGrantGross');
    return sumOf(this.of('trsUnflaggedDuty'), ([account, duty]) => Math.min(duty, grants.get(account) ?? 0));
  }

  stateMinimum(isBound: boolean): Cents | undefined {
    return isBound || this.minimum > 0 ? this.minimum : undefined;
  }

  /** The pay that bears a charge. A grant pays its own charges, and none of the 373. */
  bearersOf(charge: Charge): ReadonlyMap<AccountCode, Cents> {
    if (charge === 'grantDeposit' || charge === 'grantCare') return this.of('trsGrantGross');
    if (charge === 'pensionSurcharge' || charge === 'careSurcharge') return this.of('retireePay');
    if (charge !== 'trs373') return this.of('trsGross');
    const others = (account: AccountCode): Cents =>
      (this.of('trsGrantGross').get(account) ?? 0) + (this.of('trsUnflaggedDuty').get(account) ?? 0);
    return new Map([...this.of('trsGross')].map(([account, gross]) => [account, gross - others(account)]));
  }

  private add(kind: Kind, account: AccountCode, amount: Cents): void {
    const byAccount = this.amounts.getOrInsertComputed(kind, () => new Map());
    addTo(byAccount, account, amount);
  }
}

export function unflaggedGrantOf(position: string, held: TrsMonth | undefined, lines: readonly Line[] = []): Cents {
  return new Position(position, held, lines).unflaggedGrant;
}

/**
 * Works out the month's charges with these lines in it, and gives the difference from what it would then hold,
 * account by account. So a supplemental run, a void and a reissue all leave the month right.
 */
export function trueUp(
  held: readonly TrsMonth[],
  lines: readonly Line[],
  standing: TrsStanding,
  rates: TrsRates,
): Line[] {
  const positions = distinct([...held, ...lines].map(({ position }) => position))
    .filter((name) => name !== undefined)
    .sort();
  const differences: Line[] = [];
  let owesCareSurcharge = standing.retireeCare === true;
  for (const position of positions) {
    const month = new Position(
      position,
      held.find((tally) => tally.position === position),
      lines,
    );
    const retireePay = month.sum('retireePay');
    const due = chargesFor(
      {
        gross: month.sum('trsGross'),
        grantGross: month.sum('trsGrantGross'),
        unflagged: month.sum('trsUnflaggedDuty'),
        unflaggedGrant: month.unflaggedGrant,
        minimum: month.stateMinimum(standing.minimumIn?.includes(position) === true),
        newMember: standing.newMember === true,
        retireePay,
        owesCareSurcharge: owesCareSurcharge && retireePay > 0,
      },
      rates,
    );
    if (due.careSurcharge > 0) owesCareSurcharge = false;
    for (const kind of TRS_CHARGES) {
      if (due[kind] === 0 && month.of(kind).size === 0) continue;
      const change = new Map(spread(due[kind], month.bearersOf(kind)));
      for (const [account, amount] of month.of(kind)) addTo(change, account, -amount);
      for (const [account, amount] of change) if (amount !== 0) differences.push({ kind, amount, account, position });
    }
  }
  return differences;
}
