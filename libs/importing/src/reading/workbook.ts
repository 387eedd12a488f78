import { exact } from '@pecan/kernel';
import { strFromU8, unzipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { filledRows, type Grid, UnreadableFile } from './grid';

// A spreadsheet shows fifteen digits. What lies beyond them is the noise of its floating point.
const shownNumber = (stored: string): string => exact(stored).toSignificantDigits(15).toString();

function cellText(cell: unknown): string {
  if (cell instanceof Date) return Number.isNaN(cell.getTime()) ? '#DATE!' : cell.toISOString().slice(0, 10);
  if (typeof cell === 'boolean') return cell ? 'Y' : 'N';
  return typeof cell === 'string' ? cell : '';
}

const MOST_UNPACKED_BYTES = 300 * 1024 * 1024;
const UNOPENABLE = 'This workbook cannot be opened. Save it again as XLSX, with no password, or as CSV.';

/** The reader gives a blank for an error and for a formula with no saved result, and a blank would clear a value. */
function refuseUnworkedCells(bytes: Uint8Array): void {
  let unpacked = 0;
  const sheets = unzipSync(bytes, {
    filter({ name, originalSize }) {
      unpacked += originalSize;
      if (unpacked > MOST_UNPACKED_BYTES)
        throw new UnreadableFile('The workbook is too large once unpacked. Split it.');
      return /worksheets\/[^/]+\.xml$/.test(name);
    },
  });
  for (const [name, xml] of Object.entries(sheets)) {
    for (const [, attributes = '', content = ''] of strFromU8(xml).matchAll(/<c( [^>]*[^>/])>(.*?)<\/c>/gs)) {
      const isWorked =
        !/<f[ >/]/.test(content) ||
        /<v>[^<]/.test(content) ||
        (attributes.includes('t="str"') && /<v[ >/]/.test(content));
      if (isWorked && !attributes.includes('t="e"')) continue;
      const [, column = '', row] = /r="([A-Z]+)(\d+)"/.exec(attributes) ?? [];
      const cause = `Cell ${column}${row ?? ''} of sheet ${name.replace(/\D/g, '')} holds an error, or a formula with no saved result.`;
      throw new UnreadableFile(`${cause} Mend it in a spreadsheet and save again.`, Number(row));
    }
  }
}

async function sheetsOf(bytes: Uint8Array): Promise<{ sheet: string; data: unknown[][] }[]> {
  try {
    refuseUnworkedCells(bytes);
    return await readWorkbook(Buffer.from(bytes), { parseNumber: shownNumber });
  } catch (error) {
    throw error instanceof UnreadableFile ? error : new UnreadableFile(UNOPENABLE);
  }
}

export async function workbookGrids(name: string, stem: string, bytes: Uint8Array): Promise<Grid[]> {
  const sheets = await sheetsOf(bytes);
  return sheets
    .map(({ sheet, data }) => ({
      source: `${name}, sheet ${sheet}`,
      names: sheets.length === 1 ? [sheet, stem] : [sheet],
      rows: filledRows(data.map((row) => row.map(cellText))),
    }))
    .filter((grid) => grid.rows.length > 0);
}
