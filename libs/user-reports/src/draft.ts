import { clauseOf, inQuotes, split, unquoted } from './clauses';
import { COMPARISONS } from './comparisons';
import { type Design, NO_TOTALS } from './design';
import { planOf } from './plan';
import type { Sources } from './sources';

/** A design as the lists and rows of a form. It may be unfinished, or wrong. */
export interface Draft extends Pick<Design, 'source' | 'with' | 'summary' | 'pageBreak'> {
  readonly columns: readonly string[];
  readonly totals: readonly string[];
  readonly filters: readonly { readonly column: string; readonly comparison: string; readonly value: string }[];
  readonly order: readonly { readonly column: string; readonly isDescending: boolean }[];
  readonly groups: readonly string[];
}

/** Refuses a design that would not run. */
export function draftOf(design: Design, sources: Sources): Draft {
  const { source, columns, totals, order, groups } = planOf(design, sources);
  const clauses = split(design.where ?? '', ';').map((text) => clauseOf(text, source));
  return {
    ...{ source: source.name, with: design.with, summary: design.summary, pageBreak: design.pageBreak },
    columns: columns.map(({ name }) => name),
    totals: totals.map(({ name }) => name),
    filters: clauses.map(({ column, comparison, value }) => ({
      column,
      comparison: comparison.name,
      value: comparison.takes === 'list' ? value : unquoted(value),
    })),
    order: order.map(({ column, isDescending }) => ({ column: column.name, isDescending })),
    groups: groups.map(({ name }) => name),
  };
}

function filterText({ column, comparison, value }: Draft['filters'][number]): string {
  const takes = COMPARISONS.find(({ name }) => name === comparison)?.takes;
  if (takes === 'nothing') return `${column} ${comparison}`;
  return `${column} ${comparison} ${takes === 'list' ? value : inQuotes(value)}`;
}

export function designOf({ columns, totals, filters, order, groups, ...rest }: Draft): Design {
  const listed = (items: readonly string[], mark = ', '): string | undefined => items.join(mark) || undefined;
  return {
    ...rest,
    columns: listed(columns),
    where: listed(filters.map(filterText), '; '),
    sort: listed(order.map(({ column, isDescending }) => (isDescending ? `${column} desc` : column))),
    group: listed(groups),
    total: listed(totals) ?? NO_TOTALS,
  };
}
