import { Command } from '@nestjs/cqrs';
import {
  defaulted,
  type Fields,
  type IsoDate,
  type Notice,
  optional,
  quoted,
  Refusal,
  required,
  types,
  type Values,
} from '@pecan/kernel';
import type { Collection, Snapshot } from '@pecan/read-store';
import type { Commit } from '../commit';
import type { EventCatalogue, LedgerEvent } from '../events';
import type { Vault } from '../vault';
import type { ApprovalKind, Needs, Pass } from './gate';
import { Input } from './input';
import { type Review, reviewType } from './review-code';

type Plain = string | number | boolean | undefined;
/** What a command did, for people and programs: single values, and tables of them. Amounts are decimal text. */
export type Details = Readonly<Record<string, Plain | readonly Readonly<Record<string, Plain>>[]>>;

export interface Outcome {
  /** Absent after a dry run, and when there was nothing to change. */
  readonly commit?: number;
  readonly dryRun: boolean;
  /** The idempotency key had been used, and this is the first answer again. */
  readonly repeated: boolean;
  /** After a dry run: give it back as `reviewed`, and only this very result can be written. */
  readonly review?: string;
  /** The commit is a request, which a second person must approve. After a dry run: it would be. */
  readonly awaitsApproval?: boolean;
  readonly summary: string;
  readonly notices: readonly Notice[];
  readonly details: Details;
  /** There was, or would be, nothing to write. */
  readonly changesNothing?: boolean;
  readonly file?: Uint8Array;
  readonly fileName?: string;
  readonly disclosed?: Details;
}

export const REASON = types.text(500);

/** What every write takes. */
export abstract class LedgerCommand extends Command<Outcome> {
  @Input(required('Actor', types.text(100), 'who is doing this'))
  readonly actor!: string;

  @Input(optional('Reason', REASON, 'why, for the audit trail'))
  readonly reason?: string;

  @Input(defaulted('Dry Run', types.yesNo, false, 'show what would happen, and write nothing'))
  readonly dryRun!: boolean;

  @Input(optional('Idempotency Key', types.text(200), 'a repeat with this key gets the first answer'))
  readonly idempotencyKey?: string;

  @Input(optional('Reviewed', reviewType, "a preview's code; it refuses if the result would now be another"))
  readonly reviewed?: Review;
}

/** The class of a command whose inputs are declared elsewhere, as a table's columns or a report's parameters are. */
export function taking<F extends Fields>(fields: F): new () => LedgerCommand & Values<F> {
  class Taking extends LedgerCommand {}
  for (const [name, field] of Object.entries(fields)) Input(field)(Taking.prototype, name);
  return Taking as new () => LedgerCommand & Values<F>;
}

/** What a command may read. */
export interface Sources {
  readonly snapshot: Snapshot;
  readonly catalogue: EventCatalogue;
  /** The commits from that number up to the snapshot. */
  commitsFrom(number: number): AsyncIterable<Commit>;
  commit(number: number): Promise<Commit>;
  vault(): Vault;
  /** What the actor may do, by today's roles. */
  readonly pass: Pass;
  /** At an earlier commit, or with only some collections as they were then. */
  asOf(commit: number, only?: readonly Collection[]): Promise<Sources>;
}

/** All that a decision knows of the world outside its state. */
export interface Occasion {
  /** The number that the commit will have. */
  readonly commit: number;
  readonly time: string;
  readonly today: IsoDate;
}

export interface Decision {
  /** One line for the log. */
  readonly summary: string;
  /** With none, no commit is made. */
  readonly events: readonly LedgerEvent[];
  readonly notices?: readonly Notice[];
  readonly file?: Uint8Array;
  /** What a browser saves it as. By default, the command's name and the commit, as text. */
  readonly fileName?: string;
  /** Secrets for the user. They stay out of the log, and are given only once the commit that records it is made. */
  readonly disclosed?: Details;
  /**
   * Work outside the ledger, such as e-mail. Only the process that makes the commit does it, once, after the commit is
   * safe: never a preview, a repeat or a replay. What it gives is recorded in a commit of its own.
   */
  readonly errand?: () => Promise<Decision>;
}

export interface CommandDefinition<C extends LedgerCommand = LedgerCommand, State = unknown> {
  /** The words that a user types: `payroll void`. */
  readonly name: string;
  readonly description: string;
  readonly input: new () => C;
  readonly needs: Needs;
  /** A district can have a second person approve commands of this kind. */
  readonly mayNeedApproval?: ApprovalKind;
  /** What only one request at a time may wait for. By default it is the whole input. */
  requestSubject?(command: C): unknown;
  /** Collections that only say which number comes next. A request that waits takes the numbers that are free then. */
  readonly numbering?: readonly Collection[];
  /** The input that the command line takes without a flag. */
  readonly argument?: string;
  /** The decision carries a file for the user. */
  readonly makesFile?: boolean;
  /** For a command that previews unless it is told otherwise. */
  isPreview?(command: C): boolean;
  load(command: C, sources: Sources): Promise<State>;
  /** Pure: the same state, command and occasion give the same events, or the same Refusal. */
  decide(state: State, command: C, occasion: Occasion): Decision;
  /** Reads the answer off the events, so that a preview, a posting and a repeat cannot disagree. */
  describe?(events: readonly LedgerEvent[]): Details;
}

export function defineCommand<C extends LedgerCommand, State>(
  definition: CommandDefinition<C, State>,
): CommandDefinition<C, State> {
  return definition;
}

export function commandNamed(name: string, commands: readonly CommandDefinition[]): CommandDefinition {
  const found = commands.find((command) => command.name === name);
  if (found) return found;
  const names = commands.map((command) => command.name).join(', ');
  throw new Refusal('UNKNOWN_COMMAND', `There is no command ${quoted(name)}. Use one of: ${names}.`);
}

/** A command from values as a user typed them. The pipeline validates it. */
export function commandOf<C extends LedgerCommand>(input: new () => C, given: Readonly<Record<string, unknown>>): C {
  return Object.assign(new input(), given);
}
