export { columnsOf, fieldNamed, tableNamed } from './headings';
export * from './import-files';
export { byMapping, mappingFor, mappingNamed } from './mappings/by-mapping';
export {
  checkMappings,
  type ColumnMapping,
  columnMappings,
  mappable,
  mappingName,
  type OpenTable,
} from './mappings/column-mappings';
export type { Row } from './cells';
export { type Arranged, tableRows } from './rows';
export { type Grid, type GridRow, plainName, UnreadableFile } from './reading/grid';
export { Findings } from './findings';
export { readUploads } from './reading/uploads';
export { delimitedRows } from './reading/delimited';
export { Allowance, MOST_FILE_BYTES, MOST_FILES } from './reading/limits';
export type { Change, ImportRule, Review } from './review';
export * from './shipped-records';
export * from './entries';
export * from './as-import';
export { Rows } from './drafted-rows';
export { type Line, transcribe } from './transcribing';
export * from './writing/table-files';
export type { Settled } from './references';
