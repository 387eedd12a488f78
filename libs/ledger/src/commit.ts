import { createHash } from 'node:crypto';
import { jsonObjectIn, newerRelease, Refusal } from '@pecan/kernel';
import type { EventCatalogue, LedgerEvent } from './events';
import type { StoredCommit, StoredHead } from './log/event-log';

/** Raise it with any change that an older release could not read: a new kind of event too. See CONTRIBUTING.md. */
export const FORMAT = 1;

export interface Head {
  readonly number: number;
  readonly hash: string;
}

/** What commit 1 chains to. */
export const ORIGIN: Head = { number: 0, hash: '0'.repeat(64) };

/** Who did what, when and why. */
export interface CommitFacts {
  /** Random, so that two processes can never write the same bytes and both believe that they won. */
  readonly id: string;
  readonly time: string;
  readonly actor: string;
  /** The actor had signed in. Without it, the name is only what the caller gave. */
  readonly signedIn?: true;
  readonly command: string;
  readonly summary: string;
  readonly reason?: string;
  readonly idempotencyKey?: string;
  readonly inputHash?: string;
  /** The encryption key of this ledger, once it has used one. */
  readonly keyId?: string;
}

export interface CommitHeader extends CommitFacts {
  readonly format: number;
  readonly number: number;
  readonly eventCount: number;
  readonly eventsHash: string;
  readonly previousHash: string;
}

/** One user action. */
export interface Commit extends CommitHeader {
  readonly hash: string;
  readonly events: readonly LedgerEvent[];
}

/** The SHA-256 of the lines, each followed by a line feed. It covers stored bytes, so no canonical form is needed. */
export function hashOfLines(lines: readonly string[]): string {
  const hash = createHash('sha256');
  for (const line of lines) hash.update(line).update('\n');
  return hash.digest('hex');
}

export function chain(
  previous: Head,
  facts: CommitFacts,
  events: readonly LedgerEvent[],
): { commit: Commit; stored: StoredCommit } {
  const lines = events.map((event) => JSON.stringify(event));
  const header: CommitHeader = {
    format: FORMAT,
    number: previous.number + 1,
    ...facts,
    eventCount: lines.length,
    eventsHash: hashOfLines(lines),
    previousHash: previous.hash,
  };
  const text = JSON.stringify(header);
  const hash = hashOfLines([text]);
  return { commit: { ...header, hash, events }, stored: { number: header.number, header: text, hash, events: lines } };
}

export class BrokenChain extends Refusal {
  /** Which commit, and what is wrong with it. */
  readonly finding: string;

  constructor(number: number, cause: string) {
    const finding = `Commit ${number} is the first bad commit: ${cause}`;
    super('CHAIN_BROKEN', `${finding}. Keep these files as evidence, and restore the log from a backup.`);
    this.finding = finding;
  }
}

/** A header that matches its hash, and that this release can read. */
export function headerOf({ number, header: text, hash }: StoredHead): CommitHeader {
  if (hashOfLines([text]) !== hash) throw new BrokenChain(number, 'its header does not match its hash');
  const header = parsed(text, number) as CommitHeader;
  if (header.format > FORMAT) throw newerRelease(`Commit ${number}, in format ${header.format},`);
  return header;
}

function parsed(line: string, number: number): object {
  const value = jsonObjectIn(line);
  if (value) return value;
  throw new BrokenChain(number, 'a line of it is not a JSON object');
}

/** The header of a stored commit, once it has proved to be whole and to follow `previous`. */
export function checkedHeader(stored: StoredCommit, previous: Head): CommitHeader {
  const number = previous.number + 1;
  if (stored.number !== number)
    throw new BrokenChain(number, `it is missing, and commit ${stored.number} stands there`);
  const header = headerOf(stored);
  if (header.number !== number) throw new BrokenChain(number, `commit ${header.number} has been moved into its place`);
  if (header.previousHash !== previous.hash) {
    throw new BrokenChain(number, `it does not chain to commit ${previous.number}, so one of the two was rewritten`);
  }
  if (header.eventCount !== stored.events.length) {
    throw new BrokenChain(number, `it was written with ${header.eventCount} events and holds ${stored.events.length}`);
  }
  if (hashOfLines(stored.events) !== header.eventsHash) throw new BrokenChain(number, 'an event was changed or moved');
  return header;
}

export function eventOf(line: string, commit: number, catalogue: EventCatalogue): LedgerEvent {
  return catalogue.upcast(parsed(line, commit) as LedgerEvent);
}

export function decoded(stored: StoredCommit, previous: Head, catalogue: EventCatalogue): Commit {
  const header = checkedHeader(stored, previous);
  return { ...header, hash: stored.hash, events: stored.events.map((line) => eventOf(line, header.number, catalogue)) };
}

/** Passes commits on from the first, each once it has proved to belong. */
export async function* checkedChain(commits: AsyncIterable<StoredCommit>): AsyncIterable<StoredCommit> {
  let previous = ORIGIN;
  for await (const stored of commits) {
    checkedHeader(stored, previous);
    previous = { number: stored.number, hash: stored.hash };
    yield stored;
  }
}
