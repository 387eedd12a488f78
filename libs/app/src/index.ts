export * from './pecan';
export * from './catalogue';
export * from './pecan.module';
export * from './queries';
export * from './stores';
export * from './query-handlers';
export * from './outcome-json';
export * from './sign-in';
