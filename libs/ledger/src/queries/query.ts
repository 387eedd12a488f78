import { Query } from '@nestjs/cqrs';
import type { Fields, IsoDate, Permission, Values } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import type { Pass } from '../commands/gate';
import type { Commit } from '../commit';
import { asOfField } from '../history/as-of';
import type { Ledger } from '../ledger';

/** Values as a user typed them. */
export type Given = Readonly<Record<string, unknown>>;

/** A command that has been previewed and not made. Its input holds the preview's review code. */
export interface Pending {
  readonly command: string;
  readonly given: Given;
}

/** Who is looking, and whether at a command that is not yet made. */
export interface Vantage {
  readonly asker?: string;
  readonly pending?: Pending;
}

/** What a query may read. */
export interface View {
  /** At the moment that was asked for, with only the people whom the asker may see. */
  readonly snapshot: Snapshot;
  /** The same moment with everyone in it. Whatever is taken from it must be checked against the pass. */
  readonly unlimited: Snapshot;
  /** Now, likewise. */
  readonly latest: Snapshot;
  readonly pass: Pass;
  readonly ledger: Ledger;
  /** The snapshot's last commit is only a preview. */
  readonly isPending: boolean;
  /** The date at that moment. */
  readonly today: IsoDate;
  /** What the asker may see by another permission, if they hold it. */
  within(permission: Permission): Snapshot | undefined;
  commit(number: number): Promise<Commit>;
}

/** A question that is no report. Its API route, as-of and authorisation come from this. */
export interface QueryDefinition<F extends Fields = Fields, T = unknown> {
  /** The words of its route: `finance export`. */
  readonly name: string;
  readonly description: string;
  readonly needs: Permission;
  /** Whether it reads only a few documents by their keys, so that a server need not give it to a worker. */
  isQuick?(given: Given): boolean;
  /** Of an answer that is text to save. */
  fileName?(given: Given): string;
  readonly parameters: F;
  answer(view: View, parameters: Values<F>): Promise<T>;
}

export function defineQuery<F extends Fields, T>(definition: QueryDefinition<F, T>): QueryDefinition<F, T> {
  return definition;
}

export type AnswerOf<Q> = Q extends QueryDefinition<Fields, infer T> ? T : never;

export function withAsOf({ parameters }: { readonly parameters: Fields }): Fields {
  return { ...parameters, asOf: asOfField };
}

export class Ask<T> extends Query<T> {
  constructor(
    readonly definition: QueryDefinition<Fields, T>,
    readonly given: Given = {},
    readonly vantage: Vantage = {},
  ) {
    super();
  }
}
