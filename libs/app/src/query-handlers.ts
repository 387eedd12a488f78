import { Inject } from '@nestjs/common';
import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { Ask, type Given, type Vantage, Viewer } from '@pecan/ledger';
import { reportCoded, type ReportDefinition, ReportEngine, type Sheet } from '@pecan/reporting';
import { reports } from './catalogue';

export class RunReport extends Query<Sheet> {
  constructor(
    /** A report's code, or a report that is in no catalogue. */
    readonly code: string | ReportDefinition,
    readonly given: Given = {},
    readonly vantage: Vantage = {},
    /** The id of a row, to have its movements in place of the report. */
    readonly row?: string,
  ) {
    super();
  }
}

@QueryHandler(RunReport)
class RunReportHandler implements IQueryHandler<RunReport> {
  constructor(@Inject(ReportEngine) private readonly engine: ReportEngine) {}

  execute({ code, given, vantage, row }: RunReport): Promise<Sheet> {
    const report = typeof code === 'string' ? reportCoded(code, reports) : code;
    if (row !== undefined) return this.engine.movements(report, given, row, vantage);
    return this.engine.run(report, given, vantage);
  }
}

@QueryHandler(Ask)
class AskHandler implements IQueryHandler<Ask<unknown>> {
  constructor(@Inject(Viewer) private readonly viewer: Viewer) {}

  execute({ definition, given, vantage }: Ask<unknown>): Promise<unknown> {
    return this.viewer.read(definition, given, vantage, (view, parameters) => definition.answer(view, parameters));
  }
}

export const queryHandlers = [RunReportHandler, AskHandler];
