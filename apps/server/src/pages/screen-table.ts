import { printedMoney } from '@pecan/kernel';
import type { Given } from '@pecan/ledger';
import { type Entry, isAdded, labelSpanOf, printedCell, type PrintedTable } from '@pecan/reporting';
import { link } from '../http/reply';
import { commandLink, paycheckLink, reportLink } from './links';

/** The report on the screen, for the links out of it. */
export interface Showing {
  readonly code: string;
  readonly given: Given;
  /** What every link keeps: the preview, and the moment. */
  readonly carried: Given;
  /** Whether the reader is offered a row's command. */
  readonly offers?: (command: string) => boolean;
}

function actionOf({ action }: Entry, showing: Showing | undefined): object | undefined {
  return action && showing?.offers?.(action.command)
    ? { ...action, href: action.page ? link(action.page, action.given) : commandLink(action.command, action.given) }
    : undefined;
}

function linkOf(
  { kind, source, id, group }: Entry,
  column: string,
  { code, given, carried }: Showing,
): string | undefined {
  if (kind !== 'row')
    return given.linesOf ? undefined : reportLink(code, { ...given, ...carried, linesOf: column, inGroup: group });
  switch (source?.kind) {
    case 'paycheck':
      return paycheckLink(source.given, { ...carried, column });
    case 'movements':
      return reportLink(code, { ...source.given, ...carried, since: given.since, movementsOf: id, linesOf: column });
    case 'posting':
      return link(`/postings/${source.given.commit ?? ''}`, { ...carried, employee: given.employee, column });
    case 'report':
      return reportLink(source.code ?? code, {
        ...source.given,
        ...source.byColumn?.[column],
        ...carried,
        since: given.since,
      });
    default:
      return undefined;
  }
}

/** A printed table for the partial `sheet`. With `showing`, each amount leads to where it comes from. */
export function screenTable(table: PrintedTable, showing?: Showing): object {
  const { title, stacks, entries } = table;
  const span = labelSpanOf(table);
  const cellsOf = (entry: Entry): object[] =>
    stacks.slice(entry.kind === 'row' ? 0 : span).map(({ right, columns }) => ({
      right,
      values: columns.map((column) => {
        const cell = entry.cells?.[column.index];
        const employee = column.name === 'Emp Nbr' && cell ? `/employees/${cell}` : undefined;
        const href = showing && (isAdded(column) && cell ? linkOf(entry, column.name, showing) : employee);
        return {
          text: printedCell(cell, column.type),
          href,
          isStrong: column.strong,
          isZero: cell === 0,
          wraps: column.type === 'text',
        };
      }),
    }));
  const actions = entries.map((entry) => actionOf(entry, showing));
  const hasActions = actions.some(Boolean);
  return {
    title,
    hasActions,
    width: stacks.length + Number(hasActions),
    heads: stacks.map(({ right, columns }) => ({ right, names: columns.map(({ short, name }) => short ?? name) })),
    rows: entries.map((entry, at) => ({
      kind: entry.kind,
      action: actions[at],
      label: entry.label,
      span: entry.cells ? span : stacks.length,
      cells: entry.cells && cellsOf(entry),
      details: entry.details?.map(({ label, items }) => ({
        label,
        text: items
          .map(({ text, cents }) => (cents === undefined ? text : `${text} ${printedMoney(cents)}`))
          .join(' · '),
      })),
    })),
  };
}
