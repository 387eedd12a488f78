export { comparisonWith, parallelRun } from './comparison.report';
export { unreadableRegister } from './read-register';
export { oldRegister, OTHER_HEADINGS } from './register';
