import { optional, present, Refusal, required, types } from '@pecan/kernel';
import { defineCommand, REASON, taking } from '@pecan/ledger';
import { interfaced, interfaceInputs, loadBookkeeping, loadJournalStates } from './bookkeeping';
import { refuseBadAccounts } from './check-entries';
import { type Entry, type Journal, JournalPrepared, jvNumberOf, MANUAL, opposite, sourceOf } from './journal';
import { generalLedger, vouchers } from './ledger-entries';
import { describeManual } from './manual-journal';
import { voucherType } from './reports/selection';

const reversalIdOf = (journalId: string): string => `${journalId}/R`;

class ReverseJournal extends taking({
  voucher: required(
    'Voucher',
    voucherType,
    'its serial number in the journals report, which is its JV Nbr unless one was typed',
  ),
  date: optional('Date', types.date, "blank is the journal's own"),
  period: interfaceInputs.period,
  reason: required('Reason', REASON, 'why, for the audit trail'),
}) {}

export const reverseJournal = defineCommand({
  name: 'finance reverse',
  description: 'Post the opposite of a manual journal',
  input: ReverseJournal,
  needs: 'change finance',
  async load({ voucher }, { snapshot }) {
    const rows = await snapshot.find(generalLedger, { voucher });
    if (rows.length === 0)
      throw new Refusal('UNKNOWN_VOUCHER', `There is no voucher ${voucher}. See the journals report.`);
    const { journal, commit } = present(rows[0], 'an entry');
    const { stands } = present(await snapshot.get(vouchers, journal.id, voucher), 'the state of a voucher');
    const reversals = await loadJournalStates(snapshot, [reversalIdOf(journal.id)]);
    return {
      journal,
      entries: rows.filter((row) => row.commit === commit).map(({ account, cents }): Entry => [account, cents]),
      isReversed: !stands || reversals.size > 0,
      books: await loadBookkeeping(snapshot),
    };
  },
  decide({ journal: original, entries, isReversed, books }, { voucher, date = original.date, period }) {
    const name = `JV ${jvNumberOf({ voucher, journal: original })}`;
    if (original.source !== MANUAL) {
      const cause = `${name} comes from ${sourceOf(original)}, and reversing it alone would part the ledger from its source.`;
      throw new Refusal('NOT_MANUAL', `${cause} Correct it there, or undo its interface.`);
    }
    if (isReversed)
      throw new Refusal('ALREADY_REVERSED', `${name} has been reversed already. See the journals report.`);
    const description = `Reversal of ${name}, ${original.description}`;
    const journal: Journal = {
      id: reversalIdOf(original.id),
      date,
      description,
      source: MANUAL,
      reverses: original.id,
      outsidePayroll: original.outsidePayroll,
      pays: original.pays,
    };
    const reversal = { journal, entries: opposite(entries) };
    refuseBadAccounts([reversal], books.accounts);
    const { events, notices } = interfaced([reversal], books, { period });
    return { summary: description, events: [JournalPrepared.of(reversal), ...events], notices };
  },
  describe: describeManual,
});
