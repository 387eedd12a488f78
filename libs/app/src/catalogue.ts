import { accessArea, approvalCommands, emailOfUser, revealCommand, roleCommands } from '@pecan/access';
import { accrualsArea } from '@pecan/accruals';
import { budgetArea } from '@pecan/budget';
import { districtArea } from '@pecan/district';
import { employmentArea } from '@pecan/employment';
import { federalFilingsArea } from '@pecan/federal-filings';
import { financeArea, periodsArea } from '@pecan/finance';
import { checkMappings, importCommand, type Importer, type ImportRule } from '@pecan/importing';
import { leaveArea } from '@pecan/leave';
import {
  type CommandDefinition,
  CommitRestored,
  CommitUndone,
  type EventType,
  NoticeRaised,
  undo,
} from '@pecan/ledger';
import { layoutsArea } from '@pecan/layouts';
import { liabilitiesArea } from '@pecan/liabilities';
import { mailArea } from '@pecan/mail';
import { massUpdatesArea } from '@pecan/mass-updates';
import { nextYearArea } from '@pecan/next-year';
import {
  bankArea,
  isPaidOneTimeDeduction,
  leavePayArea,
  payReportsArea,
  payrollArea,
  printingArea,
} from '@pecan/payroll';
import { oldRegister } from '@pecan/parallel-run';
import { personnelArea } from '@pecan/personnel';
import { planArea } from '@pecan/plan';
import { positionsArea } from '@pecan/positions';
import { PostingReversed } from '@pecan/postings';
import { projectionsFor } from '@pecan/projections';
import { ratesArea } from '@pecan/rates';
import { receivablesArea } from '@pecan/receivables';
import { reconciliationArea } from '@pecan/reconciliation';
import { type FileFormat, recordLayoutsArea } from '@pecan/record-layouts';
import type { Table } from '@pecan/records';
import type { ReportDefinition } from '@pecan/reporting';
import { retroPayArea } from '@pecan/retro-pay';
import { staffArea } from '@pecan/staff';
import { stateFilingsArea } from '@pecan/state-filings';
import { trsArea } from '@pecan/trs';
import { trsExtracting, trsReportingArea } from '@pecan/trs-reporting';
import { Sources, userReportsArea } from '@pecan/user-reports';
import { unjournalledAccruals, yearEndArea } from '@pecan/year-end';
import { filingStepsReport } from './queries/filings';

/** What an area offers. Everything that a user can do or see is derived from these definitions. */
interface Area {
  readonly tables?: readonly Table[];
  readonly importRules?: readonly ImportRule[];
  readonly events?: readonly EventType[];
  readonly commands?: readonly CommandDefinition[];
  /** Commands that are imports underneath, and so meet every import rule. */
  importing?(importer: Importer): readonly CommandDefinition[];
  readonly reports?: readonly ReportDefinition[];
  /** The fixed-width files that it writes. */
  readonly formats?: readonly FileFormat[];
}

/** What user-created reports draw on: every table and report of every area. */
export const reportSources = new Sources(() => ({ tables, reports }));

const features: readonly Area[] = [
  districtArea,
  ratesArea,
  staffArea,
  payrollArea,
  bankArea,
  payReportsArea,
  printingArea,
  leaveArea,
  leavePayArea,
  mailArea,
  personnelArea,
  employmentArea,
  liabilitiesArea,
  layoutsArea,
  userReportsArea(reportSources),
  accrualsArea,
  trsArea,
  financeArea,
  periodsArea(unjournalledAccruals),
  yearEndArea,
  trsExtracting(emailOfUser),
  trsReportingArea,
  stateFilingsArea,
  federalFilingsArea,
  { reports: [filingStepsReport] },
  retroPayArea,
  planArea,
  massUpdatesArea,
  positionsArea,
  budgetArea,
  receivablesArea,
  nextYearArea,
  reconciliationArea,
  accessArea,
];

export const formats = features.flatMap((area) => area.formats ?? []);
const areas: readonly Area[] = [...features, recordLayoutsArea(formats)];

export const tables = areas.flatMap((area) => area.tables ?? []);
/** What a column mapping may be for: those, and the files that are only read. */
export const mappedTables = [...tables, oldRegister];
export const reports = areas.flatMap((area) => area.reports ?? []);
/** The reports that are offered to someone who may see only themselves. */
export const OWN_REPORTS: readonly string[] = ['statements', 'paychecks', 'HRS3000', 'HRS7350', 'HRS1650', 'w2', 'w2c'];
export const projections = projectionsFor(tables);

const importer = importCommand(
  tables,
  [checkMappings(mappedTables), ...areas.flatMap((area) => area.importRules ?? [])],
  isPaidOneTimeDeduction,
);
const work = [
  importer,
  ...areas.flatMap((area) => [...(area.commands ?? []), ...(area.importing?.(importer) ?? [])]),
  undo,
];

export const commands: readonly CommandDefinition[] = [
  ...work,
  ...approvalCommands(work),
  ...roleCommands(importer),
  revealCommand(tables),
];

export const eventTypes: readonly EventType[] = [
  ...[CommitUndone, CommitRestored, NoticeRaised, PostingReversed],
  ...tables.flatMap((table) => [table.Saved, table.Removed]),
  ...areas.flatMap((area) => area.events ?? []),
];
