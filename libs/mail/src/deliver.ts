import { counted, indexBy, messageOf, present, reportProgress, warning } from '@pecan/kernel';
import type { Decision } from '@pecan/ledger';
import { type Letter, LetterSettled } from './letters';
import type { Attachment, MailServer } from './mail-server';

/** It names its owner, so that no slip in the order can send it to someone else. */
export interface OwnAttachment extends Attachment {
  readonly employee: string;
}

const MOST_SERVER_FAULTS = 3;

/** Sends the letters, and gives the record of who was reached. It never throws, since they are queued for good. */
export async function deliver(
  queued: readonly Letter[],
  attachments: AsyncIterable<OwnAttachment>,
  { server, subject, text }: { readonly server: MailServer; readonly subject: string; readonly text: string },
): Promise<Decision> {
  const letterOf = indexBy(queued, (letter) => letter.employee);
  const tried = new Map<string, string | undefined>();
  let untried = 'It was not tried, because the mail server kept failing';
  try {
    let serverFaults = 0;
    for await (const { employee, ...attachment } of attachments) {
      reportProgress('Sending e-mail', tried.size, queued.length);
      const { to } = present(letterOf.get(employee), `a letter to employee ${employee}`);
      const fault = await server.send({ to, subject, text, attachment });
      tried.set(employee, fault?.problem);
      serverFaults = fault?.isOfServer ? serverFaults + 1 : 0;
      if (serverFaults === MOST_SERVER_FAULTS) break;
    }
  } catch (error) {
    untried = `Its attachment could not be made: ${messageOf(error)}`;
  } finally {
    server.close();
  }
  const settled = queued.map((letter): Letter => {
    const problem = tried.has(letter.employee) ? tried.get(letter.employee) : untried;
    return { ...letter, status: problem === undefined ? 'Sent' : 'Failed', problem };
  });
  const failed = settled.filter(({ status }) => status === 'Failed');
  const failures = failed.length > 0 ? `, and NOT to ${failed.length}` : '';
  const remedy = 'Send it again: only those who have not had it will get it.';
  return {
    summary: `E-mail sent to ${counted(settled.length - failed.length, 'employee')}${failures}: ${subject}`,
    events: settled.map((letter) => LetterSettled.of(letter)),
    // A failure would be shown as "not paid".
    notices: failed.map(({ employee, problem = '' }) =>
      warning('NOT_MAILED', `${problem.replace(/\.$/, '')}. ${remedy}`, employee),
    ),
  };
}
