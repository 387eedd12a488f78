export * from './kinds';
export * from './leave-lines';
export * from './posting';
export * from './totals';
