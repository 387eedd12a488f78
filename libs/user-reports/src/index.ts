import type { Importer, ImportRule } from '@pecan/importing';
import type { CommandDefinition } from '@pecan/ledger';
import type { Table } from '@pecan/records';
import type { ReportDefinition } from '@pecan/reporting';
import { savingCommands } from './save-report';
import { checkSaved, userReports } from './saved';
import type { Sources } from './sources';
import { userCreatedReport } from './user-created.report';

export { type Design, designFields } from './design';
export { type Draft, designOf, draftOf } from './draft';
export { COMPARISONS } from './comparisons';
export { isAddable } from './kinds';
export { sourceOf } from './plan';
export { SAVE_REPORT } from './save-report';
export { savedColumns, type SavedReport, userReports } from './saved';
export type { Source, SourceColumn } from './source';
export { Sources } from './sources';
export { USER_CREATED } from './user-created.report';

export function userReportsArea(sources: Sources): {
  tables: Table[];
  importRules: ImportRule[];
  reports: ReportDefinition[];
  importing(importer: Importer): CommandDefinition[];
} {
  return {
    tables: [userReports],
    importRules: [checkSaved(sources)],
    reports: [userCreatedReport(sources)],
    importing: (importer) => savingCommands(importer, sources),
  };
}
