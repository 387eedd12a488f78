import type { Notice } from '@pecan/kernel';
import { defineEvent } from '../events';

/** A failure or warning that the user was given with this commit. */
export const NoticeRaised = defineEvent<Notice>('NoticeRaised');

interface CommitLink {
  readonly commit: number;
  readonly summary: string;
}

/** The events that follow it are the inverse of that commit's. */
export const CommitUndone = defineEvent<CommitLink>('CommitUndone');

/** The undo of that commit is itself undone, and its events follow again. */
export const CommitRestored = defineEvent<CommitLink>('CommitRestored');
