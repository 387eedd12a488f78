import { headingOf } from '@pecan/kernel';

/** What a command's page is called, and what its last button says. */
const WORDS: Readonly<Record<string, readonly [title: string, button: string]>> = {
  import: ['Import', 'Save these changes'],
  'payroll run': ['Run payroll', 'Post payroll'],
  'payroll void': ['Void a paycheck', 'Void it'],
  'payroll reissue': ['Reissue a paycheck', 'Reissue it'],
  'payroll move': ['Move a payroll', 'Move it'],
  'payroll ach': ['Bank file', 'Make the file'],
  'finance interface': ['Interface to Finance', 'Interface'],
  undo: ['Undo', 'Undo'],
  'approval approve': ['Approve a request', 'Approve'],
  'approval decline': ['Decline or withdraw a request', 'Decline'],
  'access grant': ['Grant a role', 'Grant'],
  'access revoke': ['Take a role away', 'Take it away'],
  reveal: ['Reveal an SSN or account', 'Reveal'],
};

export function wordsFor(command: string): { title: string; button: string } {
  const [title, button] = WORDS[command] ?? [headingOf(command), 'Confirm'];
  return { title, button };
}
