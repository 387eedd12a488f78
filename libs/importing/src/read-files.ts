import { type IsoDate, quoted, reportProgress, warning } from '@pecan/kernel';
import type { Upload } from '@pecan/ledger';
import type { Table } from '@pecan/records';
import type { Reader, Row } from './cells';
import { fieldNamed, HEADER_WITHIN_ROWS, recognise, tableNamed } from './headings';
import { byMapping, mappingFor, mappingNamed } from './mappings/by-mapping';
import { type ColumnMapping, columnMappings } from './mappings/column-mappings';
import { optionRows } from './option-rows';
import { type Grid, type GridRow, stemOf, UnreadableFile } from './reading/grid';
import { readUploads } from './reading/uploads';
import type { Review } from './review';
import { type Arranged, byHeadings, tableRows } from './rows';
import type { Transcript } from './transcribing';

interface Request {
  readonly files: readonly Upload[];
  readonly mapping?: string;
  readonly payDate?: IsoDate;
}

const isTranscript = (file: Upload): file is Transcript => 'arranged' in file;

/** Named after a table, and with only that table's headings: no saved mapping may take it for one of its own. */
function isPecansOwn(grid: Grid, tables: readonly Table[]): boolean {
  const table = tableNamed(grid.names, tables);
  if (!table) return false;
  const isHeader = ({ cells }: GridRow): boolean => cells.every((cell) => !cell || fieldNamed(table, cell));
  return table.layout === 'options' || grid.rows.slice(0, HEADER_WITHIN_ROWS).some(isHeader);
}

function withPayDate(arranged: Arranged, payDate: IsoDate | undefined): Arranged {
  if (!payDate || !arranged.table.byPayDate) return arranged;
  if (arranged.slots.some(({ field }) => field === 'payDate'))
    throw new UnreadableFile('The file has pay dates of its own. Leave out --pay-date.');
  return { ...arranged, fixed: { ...arranged.fixed, payDate } };
}

/** The rows that the files hold, by table. A table with no rows is not in it. */
export async function readFiles(
  { files, mapping, payDate }: Request,
  tables: readonly Table[],
  reader: Reader,
  review: Review,
): Promise<Map<Table, Row[]>> {
  const { findings } = review;
  const given = new Map<Table, Row[]>();
  const add = (table: Table, rows: Row[]): void => {
    // A mass update gives each record as a file of its own, so the list must grow in place.
    for (const row of rows) given.getOrInsert(table, []).push(row);
  };
  const doubt = (names: readonly string[]): void => {
    const named = tableNamed(names, tables);
    for (const table of named ? [named] : tables) review.doubt(table);
  };
  const saved = await review.snapshot.find(columnMappings);
  const chosen = mapping === undefined ? undefined : mappingNamed(mapping, saved);
  const ofTables = saved.filter(({ table }) => tableNamed([table], tables));
  const recognised = (grid: Grid): ColumnMapping | undefined => {
    const found = ofTables.length === 0 || isPecansOwn(grid, tables) ? undefined : mappingFor(grid, ofTables);
    const message = found && `${grid.source} was read as ${found.table}, by the mapping ${quoted(found.mapping)}.`;
    if (message) findings.notices.push(warning('MAPPING_ASSUMED', message));
    return found;
  };
  const addRows = (arranged: Arranged): void => add(arranged.table, tableRows(withPayDate(arranged, payDate), reader));
  const read = (grid: Grid): void => {
    const used = chosen ?? recognised(grid);
    if (used) {
      addRows(byMapping(used, grid, tables));
      return;
    }
    const { table, header } = recognise(grid, tables);
    if (table.layout === 'options') add(table, optionRows(table, grid, header, reader));
    else addRows(byHeadings(table, grid, header, findings));
  };

  for (const transcript of files.filter(isTranscript)) {
    if (transcript.findings) findings.include(transcript.findings);
    transcript.arranged.forEach(addRows);
  }
  const { grids, unread } = await readUploads(
    files.filter((file) => !isTranscript(file)),
    findings,
  );
  for (const name of unread) doubt([stemOf(name)]);
  for (const [done, grid] of grids.entries()) {
    reportProgress('Checking the rows of each table', done, grids.length);
    try {
      read(grid);
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      findings.refuse({ source: grid.source, row: error.row }, error.message);
      doubt(grid.names);
    }
  }
  return given;
}
