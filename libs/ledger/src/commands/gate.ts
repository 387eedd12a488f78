import type { Permission } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import type { LedgerEvent } from '../events';

/** Whom a request is about. With nothing in it, it is about the whole district. */
export interface Concern {
  readonly employee?: string;
  readonly frequency?: number;
  readonly payCampus?: string;
  readonly primaryCampus?: string;
}

/** With `anyOf`, the work itself must go on to require what it turns out to need. */
export type Needs = Permission | { readonly anyOf: readonly Permission[] };

export type ApprovalKind = 'posting' | 'undo';

/** What one person may do, by the roles that stand at one commit. */
export interface Pass {
  /** False for the command line, whose user holds the data folder and is believed about their name. */
  readonly isSignedIn: boolean;
  /** Whether it is held for anyone at all. */
  holds(needs: Needs): boolean;
  /** Refuses unless it is held for everyone concerned. */
  require(needs: Needs, concerns?: readonly Concern[]): Promise<void>;
  covers(permission: Permission, concern: Concern): boolean;
  /** Likewise for an employee, by their record today. */
  coversEmployee(permission: Permission, employee: string): Promise<boolean>;
  /** The snapshot with only the people for whom the permission is held. */
  narrow(snapshot: Snapshot, permission: Permission): Snapshot;
  /** `campus 001`, where the permission is not held for everyone. */
  limitOf(permission: Permission): string | undefined;
  needsApproval(kind: ApprovalKind, events: readonly LedgerEvent[]): Promise<boolean>;
  /** Refuses events that this person must not write, whatever their roles. */
  vet(events: readonly LedgerEvent[]): void;
}

export interface Gate {
  passOf(actor: string | undefined, snapshot: Snapshot): Promise<Pass>;
}

/** A command is about the employees or the frequency that it names, and otherwise about the whole district. */
export function concernsOf(command: object): Concern[] {
  const { employee, frequency } = command as { employee?: string | readonly string[]; frequency?: number };
  return employee === undefined ? [{ frequency }] : [employee].flat().map((one) => ({ employee: one, frequency }));
}
