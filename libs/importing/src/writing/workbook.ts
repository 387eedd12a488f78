import { clamp, present, typed } from '@pecan/kernel';
import type { Table } from '@pecan/records';
import { unzipSync, zipSync } from 'fflate';
import writeXlsxFile, { type CellObject, type Sheet } from 'write-excel-file/node';
import { GUIDE_SHEET, sheetNameOf } from '../reading/grid';
import { guarded, unguarded } from '../reading/spreadsheet-marks';

type Cells = readonly (readonly string[])[];

function textCell(text: string): CellObject {
  // A text cell never runs, so it needs a guard only where an import would take one off.
  const value = unguarded(text) === text ? text : guarded(text);
  return { type: String, format: '@', value };
}

function sheetOf(name: string, [header = [], ...rows]: Cells): Sheet<Buffer> {
  const widthAt = (at: number): number => rows.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), 0);
  return {
    sheet: name,
    data: [
      header.map((heading) => ({ ...textCell(heading), fontWeight: 'bold' })),
      ...rows.map((row) => row.map((text) => (text === '' ? null : textCell(text)))),
    ],
    columns: header.map((heading, at) => ({ width: clamp(Math.max(heading.length, widthAt(at)) + 3, 12, 60) })),
    stickyRowsCount: 1,
  };
}

function guideTo(tables: readonly Table[]): Cells {
  const rows = tables.flatMap(({ name, columns }) =>
    Object.values(columns).map((column) => {
      const { label, required, type, fallback, help = '' } = column;
      return [name, label, required ? 'Y' : 'N', type.hint, typed(column, fallback), help];
    }),
  );
  return [['Table', 'Column', 'Required', 'What to type', 'Blank means', 'Notes'], ...rows];
}

/** The writer styles only cells. Whole columns must be text too, or a row that is added would lose its zeros. */
function withTextColumns(workbook: Uint8Array, guideNumber: number): Uint8Array {
  const parts = unzipSync(workbook);
  const textOf = (part: string): string => new TextDecoder().decode(parts[part]);
  const style = /<c r="A2"[^>]* s="(\d+)"/.exec(textOf(`xl/worksheets/sheet${guideNumber}.xml`))?.[1];
  for (const part of Object.keys(parts).filter((name) => /worksheets\/[^/]+\.xml$/.test(name)))
    parts[part] = Buffer.from(textOf(part).replaceAll('<col ', `<col style="${present(style, 'a text style')}" `));
  return zipSync(parts);
}

/** A sheet for each table, all of it text, and last a guide to the columns. */
export async function workbookOf(tables: readonly { table: Table; cells: Cells }[]): Promise<Uint8Array> {
  const sheets = [
    ...tables.map(({ table, cells }) => sheetOf(sheetNameOf(table.name), cells)),
    sheetOf(GUIDE_SHEET, guideTo(tables.map(({ table }) => table))),
  ];
  return withTextColumns(
    await writeXlsxFile(sheets, { fontFamily: 'Calibri', fontSize: 11 }).toBuffer(),
    sheets.length,
  );
}
