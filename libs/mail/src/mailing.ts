import { loadDistrict } from '@pecan/district';
import { by, counted, type FieldType, indexBy, type Notice, printedDate, types, warning } from '@pecan/kernel';
import type { Decision, Details, LedgerEvent, Occasion } from '@pecan/ledger';
import type { Snapshot } from '@pecan/read-store';
import { deliver, type OwnAttachment } from './deliver';
import { type Letter, LetterQueued, letters } from './letters';
import { MailServer } from './mail-server';

const oneLine = types.text(4000);

/** Text that keeps its line breaks. */
export const messageText: FieldType<string> = {
  ...oneLine,
  parse(given) {
    oneLine.parse(given);
    return given.normalize('NFC').replace(/\r\n?/g, '\n');
  },
};

/** One message, for each of some employees, with an attachment of their own. */
export interface Mailing {
  readonly subject: string;
  readonly text: string;
  readonly recipients: readonly { readonly employee: string; readonly name: string; readonly address?: string }[];
  /** Also to those who have had this subject. */
  readonly again: boolean;
  /** One for each of these employees. The time is that of the commit. */
  attachments(employees: ReadonlySet<string>, time: string): AsyncIterable<OwnAttachment>;
}

export interface LoadedMailing extends Mailing {
  readonly server: MailServer;
  readonly earlier: ReadonlyMap<string, Letter>;
}

export async function loadMailing(snapshot: Snapshot, isPreview: boolean, mailing: Mailing): Promise<LoadedMailing> {
  const server = MailServer.fromEnvironment((await loadDistrict(snapshot)).name);
  if (!isPreview) await server.check();
  const employee = mailing.recipients.map((recipient) => recipient.employee);
  const alike = (await snapshot.find(letters, { employee })).filter(({ subject }) => subject === mailing.subject);
  // Only the last try counts, so that a corrected copy that failed is sent like any other that failed.
  const last = indexBy(alike.toSorted(by(({ commit }) => commit)), (letter) => letter.employee);
  const had = [...last.values()].filter(({ status }) => status !== 'Failed');
  return { ...mailing, server, earlier: indexBy(mailing.again ? [] : had, (letter) => letter.employee) };
}

function mailedAlready({ employee, status, date }: Letter): Notice {
  const cause = `This subject ${status === 'Sent' ? 'was sent' : 'may have been sent'} on ${printedDate(date)}.`;
  return warning('MAILED_ALREADY', `${cause} To send it once more, add --again.`, employee);
}

function sharedAddresses(queued: readonly Letter[]): Notice[] {
  return [...Map.groupBy(queued, ({ to }) => to.toLowerCase()).values()]
    .flatMap((same) => (same.length > 1 ? same : []))
    .map(({ employee, to }) =>
      warning('SHARED_EMAIL', `Another employee has ${to} too, and can read this. Check the address.`, employee),
    );
}

/** The letters are in the log before the first leaves, so nobody gets one twice unless the clerk asks. */
export function decideMailing(mailing: LoadedMailing, { commit, time, today }: Occasion): Decision {
  const { server, subject, text } = mailing;
  const queued: Letter[] = [];
  const notices: Notice[] = [];
  for (const { employee, name, address } of mailing.recipients) {
    const had = mailing.earlier.get(employee);
    if (had) notices.push(mailedAlready(had));
    else if (address) queued.push({ employee, name, commit, date: today, to: address, subject, status: 'Queued' });
    else notices.push(warning('NO_EMAIL', `${name} has no address to send it to. Print theirs, or add one.`, employee));
  }
  const employees = new Set(queued.map(({ employee }) => employee));
  return {
    summary:
      queued.length > 0 ? `E-mail to ${counted(queued.length, 'employee')}: ${subject}` : 'Nobody is left to e-mail',
    events: queued.map((letter) => LetterQueued.of(letter)),
    notices: [...notices, ...sharedAddresses(queued)],
    errand: () => deliver(queued, mailing.attachments(employees, time), { server, subject, text }),
  };
}

export function describeMailing(events: readonly LedgerEvent[]): Details {
  return { recipients: LetterQueued.in(events).map(({ employee, name, to }) => ({ employee, name, address: to })) };
}
