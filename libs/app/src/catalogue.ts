import { accessArea, approvalCommands, revealCommand, roleCommands } from '@pecan/access';
import { accrualsArea } from '@pecan/accruals';
import { districtArea } from '@pecan/district';
import { financeArea } from '@pecan/finance';
import { importCommand, type ImportRule } from '@pecan/importing';
import { leaveArea } from '@pecan/leave';
import {
  type CommandDefinition,
  CommitRestored,
  CommitUndone,
  type EventType,
  NoticeRaised,
  undo,
} from '@pecan/ledger';
import { payrollArea } from '@pecan/payroll';
import { PostingReversed } from '@pecan/postings';
import { projectionsFor } from '@pecan/projections';
import { ratesArea } from '@pecan/rates';
import type { Table } from '@pecan/records';
import type { ReportDefinition } from '@pecan/reporting';
import { staffArea } from '@pecan/staff';
import { trsArea } from '@pecan/trs';

/** What an area offers. Everything that a user can do or see is derived from these definitions. */
interface Area {
  readonly tables?: readonly Table[];
  readonly importRules?: readonly ImportRule[];
  readonly events?: readonly EventType[];
  readonly commands?: readonly CommandDefinition[];
  readonly reports?: readonly ReportDefinition[];
}

const areas: readonly Area[] = [
  districtArea,
  ratesArea,
  staffArea,
  payrollArea,
  leaveArea,
  accrualsArea,
  trsArea,
  financeArea,
  accessArea,
];

export const tables = areas.flatMap((area) => area.tables ?? []);
export const reports = areas.flatMap((area) => area.reports ?? []);
export const projections = projectionsFor(tables);

const importer = importCommand(
  tables,
  areas.flatMap((area) => area.importRules ?? []),
);
const work = [importer, ...areas.flatMap((area) => area.commands ?? []), undo];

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
