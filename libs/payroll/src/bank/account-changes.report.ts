import { type Frequency, payDates } from '@pecan/district';
import { distinct, indexBy, type IsoDate, localDate, optional, present, printedMoney, types } from '@pecan/kernel';
import { commitEntries, masked } from '@pecan/ledger';
import { defineReport } from '@pecan/reporting';
import {
  bankAccounts,
  type BankAccounts,
  campusColumns,
  staffColumns,
  staffParameters,
  StaffSelection,
} from '@pecan/staff';
import { type Payroll, payrolls } from '../payroll';
import { refuseImpossibleDates } from '../reports/pay-history';

type Account = BankAccounts['rows'][number];

interface Change {
  readonly before?: Account;
  readonly after?: Account;
}

function inWords(account: Account | undefined): string | undefined {
  if (!account) return undefined;
  const { routing, number, type, amount, prenote } = account;
  const share = amount === undefined ? 'the rest' : printedMoney(amount);
  return `${routing} ${masked(number)} ${type}, ${share}${prenote ? ', prenote' : ''}`;
}

/** An account is paired with itself where it stays, and otherwise with whichever took its place. */
function changesOf(old: readonly Account[], now: readonly Account[]): Change[] {
  const left = [...old];
  const takeOut = (at: number): Account | undefined => (at < 0 ? undefined : left.splice(at, 1)[0]);
  const kept = now.map((after) => ({
    before: takeOut(left.findIndex(({ routing, number }) => routing === after.routing && number === after.number)),
    after,
  }));
  const pairs = kept.map(({ before, after }) => ({ before: before ?? left.shift(), after }));
  return [
    // Two numbers can end alike, so the words alone do not tell.
    ...pairs.filter(({ before, after }) => before?.number !== after.number || inWords(before) !== inWords(after)),
    ...left.map((before) => ({ before })),
  ];
}

/**
 * The commits that a payroll is the first regular one to follow. Only a pay date's first run is a boundary, and no
 * supplemental one, so that a run for a few people cannot hide a change from the next review.
 */
function windowOf(payDate: IsoDate, runs: readonly Payroll[]): (commit: number) => boolean {
  const firsts = [...Map.groupBy(runs, (run) => `${run.payDate} ${run.run}`).values()].map((own) =>
    present(own[0], 'a run'),
  );
  const own = firsts.filter((run) => run.payDate === payDate);
  const until = own.length > 0 ? Math.max(...own.map((run) => run.commit)) : Infinity;
  const earlier = firsts.filter((run) => run.run === 'regular' && run.payDate < payDate && run.commit < until);
  const since = Math.max(0, ...earlier.map((run) => run.commit));
  return (commit) => since < commit && commit < until;
}

export const bankAccountChanges = defineReport({
  code: 'bank-account-changes',
  title: 'Bank Account Changes',
  description: "Accounts added, changed or removed since the frequency's previous payroll, and by whom",
  needs: 'read pay',
  rowName: 'change',
  parameters: { payDate: optional('Pay Date', types.date, 'blank gives every change'), ...staffParameters },
  async rows(snapshot, { payDate, ...asked }) {
    await refuseImpossibleDates(snapshot, { payDate });
    const staff = await StaffSelection.load(snapshot, asked);
    const versions = await snapshot.history(bankAccounts, { employee: asked.employee });
    const commits = await snapshot.find(commitEntries, { number: distinct(versions.map(({ since }) => since)) });
    const entries = indexBy(commits, (entry) => entry.number);
    const changes = [...Map.groupBy(versions, ({ key }) => String(key[0]))].flatMap(([employee, own]) =>
      own.flatMap(({ since, document }, at) => {
        const entry = present(entries.get(since), `commit ${since}`);
        // A change that was undone leaves the history, and its undo with it.
        if (entry.undoneBy !== undefined || entry.undoes.length > 0) return [];
        const found = changesOf(own[at - 1]?.document?.rows ?? [], document?.rows ?? []);
        return found.map((change) => ({ employee, entry, ...change }));
      }),
    );
    const rows = staff.arrange(changes);
    if (!payDate) return rows;
    const windows = new Map<Frequency, (commit: number) => boolean>();
    for (const { frequency } of await snapshot.find(payDates, { payDate }))
      windows.set(frequency, windowOf(payDate, await snapshot.find(payrolls, { frequency })));
    return staff.arrange(rows.filter(({ person, entry }) => windows.get(person.frequency)?.(entry.number)));
  },
  columns: [
    ...staffColumns,
    ...campusColumns,
    { name: 'Change', type: 'code', value: ({ before, after }) => (!before ? 'Added' : after ? 'Changed' : 'Removed') },
    { name: 'Before', type: 'text', value: (row) => inWords(row.before) },
    { name: 'After', type: 'text', value: (row) => inWords(row.after) },
    { name: 'Changed On', type: 'date', value: ({ entry }) => localDate(new Date(entry.time)) },
    { name: 'Changed By', type: 'text', value: ({ entry }) => entry.actor },
    { name: 'Commit', type: 'count', value: ({ entry }) => entry.number },
  ],
  stacks: [['Employee Name', 'Emp Nbr'], ['Change'], ['Before'], ['After'], ['Changed By', 'Changed On'], ['Commit']],
});
