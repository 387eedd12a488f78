import { counted, type IsoDate, type IsoMonth, printedDate, printedMonth, warning } from '@pecan/kernel';
import { type Changed, defineEvent, type EventType, type Story } from '@pecan/ledger';
import { type Posting, PostingReversed, reverseOf } from '@pecan/postings';
import { defineCollection } from '@pecan/read-store';
import type { Person, TeamFile, TeamRecord, ZeroDaysReason } from './team-records';

/** An error stops the file and its submission. A warning does not. */
export interface Finding {
  readonly level: 'Error' | 'Warning';
  readonly code: string;
  readonly message: string;
}

export interface FileKey {
  readonly file: TeamFile;
  /** The report month. */
  readonly month: IsoMonth;
}

/** One employee's part of a month's file. */
export interface Filed extends FileKey {
  readonly employee: string;
  readonly person: Person;
  readonly records: readonly TeamRecord[];
  readonly findings?: readonly Finding[];
}

export interface ExtractOptions {
  readonly maxDays?: number;
  readonly maxHours?: number;
  readonly zeroDaysReason?: ZeroDaysReason;
  readonly firstTime?: boolean;
  readonly contractsFrom?: IsoDate;
  readonly recheck?: boolean;
}

export interface Extract extends FileKey {
  readonly commit: number;
  readonly time: string;
  readonly user: string;
  readonly options: ExtractOptions;
  /** Records by type. */
  readonly counts: Readonly<Record<string, number>>;
  readonly errors: number;
  readonly warnings: number;
  /** Those that name no employee. */
  readonly findings: readonly Finding[];
  /** Those whose records were kept out, and whose submitted months the next extract must therefore read again. */
  readonly heldBack?: readonly string[];
  readonly mail?: Mailed;
  /** From then on, neither it nor its records change. */
  readonly submitted?: { readonly commit: number; readonly date: IsoDate; readonly user: string };
}

export interface Mailed {
  readonly to: string;
  readonly problem?: string;
}

export const trsExtracts = defineCollection<Extract>('trs-extracts', ['file', 'month']);
export const trsRecords = defineCollection<Filed>('trs-records', ['file', 'month', 'employee']);

export const fileName = ({ file, month }: FileKey): string => `${file} file for ${printedMonth(month)}`;

/** What the journal of its deposit rests on. */
export const submissionSubject = ({ file, month }: FileKey): string => `trs-submission/${file}/${month}`;

const fileSubject = ({ before, after }: Changed<FileKey>): string[] => [`trs-file/${(after ?? before)?.file ?? ''}`];

/** A file's extracts and submissions rest on each other, and on no pay: a change to pay makes an adjustment instead. */
function replacing<T extends FileKey>(
  inverse: () => EventType<Changed<T>>,
): NonNullable<EventType<Changed<T>>['undoing']> {
  return {
    provides: fileSubject,
    restsOn: fileSubject,
    inverse: ({ before, after }) => [inverse().of({ before: after, after: before })],
  };
}

export const statusOf = (extract?: Extract): string =>
  extract ? (extract.submitted ? 'Submitted' : 'Extracted') : 'Not extracted';

export function contentsOf({ counts }: Extract): string {
  return (
    Object.entries(counts)
      .map(([type, count]) => `${count.toLocaleString('en-US')} ${type}`)
      .join(', ') || 'no records'
  );
}

const factsOf = (extract?: Extract): Record<string, string | undefined> => ({
  Status: statusOf(extract),
  Records: extract && contentsOf(extract),
  Findings: extract && `${counted(extract.errors, 'error')}, ${counted(extract.warnings, 'warning')}`,
  'Extracted In': extract && `commit ${extract.commit}`,
});

function story({ before, after }: Changed<Extract>): Story {
  const extract = after ?? before;
  return {
    subject: `TRS ${extract ? fileName(extract) : ''}`,
    permission: 'read finance',
    action: 'changed',
    changes: Object.entries(factsOf(after))
      .map(([label, value]) => ({ label, before: factsOf(before)[label], after: value }))
      .filter((change) => change.before !== change.after),
  };
}

/** One TRS file was extracted for a month. */
export const TrsExtracted: EventType<Changed<Extract>> = defineEvent('TrsExtracted', {
  story,
  undoing: replacing(() => TrsExtracted),
});

/**
 * One person's records in a TRS file were extracted.
 * Only for those whose part differs from the month's last extract.
 */
export const TrsRecordsExtracted: EventType<Changed<Filed>> = defineEvent('TrsRecordsExtracted', {
  undoing: replacing(() => TrsRecordsExtracted),
});

/** The submission of a TRS file was undone. */
export const TrsSubmissionWithdrawn = defineEvent<Changed<Extract>>('TrsSubmissionWithdrawn', { story });

/** A TRS file was recorded as submitted. */
export const TrsSubmitted = defineEvent<Changed<Extract>>('TrsSubmitted', {
  story,
  undoing: {
    ...replacing(() => TrsSubmissionWithdrawn),
    provides: (change) => [...fileSubject(change), ...(change.after ? [submissionSubject(change.after)] : [])],
    caution: ({ after }) =>
      warning(
        'FILING_OUTSIDE',
        `The ${after ? `${fileName(after)} was submitted on ${printedDate(after.submitted?.date ?? '')}` : ''}. An undo does not recall it. If TRS has accepted it, bring the submission back, and let the next extract correct it.`,
      ),
  },
});

/** Word of a TRS extract was e-mailed, or failed to be. */
export const TrsExtractMailed = defineEvent<FileKey & Mailed & { readonly commit: number }>('TrsExtractMailed');

/**
 * Charges that only a whole month can decide: child nutrition's share, and a retiree's surcharges as the clerk set them.
 * It rests on no paycheck, since the next extract works it out afresh.
 */
export const TrsMonthSettled = defineEvent<Posting>('TrsMonthSettled', {
  undoing: {
    provides: () => [],
    restsOn: () => [],
    inverse: (posting) => [PostingReversed.of({ reverses: 'TrsMonthSettled', ...reverseOf(posting) })],
  },
});
