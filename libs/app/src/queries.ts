import { Inject } from '@nestjs/common';
import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { ledgerExport } from '@pecan/finance';
import { defaulted, type Notice, optional, readFields, required, types } from '@pecan/kernel';
import {
  asOfField,
  type CommitEntry,
  commitEntries,
  commitNumbered,
  type Details,
  Ledger,
  type LedgerEvent,
  NoticeRaised,
  rewound,
  unknownCommit,
} from '@pecan/ledger';
import { reportCoded, ReportEngine, type Sheet } from '@pecan/reporting';
import { commands, reports } from './catalogue';

/** Values as a user typed them. */
export type Given = Readonly<Record<string, unknown>>;

export class RunReport extends Query<Sheet> {
  constructor(
    readonly code: string,
    readonly given: Given = {},
  ) {
    super();
  }
}

@QueryHandler(RunReport)
class RunReportHandler implements IQueryHandler<RunReport> {
  constructor(@Inject(ReportEngine) private readonly engine: ReportEngine) {}

  execute({ code, given }: RunReport): Promise<Sheet> {
    return this.engine.run(reportCoded(code, reports), given);
  }
}

export const logParameters = {
  last: optional('Last', types.commitNumber, 'only this many of the newest commits'),
  asOf: asOfField,
};

export class ListCommits extends Query<CommitEntry[]> {
  constructor(readonly given: Given = {}) {
    super();
  }
}

@QueryHandler(ListCommits)
class ListCommitsHandler implements IQueryHandler<ListCommits> {
  constructor(@Inject(Ledger) private readonly ledger: Ledger) {}

  execute({ given }: ListCommits): Promise<CommitEntry[]> {
    const { last, asOf } = readFields(logParameters, given);
    return this.ledger.read(async (latest) => {
      const snapshot = await rewound(latest, asOf);
      return snapshot.find(commitEntries, { number: { from: last && snapshot.commit - last + 1 } });
    });
  }
}

export interface CommitContents extends CommitEntry {
  readonly notices: readonly Notice[];
  /** What its command answered. */
  readonly details: Details;
  readonly events: readonly LedgerEvent[];
}

export class ShowCommit extends Query<CommitContents> {
  constructor(readonly number: unknown) {
    super();
  }
}

@QueryHandler(ShowCommit)
class ShowCommitHandler implements IQueryHandler<ShowCommit> {
  constructor(@Inject(Ledger) private readonly ledger: Ledger) {}

  execute(query: ShowCommit): Promise<CommitContents> {
    const { number } = readFields({ number: required('Commit', types.commitNumber) }, { number: query.number });
    return this.ledger.read(async (snapshot) => {
      const entry = await snapshot.get(commitEntries, number);
      if (!entry) throw unknownCommit(number, snapshot);
      const { events } = await commitNumbered(number, snapshot, this.ledger);
      const details = commands.find(({ name }) => name === entry.command)?.describe?.(events) ?? {};
      return { ...entry, notices: NoticeRaised.in(events), details, events };
    });
  }
}

export const exportParameters = {
  format: defaulted('Format', types.choice(['ledger']), 'ledger', 'the plain text that ledger and hledger read'),
  asOf: asOfField,
};

export class ExportGeneralLedger extends Query<string> {
  constructor(readonly given: Given = {}) {
    super();
  }
}

@QueryHandler(ExportGeneralLedger)
class ExportGeneralLedgerHandler implements IQueryHandler<ExportGeneralLedger> {
  constructor(@Inject(Ledger) private readonly ledger: Ledger) {}

  execute({ given }: ExportGeneralLedger): Promise<string> {
    const { asOf } = readFields(exportParameters, given);
    return this.ledger.read(async (latest) => ledgerExport(await rewound(latest, asOf)));
  }
}

export const queryHandlers = [RunReportHandler, ListCommitsHandler, ShowCommitHandler, ExportGeneralLedgerHandler];
