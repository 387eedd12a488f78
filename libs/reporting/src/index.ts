export * from './engine';
export * from './formats';
export * from './report';
export * from './sheet';
export * from './screen';
export { printedCell } from './formats/cells';
export { jsonOf } from './formats/json';
export { type Entry, labelSpanOf, pluralOf, type Table as PrintedTable } from './formats/table';
export { isAdded } from './formats/totals';
