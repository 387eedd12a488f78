import { randomUUID } from 'node:crypto';
import { invalidInput, messageOf, type Notice, Refusal, reportProgress, warning } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { chain, ORIGIN } from '../commit';
import { NoticeRaised } from '../history/events';
import type { Ledger } from '../ledger';
import type { Keyring } from '../vault';
import { type CommandDefinition, commandOf, type Decision, type LedgerCommand, type Outcome } from './command';
import { authorise, loaded, outcomeOf, Receipt, receiptFor, withCopyRecorded } from './deciding';
import type { Gate } from './gate';
import { firstAnswer, inputHashOf } from './idempotency';
import { validated } from './input';
import { LedgerSources } from './ledger-sources';
import { type Rehearsal, Rehearsals } from './rehearsal';
import { alreadyAsked, askedWarning, requestFor, sameRequest } from './requests';
import { digestOf, occasionAfter } from './review';
import { reviewCode } from './review-code';

export type Clock = () => Date;

const MOST_CONFLICTS = 50;

type Attempt = { readonly answer: Outcome } | (ReturnType<typeof chain> & { readonly decision: Decision });

/** The one way to write: validate, authorise, load state at commit N, decide, then preview or append expecting N. */
export class Pipeline {
  private readonly rehearsals: Rehearsals;

  constructor(
    private readonly ledger: Ledger,
    private readonly keyring: Keyring,
    private readonly gate: Gate,
    private readonly clock: Clock,
  ) {
    this.rehearsals = new Rehearsals(ledger);
  }

  async execute<C extends LedgerCommand>(definition: CommandDefinition<C>, given: C): Promise<Outcome> {
    const command = validated(given);
    for (let conflicts = 0; conflicts < MOST_CONFLICTS; conflicts++) {
      const attempt = await this.ledger.read((snapshot) => this.attempt(definition, command, given, snapshot));
      if ('answer' in attempt) return attempt.answer;
      reportProgress('Writing to the ledger');
      if ((await this.ledger.log.append(attempt.stored)) === 'conflict') continue;
      const { notices, ...outcome } = outcomeOf(definition, attempt.decision);
      const { disclosed, errand } = attempt.decision;
      const made = {
        commit: attempt.commit.number,
        ...outcome,
        notices: [...notices, ...(await this.project(attempt))],
        disclosed,
      };
      if (!errand) return made;
      const receipt = await this.execute(
        receiptFor(definition, await errand()),
        commandOf(Receipt, { actor: command.actor }),
      );
      return { ...made, summary: receipt.summary, notices: [...made.notices, ...receipt.notices] };
    }
    throw new Refusal('LEDGER_BUSY', 'Others kept writing first, and nothing of yours was written. Try again.');
  }

  /** What a previewed command would make. Only someone who may make it may look. */
  async rehearse<C extends LedgerCommand>(
    definition: CommandDefinition<C>,
    given: C,
    latest: Snapshot,
  ): Promise<Rehearsal> {
    const command = validated(given);
    const sources = await this.admitted(definition, command, latest);
    if (!command.reviewed) throw invalidInput([{ place: 'Reviewed', message: "Give the preview's review code." }]);
    return this.rehearsals.of(definition, command, command.reviewed, sources);
  }

  private async admitted<C extends LedgerCommand>(
    definition: CommandDefinition<C>,
    command: C,
    snapshot: Snapshot,
  ): Promise<LedgerSources> {
    const pass = await this.gate.passOf(command.actor, snapshot);
    await authorise(definition, command, pass);
    return LedgerSources.at(snapshot, this.ledger, this.keyring, pass);
  }

  private async attempt<C extends LedgerCommand>(
    definition: CommandDefinition<C>,
    command: C,
    given: C,
    snapshot: Snapshot,
  ): Promise<Attempt> {
    const sources = await this.admitted(definition, command, snapshot);
    const { pass, head } = sources;
    const { actor, reason, idempotencyKey } = command;
    const dryRun = command.dryRun || definition.isPreview?.(command) === true;
    const inputHash = inputHashOf(definition.name, command, sources);
    const first = await firstAnswer(definition, command, inputHash, sources);
    if (first) return { answer: { ...first, dryRun } };

    // Times never run backwards along the log, even if a clock does, so a time always names one commit.
    const now = this.clock().toISOString();
    const time = head && head.time > now ? head.time : now;
    reportProgress('Reading the records');
    const occasion = occasionAfter(snapshot.commit, time);
    const decided = (await loaded(definition, command, sources))(occasion);
    pass.vet(decided.events);
    const review = (): string => reviewCode({ commit: snapshot.commit, time, digest: digestOf(decided) });
    const kind = decided.events.length > 0 ? definition.mayNeedApproval : undefined;
    const waits = kind && (await pass.needsApproval(kind, decided.events));
    const asked = waits ? await sameRequest(definition, command, snapshot) : undefined;
    if (dryRun) {
      const notices = [...(asked ? [askedWarning(asked)] : []), ...(decided.notices ?? [])];
      const preview = { dryRun, review: review(), awaitsApproval: waits || undefined, file: undefined };
      return { answer: { ...outcomeOf(definition, { ...decided, notices }), ...preview } };
    }
    if (asked) throw alreadyAsked(asked);

    let decision = pass.isSignedIn ? withCopyRecorded(decided) : decided;
    if (decision.events.length === 0) return { answer: outcomeOf(definition, decision) };
    if (waits) {
      const input = { ...(given as object), actor: undefined, idempotencyKey: undefined, reviewed: review() };
      const request = { request: occasion.commit, kind, command: definition.name, given: input, askedBy: actor };
      decision = requestFor(request, decision);
    }
    const { summary, notices = [] } = decision;
    const who = { id: randomUUID(), time, actor, signedIn: pass.isSignedIn || undefined };
    const facts = { ...who, command: definition.name, summary, reason, idempotencyKey };
    const events = [...decision.events, ...notices.map((notice) => NoticeRaised.of(notice))];
    return { ...chain(head ?? ORIGIN, { ...facts, inputHash, keyId: sources.keyId }, events), decision };
  }

  // The commit is durable by now. Telling the user that it failed would invite a second posting.
  private async project({ commit, stored }: ReturnType<typeof chain>): Promise<Notice[]> {
    try {
      reportProgress('Bringing the totals up to date');
      await this.ledger.project(commit, stored);
      return [];
    } catch (error) {
      const cause = `Commit ${commit.number} is safe in the log, but the projections have not taken it in yet.`;
      return [warning('PROJECTIONS_BEHIND', `${cause} The next command tries again. ${messageOf(error)}`)];
    }
  }
}
