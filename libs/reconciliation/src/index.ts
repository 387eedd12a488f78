import { reconciliationItems, reconciliationReport } from './reports';

export type * from './findings';
export { lonePostings, lonePostingsIn, nettedLines } from './lone-postings';
export { reconciliationQuery } from './reconcile';
export * from './wording';

export const reconciliationArea = { reports: [reconciliationReport, reconciliationItems] };
