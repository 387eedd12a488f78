import { checkPlan } from './check-plan';
import { planOptions, plannedTables } from './tables';

export * from './carry/a-year-on';
export * from './carry/carry-over';
export * from './carry/step-up';
export { ofWholeYear, scaled, termOf, type Working } from './carry/whole-year';
export * from './creditable-year';
export * from './pay-cut';
export * from './tables';
export * from './timelines';
export * from './with-plan';

export const planArea = { tables: [planOptions, ...plannedTables], importRules: [checkPlan] };
