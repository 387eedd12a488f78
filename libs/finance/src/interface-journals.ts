import { frequency } from '@pecan/district';
import {
  counted,
  defaulted,
  groupBy,
  invalidInput,
  monthOf,
  optional,
  plainMoney,
  present,
  sumOf,
  types,
} from '@pecan/kernel';
import { defineCommand, Input, LedgerCommand } from '@pecan/ledger';
import {
  assertBalanced,
  generalLedger,
  JournalInterfaced,
  pendingEntries,
  type Voucher,
  voucherNumber,
} from './journal';
import { trsJournal } from './prepare-journals';

export class InterfaceJournals extends LedgerCommand {
  @Input(defaulted('All', types.yesNo, false, "every pending journal, TRS's too"))
  readonly all!: boolean;

  @Input(optional('Pay Date', types.date, "only this pay date's journals"))
  readonly payDate?: string;

  @Input(optional('Frequency', frequency, 'with a pay date'))
  readonly frequency?: number;

  @Input(optional('TRS Month', types.month, "only this month's TRS charges"))
  readonly trsMonth?: string;

  @Input(defaulted('Liabilities', types.yesNo, false, 'only the journals of liability checks'))
  readonly liabilities!: boolean;
}

export const interfaceJournals = defineCommand({
  name: 'finance interface',
  description: 'Post pending journals to the general ledger, each in the period of its date',
  input: InterfaceJournals,
  needs: 'change finance',
  async load(command, { snapshot }) {
    const choices = [command.all, command.payDate, command.trsMonth, command.liabilities].filter(Boolean).length;
    if (choices !== 1 || (command.frequency && !command.payDate)) {
      const message =
        'Give just one of --all, --pay-date (with or without --frequency), --trs-month and --liabilities.';
      throw invalidInput([{ place: 'Journals', message }]);
    }
    const [newest] = await snapshot.find(
      generalLedger,
      {},
      { sort: [{ field: 'voucher', descending: true }], limit: 1 },
    );
    return { pending: await snapshot.find(pendingEntries), lastVoucher: newest?.voucher ?? 0 };
  },
  decide({ pending, lastVoucher }, { all, payDate, frequency, trsMonth, liabilities }) {
    const chosen = pending.filter(({ journal }) => {
      if (trsMonth) return journal.id === trsJournal(trsMonth).id;
      if (liabilities) return journal.paysVendors;
      return all || (journal.payDate === payDate && (frequency ?? journal.frequency) === journal.frequency);
    });
    const vouchers = [...groupBy(chosen, (entry) => entry.journalId).values()].map((entries, index): Voucher => {
      const { journal } = present(entries[0], 'an entry');
      const voucher = lastVoucher + 1 + index;
      return {
        voucher,
        period: monthOf(journal.date),
        journal,
        entries: entries.map(({ account, cents }) => [account, cents]),
      };
    });
    vouchers.forEach(assertBalanced);
    return {
      summary:
        vouchers.length > 0
          ? `Interface of ${counted(vouchers.length, 'journal')} to Finance`
          : 'No such journal is pending',
      events: vouchers.map((voucher) => JournalInterfaced.of(voucher)),
    };
  },
  describe: (events) => ({
    journals: JournalInterfaced.in(events).map(({ voucher, period, journal, entries }) => ({
      jvNbr: voucherNumber(voucher),
      period,
      description: journal.description,
      debits: plainMoney(sumOf(entries, ([, cents]) => Math.max(0, cents))),
    })),
  }),
});
