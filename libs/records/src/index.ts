export * from './lookup';
export * from './record-events';
export * from './table';
export * from './wording';
