export { columnsOf } from './headings';
export * from './import-files';
export { MOST_FILE_BYTES, TOO_LARGE } from './reading/uploads';
export type { Change, ImportRule, Review } from './review';
export * from './shipped-records';
export * from './entries';
export * from './as-import';
