import type { Notice } from '@pecan/kernel';
import type { ApprovalKind } from '../commands/gate';
import { defineEvent } from '../events';

/** A failure or warning that the user was given with this commit. */
export const NoticeRaised = defineEvent<Notice>('NoticeRaised');

interface CommitLink {
  readonly commit: number;
  readonly summary: string;
}

/** An earlier commit was undone. The events that follow it are the inverse of that commit's. */
export const CommitUndone = defineEvent<CommitLink>('CommitUndone');

/** An undone commit was brought back. The undo of that commit is itself undone, and its events follow again. */
export const CommitRestored = defineEvent<CommitLink>('CommitRestored');

/** A command that waits for a second person. It holds the input as it was typed, with the code of its review. */
export interface ApprovalRequest {
  /** The commit that asked. */
  readonly request: number;
  readonly kind: ApprovalKind;
  readonly command: string;
  readonly given: Readonly<Record<string, unknown>>;
  readonly summary: string;
  readonly askedBy: string;
}

export const approvalSubject = ({ request }: ApprovalRequest): string[] => [`approval/${request}`];

/** A request for approval was undone. */
export const ApprovalWithdrawn = defineEvent<ApprovalRequest>('ApprovalWithdrawn');

/** A command was put up for a second person to approve. */
export const ApprovalRequested = defineEvent<ApprovalRequest>('ApprovalRequested', {
  undoing: { provides: approvalSubject, restsOn: () => [], inverse: (request) => [ApprovalWithdrawn.of(request)] },
});

/** A request for approval was declined. */
export const ApprovalDeclined = defineEvent<ApprovalRequest>('ApprovalDeclined', {
  undoing: {
    provides: () => [],
    restsOn: approvalSubject,
    inverse: (request) => [ApprovalRequested.of(request)],
  },
});

/** Someone was shown an SSN or a bank account, or was given a file that holds some. */
export const SecretRevealed = defineEvent<{ readonly what: string; readonly employee?: string }>('SecretRevealed', {
  story: ({ what, employee }) => ({ subject: `Revealed: ${what}`, employee, permission: 'read log', changes: [] }),
});
