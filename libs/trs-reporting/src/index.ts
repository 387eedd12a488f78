import { interfaceCommand } from './commands/interface';
import { submitCommand } from './commands/submit';
import { fileCommand } from './commands/write-file';
import { depositCommand } from './deposit/record-deposit';
import * as extracts from './extracts';
import { checkKeyedTime } from './month/keyed';
import { onBehalfCommand } from './on-behalf/interface-on-behalf';
import { OnBehalfInterfaced, OnBehalfWithdrawn } from './on-behalf/journals';
import { onBehalfBalance, onBehalfReport } from './on-behalf/reports';
import { contributionReports } from './reports/contributions.report';
import { depositSummary } from './reports/deposit.report';
import { journalPreview, transferPreview } from './reports/journal.report';
import { memberData } from './reports/member-data.report';
import { trsProof } from './reports/proof.report';
import { recordsReport } from './reports/records.report';
import { checksReport, extractErrors, extractStatus } from './reports/status.report';
import { stepsReport } from './steps';
import { childNutrition, retireeMonths, trsHolds, trsTime } from './tables';
import { TEAM } from './team-file';
import { EVERY_FILE } from './team-records';

export { trsExtracting } from './commands/extract';
export { trsCorrections } from './corrections';
export * from './extracts';
export { changesIn, trsChanges, trsWatched } from './month/changes';
export { datedTime, datedTimeIn, withTime } from './month/dated-time';
export { underMask as onBehalfAccount } from './on-behalf/accounts';
export { onBehalfOf, stateRateOf } from './on-behalf/amounts';
export * from './on-behalf/journals';
export { trsSteps } from './steps';

export const trsReportingArea = {
  tables: [trsTime, retireeMonths, childNutrition, trsHolds],
  importRules: [checkKeyedTime],
  formats: [TEAM],
  events: [
    ...[extracts.TrsExtracted, extracts.TrsRecordsExtracted, extracts.TrsExtractMailed, extracts.TrsMonthSettled],
    ...[extracts.TrsSubmitted, extracts.TrsSubmissionWithdrawn, OnBehalfInterfaced, OnBehalfWithdrawn],
  ],
  commands: [fileCommand, submitCommand, depositCommand, interfaceCommand, onBehalfCommand],
  reports: [
    ...[stepsReport, checksReport, extractStatus, extractErrors, ...EVERY_FILE.map(recordsReport), memberData],
    ...[
      ...contributionReports,
      depositSummary,
      trsProof,
      journalPreview,
      transferPreview,
      onBehalfReport,
      onBehalfBalance,
    ],
  ],
};
