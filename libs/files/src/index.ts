export * from './whole-file';
