import type { Projection } from '@pecan/ledger';
import { type Kind, type Line, type Posting, postingsIn, type Tally } from '@pecan/postings';
import type { Collection, Key } from '@pecan/read-store';

/** Which lines a running total takes, and under which key. */
export interface TallyRule<D extends Tally> {
  readonly collection: Collection<D>;
  takes(line: Line): boolean;
  /** Nothing when the posting does not count here. */
  keyOf(posting: Posting, line: Line): Key | undefined;
  /** Whether two lines of one posting have the same key. By default they all do. */
  together?(one: Line, other: Line): boolean;
  /** Whether the line is also kept by account. */
  byAccount?(line: Line): boolean;
}

type Sums = Partial<Record<Kind, number>>;

interface Movement {
  readonly key: Key;
  readonly lines: Line[];
}

function movementsOf<D extends Tally>(postings: readonly Posting[], rule: TallyRule<D>): Movement[] {
  const movements: Movement[] = [];
  for (const posting of postings) {
    let last: Line | undefined;
    let lines: Line[] = [];
    for (const line of posting.lines) {
      if (!rule.takes(line)) continue;
      if (!last || rule.together?.(last, line) === false) {
        const key = rule.keyOf(posting, line);
        if (!key) break;
        movements.push({ key, lines: (lines = []) });
        last = line;
      }
      lines.push(line);
    }
  }
  return movements;
}

interface OpenTally {
  totals: Sums;
  byAccount?: Record<string, Sums>;
}

/** Whether the sum has come to zero. */
const add = (sums: Sums, { kind, amount }: Line): boolean => (sums[kind] = (sums[kind] ?? 0) + amount) === 0;

/** Each value as `kept` gives it, without those for which it gives nothing. Nothing if none is left. */
function pruned<V>(values: Record<string, V>, kept: (value: V) => V | undefined): Record<string, V> | undefined {
  let left: Record<string, V> | undefined;
  for (const name in values) {
    const own = kept(values[name] as V);
    if (own) (left ??= {})[name] = own;
  }
  return left;
}

const withoutZeros = (sums: Sums): Sums | undefined => pruned(sums, (sum) => sum);

/** Nothing is kept of a sum that comes to zero, so a posting and its reverse leave no trace in the totals. */
function moved<D extends Tally>(before: D | undefined, { key, lines }: Movement, rule: TallyRule<D>): D | undefined {
  const tally = (before ?? opened(rule.collection, key)) as OpenTally;
  let hasZero = false;
  for (const line of lines) {
    if (add(tally.totals, line)) hasZero = true;
    if (line.account && rule.byAccount?.(line) && add(((tally.byAccount ??= {})[line.account] ??= {}), line))
      hasZero = true;
  }
  if (before && !hasZero) return before;
  const totals = hasZero ? withoutZeros(tally.totals) : tally.totals;
  if (hasZero && tally.byAccount) tally.byAccount = pruned(tally.byAccount, withoutZeros);
  // Filled key by key, an object becomes a hash table, which is four times as slow to write out as a copy of it.
  tally.totals = { ...totals };
  return (totals ?? tally.byAccount) && (tally as D);
}

function opened(collection: Collection, key: Key): object {
  const tally: Record<string, unknown> = {};
  collection.key.forEach((field, index) => (tally[field] = key[index]));
  tally.totals = {};
  return tally;
}

/** A projection that is the sum of posting lines under a key. */
export function tally<D extends Tally>(rule: TallyRule<D>, version = 1): Projection {
  const { collection } = rule;
  return {
    name: collection.name,
    version,
    collections: [collection],
    needs: 'read pay',
    project: ({ events }, draft) =>
      draft.fold(
        collection,
        movementsOf(postingsIn(events), rule),
        ({ key }) => key,
        (before, movement) => moved(before, movement, rule),
      ),
  };
}

export function among(...kinds: readonly Kind[]): (line: Line) => boolean {
  const wanted = new Set(kinds);
  return (line) => wanted.has(line.kind);
}

/** The key of an employee's total, for postings that name this period. */
export function inPeriod(period: keyof Posting['periods']): (posting: Posting) => Key | undefined {
  return ({ periods, employee }) => {
    const value = periods[period];
    return value === undefined ? undefined : [value, employee];
  };
}
