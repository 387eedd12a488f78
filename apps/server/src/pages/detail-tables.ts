import { headingOf, printedDate, withThousands } from '@pecan/kernel';
import type { Details } from '@pecan/ledger';
import { MOST_ROWS } from './previews';

export type Rows = Extract<Details[string], readonly unknown[]>;
const AMOUNT = /^-?\d+\.\d\d$/;
const DATE = /^\d{4}-\d\d-\d\d$/;

export function rowsIn(details: Details, name: string): Rows {
  const rows = details[name];
  return typeof rows === 'object' ? rows : [];
}

/** The tables that a command says of itself. */
export function detailTables(
  details: Details,
  hrefOf: (table: string, row: Rows[number]) => string | undefined = () => undefined,
): object[] {
  return Object.keys(details).flatMap((table) => {
    const rows = rowsIn(details, table);
    const names = [...new Set(rows.flatMap((row) => Object.keys(row)))];
    const right = names.map((name) =>
      rows.every((row) => typeof row[name] === 'number' || AMOUNT.test(String(row[name]))),
    );
    const cellsOf = (row: Rows[number]): object[] =>
      names.map((name, at) => {
        const text = String(row[name] ?? '');
        return {
          text: right[at] ? withThousands(text) : DATE.test(text) ? printedDate(text) : text,
          right: right[at],
          href: at === 0 ? hrefOf(table, row) : undefined,
        };
      });
    const heads = names.map((name, at) => ({ name: headingOf(name), right: right[at] }));
    const shown = { title: headingOf(table), heads, rows: rows.slice(0, MOST_ROWS).map(cellsOf) };
    return rows.length > 0
      ? {
          ...shown,
          extent: rows.length > MOST_ROWS ? `the first ${MOST_ROWS}` : rows.length > 5 && `${rows.length} rows`,
        }
      : [];
  });
}
