import {
  type ApprovalRequest,
  commandNamed,
  commandOf,
  concernsOf,
  defineQuery,
  openRequests,
  validated,
  type View,
} from '@pecan/ledger';
import { employees } from '@pecan/staff';
import { commands } from '../catalogue';

/** The open requests that the asker could answer, or all for someone who may read the log. */
export async function requestsIn({ unlimited, latest, pass }: View): Promise<ApprovalRequest[]> {
  const visible = [];
  for (const request of await unlimited.find(openRequests)) {
    const { input, needs } = commandNamed(request.command, commands);
    let mayAnswer = true;
    for (const concern of concernsOf(validated(commandOf(input, { ...request.given, actor: request.askedBy })))) {
      const about = concern.employee ? await latest.get(employees, concern.employee) : concern;
      mayAnswer &&= typeof needs === 'string' && pass.covers(needs, about ?? {});
    }
    if (mayAnswer || pass.holds('read log')) visible.push(request);
  }
  return visible;
}

export const approvalRequests = defineQuery({
  name: 'approvals',
  description: 'The postings and undos that wait for a second person',
  needs: 'read tables',
  isQuick: () => true,
  parameters: {},
  answer: async (view) => ({ items: await requestsIn(view) }),
});
