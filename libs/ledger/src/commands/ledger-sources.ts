import { type Collection, heldBack, type Snapshot } from '@pecan/read-store';
import type { Commit } from '../commit';
import type { EventCatalogue } from '../events';
import { type CommitEntry, commitEntries, unknownCommit } from '../history/commit-index';
import { commitNumbered, commitsFrom } from '../history/reading';
import type { Ledger } from '../ledger';
import type { Keyring, Vault } from '../vault';
import type { Sources } from './command';
import type { Pass } from './gate';

export class LedgerSources implements Sources {
  private opened: Vault | undefined;

  private constructor(
    readonly snapshot: Snapshot,
    readonly head: CommitEntry | undefined,
    private readonly ledger: Ledger,
    private readonly keyring: Keyring,
    readonly pass: Pass,
  ) {}

  static async at(snapshot: Snapshot, ledger: Ledger, keyring: Keyring, pass: Pass): Promise<LedgerSources> {
    return new LedgerSources(snapshot, await snapshot.get(commitEntries, snapshot.commit), ledger, keyring, pass);
  }

  asOf(commit: number, only?: readonly Collection[]): Promise<LedgerSources> {
    if (commit > this.snapshot.commit) throw unknownCommit(commit, this.snapshot);
    const then = only ? this.snapshot.through((reader) => heldBack(reader, only, commit)) : this.snapshot.asOf(commit);
    return LedgerSources.at(then, this.ledger, this.keyring, this.pass);
  }

  get catalogue(): EventCatalogue {
    return this.ledger.catalogue;
  }

  get keyId(): string | undefined {
    return this.head?.keyId ?? this.opened?.keyId;
  }

  /** Opened only when it is needed, so that work without secrets goes on without the key. */
  vault(): Vault {
    return (this.opened ??= this.keyring.vault(this.head?.keyId));
  }

  commitsFrom(number: number): AsyncIterable<Commit> {
    return commitsFrom(number, this.snapshot, this.ledger);
  }

  commit(number: number): Promise<Commit> {
    return commitNumbered(number, this.snapshot, this.ledger);
  }
}
