import type { Stores } from '@pecan/app';
import { Refusal } from '@pecan/kernel';
import type { EventLog } from '@pecan/ledger';
import type { ReadStore } from '@pecan/read-store';
import type { Random } from '@pecan/demo';

/** How often each is tried, and how many calls of its kind may pass before it in a command. */
const FAULTS = {
  'append fails': { weight: 2, within: 0 },
  'append times out unstored': { weight: 2, within: 0 },
  'append loses its reply': { weight: 3, within: 0 },
  'log read fails': { weight: 1, within: 1 },
  'projection read fails': { weight: 4, within: 45 },
  'projection write fails': { weight: 3, within: 0 },
  'projection write loses its reply': { weight: 1, within: 0 },
};

export type FaultKind = keyof typeof FAULTS;
export const FAULT_KINDS = Object.keys(FAULTS) as FaultKind[];

export interface Fault {
  readonly kind: FaultKind;
  readonly code: string;
  /** The calls of its kind that pass first. */
  readonly after: number;
  /** Whether later calls fail too, until the step is over. */
  readonly lasts: boolean;
}

/** `commits` is how many the work will go through, so that the fault may come anywhere in it. */
export function randomFault(random: Random, commits = 1): Fault {
  const kind = random.pick(FAULT_KINDS.flatMap((name) => Array<FaultKind>(FAULTS[name].weight).fill(name)));
  const refusal = /read/.test(kind) || random.percent(50) ? 'STORE_UNAVAILABLE' : 'DISK_FULL';
  return {
    kind,
    code: kind === 'append loses its reply' || kind === 'append times out unstored' ? 'OUTCOME_UNKNOWN' : refusal,
    after: random.between(0, (FAULTS[kind].within + 1) * commits - 1),
    lasts: random.percent(50),
  };
}

/** Stands between one Pecan and its real stores. */
export class Injector {
  /** Whether the fault struck, and if so whether the commit was in the log by then. */
  struck?: 'before the commit' | 'after the commit';
  conflicts = 0;
  /** Awaited before each call, so that a race can choose whose call is next. */
  turn?: () => Promise<void>;
  private fault?: Fault;
  private passed = 0;
  private appended = false;

  async during<T>(fault: Fault | undefined, work: () => Promise<T>): Promise<T> {
    Object.assign(this, { fault, struck: undefined, passed: 0, appended: false, conflicts: 0 });
    try {
      return await work();
    } finally {
      this.fault = undefined;
    }
  }

  wrap({ log, readStore, keyring }: Stores): Stores {
    return { log: this.wrapLog(log), readStore: this.wrapReadStore(readStore), keyring };
  }

  private strike(kind: FaultKind) {
    const { fault } = this;
    if (fault?.kind !== kind || this.passed++ < fault.after || (this.struck && !fault.lasts)) return;
    this.struck ??= this.appended ? 'after the commit' : 'before the commit';
    throw new Refusal(fault.code, `Simulated: ${kind}.`);
  }

  private async call<T>(kind: FaultKind, work: () => Promise<T>) {
    await this.turn?.();
    this.strike(kind);
    return work();
  }

  private async *stream<T>(kind: FaultKind, items: AsyncIterable<T>) {
    for await (const item of items) yield await this.call(kind, async () => item);
  }

  private wrapLog(log: EventLog): EventLog {
    return {
      head: () => this.call('log read fails', () => log.head()),
      read: (from) => this.stream('log read fails', log.read(from)),
      append: (commit) =>
        this.call('append fails', async () => {
          this.strike('append times out unstored');
          const result = await log.append(commit);
          if (result === 'conflict') this.conflicts++;
          else this.appended = true;
          this.strike('append loses its reply');
          return result;
        }),
      subscribe: (from, signal) => log.subscribe(from, signal),
      close: () => log.close(),
    };
  }

  private wrapReadStore(store: ReadStore): ReadStore {
    const read = <T>(work: () => Promise<T>) => this.call('projection read fails', work);
    const write = (work: () => Promise<void>) =>
      this.call('projection write fails', async () => {
        await work();
        this.strike('projection write loses its reply');
      });
    return {
      checkpoint: () => read(() => store.checkpoint()),
      get: (at, collection, keys) => read(() => store.get(at, collection, keys)),
      find: (at, collection, query) => read(() => store.find(at, collection, query)),
      sum: (at, collection, grouping) => read(() => store.sum(at, collection, grouping)),
      versions: (at, collection) => this.stream('projection read fails', store.versions(at, collection)),
      reset: (from, fresh, collections) => write(() => store.reset(from, fresh, collections)),
      write: (from, batch) => write(() => store.write(from, batch)),
      close: () => store.close(),
    };
  }
}
