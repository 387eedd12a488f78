import writeWorkbook, { type SheetData } from 'write-excel-file/node';

export const workbook = (sheets: Record<string, SheetData>) =>
  writeWorkbook(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();
