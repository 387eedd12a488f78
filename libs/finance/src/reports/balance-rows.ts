import { by, type Cents, fundOf, printedAccount, sumOf, type Values } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import type { Column, Recap, Source } from '@pecan/reporting';
import { type Balance, Balances } from '../balances';
import { accountParameters, loadChart, periodParameters, type Span, spanOf } from './selection';

export const ledgerParameters = { ...periodParameters, ...accountParameters };

export interface BalanceRow extends Balance {
  readonly description: string;
  /** Its fund's number and name. */
  readonly group: string;
  readonly span: Span;
}

export async function balanceRows(snapshot: Snapshot, asked: Values<typeof ledgerParameters>): Promise<BalanceRow[]> {
  const [balances, chart] = [await Balances.load(snapshot), await loadChart(snapshot, asked)];
  const span = spanOf(asked, balances.calendar);
  return balances
    .over(span)
    .filter(({ account }) => chart.has(account))
    .map((row) => ({ ...row, span, description: chart.nameOf(row.account), group: chart.fundTitleOf(row.account) }));
}

export const balanceColumns: readonly Column<BalanceRow>[] = [
  { name: 'Fund', type: 'code', value: (row) => fundOf(row.account) },
  { name: 'Account Code', type: 'account', value: (row) => row.account },
  { name: 'Description', type: 'text', value: (row) => row.description },
  { name: 'Opening Balance', short: 'Opening', type: 'money', value: (row) => row.opening },
  { name: 'Debits', type: 'money', value: (row) => row.debits },
  { name: 'Credits', type: 'money', value: (row) => row.credits },
];

export function inquiryOf({ account, span }: BalanceRow): Source {
  const given = { mask: printedAccount(account), fromPeriod: span.from, toPeriod: span.through };
  return { kind: 'report', code: 'account-inquiry', given };
}

/** Each amount added up for each fund. */
export function recapByFund<Row>(
  title: string,
  rows: readonly Row[],
  fundTitleOf: (row: Row) => string,
  amounts: Readonly<Record<string, (row: Row) => Cents>>,
): Recap {
  return {
    title,
    columns: [
      { name: 'Fund', type: 'text' },
      ...Object.keys(amounts).map((name) => ({ name, type: 'money' as const })),
    ],
    rows: [...Map.groupBy(rows, fundTitleOf)]
      .sort(by(([fund]) => fund))
      .map(([fund, own]) => [fund, ...Object.values(amounts).map((amountOf) => sumOf(own, amountOf))]),
  };
}
