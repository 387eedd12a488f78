import { exact } from '@pecan/kernel';
import readWorkbook from 'read-excel-file/node';
import { filledRows, type Grid, UnreadableFile } from './grid';

// A spreadsheet shows fifteen digits. What lies beyond them is the noise of its floating point.
const shownNumber = (stored: string): string => exact(stored).toSignificantDigits(15).toString();

function cellText(cell: unknown): string {
  if (cell instanceof Date) return Number.isNaN(cell.getTime()) ? '#DATE!' : cell.toISOString().slice(0, 10);
  if (typeof cell === 'boolean') return cell ? 'Y' : 'N';
  return typeof cell === 'string' ? cell : '';
}

export async function workbookGrids(name: string, stem: string, bytes: Uint8Array): Promise<Grid[]> {
  const sheets = await readWorkbook(Buffer.from(bytes), { parseNumber: shownNumber }).catch(() => {
    throw new UnreadableFile('This workbook cannot be opened. Save it again as XLSX, with no password, or as CSV.');
  });
  return sheets
    .map(({ sheet, data }) => ({
      source: `${name}, sheet ${sheet}`,
      names: sheets.length === 1 ? [sheet, stem] : [sheet],
      rows: filledRows(data.map((row) => row.map(cellText))),
    }))
    .filter((grid) => grid.rows.length > 0);
}
