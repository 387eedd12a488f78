import type { QueryDefinition } from '@pecan/ledger';
import { nextYearSteps } from '@pecan/next-year';
import { eoyStartDates, yearEndSteps } from '@pecan/year-end';
import { trsCorrections, trsSteps } from '@pecan/trs-reporting';
import { openItems } from '@pecan/receivables';
import { reconciliationQuery } from '@pecan/reconciliation';
import { approvalRequests } from './approvals';
import { financeExport, financeStatus, verification } from './books';
import { commitEvents, commitStory } from './commit';
import { employeeFile } from './employee-file';
import { employeeHistory } from './employee-history';
import { filingSteps } from './filings';
import { overview } from './overview';
import { explanation, paycheckDetail, postingOf } from './paycheck';
import { positionRoster } from './position-roster';
import { projectionQueries } from './projections';
import { runChoices, runOptions } from './run-choices';
import { staffSearch } from './staff-search';
import { timeline } from './timeline';

export * from './approvals';
export * from './books';
export * from './commit';
export * from './district-index';
export * from './employee-file';
export * from './employee-history';
export { filingSteps };
export * from './overview';
export * from './paging';
export * from './paycheck';
export * from './position-roster';
export * from './projections';
export * from './run-choices';
export * from './staff-search';
export * from './table-sheet';
export * from './timeline';

/** The queries that the API offers. */
export const queries: readonly QueryDefinition[] = [
  ...[overview, runChoices, runOptions, approvalRequests, staffSearch, employeeFile, employeeHistory],
  ...[paycheckDetail, explanation, postingOf, timeline, commitStory, commitEvents, verification, financeExport],
  yearEndSteps,
  eoyStartDates,
  trsSteps,
  trsCorrections,
  filingSteps,
  nextYearSteps,
  positionRoster,
  financeStatus,
  openItems,
  reconciliationQuery,
  ...projectionQueries.values(),
];
