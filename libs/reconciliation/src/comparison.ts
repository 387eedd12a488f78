import { type Entry } from '@pecan/finance';
import type { AccountCode, Cents } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import type { Proof } from './proofs';

/** The narrowest thing that is compared, so that one error cannot hide another. */
export interface Place {
  readonly figure: string;
  readonly employee?: string;
  readonly account?: AccountCode;
}

export const placeText = ({ figure, employee = '', account = '' }: Place): string =>
  [employee, account, figure].join('\t');

/** A place where the two records part. The first figure includes the open items. */
export interface Gap extends Place {
  readonly first: number;
  readonly second: number;
  /** The figures count things, and are no cents. */
  readonly isCount?: boolean;
}

/** Something that one record has and the other rightly lacks: for now, or by design. */
export interface OpenItem {
  readonly what: string;
  readonly commit?: number;
  readonly employee?: string;
  readonly cents: Cents;
}

/** An open item by account: entries that the ledger rightly has beyond payroll's records. */
export interface Allowance extends Pick<OpenItem, 'what' | 'commit'> {
  readonly entries: readonly Entry[];
}

/** Two records at one moment. Where they agree, `first` and `open` add up to `second`. */
export interface Measure {
  readonly first: Cents;
  readonly open: Cents;
  readonly second: Cents;
  readonly gaps: readonly Gap[];
  readonly openItems: readonly OpenItem[];
}

export interface Comparison extends Measure {
  readonly proof: Proof;
  /** The year, month, payroll or object. */
  readonly subject: string;
  /** The same gaps at an earlier moment. */
  gapsAt(then: Snapshot): Promise<readonly Gap[]>;
}

export const NOTHING: Measure = { first: 0, open: 0, second: 0, gaps: [], openItems: [] };

export async function compared(
  proof: Proof,
  subject: string,
  measure: (at: Snapshot) => Promise<Measure>,
  snapshot: Snapshot,
): Promise<Comparison> {
  return { ...(await measure(snapshot)), proof, subject, gapsAt: async (then) => (await measure(then)).gaps };
}

/** For measures that are taken all at once, each under its subject. */
export async function comparedEach(
  proof: Proof,
  measure: (at: Snapshot) => Promise<ReadonlyMap<string, Measure>>,
  snapshot: Snapshot,
): Promise<Comparison[]> {
  const taken = new Map<number, ReadonlyMap<string, Measure>>();
  return [...(await measure(snapshot))].map(([subject, now]) => ({
    ...{ ...now, proof, subject },
    async gapsAt(then) {
      const all = taken.get(then.commit) ?? (await measure(then));
      taken.set(then.commit, all);
      return all.get(subject)?.gaps ?? [];
    },
  }));
}

export const inAccount = (account: AccountCode): Place => ({ figure: 'Debits less credits', account });

type Side = 'first' | 'second';

/** Gathers both records' figures, place by place. */
export class Sides {
  private readonly places = new Map<string, Place & Record<Side, number>>();

  add(side: Side, place: Place & Pick<Gap, 'isCount'>, amount: number): this {
    const text = placeText(place);
    const sums = this.places.get(text) ?? { ...place, first: 0, second: 0 };
    sums[side] += amount;
    this.places.set(text, sums);
    return this;
  }

  addEntries(
    side: Side,
    entries: readonly Entry[],
    placeOf: (account: AccountCode) => Place | undefined = inAccount,
  ): this {
    for (const [account, cents] of entries) {
      const place = placeOf(account);
      if (place) this.add(side, place, cents);
    }
    return this;
  }

  gaps(): Gap[] {
    return [...this.places.values()].filter(({ first, second }) => first !== second);
  }
}
