import { commands, Pecan, type Stores } from '@pecan/app';
import { by, type IsoDate, present, Refusal } from '@pecan/kernel';
import type { Given, Outcome } from '@pecan/ledger';
import type { Snapshot } from '@pecan/read-store';
import { chanceOf } from './people';
import { type Files, tablesOf, uploadsOf } from './uploads';

export type Actor = 'admin' | 'clerk' | 'personnel' | 'finance';

/** Work for one day. A day's tasks are done in the order in which they are listed. */
export interface Task {
  readonly day: IsoDate;
  work(office: Office): Promise<unknown>;
}

const MINUTE_MS = 60_000;

/** Gives commands at the moments at which people would have. */
export class Office {
  private now = new Date(0);
  private commands = 0;
  private pecan!: Pecan;

  private constructor(private readonly progress?: (line: string) => void) {}

  static async carryOut(tasks: readonly Task[], stores: Stores, progress?: (line: string) => void): Promise<void> {
    const office = new Office(progress);
    office.pecan = await Pecan.open(stores, () => office.now);
    try {
      const commits = await office.read(async (snapshot) => snapshot.commit);
      if (commits > 0)
        throw new Refusal(
          'LEDGER_NOT_EMPTY',
          'This ledger is in use, and the demo needs an empty one. Give it another folder.',
        );
      for (const task of tasks.toSorted(by(({ day }) => day))) {
        const start =
          new Date(`${task.day}T08:00:00`).getTime() + chanceOf('start', task.day).between(0, 180) * MINUTE_MS;
        if (start > office.now.getTime()) office.now = new Date(start);
        await task.work(office);
      }
    } finally {
      await office.pecan.close();
    }
  }

  async do(actor: Actor, name: string, given: Given): Promise<Outcome> {
    // The busiest day has under thirty commands, so it ends before five.
    const pause = chanceOf('pause', this.commands++).between(3 * MINUTE_MS, 12 * MINUTE_MS);
    this.now = new Date(this.now.getTime() + pause);
    const { input } = present(
      commands.find((command) => command.name === name),
      `the command ${name}`,
    );
    const outcome = await this.pecan.execute(input, { actor, ...given });
    const failure = outcome.notices.find(({ level }) => level === 'failure');
    if (failure)
      throw new Error(`The demo district fails to pay employee ${failure.employee ?? ''}: ${failure.message}`);
    this.progress?.(outcome.summary);
    return outcome;
  }

  read<T>(query: (snapshot: Snapshot) => Promise<T>): Promise<T> {
    return this.pecan.ledger.read(query);
  }

  import(actor: Actor, sets: readonly Files[], reason?: string): Promise<Outcome> {
    return this.do(actor, 'import', { files: uploadsOf(tablesOf(sets)), reason });
  }
}

export function commandOn(day: IsoDate, actor: Actor, name: string, given: Given): Task {
  return { day, work: (office) => office.do(actor, name, given) };
}

export function importOn(day: IsoDate, actor: Actor, sets: readonly Files[], reason?: string): Task {
  return { day, work: (office) => office.import(actor, sets, reason) };
}
