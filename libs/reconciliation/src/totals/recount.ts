import { capitalised, headingOf, sumOf } from '@pecan/kernel';
import type { Kind, Posting, Tally, Totals } from '@pecan/postings';
import type { KeyValue, Snapshot } from '@pecan/read-store';
import type { Gap, Place } from '../comparison';
import type { Book } from './books';

type Sums = Partial<Record<Kind, number>>;

interface Count {
  readonly employee: string;
  readonly part: string;
  readonly totals: Sums;
  byAccount?: Record<string, Sums>;
}

/** A book's totals, added up again from the postings. */
export class Recount {
  private readonly counts = new Map<KeyValue, Map<string, Count>>();

  constructor(readonly book: Book) {}

  periods(): KeyValue[] {
    return [...this.counts.keys()];
  }

  add({ employee, periods, lines }: Posting): void {
    const { book } = this;
    let count: Count | undefined;
    let counting: KeyValue | undefined;
    for (const line of lines) {
      const { kind, amount, account } = line;
      const period = book.kinds.has(kind) ? book.periodOf(periods, line) : undefined;
      if (period === undefined) continue;
      const part = (book.part && line[book.part]) ?? '';
      if (count?.part !== part || counting !== period) count = this.countOf((counting = period), employee, part);
      count.totals[kind] = (count.totals[kind] ?? 0) + amount;
      if (!account || !book.byAccount?.has(kind)) continue;
      const sums = ((count.byAccount ??= {})[account] ??= {});
      sums[kind] = (sums[kind] ?? 0) + amount;
    }
  }

  /** Holds one period against the stored totals, and forgets it. */
  async close(
    period: KeyValue,
    snapshot: Snapshot,
    employee?: readonly string[],
  ): Promise<{ counted: number; held: number; gaps: Gap[] }> {
    const { book } = this;
    const stored = await snapshot.find(book.collection, { [book.collection.key[0] ?? '']: period, employee });
    const held = new Map<Count, Tally>();
    for (const tally of stored)
      held.set(this.countOf(period, tally.employee, String(book.collection.keyOf(tally)[2] ?? '')), tally);
    const counts = [...(this.counts.get(period)?.values() ?? [])];
    this.counts.delete(period);
    return {
      counted: sumOf(counts, ({ totals }) => book.headline(totals)),
      held: sumOf(stored, ({ totals }) => book.headline(totals)),
      gaps: counts.flatMap((count) => this.gapsOf(count, held.get(count))),
    };
  }

  private countOf(period: KeyValue, employee: string, part: string): Count {
    let counts = this.counts.get(period);
    if (!counts) this.counts.set(period, (counts = new Map<string, Count>()));
    let count = counts.get(employee + part);
    if (!count) counts.set(employee + part, (count = { employee, part, totals: {} }));
    return count;
  }

  private gapsOf({ employee, part, totals, byAccount }: Count, held?: Tally): Gap[] {
    const { book } = this;
    const gaps: Gap[] = [];
    const hold = (
      kinds: ReadonlySet<Kind>,
      counted: Totals = {},
      stored: Totals = {},
      account?: Place['account'],
    ): void => {
      for (const kind of Object.keys({ ...counted, ...stored }) as Kind[]) {
        const [first = 0, second = 0] = [counted[kind], stored[kind]];
        if (first === second || !kinds.has(kind)) continue;
        gaps.push({
          figure: labelOf(kind) + (book.part ? `, ${book.part} ${part}` : ''),
          employee,
          account,
          first,
          second,
        });
      }
    };
    hold(book.kinds, totals, held?.totals);
    if (book.byAccount)
      for (const account of Object.keys({ ...byAccount, ...held?.byAccount }))
        hold(book.byAccount, byAccount?.[account], held?.byAccount?.[account], account);
    return gaps;
  }
}

/** `employerTrsCare` is `Employer TRS care`. */
function labelOf(kind: Kind): string {
  const words = headingOf(kind.replace(/(?<=[a-z])(?=\d)/, ' ')).toLowerCase();
  return capitalised(words.replace(/\b(trs|fica|fit|peec|fsa)\b/g, (short) => short.toUpperCase()));
}
