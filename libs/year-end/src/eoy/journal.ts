import { type EoyAccrual, EoyAccrualChanged, type EoyBatch, EoyBatchChanged } from '@pecan/accruals';
import { accounts, loadDistrict } from '@pecan/district';
import {
  type Clearing,
  clearingOf,
  type Entries,
  entriesFor,
  type Entry,
  interfaced,
  interfaceInputs,
  JournalInterfaced,
  JournalPrepared,
  loadBookkeeping,
  opposite,
  pendingEntries,
  pendingJournals,
} from '@pecan/finance';
import { capitalised, counted, monthOf, printedAccount, Refusal, warning } from '@pecan/kernel';
import { defineCommand, type LedgerEvent, taking } from '@pecan/ledger';
import { chargedTo } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { Lookup } from '@pecan/records';
import { jvNbrField } from '../corrections/correct';
import { describeJournals } from '../describe';
import { batchInputs, batchName, loadBatchAt, type Staged } from './batches';
import { loadOutdated } from './outdated';

/** The old fiscal year has both the expense and the liability. */
export function eoyEntries(accruals: readonly EoyAccrual[], clearing: Clearing): Entry[] {
  return entriesFor(
    accruals.flatMap(({ lines }) => lines.map((line) => ({ ...line, account: chargedTo(line) }))),
    clearing,
  );
}

async function loadPending(snapshot: Snapshot, { journalId = '' }: EoyBatch): Promise<Entries[]> {
  const rows = await snapshot.find(pendingEntries, { journalId });
  return rows
    .slice(0, 1)
    .map(({ journal }) => ({ journal, entries: rows.map(({ account, cents }): Entry => [account, cents]) }));
}

/** What takes a batch's pending journal back, if it has one. */
export async function loadWithdrawal(snapshot: Snapshot, open: Staged | undefined): Promise<LedgerEvent[]> {
  const pending = open ? await loadPending(snapshot, open.batch) : [];
  return pending.map(({ journal, entries }) => JournalPrepared.of({ journal, entries: opposite(entries) }));
}

export const createJournal = defineCommand({
  name: 'eoy journal',
  description: "Create the EOY accrual's general journal, and save it as pending",
  input: taking({ ...batchInputs, jvNbr: jvNbrField }),
  needs: 'change finance',
  async load(command, { snapshot }) {
    const loaded = await loadBatchAt(snapshot, command, 'Calculated');
    return {
      ...loaded,
      outdated: await loadOutdated(snapshot, loaded),
      clearing: clearingOf(await loadDistrict(snapshot)),
      chart: await Lookup.load(snapshot, accounts),
    };
  },
  decide({ batch, accruals, outdated, clearing, chart }, { jvNbr }, { commit }) {
    const charged = accruals.flatMap(({ employee, lines }) =>
      lines.map((line) => ({ employee, account: chargedTo(line) ?? '' })),
    );
    const problems = [...Map.groupBy(charged, ({ account }) => account)].flatMap(([account, own]) => {
      const known = chart.get(account);
      const message = `It is ${known ? 'inactive' : 'not in the chart'}. Open it, exempt its fund, or correct the distribution of employee ${own[0]?.employee ?? ''} and calculate again.`;
      return known?.active ? [] : { place: printedAccount(account), message };
    });
    if (problems.length > 0)
      throw new Refusal(
        charged.every(({ account }) => chart.get(account)) ? 'ACCOUNT_INACTIVE' : 'UNKNOWN_ACCOUNT',
        `The accrual cannot be charged to ${counted(problems.length, 'account')}. Report HRS9950 lists everyone concerned.`,
        problems,
      );
    const { date, frequency, schoolYear } = batch;
    const journal = {
      ...{ id: `${date}/EOY/${frequency}/${commit}`, date, description: capitalised(batchName(batch)), jvNbr },
      ...{
        source: 'EOY accrual',
        owner: 'eoy delete-pending',
        leadsTo: { code: 'eoy-by-account-all', given: { schoolYear, frequency } },
      },
    };
    const books = pendingJournals([{ journal, entries: eoyEntries(accruals, clearing) }], chart);
    return {
      summary: `General journal for the ${batchName(batch)}, saved as pending`,
      events: [
        EoyBatchChanged.of({ before: batch, after: { ...batch, journalId: journal.id }, restsOn: chart.consulted() }),
        ...books.events,
      ],
      notices: [...outdated, ...books.notices],
    };
  },
  describe: describeJournals,
});

export const deletePending = defineCommand({
  name: 'eoy delete-pending',
  description: "Delete the EOY accrual's pending journal. Its calculation stays",
  input: taking(batchInputs),
  needs: 'change finance',
  async load(command, { snapshot }) {
    const open = await loadBatchAt(snapshot, command, 'Pending');
    return { batch: open.batch, withdrawal: await loadWithdrawal(snapshot, open) };
  },
  decide: ({ batch, withdrawal }) => ({
    summary: `Pending journal of the ${batchName(batch)} deleted`,
    events: [EoyBatchChanged.of({ before: batch, after: { ...batch, journalId: undefined } }), ...withdrawal],
  }),
});

export const clearEoy = defineCommand({
  name: 'eoy clear',
  description: 'Clear an EOY accrual that is not interfaced, with its pending journal. The tables stay',
  input: taking(batchInputs),
  needs: 'post',
  async load(command, { snapshot }) {
    const open = await loadBatchAt(snapshot, command, 'Calculated', 'Pending');
    return { ...open, withdrawal: await loadWithdrawal(snapshot, open) };
  },
  decide: ({ batch, accruals, withdrawal }) => ({
    summary: `${capitalised(batchName(batch))} cleared`,
    events: [
      EoyBatchChanged.of({ before: batch }),
      ...accruals.map((before) => EoyAccrualChanged.of({ before })),
      ...withdrawal,
    ],
  }),
});

export const interfaceEoy = defineCommand({
  name: 'eoy interface',
  description: "Post the EOY accrual's pending journal to the general ledger",
  input: taking({ ...batchInputs, ...interfaceInputs }),
  needs: 'change finance',
  async load(command, { snapshot }) {
    const loaded = await loadBatchAt(snapshot, command, 'Pending');
    return {
      batch: loaded.batch,
      outdated: await loadOutdated(snapshot, loaded),
      pending: await loadPending(snapshot, loaded.batch),
      books: await loadBookkeeping(snapshot),
    };
  },
  decide({ batch, outdated, pending, books }, command) {
    const { events, notices } = interfaced(pending, books, command);
    const astray = JournalInterfaced.in(events).filter(({ period }) => period !== monthOf(batch.date));
    return {
      summary: `Interface of the ${batchName(batch)} to Finance`,
      events,
      notices: [
        ...outdated,
        ...notices,
        ...astray.map(({ period }) =>
          warning(
            'EOY_IN_OTHER_PERIOD',
            `It lands in period ${period}, and belongs in ${monthOf(batch.date)}, the last of the old fiscal year.`,
          ),
        ),
      ],
    };
  },
  describe: describeJournals,
});
