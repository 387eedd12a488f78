import { createHash } from 'node:crypto';
import type { EventLog, StoredCommit } from '@pecan/ledger';

export function commit(number: number, events: readonly string[] = ['{"type":"Noted"}'], by = 'clerk'): StoredCommit {
  const header = JSON.stringify({ number, by });
  const hash = createHash('sha256')
    .update([header, ...events].join('\n'))
    .digest('hex');
  return { number, header, hash, events };
}

/** Of 3 KB each, so 400 of them pass what a server takes in one append. */
export function paychecks(count: number): string[] {
  return Array.from({ length: count }, (_, employee) => JSON.stringify({ employee, lines: 'x'.repeat(3000) }));
}

/** For comparing large commits without megabytes of difference in a failure. */
export function digests(commits: readonly StoredCommit[]): object[] {
  return commits.map(({ number, header, hash, events }) => ({
    ...{ number, header, hash, count: events.length },
    events: createHash('sha256').update(JSON.stringify(events)).digest('hex'),
  }));
}

/** Collects the numbers that a subscription delivers. `stop` ends it, and fails if it failed. */
export function follow(log: EventLog, from: number): { readonly seen: number[]; stop(): Promise<void> } {
  const seen: number[] = [];
  const abort = new AbortController();
  const done = (async () => {
    for await (const { number } of log.subscribe(from, abort.signal)) seen.push(number);
  })();
  return {
    seen,
    stop: () => {
      abort.abort();
      return done;
    },
  };
}
