export * from './accounts';
export * from './choices';
export * from './dates';
export * from './numbers';
export * from './text';
