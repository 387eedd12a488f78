import type { ExtraDutyCode } from '@pecan/district';
import type { AccountCode, Cents } from '@pecan/kernel';
import type { Kind, Line } from '@pecan/postings';
import type { JobFile, Setting, StaffFile, Warn } from './inputs';
import { sharesOf } from './jobs';

/** Pay of one kind, from one job and one account. */
export interface Earning {
  readonly kind: Kind;
  /** Negative for a dock. */
  readonly cents: Cents;
  readonly from: JobFile;
  readonly account: AccountCode;
  readonly duty?: ExtraDutyCode;
  /** What else its line is to say. */
  readonly facts?: Partial<Line>;
}

/** Gathers a paycheck's earnings. Each amount is split over its job's accounts by itself. */
export class Timesheet {
  readonly pay: Earning[] = [];
  /** Hours, days and leave. */
  readonly units: Line[] = [];

  constructor(
    readonly file: StaffFile,
    readonly setting: Setting,
    readonly warn: Warn,
  ) {}

  add(kind: Kind, cents: Cents, from: JobFile, more?: Pick<Earning, 'duty' | 'facts'>): void {
    for (const [account, share] of sharesOf(cents, from, this.setting))
      this.pay.push({ kind, cents: share, from, account, ...more });
  }
}
