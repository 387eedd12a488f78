import { createHash, randomUUID } from 'node:crypto';
import { localDate, messageOf, type Notice, present, quoted, Refusal, warning } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { chain, ORIGIN } from '../commit';
import { NoticeRaised } from '../history/events';
import { idempotencyKeys, commitEntries } from '../history/commit-index';
import type { Ledger } from '../ledger';
import type { Keyring } from '../vault';
import type { CommandDefinition, Decision, LedgerCommand, Outcome } from './command';
import { validated } from './input';
import { LedgerSources } from './ledger-sources';

export type Clock = () => Date;

const MOST_CONFLICTS = 50;

type Attempt = { readonly answer: Outcome } | (ReturnType<typeof chain> & { readonly decision: Decision });

/** The one way to write: validate, load state at commit N, decide, then preview or append expecting N. */
export class Pipeline {
  constructor(
    private readonly ledger: Ledger,
    private readonly keyring: Keyring,
    private readonly clock: Clock,
  ) {}

  async execute<C extends LedgerCommand>(definition: CommandDefinition<C>, given: C): Promise<Outcome> {
    const command = validated(given);
    for (let conflicts = 0; conflicts < MOST_CONFLICTS; conflicts++) {
      const attempt = await this.ledger.read((snapshot) => this.attempt(definition, command, snapshot));
      if ('answer' in attempt) return attempt.answer;
      if ((await this.ledger.log.append(attempt.stored)) === 'conflict') continue;
      const outcome = outcomeOf(definition, attempt.decision);
      const notices = [...outcome.notices, ...(await this.project(attempt))];
      return { commit: attempt.commit.number, ...outcome, notices };
    }
    throw new Refusal('LEDGER_BUSY', 'Others kept writing first, and nothing of yours was written. Try again.');
  }

  private async attempt<C extends LedgerCommand>(
    definition: CommandDefinition<C>,
    command: C,
    snapshot: Snapshot,
  ): Promise<Attempt> {
    const sources = await LedgerSources.at(snapshot, this.ledger, this.keyring);
    const { actor, reason, idempotencyKey } = command;
    const dryRun = command.dryRun || definition.isPreview?.(command) === true;
    const inputHash = idempotencyKey && sources.vault().fingerprint(inputText(definition.name, command));
    const first = idempotencyKey && (await snapshot.get(idempotencyKeys, idempotencyKey));
    if (first) {
      if (first.inputHash !== inputHash) throw keyReused(first.key, first.commit);
      return { answer: { ...(await this.firstAnswer(definition, command, sources, first.commit)), dryRun } };
    }

    // Times never run backwards along the log, even if a clock does, so a time always names one commit.
    const now = this.clock().toISOString();
    const time = sources.head && sources.head.time > now ? sources.head.time : now;
    const decision = await decide(definition, command, sources, time);
    if (dryRun || decision.events.length === 0) {
      return { answer: { ...outcomeOf(definition, decision), dryRun, file: dryRun ? undefined : decision.file } };
    }
    const { summary, notices = [] } = decision;
    const facts = {
      id: randomUUID(),
      time,
      actor,
      command: definition.name,
      summary,
      reason,
      idempotencyKey,
      inputHash,
    };
    const events = [...decision.events, ...notices.map((notice) => NoticeRaised.of(notice))];
    return { ...chain(sources.head ?? ORIGIN, { ...facts, keyId: sources.keyId }, events), decision };
  }

  private async firstAnswer<C extends LedgerCommand>(
    definition: CommandDefinition<C>,
    command: C,
    sources: LedgerSources,
    number: number,
  ): Promise<Outcome> {
    const { summary, events, time } = await sources.commit(number);
    const notices = NoticeRaised.in(events);
    const { undoneBy } = present(await sources.snapshot.get(commitEntries, number), `commit ${number}`);
    if (undoneBy) notices.push(warning('SINCE_UNDONE', `Commit ${undoneBy} undid this. Use a new key to do it again.`));
    let file: Uint8Array | undefined;
    if (definition.makesFile && !command.dryRun && !undoneBy) {
      // Files hold secrets and stay out of the log. The same state and time give the same bytes.
      const then = await LedgerSources.at(sources.snapshot.asOf(number - 1), this.ledger, this.keyring);
      file = (await decide(definition, command, then, time)).file;
    }
    return { commit: number, ...outcomeOf(definition, { summary, events, notices, file }), repeated: true };
  }

  // The commit is durable by now. Telling the user that it failed would invite a second posting.
  private async project({ commit, stored }: ReturnType<typeof chain>): Promise<Notice[]> {
    try {
      await this.ledger.project(commit, stored);
      return [];
    } catch (error) {
      const cause = `Commit ${commit.number} is safe in the log, but the projections have not taken it in yet.`;
      return [warning('PROJECTIONS_BEHIND', `${cause} The next command tries again. ${messageOf(error)}`)];
    }
  }
}

async function decide<C extends LedgerCommand>(
  definition: CommandDefinition<C>,
  command: C,
  sources: LedgerSources,
  time: string,
): Promise<Decision> {
  const state = await definition.load(command, sources);
  return definition.decide(state, command, {
    commit: sources.snapshot.commit + 1,
    time,
    today: localDate(new Date(time)),
  });
}

function outcomeOf(definition: Pick<CommandDefinition, 'describe'>, decision: Decision): Outcome {
  const { summary, events, notices = [], file } = decision;
  return { dryRun: false, repeated: false, summary, notices, details: definition.describe?.(events) ?? {}, file };
}

/** What was asked for. Who asked, and whether to preview, are no part of it. */
function inputText(name: string, command: object): string {
  const asked = Object.entries(command).filter(
    ([field, value]) => !/^(actor|dryRun)$/.test(field) && value !== undefined,
  );
  return JSON.stringify([name, asked], function (this: Record<string, unknown>, field: string, value: unknown) {
    const original = this[field];
    return ArrayBuffer.isView(original)
      ? createHash('sha256')
          .update(original as Uint8Array)
          .digest('hex')
      : value;
  });
}

function keyReused(key: string, commit: number): Refusal {
  const cause = `The idempotency key ${quoted(key)} made commit ${commit} from other input.`;
  return new Refusal('IDEMPOTENCY_KEY_REUSED', `${cause} Use a new key for a new request.`);
}
