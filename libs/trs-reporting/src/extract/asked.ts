import { optional, printedDate, printedMonth, Refusal, types } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { refuseUnknownMonth } from './draft-files';
import { type Extract, fileName, type FileKey, trsExtracts } from '../extracts';
import { daysInAMonth, hoursInAMonth, teamFiles, zeroDaysReason } from '../tables';
import { EVERY_FILE, type TeamFile } from '../team-records';

export const filesInput = optional('Files', teamFiles, 'blank is all that the month has not submitted');

export const extractOptions = {
  maxDays: optional(
    'Maximum Days Worked',
    daysInAMonth,
    "warns of anyone above it, all positions together; blank keeps the month's last choice, like the next five",
  ),
  maxHours: optional('Maximum Hours Worked', hoursInAMonth),
  zeroDaysReason: {
    ...zeroDaysReason('Default Zero Days Reason'),
    help: 'A, C, F or L, where no termination or unpaid leave explains it; at first A',
  },
  firstTime: optional('First Time Reporting', types.yesNo, "for Pecan's first ED file: TRS knows nobody yet"),
  contractsFrom: optional(
    'Hired or Begun From',
    types.date,
    "for Pecan's first ED file: TRS knows of all before it; at first the month's first day",
  ),
  recheck: optional(
    'Recheck All Months',
    types.yesNo,
    'work every submitted month out again, and not only what has changed',
  ),
};

function submittedAlready(key: FileKey, { submitted }: Extract): Refusal {
  const cause = `The ${fileName(key)} was submitted on ${printedDate(submitted?.date ?? '')}, and does not change.`;
  return new Refusal(
    'ALREADY_FILED',
    `${cause} The next month's extract makes the adjustments. If it was never sent, undo commit ${submitted?.commit ?? 0}.`,
  );
}

/** Those asked for, or else all that the month has not submitted. */
export async function openFiles(
  snapshot: Snapshot,
  month: string,
  asked: readonly TeamFile[] | undefined,
): Promise<TeamFile[]> {
  await refuseUnknownMonth(snapshot, month);
  const files = EVERY_FILE.filter((file) => asked?.includes(file) ?? true);
  const done = (await snapshot.find(trsExtracts, { file: files, month: { from: month } })).filter(
    ({ submitted }) => submitted,
  );
  const open = files.filter((file) => !done.some((extract) => extract.file === file));
  const [closed] = done;
  if (!closed || (!asked && open.length > 0)) return open;
  if (closed.month === month) throw submittedAlready(closed, closed);
  throw new Refusal(
    'TRS_OUT_OF_ORDER',
    `The ${fileName(closed)} is submitted, so an earlier month's cannot be. Report ${printedMonth(month)} in TRS's portal.`,
  );
}
