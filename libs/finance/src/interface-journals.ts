import { counted, plainMoney } from '@pecan/kernel';
import { defineCommand, type Details, type LedgerEvent, taking } from '@pecan/ledger';
import { interfaced, interfaceInputs, loadBookkeeping } from './bookkeeping';
import { refuseBadAccounts } from './check-entries';
import { chosenAmong, journalChoice } from './choose-journals';
import { debitsOf, JournalInterfaced, jvNumberOf } from './journal';
import { journalsIn, pendingEntries } from './ledger-entries';

export class InterfaceJournals extends taking({ ...journalChoice, ...interfaceInputs }) {}

/** The vouchers among a command's events, for its answer. */
export function describeVouchers(events: readonly LedgerEvent[]): Details {
  return {
    journals: JournalInterfaced.in(events).map((voucher) => ({
      jvNbr: jvNumberOf(voucher),
      period: voucher.period,
      description: voucher.journal.description,
      debits: plainMoney(debitsOf(voucher.entries)),
    })),
  };
}

export const interfaceJournals = defineCommand({
  name: 'finance interface',
  description: 'Post pending journals to the general ledger',
  input: InterfaceJournals,
  needs: 'change finance',
  load: async (command, { snapshot }) => ({
    chosen: chosenAmong(journalsIn(await snapshot.find(pendingEntries)), command),
    books: await loadBookkeeping(snapshot),
  }),
  decide({ chosen, books }, command) {
    if (chosen.length === 0) return { summary: 'No such journal is pending', events: [] };
    refuseBadAccounts(chosen, books.accounts);
    return {
      summary: `Interface of ${counted(chosen.length, 'journal')} to Finance`,
      ...interfaced(chosen, books, command),
    };
  },
  describe: describeVouchers,
});
