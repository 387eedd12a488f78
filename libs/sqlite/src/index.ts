export * from './prepared';
export * from './sqlite-file';
