import { type Notice, Refusal, warning, without } from '@pecan/kernel';
import { defineCollection, type Snapshot } from '@pecan/read-store';
import { type ApprovalRequest, ApprovalRequested } from '../history/events';
import { type CommandDefinition, commandOf, type Decision, type LedgerCommand } from './command';
import { validated } from './input';

/** The requests that nobody has answered. */
export const openRequests = defineCollection<ApprovalRequest>('approval-requests', ['request']);

/** What is written in place of a decision that needs a second person. */
export function requestFor(request: Omit<ApprovalRequest, 'summary'>, { summary }: Decision): Decision {
  return { summary: `Approval asked for: ${summary}`, events: [ApprovalRequested.of({ ...request, summary })] };
}

/** The open requests for a command, of those whose input passes a test. */
export async function requestsFor<C extends LedgerCommand>(
  { name, input }: Pick<CommandDefinition<C>, 'name' | 'input'>,
  snapshot: Snapshot,
  test: (asked: C) => boolean,
): Promise<ApprovalRequest[]> {
  return (await snapshot.find(openRequests)).filter(
    ({ command, given, askedBy: actor }) => command === name && test(validated(commandOf(input, { ...given, actor }))),
  );
}

/** The open request for the same thing, whoever made it and for whatever reason. */
export async function sameRequest<C extends LedgerCommand>(
  definition: CommandDefinition<C>,
  command: C,
  snapshot: Snapshot,
): Promise<ApprovalRequest | undefined> {
  const subjectOf = (one: C): string =>
    JSON.stringify(
      definition.requestSubject?.(one) ?? without(one, 'actor', 'reason', 'dryRun', 'idempotencyKey', 'reviewed'),
    );
  return (await requestsFor(definition, snapshot, (asked) => subjectOf(asked) === subjectOf(command)))[0];
}

const waitsAlready = ({ request, askedBy }: ApprovalRequest): string =>
  `This waits for approval already: ${askedBy} asked in commit ${request}. Have that approved, or withdraw it and ask again.`;

export const alreadyAsked = (request: ApprovalRequest): Refusal => new Refusal('ALREADY_ASKED', waitsAlready(request));

/** A preview only warns, since the approver may want to calculate it too. */
export const askedWarning = (request: ApprovalRequest): Notice => warning('ALREADY_ASKED', waitsAlready(request));
