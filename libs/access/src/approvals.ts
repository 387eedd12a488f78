import { Refusal, required, types } from '@pecan/kernel';
import * as ledger from '@pecan/ledger';
import { type ApprovalRequest, type CommandDefinition, defineCommand, defineEvent, Input } from '@pecan/ledger';

/**
 * A second person approved a request.
 * The events of the approved command follow it. An undo of them does not open the request again.
 */
export const ApprovalGiven = defineEvent<ApprovalRequest>('ApprovalGiven', {
  undoing: { provides: () => [], restsOn: ledger.approvalSubject, inverse: () => [] },
});

export class Approve extends ledger.LedgerCommand {
  @Input(required('Request', types.commitNumber, 'the commit that asked'))
  readonly request!: number;
}

export class Decline extends ledger.LedgerCommand {
  @Input(required('Request', types.commitNumber, 'the commit that asked'))
  readonly request!: number;

  @Input(required('Reason', ledger.REASON, 'why, for the audit trail'))
  override readonly reason: string = '';
}

export function approvalCommands(commands: readonly CommandDefinition[]): CommandDefinition[] {
  /** The request, and its command as the one who answers would give it. They must be allowed to. */
  async function opened(
    number: number,
    actor: string,
    sources: ledger.Sources,
  ): Promise<{ request: ApprovalRequest; definition: CommandDefinition; command: ledger.LedgerCommand }> {
    const request = await sources.snapshot.get(ledger.openRequests, number);
    if (!request)
      throw new Refusal('NO_SUCH_REQUEST', `Commit ${number} is no open request. It may have been answered already.`);
    const definition = ledger.commandNamed(request.command, commands);
    const command = ledger.validated(ledger.commandOf(definition.input, { ...request.given, actor }));
    await ledger.authorise(definition, command, sources.pass);
    return { request, definition, command };
  }

  const needs = { anyOf: ['post', 'undo'] } as const;
  const approve = defineCommand({
    name: 'approval approve',
    description: "Approve someone else's posting or undo, which is then made exactly as they reviewed it",
    input: Approve,
    needs,
    argument: 'request',
    async load({ request: number, actor }, sources) {
      const { request, definition, command } = await opened(number, actor, sources);
      if (request.askedBy.toLowerCase() === actor.toLowerCase())
        throw new Refusal('OWN_REQUEST', 'You asked for this yourself. A second person must approve it.');
      return { request, decide: await ledger.loaded(definition, command, sources, definition.numbering) };
    },
    decide({ request, decide }, _command, occasion) {
      const { summary, events, notices } = decide(occasion);
      return {
        summary: `${summary}; asked by ${request.askedBy} in commit ${request.request}`,
        events: [ApprovalGiven.of(request), ...events],
        notices,
      };
    },
    describe(events) {
      const [request] = ApprovalGiven.in(events);
      return (request && ledger.commandNamed(request.command, commands).describe?.(events)) ?? {};
    },
  });
  const decline = defineCommand({
    name: 'approval decline',
    description: 'Decline a request for approval, or withdraw your own',
    input: Decline,
    needs,
    argument: 'request',
    load: ({ request, actor }, sources) => opened(request, actor, sources),
    decide: ({ request }) => ({
      summary: `Declined: ${request.summary}; asked by ${request.askedBy} in commit ${request.request}`,
      events: [ledger.ApprovalDeclined.of(request)],
    }),
  });
  return [approve, decline];
}
