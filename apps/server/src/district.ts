import { setImmediate as nextTurn } from 'node:timers/promises';
import { roleGate, type Grant, roles, type User, users } from '@pecan/access';
import { districtOf, openSignIn, openStores, Pecan, type Settings } from '@pecan/app';
import { districtOptions } from '@pecan/district';
import { readFields } from '@pecan/kernel';
import { asOfField, rewound } from '@pecan/ledger';
import type { Snapshot } from '@pecan/read-store';
import { OPTIONS } from '@pecan/records';
import type { SignInStore } from '@pecan/sign-in';
import type { Task } from './work/tasks';
import type { Watcher } from './work/worker';
import type { Workshop } from './work/workshop';

/** A user with the roles that they have now. */
export interface Member extends User {
  readonly grants: readonly Grant[];
}

/** What every request needs to know. */
export interface Roster {
  /** Absent until the district's files are imported. */
  readonly title?: string;
  readonly members: ReadonlyMap<string, Member>;
}

async function rosterIn(snapshot: Snapshot): Promise<Roster> {
  const grants = Map.groupBy(await snapshot.find(roles), (grant) => grant.user);
  const members = (await snapshot.find(users)).map((user) => ({ ...user, grants: grants.get(user.user) ?? [] }));
  return {
    title: (await snapshot.get(districtOptions, OPTIONS))?.name,
    members: new Map(members.map((member) => [member.user, member])),
  };
}

/** One district as the server holds it. This process only reads: whatever writes or takes long goes to a worker. */
export class District {
  readonly name: string;
  readonly signIn: SignInStore;
  pecan!: Pecan;
  private writes = 0;
  private nextRoster: Promise<Roster> | undefined;
  private catchingUp: Promise<unknown> | undefined;

  private constructor(
    readonly settings: Settings,
    private readonly workshop: Workshop,
  ) {
    this.name = districtOf(settings);
    this.signIn = openSignIn(settings);
  }

  static async open(settings: Settings, workshop: Workshop): Promise<District> {
    const district = new District(settings, workshop);
    const deputy = (lag: number): Promise<void> => district.catchUp(lag);
    district.pecan = await Pecan.open(openStores(settings), undefined, { gate: roleGate, deputy });
    return district;
  }

  roster(moment?: string): Promise<Roster> {
    const { asOf } = readFields({ asOf: asOfField }, { asOf: moment });
    return this.pecan.ledger.read(async (latest) => (await rewound(latest, asOf)).remember(rosterIn));
  }

  /**
   * Requests that arrive together share one reading, which begins after the last of them arrived and so is never
   * stale. They then go through each step side by side, while the processor still has that step in its caches.
   */
  sharedRoster(): Promise<Roster> {
    return (this.nextRoster ??= nextTurn().then(() => {
      this.nextRoster = undefined;
      return this.roster();
    }));
  }

  async send(
    task: Task,
    { user, writes, watcher }: { user: string; writes: boolean; watcher: Watcher },
  ): Promise<unknown> {
    const ticket = { settings: this.settings, task, owner: `${this.name}/${user}`, watcher };
    if (!writes) return this.workshop.do(ticket);
    this.writes++;
    try {
      return await this.workshop.do({ ...ticket, writesTo: this.name });
    } finally {
      this.writes--;
    }
  }

  async close(): Promise<void> {
    await this.pecan.close();
    this.signIn.close();
  }

  // Nobody has been told yet of the commit that a worker is projecting, so readers need not wait for it.
  private async catchUp(lag: number): Promise<void> {
    if (lag === 1 && this.writes > 0) return;
    // It goes as a write, so that long reports cannot keep it, and with it every reader, waiting for a worker.
    const ticket = {
      settings: this.settings,
      task: { kind: 'catchUp' },
      owner: this.name,
      writesTo: this.name,
    } as const;
    this.catchingUp ??= this.workshop.do(ticket).finally(() => (this.catchingUp = undefined));
    await this.catchingUp;
  }
}
