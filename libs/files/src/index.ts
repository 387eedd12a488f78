export * from './whole-file';
export * from './fixed-width';
export * from './reading';
