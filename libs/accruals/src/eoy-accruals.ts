import type { Frequency } from '@pecan/district';
import type { DecimalText, IsoDate } from '@pecan/kernel';
import { type Changed, defineEvent, type EventType } from '@pecan/ledger';
import type { Line } from '@pecan/postings';
import { defineCollection } from '@pecan/read-store';
import { staffSubject } from '@pecan/staff';

/** The EOY accruals of a frequency that go to Finance in one journal. */
export interface EoyBatch {
  readonly schoolYear: number;
  readonly frequency: Frequency;
  /** The commit that first calculated it. */
  readonly batch: number;
  readonly date: IsoDate;
  /** The commit of its latest calculation. */
  readonly calculatedIn: number;
  /** The id of its general journal, once that is created. */
  readonly journalId?: string;
  readonly postedIn?: number;
  readonly reversedIn?: number;
}

/** What a job earns before its school year's first payroll. A job has at most one, so none is accrued twice. */
export interface EoyAccrual extends Pick<EoyBatch, 'schoolYear' | 'frequency' | 'batch' | 'calculatedIn'> {
  readonly employee: string;
  readonly job: string;
  readonly accrualCode?: string;
  readonly startDate: IsoDate;
  readonly type: 'Daily' | 'Hourly';
  readonly units: DecimalText;
  readonly rate: DecimalText;
  /** In the job's own accounts, with the fiscal year that bears the expense where that is the one before. */
  readonly lines: readonly Line[];
}

export const eoyBatches = defineCollection<EoyBatch>('eoy-batches', ['schoolYear', 'frequency', 'batch']);
export const eoyAccruals = defineCollection<EoyAccrual>('eoy-accruals', ['schoolYear', 'employee', 'job']);

interface BatchChange extends Changed<EoyBatch> {
  /** The tables that a calculation read, or the interface that a later step needs. */
  readonly restsOn?: readonly string[];
}

const subjectsOf = ({ before, after }: BatchChange): string[] =>
  [after ?? before].flatMap((record) => (record ? `eoy/${record.schoolYear}/${record.frequency}` : []));

/** One job's end-of-year accrual was calculated, changed or cleared. */
export const EoyAccrualChanged: EventType<Changed<EoyAccrual>> = defineEvent('EoyAccrualChanged', {
  undoing: {
    provides: () => [],
    restsOn: ({ after }) => (after ? [staffSubject(after.employee)] : []),
    inverse: ({ before, after }) => [EoyAccrualChanged.of({ before: after, after: before })],
  },
});

/** A frequency's end-of-year accruals were calculated, cleared or taken a step further. */
export const EoyBatchChanged: EventType<BatchChange> = defineEvent('EoyBatchChanged', {
  undoing: {
    provides: subjectsOf,
    restsOn: (change) => [...subjectsOf(change), ...(change.restsOn ?? [])],
    inverse: ({ before, after }) => [EoyBatchChanged.of({ before: after, after: before })],
  },
});
