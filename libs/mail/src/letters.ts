import { defineEvent, type Story } from '@pecan/ledger';
import { defineCollection } from '@pecan/read-store';

/** An e-mail to an employee. It stays Queued if Pecan stopped while sending, and then it may or may not have gone. */
export interface Letter {
  readonly employee: string;
  readonly name: string;
  /** The commit that queued it. */
  readonly commit: number;
  readonly date: string;
  readonly to: string;
  readonly subject: string;
  readonly status: 'Queued' | 'Sent' | 'Failed';
  readonly problem?: string;
}

export const letters = defineCollection<Letter>('letters', ['employee', 'commit']);

function story({ employee, subject, to, status }: Letter): Story {
  return {
    subject: `E-mail "${subject}" to ${to} ${status.toLowerCase()}`,
    employee,
    permission: 'read staff',
    changes: [],
  };
}

// Neither can be undone: what has left the building is not called back.
/** An e-mail to an employee was made ready to send. */
export const LetterQueued = defineEvent<Letter>('LetterQueued', { story });
/** An e-mail to an employee was sent, or failed. */
export const LetterSettled = defineEvent<Letter>('LetterSettled', { story });
