import { type Exact, Refusal } from '@pecan/kernel';
import type { Upload } from '@pecan/ledger';
import { unzipSync, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { filledRows, type Grid, GUIDE_SHEET, stemOf, UnreadableFile } from './grid';
import type { Allowance } from './limits';
import { lastRowOf, numberFormats, preparedSheet, shownNumber } from './worksheet';

type Parts = Record<string, Uint8Array>;

const UNOPENABLE = 'This workbook cannot be opened. Save it again as XLSX, with no password, or as CSV.';
const WORKBOOK_PART = /\.(xml|rels)$/;
const TEXT_FILE = /(^|\/)[^./][^/]*\.(csv|tsv|txt)$/i;

const isNumber = (cell: unknown): cell is Exact => typeof cell === 'object' && cell !== null && !(cell instanceof Date);

function cellText(cell: unknown): string {
  if (cell instanceof Date) return Number.isNaN(cell.getTime()) ? '#DATE!' : cell.toISOString().slice(0, 10);
  if (typeof cell === 'boolean') return cell ? 'Y' : 'N';
  return isNumber(cell) ? cell.toString() : typeof cell === 'string' ? cell : '';
}

/** Sizes are judged before anything is unpacked, and no part is unpacked beyond the size that it declares. */
function partsOf({ name, bytes }: Upload, allowance: Allowance): Parts {
  const isWanted = (part: string): boolean => WORKBOOK_PART.test(part) || TEXT_FILE.test(part);
  unzipSync(bytes, {
    filter(part) {
      if (isWanted(part.name)) allowance.takeUnpacked(name, Math.max(part.size, part.originalSize));
      return false;
    },
  });
  return unzipSync(bytes, { filter: (part) => isWanted(part.name) });
}

async function sheetGrids(name: string, parts: Parts, allowance: Allowance): Promise<Grid[]> {
  const textOf = (part: string): string => new TextDecoder().decode(parts[part]);
  const sheets = Object.keys(parts)
    .filter((part) => /worksheets\/[^/]+\.xml$/.test(part))
    .map((part) => ({ part, xml: textOf(part) }));
  for (const { xml } of sheets) allowance.takeRows(name, lastRowOf(xml));
  const formats = numberFormats(textOf('xl/styles.xml'));
  for (const { part, xml } of sheets) parts[part] = Buffer.from(preparedSheet(xml, part.replace(/\D/g, ''), formats));
  const read = await readWorkbook(Buffer.from(zipSync(parts, { level: 0 })), { parseNumber: shownNumber });
  const grids = read
    .filter(({ sheet }) => read.length === 1 || sheet !== GUIDE_SHEET)
    .map(({ sheet, data }) => ({
      sheet,
      rows: filledRows(data.map((row) => row.map(cellText))).map((row) => ({
        ...row,
        areNumbers: data[row.number - 1]?.map(isNumber),
      })),
    }))
    .filter(({ rows }) => rows.length > 0);
  if (grids.length === 0) throw new UnreadableFile('The workbook is empty. Give it a header row, or leave it out.');
  return grids.map(({ sheet, rows }) => ({
    source: `${name}, sheet ${sheet}`,
    names: grids.length === 1 ? [sheet, stemOf(name)] : [sheet],
    rows,
  }));
}

/** A workbook is a ZIP file. Any other ZIP file is taken for a folder of text files. */
export async function unpacked(file: Upload, allowance: Allowance): Promise<{ grids: Grid[]; files: Upload[] }> {
  try {
    const parts = partsOf(file, allowance);
    const files = Object.entries(parts)
      .filter(([part]) => TEXT_FILE.test(part))
      .map(([part, bytes]) => ({ name: `${file.name}/${part}`, bytes }));
    if (files.length > 0 && !parts['xl/workbook.xml']) return { grids: [], files };
    return { grids: await sheetGrids(file.name, parts, allowance), files: [] };
  } catch (error) {
    throw error instanceof UnreadableFile || error instanceof Refusal ? error : new UnreadableFile(UNOPENABLE);
  }
}
