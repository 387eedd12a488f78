import { type FilingPayment, loadFilingPayments } from '@pecan/finance';
import { type Cents, type IsoMonth, plusMonths, sumOf } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { type Extract, submissionSubject, trsExtracts } from '../extracts';
import { DEPOSIT_LINES, type DepositLine, loadReported } from '../reports/deposit.report';

export const DEPOSIT_FILES = ['RP', 'ER'] as const;

/** One contribution of a submitted file, with its adjustments. */
export interface Due extends DepositLine {
  readonly cents: Cents;
  /** By the month of the pay, oldest first. */
  readonly parts: readonly { readonly month: IsoMonth; readonly cents: Cents }[];
}

export interface FileDues {
  readonly extract: Extract;
  readonly dues: readonly Due[];
  readonly payment?: FilingPayment;
}

/** What each submitted file of a month calls for, and the journal that has paid it. */
export async function loadDues(snapshot: Snapshot, month: IsoMonth): Promise<FileDues[]> {
  const submitted = (await snapshot.find(trsExtracts, { file: DEPOSIT_FILES, month })).filter((one) => one.submitted);
  if (submitted.length === 0) return [];
  const payments = await loadFilingPayments(snapshot);
  const files: FileDues[] = [];
  for (const extract of submitted.toReversed()) {
    const reported = (await loadReported(snapshot, extract)).toSorted((a, b) => a.month.localeCompare(b.month));
    const dues = DEPOSIT_LINES.filter(({ file }) => file === extract.file).map((line) => {
      const parts = reported.map(({ month, figures }) => ({ month, cents: figures[line.figure] ?? 0 }));
      return { ...line, parts, cents: sumOf(parts, ({ cents }) => cents) };
    });
    files.push({ extract, dues, payment: payments.get(submissionSubject(extract)) });
  }
  return files;
}

/** A contribution below zero is a credit with TRS, and takes nothing off the others. */
export const owedOf = ({ dues }: FileDues): Cents => sumOf(dues, ({ cents }) => Math.max(0, cents));

/** What the submitted months before this one left as credits of a contribution, whether or not they have been taken since. */
export async function loadCreditsLeft(
  snapshot: Snapshot,
  month: IsoMonth,
  type: string,
  enough: Cents,
): Promise<Cents> {
  let left = 0;
  for (let back = 1; left < enough; back++) {
    const dues = (await loadDues(snapshot, plusMonths(month, -back))).flatMap((file) => file.dues);
    if (dues.length === 0) break;
    left += sumOf(dues, (due) => (due.type === type ? Math.max(0, -due.cents) : 0));
  }
  return left;
}
