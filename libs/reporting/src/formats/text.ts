import { printedMoney } from '@pecan/kernel';
import type { Detail, Sheet } from '../sheet';
import { oneLine, printedCell } from './cells';
import { commitLine, districtLine, runLine, selectionLine } from './provenance';
import { type Entry, mainTable, recapTable, type Stack, type Table, tiersOf } from './table';
import { aligned, GAP, rulesOf, widthsOf } from './text-table';

export function toText(sheet: Sheet): string {
  const head = [
    oneLine(`${sheet.title} (${sheet.code})`),
    districtLine(sheet),
    selectionLine(sheet),
    `${commitLine(sheet)} · ${runLine(sheet)}`,
  ];
  const tables = [mainTable(sheet), ...sheet.recaps.map(recapTable)].map(linesOf);
  return `${[head, ...tables].map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

function linesOf(table: Table): string[] {
  const tiers = tiersOf(table);
  const gridOf = (textOf: (column: Stack['columns'][number]) => string): string[][] =>
    Array.from({ length: tiers }, (_, tier) =>
      table.stacks.map(({ columns }) => (columns[tier] ? textOf(columns[tier]) : '')),
    );
  const head = gridOf((column) => column.short ?? column.name);
  const grids = table.entries.map(({ cells }) =>
    cells ? gridOf((column) => printedCell(cells[column.index], column.type)) : [],
  );
  const widths = widthsOf([...head, ...grids.flat()]);
  const right = table.stacks.map((stack) => stack.right);
  const line = (cells: string[]): string => aligned(cells, widths, right);
  const rule = line(rulesOf(widths));

  const entryLines = ({ kind, label = '', details = [] }: Entry, index: number): string[] => {
    const lines = (grids[index] ?? []).map(line);
    if (kind === 'subtotal' || kind === 'total') return [rule, ...labelled(label, lines)];
    const before = table.entries[index - 1]?.kind;
    const parted = kind === 'group' ? before !== undefined : before === 'row' && tiers > 1;
    return [...(parted ? [''] : []), ...(kind === 'row' ? [...lines, ...details.flatMap(detailLines)] : [label])];
  };
  return [...(table.title ? [table.title] : []), ...head.map(line), rule, ...table.entries.flatMap(entryLines)];
}

/** The label goes left of the amounts when there is room, and above them when there is not. */
function labelled(label: string, lines: string[]): string[] {
  const [first = '', ...rest] = lines.filter((line) => line !== '');
  const fits = first.slice(0, label.length + GAP.length).trim() === '';
  return fits ? [label + first.slice(label.length), ...rest] : [label, first, ...rest];
}

function detailLines({ label, items }: Detail): string[] {
  const texts = items.map(({ text, cents }) => (cents === undefined ? text : `${text} ${printedMoney(cents)}`));
  return texts.length === 0 ? [] : [oneLine(`${GAP}${label}: ${texts.join('; ')}`)];
}
