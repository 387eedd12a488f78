import { Draft, Overlay, type Snapshot } from '@pecan/read-store';
import { type Commit, FORMAT } from '../commit';
import { NoticeRaised } from '../history/events';
import type { Ledger } from '../ledger';
import type { CommandDefinition, LedgerCommand } from './command';
import type { LedgerSources } from './ledger-sources';
import { digestOf, occasionAfter, otherRequest } from './review';
import type { Review } from './review-code';

/** A commit that has not been made, and the projections as they would be after it. */
export interface Rehearsal {
  readonly commit: Commit;
  readonly snapshot: Snapshot;
}

const KEEP_MS = 120_000;

/** Keeps the last rehearsal for a while, because a clerk looks at one payroll's reports one after another. */
export class Rehearsals {
  private last: { readonly key: string; readonly rehearsal: Rehearsal } | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly ledger: Ledger) {}

  async of<C extends LedgerCommand>(
    definition: CommandDefinition<C>,
    command: C,
    review: Review,
    sources: LedgerSources,
  ): Promise<Rehearsal> {
    const key = JSON.stringify([sources.snapshot.moment.generation, definition.name, command.actor, review]);
    const rehearsal =
      this.last?.key === key ? this.last.rehearsal : await rehearse(definition, command, review, sources, this.ledger);
    this.last = { key, rehearsal };
    clearTimeout(this.timer);
    this.timer = setTimeout(() => (this.last = undefined), KEEP_MS).unref();
    return rehearsal;
  }
}

/** Decides a reviewed command again at the commit of its review, so that any query can look at what was reviewed. */
async function rehearse<C extends LedgerCommand>(
  definition: CommandDefinition<C>,
  command: C,
  review: Review,
  latest: LedgerSources,
  ledger: Ledger,
): Promise<Rehearsal> {
  const sources = await latest.asOf(review.commit);
  const occasion = occasionAfter(review.commit, review.time);
  const decision = definition.decide(await definition.load(command, sources), command, occasion);
  if (digestOf(decision) !== review.digest) throw otherRequest();

  const events = [...decision.events, ...(decision.notices ?? []).map((notice) => NoticeRaised.of(notice))];
  const commit: Commit = {
    ...{ format: FORMAT, number: occasion.commit, id: '', time: review.time, actor: command.actor },
    ...{ command: definition.name, summary: decision.summary, reason: command.reason },
    ...{ events, eventCount: events.length, eventsHash: '', previousHash: '', hash: '' },
  };
  const draft = new Draft(sources.snapshot);
  for (const projection of ledger.projections) await projection.project(commit, draft);
  const changes = draft.changes();
  const snapshot = sources.snapshot.through((reader) => new Overlay(reader, commit.number, changes), commit.number);
  return { commit, snapshot };
}
