import {
  combined,
  controlled,
  deletedEntries,
  type Entries,
  entriesFor,
  type Entry,
  generalLedger,
  isRemittance,
  journalsIn,
  MANUAL,
  opposite,
  pendingEntries,
} from '@pecan/finance';
import { type AccountCode, by, type Cents, clamp, indexBy, objectOf, sumOf } from '@pecan/kernel';
import { negated } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { type Allowance, type Measure, NOTHING, Sides } from '../comparison';
import { lastPostings } from '../last-postings';
import { lonePostings } from '../lone-postings';
import { isAccrued, NO_FUND } from './accrued';
import { balancesBy } from './balances';
import { isPayrolls, loadPostedAccruals, loadUnpostedEoy } from './outside-payroll';
import { remittedWithin } from './remittances';

/** What manual journals have done to payroll's control accounts, and how much of it has something behind it. */
export interface ByHand {
  /** Payroll's own journals, and the others by source. */
  readonly balances: ReadonlyMap<string, readonly Entry[]>;
  readonly measure: Measure;
  readonly allowances: readonly Allowance[];
  /** The entries of what was left out of the ledger and is made up for. */
  readonly madeUp: readonly Entry[];
  readonly makesUpFor: (leftOut: Pick<Entries, 'entries'>) => boolean;
}

interface Entered extends Entries {
  readonly commit?: number;
}

/** The journals of these sources that are on control accounts, oldest first, but for those that cancel each other. */
async function loadEntered(snapshot: Snapshot, sources: readonly string[]): Promise<Entered[]> {
  if (sources.length === 0) return [];
  const where = { 'journal.source': sources };
  const rows = [...(await snapshot.find(generalLedger, where)), ...(await snapshot.find(pendingEntries, where))];
  const standing = journalsIn(rows.map((row) => ({ ...row, journalId: row.journal.id })))
    .map(({ journal, entries }) => ({ journal, entries: combined(entries) }))
    .filter(({ entries }) => controlled(entries).length > 0);
  const reversed = new Set(standing.map(({ journal }) => journal.reverses));
  const own = standing.filter(({ journal }) => !journal.reverses && !reversed.has(journal.id));
  const commitOf = await lastPostings(snapshot, pendingEntries, { journalId: own.map(({ journal }) => journal.id) });
  return own
    .map((one) => ({ ...one, commit: commitOf([one.journal.id, one.entries[0]?.[0] ?? '']) }))
    .sort(by(({ commit }) => commit ?? 0));
}

const allowed =
  (what: string) =>
  ({ commit, entries }: Entered): Allowance => ({ what, commit, entries: controlled(entries) });

/** Only a manual journal pays these. A vendor's account has its checks too, which could pay it a second time. */
const isAgencys = (account: AccountCode): boolean => /^215[1258]/.test(objectOf(account));

/** Accrued before Pecan: the contracts hold it, and no journal was made. */
async function loadOpenings(snapshot: Snapshot): Promise<Allowance[]> {
  const where = { cause: 'Opening balance' };
  const commitOf = await lastPostings(snapshot, lonePostings, where);
  const byCommit = Map.groupBy(await snapshot.find(lonePostings, where), (one) => commitOf(lonePostings.keyOf(one)));
  return [...byCommit].map(([commit, own]) => {
    const accrued = own.flatMap(({ lines }) => lines.filter(({ kind }) => kind === 'accruedPay'));
    const entries = entriesFor(negated(accrued), NO_FUND).filter(([account]) => isAccrued(account));
    return { what: 'Accrued before Pecan, and in no journal', commit, entries };
  });
}

const sumsOf = (all: readonly Pick<Entries, 'entries'>[]): ((account: AccountCode) => Cents) => {
  const sums = new Map(combined(all.flatMap(({ entries }) => entries)));
  return (account) => sums.get(account) ?? 0;
};

export async function loadByHand(snapshot: Snapshot): Promise<ByHand> {
  const balances = await balancesBy(snapshot, 'journal.source');
  const deleted = journalsIn(await snapshot.find(deletedEntries)).filter(({ journal }) => isPayrolls(journal.source));
  const leftOut = [...deleted, ...(await loadPostedAccruals(snapshot, 'to master alone'))];
  const touching = [...balances].flatMap(([source, entries]) =>
    isPayrolls(source) || controlled(entries).length === 0 ? [] : source,
  );
  const entered = await loadEntered(snapshot, touching);
  const outside = entered.filter(({ journal }) => journal.outsidePayroll).map(allowed('Entered as outside payroll'));
  const billed = entered.filter(({ journal }) => journal.source !== MANUAL).map(allowed('Billed to a customer'));
  const remittances = entered
    .filter(({ journal, entries }) => journal.source === MANUAL && !journal.outsidePayroll && isRemittance(entries))
    .map(({ journal, commit, entries }) => ({
      commit,
      entries: controlled(entries),
      overpaid: journal.overpaid ?? [],
    }));
  const manual = combined([
    ...controlled(balances.get(MANUAL) ?? []),
    ...opposite(outside.flatMap(({ entries }) => entries)),
  ]);
  const openings = await loadOpenings(snapshot);
  const payrolls = [...balances].flatMap(([source, entries]) => (isPayrolls(source) ? { entries } : []));
  const [behind, booked, unopened] = [sumsOf(leftOut), sumsOf([...payrolls, ...outside]), sumsOf(openings)];
  const [remitted, overpaid] = [sumsOf(remittances), sumsOf(remittances.map((one) => ({ entries: one.overpaid })))];

  const judged = manual.map(([account, cents]) => {
    const beyond = cents - behind(account);
    const isOpening = isAccrued(account) && beyond === -unopened(account);
    // A void after the deposit leaves less owed, and the deposit no less right.
    const owedThen = isAgencys(account) ? remitted(account) - overpaid(account) : 0;
    const owed = Math.max(owedThen, -booked(account) - behind(account));
    const paid = clamp(beyond, 0, Math.min(owed, remitted(account)));
    return { account, cents, isOpening, paid, due: behind(account) + (isOpening ? beyond : paid) };
  });
  const accounts = indexBy(judged, ({ account }) => account);
  const due = judged.map(({ account, due }): Entry => [account, due]);
  const makesUpFor: ByHand['makesUpFor'] = ({ entries }) =>
    controlled(entries).every(([account]) => {
      const own = accounts.get(account);
      return own ? own.due === own.cents : behind(account) === 0;
    });
  return {
    balances,
    makesUpFor,
    madeUp: leftOut.filter(makesUpFor).flatMap(({ entries }) => entries),
    measure: {
      ...{ ...NOTHING, first: sizeOf(due), second: sizeOf(manual) },
      gaps: new Sides().addEntries('first', due).addEntries('second', manual).gaps(),
    },
    allowances: [
      ...(await loadUnpostedEoy(snapshot)),
      ...billed,
      ...outside,
      ...remittedWithin(remittances, new Map(judged.map(({ account, paid }) => [account, paid]))),
      ...openings.map((one) => ({
        ...one,
        entries: one.entries.filter(([account]) => !accounts.get(account)?.isOpening),
      })),
    ],
  };
}

const sizeOf = (entries: readonly Entry[]): Cents => sumOf(entries, ([, cents]) => Math.abs(cents));
