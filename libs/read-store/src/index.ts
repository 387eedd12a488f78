export * from './collection';
export * from './draft';
export * from './read-store';
export * from './snapshot';
export * from './sqlite/sqlite-read-store';
export * from './mongo/mongo-read-store';
export * from './overlay';
export * from './held-back';
