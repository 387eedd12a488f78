import type { Collection } from '@pecan/read-store';
import { ApprovalRequested, SecretRevealed } from '../history/events';
import { type CommandDefinition, type Decision, LedgerCommand, type Outcome, type Sources } from './command';
import { concernsOf, type Pass } from './gate';
import { type Decider, holdToReview } from './review';

export function authorise<C extends LedgerCommand>(
  { needs }: CommandDefinition<C>,
  command: C,
  pass: Pass,
): Promise<void> {
  return pass.require(needs, typeof needs === 'string' ? concernsOf(command) : []);
}

/** Loads a validated command's state, and holds it to its review, if it names one, in all but what `mayDiffer`. */
export async function loaded<C extends LedgerCommand>(
  definition: CommandDefinition<C>,
  command: C,
  sources: Sources,
  mayDiffer?: readonly Collection[],
): Promise<Decider> {
  const load = async (from: Sources): Promise<Decider> => {
    const state = await definition.load(command, from);
    return (occasion) => definition.decide(state, command, occasion);
  };
  const decide = await load(sources);
  const { reviewed } = command;
  if (!reviewed) return decide;
  const held = mayDiffer ? await load(await sources.asOf(reviewed.commit, mayDiffer)) : decide;
  await holdToReview(reviewed, held, sources, load);
  return decide;
}

export class Receipt extends LedgerCommand {}

/** Records what came of an errand. Whom it concerns was authorised with the command. */
export function receiptFor(
  { name, description, needs }: Pick<CommandDefinition, 'name' | 'description' | 'needs'>,
  receipt: Decision,
): CommandDefinition<Receipt> {
  const anyOf = typeof needs === 'string' ? [needs] : needs.anyOf;
  return { name, description, input: Receipt, needs: { anyOf }, load: () => Promise.resolve(), decide: () => receipt };
}

/** A copy of a file changes nothing, but it shows the secrets in it to whoever asked. */
export function withCopyRecorded(decision: Decision): Decision {
  const isCopy = decision.file && decision.events.length === 0;
  return isCopy ? { ...decision, events: [SecretRevealed.of({ what: decision.summary })] } : decision;
}

export function outcomeOf(definition: Pick<CommandDefinition, 'describe'> | undefined, decision: Decision): Outcome {
  const { summary, events, notices = [], file, fileName } = decision;
  const outcome = {
    dryRun: false,
    repeated: false,
    summary,
    notices,
    file,
    fileName,
    changesNothing: events.length === 0 || undefined,
  };
  const isRequest = events[0] !== undefined && ApprovalRequested.is(events[0]);
  if (isRequest) return { ...outcome, awaitsApproval: true, details: {} };
  return { ...outcome, details: definition?.describe?.(events) ?? {} };
}
