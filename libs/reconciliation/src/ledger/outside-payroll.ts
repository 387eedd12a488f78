import { accrualPostings, eoyAccruals, eoyBatches } from '@pecan/accruals';
import { condensed, entriesFor, type Entry } from '@pecan/finance';
import { present } from '@pecan/kernel';
import { chargedTo } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import type { Allowance } from '../comparison';
import { lastPostings } from '../last-postings';
import { NO_FUND } from './accrued';

export const EOY = 'EOY accrual';

/** Whether a journal of this source is made from payroll's own records. */
export const isPayrolls = (source = ''): boolean => ['', EOY, 'Accrual correction'].includes(source);

/** The accruals that one commit posted to the employees' records, as the ledger should have them. */
interface Posted {
  readonly commit: number;
  readonly cause: string;
  readonly journalId?: string;
  readonly entries: readonly Entry[];
}

export async function loadPostedAccruals(snapshot: Snapshot, only?: 'to master alone'): Promise<Posted[]> {
  const posted: Posted[] = [];
  for (const { by } of await snapshot.sum(accrualPostings, { by: ['schoolYear', 'commit', 'journalId'], sum: [] })) {
    if (only && by[2]) continue;
    const own = await snapshot.find(accrualPostings, { schoolYear: by[0], commit: by[1] });
    const { commit, cause, journalId } = present(own[0], 'an accrual posting');
    posted.push({ commit, cause, journalId, entries: entriesFor(condensed(own), NO_FUND) });
  }
  return posted;
}

/** An EOY accrual reaches the ledger first, wholly in the old fiscal year, and the employees' records later. */
export async function loadUnpostedEoy(snapshot: Snapshot): Promise<Allowance[]> {
  const commitOf = await lastPostings(snapshot, eoyBatches);
  const unposted: Allowance[] = [];
  for (const { schoolYear, frequency, batch, journalId, postedIn } of await snapshot.find(eoyBatches)) {
    if (!journalId || postedIn) continue;
    const accruals = await snapshot.find(eoyAccruals, { schoolYear, frequency, batch });
    const lines = condensed(accruals.map((accrual) => ({ ...accrual, periods: {} })));
    unposted.push({
      what: 'EOY accrual journalled, and not yet posted to master',
      commit: commitOf([schoolYear, frequency, batch]),
      entries: entriesFor(
        lines.map((line) => ({ ...line, account: chargedTo(line) })),
        NO_FUND,
      ),
    });
  }
  return unposted;
}
