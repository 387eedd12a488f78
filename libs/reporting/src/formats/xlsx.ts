import { clamp } from '@pecan/kernel';
import writeXlsxFile, { type CellObject, type Row, type Sheet as Worksheet } from 'write-excel-file/node';
import type { Cell, ColumnType, Heading, Sheet, SheetRow } from '../sheet';
import { isIsoDate, isNumeric, oneLine, plainCell, printedCell } from './cells';
import { commitLine, districtLine, runLine, selectionLine } from './provenance';
import { rowsOf } from './table';
import { isAdded, totalsOf } from './totals';

type Tab = Worksheet<Buffer>;

const NUMBER_FORMATS: Partial<Record<ColumnType, string>> = { money: '#,##0.00', units: '#,##0.000', count: '#,##0' };
const HEADER = { fontWeight: 'bold', textColor: '#FFFFFF', backgroundColor: '#6B4220' } as const;
const TOTAL = { fontWeight: 'bold', topBorderStyle: 'thin' } as const;
const LONGEST_TAB_NAME = 31;

/** The first tab is the bare table, ready to sort and pivot. Where it came from, and the recaps, follow it. */
export async function toXlsx(sheet: Sheet): Promise<Uint8Array> {
  const taken = new Set(['about', 'history']); // Excel keeps the name History for itself.
  const tabs: Tab[] = [
    tableTab(tabName(sheet.code, taken), sheet.columns, sheet.rows),
    aboutTab(sheet),
    ...sheet.recaps.map((recap) => tableTab(tabName(recap.title, taken), recap.columns, rowsOf(recap))),
  ];
  return writeXlsxFile(tabs, { fontFamily: 'Calibri', fontSize: 11 }).toBuffer();
}

function tableTab(name: string, columns: readonly Heading[], rows: readonly SheetRow[]): Tab {
  const totals = totalsOf(columns, rows);
  const data: Row[] = [
    columns.map((column) => ({ ...text(column.name), ...HEADER, align: isNumeric(column.type) ? 'right' : 'left' })),
    ...rows.map((row) => columns.map((column, index) => cellOf(row.cells[index], column.type))),
  ];
  if (rows.length > 0 && columns.some(isAdded)) {
    const labelAt = totals.indexOf(undefined);
    data.push(
      columns.map(({ type }, index) => ({ ...cellOf(index === labelAt ? 'Total' : totals[index], type), ...TOTAL })),
    );
  }
  const widths = columns.map((column, index) => {
    const lengthOf = (cell: Cell): number => printedCell(cell, column.type).length;
    const least = Math.max(column.name.length, lengthOf(totals[index]));
    const longest = rows.reduce((most, row) => Math.max(most, lengthOf(row.cells[index])), least);
    return { width: clamp(longest + 3, 9, 60) };
  });
  return { sheet: name, data, columns: widths, stickyRowsCount: 1, orientation: 'landscape' };
}

function aboutTab(sheet: Sheet): Tab {
  const lines = [districtLine(sheet), selectionLine(sheet), commitLine(sheet), runLine(sheet)];
  const title: CellObject = { ...text(`${sheet.title} (${sheet.code})`), fontWeight: 'bold' };
  const data = [[title], ...lines.map((line) => [{ ...text(line), wrap: true }])];
  return { sheet: 'About', data, columns: [{ width: 90 }], showGridLines: false };
}

function cellOf(cell: Cell, type: ColumnType): CellObject | null {
  if (cell === undefined || cell === '') return null;
  const plain = plainCell(cell, type);
  const format = NUMBER_FORMATS[type];
  if (format && typeof cell === 'number') return { type: Number, value: Number(plain), format };
  if (type !== 'date' || !isIsoDate(plain)) return text(plain);
  return { type: Date, value: new Date(`${plain}T00:00:00Z`), format: 'mm-dd-yyyy', align: 'left' };
}

/** The text format keeps leading zeros, and keeps `=1+1` from becoming a formula even when the cell is edited. */
function text(value: string): CellObject {
  return { type: String, value: oneLine(value), format: '@' };
}

/** Excel refuses a workbook whose tab names are long, repeated, or hold certain marks. */
function tabName(title: string, taken: Set<string>): string {
  const base =
    oneLine(title)
      .replace(/[\s[\]:*?/\\']+/g, ' ')
      .trim() || 'Table';
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? '' : ` ${copy}`;
    const name = base.slice(0, LONGEST_TAB_NAME - suffix.length).trim() + suffix;
    if (taken.has(name.toLowerCase())) continue;
    taken.add(name.toLowerCase());
    return name;
  }
}
