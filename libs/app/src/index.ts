import type { Binder } from './binder';
import { calculationReports } from './calculation-reports';
import { eoyReports } from './eoy-reports';

export * from './pecan';
export * from './catalogue';
export * from './pecan.module';
export * from './queries';
export * from './stores';
export * from './query-handlers';
export * from './outcome-json';
export * from './sign-in';
export * from './calculation-reports';
export * from './register-comparison';
export type * from './binder';
export { eoyReports };

export const binders: readonly Binder[] = [calculationReports, eoyReports];
