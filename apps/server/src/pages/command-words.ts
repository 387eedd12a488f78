import { headingOf } from '@pecan/kernel';

/** What a command's page is called, and what its last button says. */
const WORDS: Readonly<Record<string, readonly [title: string, button: string]>> = {
  import: ['Import', 'Save these changes'],
  'payroll run': ['Run payroll', 'Post payroll'],
  'payroll open': ['Open a payroll', 'Open it'],
  'payroll cancel': ['Cancel an open payroll', 'Cancel the payroll'],
  'payroll issue': ['Issue a check', 'Issue it'],
  'payroll adjust': ['Special adjustment', 'Post the adjustment'],
  'payroll void': ['Void a paycheck', 'Void it'],
  'payroll reissue': ['Reissue a paycheck', 'Reissue it'],
  'payroll move': ['Move a payroll', 'Move it'],
  'payroll ach': ['Bank file', 'Make the file'],
  'payroll prenote': ['Prenote file', 'Make the file'],
  'payroll reverse': ['Reverse deposits', 'Make the file'],
  'payroll bank-list': ['Deposit lists for banks', 'Make the lists'],
  'liability pay': ['Pay deduction vendors', 'Write the checks'],
  'liability void': ["Void a vendor's check", 'Void it'],
  'staff hire': ['Hire an employee', 'Hire'],
  'staff change': ['Change an employee', 'Save the change'],
  'staff terminate': ['Terminate an employee', 'Terminate'],
  'staff rehire': ['Rehire an employee', 'Rehire'],
  'service-records make': ['Make service records', 'Make the records'],
  'salary-information mail': ['E-mail salary information', 'Send the e-mails'],
  'leave adjust': ['Adjust leave', 'Adjust it'],
  'leave import': ['Import a leave file', 'Import it'],
  'hours import': ['Import actual hours', 'Import them'],
  'benefits import-annual': ['Import the annual benefits file', 'Import it'],
  'benefits import-changes': ['Import benefit changes', 'Import them'],
  'user-report save': ['Save a user-created report', 'Save it'],
  'user-report delete': ['Delete a user-created report', 'Delete it'],
  'finance interface': ['Interface to Finance', 'Interface'],
  'finance delete': ['Delete pending journals', 'Delete'],
  'finance recreate': ['Re-create deleted journals', 'Re-create'],
  'finance journal': ['Manual journal', 'Save the journal'],
  'finance upload': ['Upload a manual journal', 'Save the journal'],
  'finance reverse': ['Reverse a manual journal', 'Reverse it'],
  'finance set-period': ['Set the accounting periods', 'Set them'],
  'finance lock': ['Lock the current period', 'Lock it'],
  'finance unlock': ['Unlock the current period', 'Unlock it'],
  'finance close': ['Close a period or year', 'Close it'],
  'finance reopen': ['Reopen the last closed period', 'Reopen it'],
  'receivables invoice': ['Invoice a customer', 'Save the invoice'],
  'receivables void': ['Void an invoice', 'Void it'],
  'receivables pay': ["Record a customer's payment", 'Save payment'],
  'receivables reverse': ["Reverse a customer's payment", 'Reverse it'],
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

export const hasWords = (command: string): boolean => command in WORDS;
