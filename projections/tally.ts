import type { Projection } from '@pecan/ledger';
import { type Kind, type Line, type Posting, postingsIn, type Tally, type Totals } from '@pecan/postings';
import { type Collection, type Key, keyText, type KeyValue } from '@pecan/read-store';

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
  const movements = new Map<string, Movement>();
  for (const posting of postings) {
    let last: Line | undefined;
    let movement: Movement | undefined;
    for (const line of posting.lines) {
      if (!rule.takes(line)) continue;
      if (!last || rule.together?.(last, line) === false) {
        const key = rule.keyOf(posting, line);
        if (!key) break;
        const text = keyText(key);
        movement = movements.get(text);
        if (!movement) movements.set(text, (movement = { key, lines: [] }));
        last = line;
      }
      movement?.lines.push(line);
    }
  }
  return [...movements.values()];
}

/** Nothing is kept of a sum that comes to zero, so a posting and its reverse leave no trace in the totals. */
function pruned(sums: Sums): Totals | undefined {
  const amounts = Object.values(sums);
  const kept = amounts.includes(0)
    ? Object.fromEntries(Object.entries(sums).filter(([, amount]) => amount !== 0))
    : sums;
  return amounts.some((amount) => amount !== 0) ? kept : undefined;
}

function moved<D extends Tally>(before: D | undefined, { key, lines }: Movement, rule: TallyRule<D>): D | undefined {
  const sums: Sums = { ...before?.totals };
  const accounts = new Map<string, Sums>(
    Object.entries(before?.byAccount ?? {}).map(([account, held]) => [account, { ...held }]),
  );
  for (const line of lines) {
    const { kind, amount, account } = line;
    sums[kind] = (sums[kind] ?? 0) + amount;
    if (!account || !rule.byAccount?.(line)) continue;
    const own = accounts.get(account) ?? {};
    accounts.set(account, own);
    own[kind] = (own[kind] ?? 0) + amount;
  }
  let byAccount: Record<string, Totals> | undefined;
  for (const [account, own] of accounts) {
    const kept = pruned(own);
    if (kept) (byAccount ??= {})[account] = kept;
  }
  const totals = pruned(sums);
  if (!totals && !byAccount) return undefined;
  const document: Record<string, KeyValue | object | undefined> = {};
  rule.collection.key.forEach((field, index) => (document[field] = key[index]));
  return Object.assign(document, { totals: totals ?? {}, byAccount }) as unknown as D;
}

/** A projection that is the sum of posting lines under a key. */
export function tally<D extends Tally>(rule: TallyRule<D>, version = 1): Projection {
  const { collection } = rule;
  return {
    name: collection.name,
    version,
    collections: [collection],
    async project({ events }, draft) {
      const movements = movementsOf(postingsIn(events), rule);
      if (movements.length === 0) return;
      const before = await draft.get(
        collection,
        movements.map(({ key }) => key),
      );
      movements.forEach((movement, index) => {
        const after = moved(before[index], movement, rule);
        if (after) draft.put(collection, after);
        else if (before[index]) draft.remove(collection, movement.key);
      });
    },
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
