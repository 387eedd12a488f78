export * from './pecan';
export * from './catalogue';
export * from './pecan.module';
export * from './queries';
export * from './stores';
