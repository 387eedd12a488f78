import { type AccountCode, type Cents, fundOf, type IsoMonth, printedAccount, plusMonths } from '@pecan/kernel';
import { defineReport, type Source } from '@pecan/reporting';
import { Balances } from '../balances';
import { jvNumberOf, sourceOf } from '../journal';
import { generalLedger, type LedgerEntry } from '../ledger-entries';
import { ledgerParameters } from './balance-rows';
import { loadChart, spanOf } from './selection';

interface Row {
  readonly account: AccountCode;
  readonly group: string;
  readonly period?: IsoMonth;
  readonly balance: Cents;
  /** The opening balance has none. */
  readonly entry?: LedgerEntry;
}

export const reasonOf = ({ journal, reversal }: Pick<LedgerEntry, 'journal' | 'reversal'>): string =>
  `${reversal ? 'Reversal: ' : ''}${journal.description}`;

function origin({ account, period, entry }: Row): Source {
  const fund = fundOf(account);
  return entry
    ? { kind: 'report', code: 'general-journal', given: { voucher: entry.voucher } }
    : { kind: 'report', code: 'trial-balance', given: { toPeriod: period && plusMonths(period, -1), fund } };
}

export const accountInquiry = defineReport({
  code: 'account-inquiry',
  title: 'Account Inquiry',
  description: "Each account's entries in the general ledger, with its running balance",
  needs: 'read finance',
  rowName: 'line',
  parameters: ledgerParameters,
  async rows(snapshot, asked) {
    const [balances, chart] = [await Balances.load(snapshot), await loadChart(snapshot, asked)];
    const span = spanOf(asked, balances.calendar);
    const sort = [{ field: 'period' }, { field: 'commit' }];
    const entries = Map.groupBy(
      await snapshot.find(generalLedger, { period: span }, { sort }),
      (entry) => entry.account,
    );
    return balances
      .over(span)
      .filter(({ account }) => chart.has(account))
      .flatMap(({ account, opening }): Row[] => {
        const group = `${printedAccount(account)} ${chart.nameOf(account)}`;
        let balance = opening;
        return [
          ...(opening === 0 ? [] : [{ account, group, period: span.from, balance }]),
          ...(entries.get(account) ?? []).map((entry) => ({
            account,
            group,
            entry,
            period: entry.period,
            balance: (balance += entry.cents),
          })),
        ];
      });
  },
  identity: ['Account Code', 'Voucher', 'Commit'],
  source: origin,
  columns: [
    { name: 'Account Code', type: 'account', value: (row) => row.account },
    { name: 'Period', type: 'code', value: (row) => row.period },
    { name: 'Date', type: 'date', value: ({ entry }) => entry?.date },
    { name: 'JV Nbr', type: 'code', value: ({ entry }) => entry && jvNumberOf(entry) },
    { name: 'Voucher', type: 'code', value: ({ entry }) => entry && String(entry.voucher) },
    { name: 'Commit', type: 'code', value: ({ entry }) => entry && String(entry.commit) },
    { name: 'Source', type: 'code', value: ({ entry }) => entry && sourceOf(entry.journal) },
    { name: 'Journal', type: 'text', value: ({ entry }) => (entry ? reasonOf(entry) : 'Opening balance') },
    { name: 'Opening Balance', short: 'Opening', type: 'money', value: (row) => (row.entry ? undefined : row.balance) },
    { name: 'Debit', type: 'money', value: ({ entry }) => entry && Math.max(0, entry.cents) },
    { name: 'Credit', type: 'money', value: ({ entry }) => entry && Math.max(0, -entry.cents) },
    { name: 'Balance', type: 'money', total: false, strong: true, value: (row) => row.balance },
  ],
  stacks: [['Period'], ['Date'], ['JV Nbr'], ['Journal'], ['Opening Balance'], ['Debit'], ['Credit'], ['Balance']],
  headline: ['Debit', 'Credit'],
});
