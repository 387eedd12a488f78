export * from './kinds';
export * from './posting';
export * from './totals';
