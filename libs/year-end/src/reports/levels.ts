import { by, defaulted, type Fields, types, type Values } from '@pecan/kernel';
import { arranged, recapBy, type WithTotals } from '@pecan/payroll';
import { ACCRUALS, EARNINGS, grossOf, type Kind, total, type Totals } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { type Column, type ReportDefinition, type Source } from '@pecan/reporting';
import { staffColumns, type StaffRow } from '@pecan/staff';
import { fundYearOf } from '../describe';
import { accountTitles, staffFilters } from './accrual-lines';
import { added, type Movement, summedByAccount } from './history';

const LEVELS = { S: 'each employee in each account', D: 'each posting', R: 'only the recap by fund and fiscal year' };
export const parameters = {
  detail: defaulted('Detail', types.namedChoice(LEVELS), 'S', types.choicesInWords(LEVELS)),
  ...staffFilters,
};

const among = (...kinds: readonly Kind[]): ReadonlySet<Kind> => new Set(kinds);
export const [ACCRUED, PAY] = [among(...ACCRUALS), among(...EARNINGS)];
export const hasAccruals = ({ totals }: WithTotals): boolean => ACCRUALS.some((kind) => total(totals, kind) !== 0);

export interface Row extends Partial<Movement>, Partial<StaffRow> {
  readonly totals: Totals;
  readonly fund: string;
  readonly leadsTo?: Source;
}

/** `again` is this report for the same dates, to which a sum leads for its postings. */
export async function atLevel(
  snapshot: Snapshot,
  asked: Values<typeof parameters>,
  movements: readonly Movement[],
  again: Pick<Source, 'code' | 'given'>,
  isShown: (row: WithTotals) => boolean,
): Promise<Row[]> {
  const shown = (asked.detail === 'D' ? movements : summedByAccount(movements)).filter(isShown);
  const rows = (await arranged(snapshot, asked, shown, await accountTitles(snapshot))).map((row) => ({
    ...row,
    fund: fundYearOf(row.account),
    leadsTo: row.from ?? {
      kind: 'report' as const,
      code: again.code,
      given: { ...again.given, employee: row.employee, detail: 'D' },
    },
  }));
  if (asked.detail !== 'R') return rows;
  return [...Map.groupBy(rows, (row) => row.fund)]
    .sort(by(([fund]) => fund))
    .map(([fund, own]) => ({ fund, totals: added(own) }));
}

export function layout(
  figures: readonly Column<WithTotals>[],
): Pick<ReportDefinition<Fields, Row>, 'needs' | 'rowName' | 'identity' | 'columns' | 'stacks' | 'source' | 'recaps'> {
  return {
    needs: 'read pay',
    rowName: 'line',
    identity: ['Fund/Yr', 'Account Code', 'Emp Nbr', 'Date', 'Commit'],
    source: ({ leadsTo }) => leadsTo,
    columns: [
      { name: 'Fund/Yr', type: 'code', value: (row) => row.fund },
      { name: 'Account Code', type: 'account', value: (row) => row.account },
      ...staffColumns.map((column): Column<Row> => ({
        ...column,
        value: ({ person }) => person && column.value({ person }),
      })),
      { name: 'Date', type: 'date', value: (row) => row.date },
      { name: 'Type', type: 'code', value: (row) => row.type },
      { name: 'Commit', type: 'count', value: (row) => row.commit },
      ...figures,
    ],
    stacks: ['Fund/Yr', 'Emp Nbr', 'Employee Name', 'Date', 'Type', ...figures.map(({ name }) => name)].map((name) => [
      name,
    ]),
    recaps: (rows) => (rows.some((row) => row.account) ? [recapBy('Fund/Yr', rows, (row) => row.fund, figures)] : []),
  };
}

export const gross: Column<WithTotals> = { name: 'Gross', type: 'money', value: ({ totals }) => grossOf(totals) };
