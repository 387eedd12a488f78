import { loadDistrict } from '@pecan/district';
import { counted, indexBy, messageOf, type Notice, printedDate, reportProgress, warning } from '@pecan/kernel';
import type { Decision, Occasion } from '@pecan/ledger';
import type { Snapshot } from '@pecan/read-store';
import { type Letter, LetterQueued, letters, LetterSettled } from './letters';
import { type Attachment, MailServer } from './mail-server';

/** One message, for each of some employees, with an attachment of their own. */
export interface Mailing {
  readonly subject: string;
  readonly text: string;
  readonly recipients: readonly { readonly employee: string; readonly address?: string }[];
  /** Also to those who have had this subject. */
  readonly again: boolean;
  /** One for each of these employees, in their order. */
  attachments(employees: readonly string[]): AsyncIterable<Attachment>;
}

export interface LoadedMailing extends Mailing {
  readonly server: MailServer;
  readonly earlier: ReadonlyMap<string, Letter>;
}

const MOST_SERVER_FAULTS = 3;

export async function loadMailing(snapshot: Snapshot, mailing: Mailing, isPreview: boolean): Promise<LoadedMailing> {
  const server = MailServer.fromEnvironment((await loadDistrict(snapshot)).name);
  if (!isPreview) await server.check();
  const employee = mailing.recipients.map((recipient) => recipient.employee);
  const had = (await snapshot.find(letters, { employee })).filter(
    ({ subject, status }) => subject === mailing.subject && status !== 'Failed',
  );
  return { ...mailing, server, earlier: indexBy(mailing.again ? [] : had, (letter) => letter.employee) };
}

/** The letters are in the log before the first leaves, so nobody gets one twice unless the clerk asks. */
export function decideMailing(mailing: LoadedMailing, { commit, today }: Occasion): Decision {
  const queued: Letter[] = [];
  const notices: Notice[] = [];
  for (const { employee, address } of mailing.recipients) {
    const had = mailing.earlier.get(employee);
    if (!address)
      notices.push(warning('NO_EMAIL', 'There is no e-mail address on file. Print theirs, or add one.', employee));
    else if (had) {
      const what = had.status === 'Sent' ? 'was sent' : 'may have been sent';
      notices.push(
        warning(
          'MAILED_ALREADY',
          `This subject ${what} on ${printedDate(had.date)}. To send it once more, add --again.`,
          employee,
        ),
      );
    } else queued.push({ employee, commit, date: today, to: address, subject: mailing.subject, status: 'Queued' });
  }
  return {
    summary:
      queued.length > 0
        ? `E-mail to ${counted(queued.length, 'employee')}: ${mailing.subject}`
        : 'Nobody is left to e-mail',
    events: queued.map((letter) => LetterQueued.of(letter)),
    notices,
    errand: () => deliver(queued, mailing),
  };
}

async function deliver(queued: readonly Letter[], mailing: LoadedMailing): Promise<Decision> {
  const { server, subject, text } = mailing;
  const problems: (string | undefined)[] = [];
  let stop = 'It was not tried, because the mail server kept failing.';
  try {
    let serverFaults = 0;
    for await (const attachment of mailing.attachments(queued.map(({ employee }) => employee))) {
      reportProgress('Sending e-mail', problems.length, queued.length);
      const fault = await server.send({ to: queued[problems.length]?.to ?? '', subject, text, attachment });
      problems.push(fault?.problem);
      serverFaults = fault?.isOfServer ? serverFaults + 1 : 0;
      if (serverFaults === MOST_SERVER_FAULTS) break;
    }
  } catch (error) {
    // The commit is made, so this must end in a record of who was reached.
    stop = `Its attachment could not be made: ${messageOf(error)}`;
  } finally {
    server.close();
  }
  const settled = queued.map((letter, at): Letter => {
    const problem = at < problems.length ? problems[at] : stop;
    return { ...letter, status: problem === undefined ? 'Sent' : 'Failed', problem };
  });
  const failed = settled.filter(({ status }) => status === 'Failed');
  const failures = failed.length > 0 ? `, and NOT to ${failed.length}` : '';
  return {
    summary: `E-mail sent to ${counted(settled.length - failed.length, 'employee')}${failures}: ${subject}`,
    events: settled.map((letter) => LetterSettled.of(letter)),
    notices: failed.map(({ employee, problem = '' }) => ({
      ...{ level: 'failure', code: 'NOT_MAILED', employee },
      message: `${problem} Send it again: only those who have not had it will get it.`,
    })),
  };
}
