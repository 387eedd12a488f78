import { condensed, entriesFor, opposite, trsEntries } from '@pecan/finance';
import { type AccountCode, accountParts, distinct, type IsoMonth, monthOf } from '@pecan/kernel';
import { liabilityChecks } from '@pecan/liabilities';
import { journalOf, type Paycheck, type PayrollKey, payrolls } from '@pecan/payroll';
import { type Kind, TRS_CHARGES, TRS_JOURNAL, trsMonths } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { inAccount, type Measure, type Place } from '../comparison';
import { linesByAccount, NO_FUND } from './accrued';
import { loadJournals, measureJournals } from './journals';

const CHARGES: ReadonlySet<Kind> = new Set(TRS_CHARGES);
const LAST_COMMIT = 9_999_999;

/** A pay date's paychecks as they now stand, against the journals of its runs, voids, reissues and adjustments. */
export async function measurePayrollJournals(
  snapshot: Snapshot,
  key: PayrollKey,
  checks: readonly Paycheck[],
): Promise<Measure> {
  const byRun = Map.groupBy(checks, (check) => check.calculatedIn);
  const due = (await snapshot.find(payrolls, { ...key })).flatMap(({ commit, clearing }) => {
    const lines = condensed(byRun.get(commit) ?? []).filter(({ kind }) => !CHARGES.has(kind));
    return entriesFor(lines, clearing);
  });
  const [from, through] = [0, LAST_COMMIT].map((commit) => journalOf(key, commit, '').id);
  return measureJournals(snapshot, { from, through }, due);
}

/** A TRS month does not know its clearing fund, so what is owed is compared by object and the transfers are not. */
function trsPlace(account: AccountCode): Place | undefined {
  const { object, subObject } = accountParts(account);
  if (object.startsWith('6')) return inAccount(account);
  return object.startsWith('215') ? { figure: `Debits less credits of ${object}.${subObject}` } : undefined;
}

export async function measureTrsJournal(snapshot: Snapshot, month: IsoMonth): Promise<Measure> {
  const lines = linesByAccount(await snapshot.find(trsMonths, { month }), TRS_JOURNAL);
  const { journal, entries } = trsEntries(lines, month, NO_FUND);
  return measureJournals(snapshot, journal.id, entries, trsPlace);
}

/** The checks to vendors and their voids, by the month of their dates. */
export async function measureLiabilityJournals(snapshot: Snapshot): Promise<Map<string, Measure>> {
  const postings = (await snapshot.find(liabilityChecks)).flatMap(({ date, entries, voided }) => [
    { date, entries },
    ...(voided ? [{ date: voided.date, entries: opposite(entries) }] : []),
  ]);
  const journals = (await loadJournals(snapshot)).filter(({ paysVendors }) => paysVendors);
  const measures = new Map<string, Measure>();
  for (const month of distinct([...postings, ...journals].map(({ date }) => monthOf(date))).sort()) {
    const isOwn = ({ date }: { readonly date: string }): boolean => monthOf(date) === month;
    const ids = journals.filter(isOwn).map(({ id }) => id);
    const due = postings.filter(isOwn).flatMap(({ entries }) => entries);
    measures.set(`Checks of ${month}`, await measureJournals(snapshot, ids, due));
  }
  return measures;
}
