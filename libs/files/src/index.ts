export * from './whole-file';
export * from './fixed-width';
