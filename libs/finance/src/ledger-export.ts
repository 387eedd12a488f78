import {
  by,
  defaulted,
  distinct,
  type IsoDate,
  type IsoMonth,
  lastDayOf,
  plainMoney,
  present,
  printedAccount,
  types,
  type Values,
  plusMonths,
} from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { stringify } from 'csv-stringify/sync';
import { Balances } from './balances';
import { combined, type Entry, jvNumberOf, opposite, sourceOf } from './journal';
import { generalLedger } from './ledger-entries';
import { fiscalYearOf, periodsOfYear } from './periods';
import { reasonOf } from './reports/account-inquiry.report';
import { periodParameters, type Span, spanOf } from './reports/selection';

export const exportParameters = {
  format: defaulted(
    'Format',
    types.choice(['ledger', 'csv']),
    'ledger',
    'the plain text that ledger and hledger read, or CSV',
  ),
  ...periodParameters,
  balances: defaulted('Balances', types.yesNo, false, "add opening balances and each year's closing entries"),
};

interface Transaction {
  readonly period: IsoMonth;
  readonly date: IsoDate;
  readonly description: string;
  readonly source: string;
  readonly entries: readonly Entry[];
  readonly jvNbr?: string;
  readonly voucher?: number;
  readonly commit?: number;
}

async function vouchersIn(snapshot: Snapshot, period: Span): Promise<Transaction[]> {
  const found = Map.groupBy(
    await snapshot.find(generalLedger, { period }),
    (entry) => `${entry.voucher} ${entry.commit}`,
  );
  return [...found.values()].map((own) => {
    const first = present(own[0], 'an entry');
    const entries = own.map(({ account, cents }): Entry => [account, cents]);
    return {
      ...first,
      entries,
      jvNbr: jvNumberOf(first),
      description: reasonOf(first),
      source: sourceOf(first.journal),
    };
  });
}

/** What the trial balance works out by itself, as entries: so the file alone gives the same balances. */
function carriedForward(balances: Balances, { from, through }: Span): Transaction[] {
  const { calendar, activity } = balances;
  const carried = (period: IsoMonth, source: string, description: string, entries: Entry[]): Transaction[] =>
    entries.length > 0 ? [{ period, date: `${period}-01`, source, description, entries }] : [];
  const last =
    through ?? [calendar.periods?.current ?? '', ...activity.map(({ period }) => period)].sort().at(-1) ?? '';
  const closings = distinct(activity.map(({ period }) => fiscalYearOf(period, calendar))).flatMap((year) => {
    const periods = periodsOfYear(year, calendar);
    const end = present(periods.at(-1), 'the last period of a year');
    const start = plusMonths(end, 1);
    if (start <= (from ?? '') || start > last) return [];
    const ending = balances
      .over({ from: periods[0], through: end })
      .map(({ account, ending: cents }): Entry => [account, cents]);
    return carried(
      start,
      'Closing',
      `Close of fiscal year ${year}`,
      combined([...balances.openingOf(start), ...opposite(ending)]),
    );
  });
  return [...(from ? carried(from, 'Opening', 'Opening balances', balances.openingOf(from)) : []), ...closings];
}

/** These tools know only dates, so one that lies outside its period moves to the period's nearer end. */
function dateIn({ period, date }: Transaction): IsoDate {
  if (date < `${period}-01`) return `${period}-01`;
  return date > lastDayOf(period) ? lastDayOf(period) : date;
}

function asLedger(transactions: readonly Transaction[], asOf: number): string {
  const blocks = transactions.map((transaction) => {
    const { period, date, description, source, entries, jvNbr = source, commit } = transaction;
    const tags = { period, commit, source, dated: date === dateIn(transaction) ? undefined : date };
    return [
      // A semicolon would start a comment, in which typed text could pass for a tag.
      `${dateIn(transaction)} (${jvNbr}) ${description.replaceAll(';', ',').replace(/[\s\p{Cc}]+/gu, ' ')}`,
      `    ; ${Object.entries(tags)
        .flatMap(([name, value]) => (value ? `${name}: ${value}` : []))
        .join(', ')}`,
      ...entries.map(([account, cents]) => `    ${printedAccount(account)}  ${`$${plainMoney(cents)}`.padStart(16)}`),
      '',
    ].join('\n');
  });
  return [`; Pecan general ledger as of commit ${asOf}\n`, ...blocks].join('\n');
}

function asCsv(transactions: readonly Transaction[]): string {
  const columns = [
    'Period',
    'Date',
    'JV Nbr',
    'Voucher',
    'Commit',
    'Source',
    'Description',
    'Account Code',
    'Debit',
    'Credit',
  ];
  const rows = transactions.flatMap(({ period, date, jvNbr, voucher, commit, source, description, entries }) =>
    entries.map(([account, cents]) => [
      ...[period, date, jvNbr, voucher, commit, source, description, printedAccount(account)],
      ...[plainMoney(Math.max(0, cents)), plainMoney(Math.max(0, -cents))],
    ]),
  );
  return stringify([columns, ...rows], { escape_formulas: true });
}

/** The general ledger for another finance system. Pending journals are not in it. */
export async function ledgerExport(snapshot: Snapshot, asked: Values<typeof exportParameters>): Promise<string> {
  const balances = await Balances.load(snapshot);
  const span = spanOf(asked, balances.calendar);
  const transactions = [
    ...(asked.balances ? carriedForward(balances, span) : []),
    ...(await vouchersIn(snapshot, span)),
  ];
  transactions.sort(by(({ period }) => period));
  return asked.format === 'csv' ? asCsv(transactions) : asLedger(transactions, snapshot.commit);
}
