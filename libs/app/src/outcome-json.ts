import type { Notice } from '@pecan/kernel';
import type { Outcome } from '@pecan/ledger';

/** A command's answer for programs, the same from the command line and the API. */
export function outcomeJson(outcome: Outcome): object {
  const { commit, dryRun, repeated, review, awaitsApproval, summary, notices, details, disclosed } = outcome;
  const ofLevel = (wanted: Notice['level']): Omit<Notice, 'level'>[] =>
    notices.filter(({ level }) => level === wanted).map(({ code, employee, message }) => ({ code, employee, message }));
  return {
    ...{ commit, dryRun, repeated, review, awaitsApproval, summary },
    ...{ failures: ofLevel('failure'), warnings: ofLevel('warning'), ...details, ...disclosed },
  };
}
