import {
  combined,
  deletedEntries,
  type Entries,
  entriesFor,
  type Entry,
  journalsIn,
  MANUAL,
  pendingEntries,
} from '@pecan/finance';
import { type AccountCode, addTo, type Cents, clamp, groupBy, indexBy, sumOf } from '@pecan/kernel';
import { negated } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { type Allowance, type Measure, NOTHING, Sides } from '../comparison';
import { lastPostings } from '../last-postings';
import { lonePostings } from '../lone-postings';
import { isAccrued, NO_FUND } from './accrued';
import { balancesBy, centsIn, isControl, objectOf } from './balances';
import { isPayrolls, loadPostedAccruals, loadUnpostedEoy } from './outside-payroll';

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

const controlled = (entries: readonly Entry[]): Entry[] => entries.filter(([account]) => isControl(account));

/** Pecan writes no check to the IRS or to TRS, so paying them is a manual journal: liabilities debited, cash credited. */
const isRemittance = (entries: readonly Entry[]): boolean =>
  centsIn(entries, /^11/) < 0 &&
  controlled(entries).every(([account, cents]) => cents > 0 && objectOf(account).startsWith('215'));

/** The journals of these sources that have something behind them, each with its entries on control accounts. */
async function loadAllowed(
  snapshot: Snapshot,
  sources: readonly string[],
  what: string,
  isAllowed: (entries: readonly Entry[]) => boolean = () => true,
): Promise<Allowance[]> {
  if (sources.length === 0) return [];
  const journals = [...(await balancesBy(snapshot, 'journal.id', { 'journal.source': sources }))];
  const own = journals.filter(([, entries]) => controlled(entries).length > 0 && isAllowed(entries));
  const commitOf = await lastPostings(snapshot, pendingEntries, { journalId: own.map(([id]) => id) });
  return own.map(([id, entries]) => ({
    what,
    commit: commitOf([id, entries[0]?.[0] ?? '']),
    entries: controlled(entries),
  }));
}

/** Accrued before Pecan: the contracts hold it, and no journal was made. */
async function loadOpenings(snapshot: Snapshot): Promise<Allowance[]> {
  const where = { cause: 'Opening balance' };
  const commitOf = await lastPostings(snapshot, lonePostings, where);
  const byCommit = groupBy(await snapshot.find(lonePostings, where), (one) => commitOf(lonePostings.keyOf(one)));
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
  const manual = controlled(balances.get(MANUAL) ?? []);
  const deleted = journalsIn(await snapshot.find(deletedEntries)).filter(({ journal }) => isPayrolls(journal.source));
  const leftOut = [...deleted, ...(await loadPostedAccruals(snapshot, 'to master alone'))];
  const touching = [...balances].flatMap(([source, entries]) =>
    isPayrolls(source) || controlled(entries).length === 0 ? [] : source,
  );
  const remittances = await loadAllowed(
    snapshot,
    touching.filter((source) => source === MANUAL),
    'Remitted by manual journal',
    isRemittance,
  );
  const openings = await loadOpenings(snapshot);
  const payrolls = [...balances].flatMap(([source, entries]) => (isPayrolls(source) ? { entries } : []));
  const [behind, booked, remitted, unopened] = [
    sumsOf(leftOut),
    sumsOf(payrolls),
    sumsOf(remittances),
    sumsOf(openings),
  ];

  const judged = manual.map(([account, cents]) => {
    const beyond = cents - behind(account);
    const isOpening = isAccrued(account) && beyond === -unopened(account);
    const owed = Math.max(0, -booked(account) - behind(account));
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
      ...(await loadAllowed(
        snapshot,
        touching.filter((source) => source !== MANUAL),
        'Billed to a customer',
      )),
      ...withinLimits(remittances, new Map(judged.map(({ account, paid }) => [account, paid]))),
      ...openings.map((one) => ({
        ...one,
        entries: one.entries.filter(([account]) => !accounts.get(account)?.isOpening),
      })),
    ],
  };
}

const sizeOf = (entries: readonly Entry[]): Cents => sumOf(entries, ([, cents]) => Math.abs(cents));

/** The latest remittances count, until each account's limit is used up: an earlier one may have been reversed. */
function withinLimits(remittances: readonly Allowance[], limits: Map<AccountCode, Cents>): Allowance[] {
  return remittances.toReversed().map((remittance) => ({
    ...remittance,
    entries: remittance.entries.map(([account, cents]) => {
      const counted = Math.min(cents, limits.get(account) ?? 0);
      addTo(limits, account, -counted);
      return [account, counted];
    }),
  }));
}
