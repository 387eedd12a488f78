import { addTo, type Cents, distinct, type Permission, quoted, Refusal } from '@pecan/kernel';
import type { ApprovalKind, Concern, Gate, LedgerEvent, Needs, Pass } from '@pecan/ledger';
import { postingsIn, sumOfKind } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { OPTIONS } from '@pecan/records';
import { employees } from '@pecan/staff';
import { NarrowedReader } from './narrowed-reader';
import { Reach } from './reach';
import { inWords } from './roles';
import { controls, type Grant, roles, type User, users } from './tables';

/** The undo of a void, or of an undo, pays someone as surely as a posting does. */
function paysAnyone(events: readonly LedgerEvent[]): boolean {
  const nets = new Map<string, Cents>();
  for (const { employee, lines } of postingsIn(events)) addTo(nets, employee, sumOfKind(lines, 'net'));
  return [...nets.values()].some((net) => net > 0);
}

async function needsApproval(snapshot: Snapshot, kind: ApprovalKind, events: readonly LedgerEvent[]): Promise<boolean> {
  const options = await snapshot.get(controls, OPTIONS);
  return options?.[kind] === true || (options?.posting === true && paysAnyone(events));
}

/** For the command line. Whoever holds the data folder and its key can do everything anyway. */
export const operatorGate: Gate = {
  passOf: async (_actor, today) => ({
    isSignedIn: false,
    holds: () => true,
    require: async () => undefined,
    covers: () => true,
    coversEmployee: async () => true,
    narrow: (snapshot) => snapshot,
    limitOf: () => undefined,
    needsApproval: (kind, events) => needsApproval(today, kind, events),
    vet: () => undefined,
  }),
};

/** For the server. Someone with no role that allows a thing is refused it. */
export const roleGate: Gate = { passOf: (actor, today) => RolePass.of(actor ?? '', today) };

const anyOf = (needs: Needs): readonly Permission[] => (typeof needs === 'string' ? [needs] : needs.anyOf);

/** Whether these roles allow something for anyone at all. */
export function allows(user: User | undefined, grants: readonly Grant[], needs: Needs): boolean {
  return anyOf(needs).some((permission) => !Reach.of(user, grants, permission).isEmpty);
}

export function forbidden(name: string, needs: Needs): Refusal {
  const what = typeof needs === 'string' ? inWords(needs) : 'do this';
  return new Refusal('FORBIDDEN', `No role of ${quoted(name)} may ${what}. Ask an admin for one that may.`);
}

class RolePass implements Pass {
  readonly isSignedIn = true;
  private readonly reaches = new Map<Permission, Reach>();

  private constructor(
    private readonly name: string,
    private readonly user: User | undefined,
    private readonly grants: readonly Grant[],
    private readonly today: Snapshot,
  ) {}

  static async of(name: string, today: Snapshot): Promise<RolePass> {
    return new RolePass(name, await today.get(users, name), await today.find(roles, { user: name }), today);
  }

  holds(needs: Needs): boolean {
    return allows(this.user, this.grants, needs);
  }

  async require(needs: Needs, concerns: readonly Concern[] = [{}]): Promise<void> {
    if (!this.holds(needs)) throw forbidden(this.name, needs);
    if (typeof needs !== 'string' || this.reach(needs).isWhole) return;
    const named = distinct(concerns.flatMap(({ employee }) => employee ?? []));
    const found = await this.today.getEach(
      employees,
      named.map((employee) => [employee]),
    );
    const stored = new Map(named.map((employee, at) => [employee, found[at]]));
    const outside = concerns.find((concern) => !this.isWithin(needs, concern, stored.get(concern.employee ?? '')));
    if (!outside) return;
    const cause = `${quoted(this.name)} may ${inWords(needs)} only for ${String(this.reach(needs))}`;
    const beyond = outside.employee ? `employee ${outside.employee} is outside that` : 'this is about others too';
    throw new Refusal('FORBIDDEN', `${cause}, and ${beyond}. Narrow the request, or ask an admin.`);
  }

  covers(permission: Permission, concern: Concern): boolean {
    return this.reach(permission).covers(concern);
  }

  async coversEmployee(permission: Permission, employee: string): Promise<boolean> {
    return this.covers(permission, (await this.today.get(employees, employee)) ?? {});
  }

  narrow(snapshot: Snapshot, permission: Permission): Snapshot {
    const reach = this.reach(permission);
    return reach.isWhole ? snapshot : snapshot.through((reader) => new NarrowedReader(reader, reach, this.today));
  }

  limitOf(permission: Permission): string | undefined {
    const reach = this.reach(permission);
    return reach.isWhole ? undefined : String(reach);
  }

  needsApproval(kind: ApprovalKind, events: readonly LedgerEvent[]): Promise<boolean> {
    return needsApproval(this.today, kind, events);
  }

  // Since no admin can unmake themselves, by an import or by an undo, a district always keeps one.
  vet(events: readonly LedgerEvent[]): void {
    const isOwn = ({ user }: { user: string }): boolean => user === this.name;
    const locksOut =
      roles.Removed.in(events).some(({ before }) => isOwn(before) && before.role === 'admin') ||
      users.Removed.in(events).some(({ before }) => isOwn(before)) ||
      users.Saved.in(events).some(({ after }) => isOwn(after) && !after.active);
    if (locksOut)
      throw new Refusal('OWN_ACCESS', 'This would take away your own access as an admin. Have another admin do it.');
  }

  /** An employee must be within reach both where they are and where the request would put them. */
  private isWithin(permission: Permission, concern: Concern, stored: Concern | undefined): boolean {
    if (concern.employee === undefined) return this.covers(permission, { frequency: concern.frequency });
    // A stranger's other rows stand or fall with the row that places them.
    if (!stored) return concern.payCampus === undefined || this.covers(permission, concern);
    const {
      frequency = stored.frequency,
      payCampus = stored.payCampus,
      primaryCampus = stored.primaryCampus,
    } = concern;
    return [stored, { ...stored, frequency, payCampus, primaryCampus }].every((one) => this.covers(permission, one));
  }

  private reach(permission: Permission): Reach {
    return this.reaches.getOrInsertComputed(permission, () => Reach.of(this.user, this.grants, permission));
  }
}
