import { CommandsApi } from './api/commands.api';
import { HealthApi } from './api/health.api';
import { QueriesApi } from './api/queries.api';
import { ReportsApi } from './api/reports.api';
import { TablesApi } from './api/tables.api';
import { AccountPages } from './pages/account.pages';
import { BackPages } from './pages/back.pages';
import { CommandPages } from './pages/command.pages';
import { ComparisonPages } from './pages/comparison.pages';
import { EmployeePages } from './pages/employee.pages';
import { FilingsPages } from './pages/filings.pages';
import { NextYearPages } from './pages/next-year.pages';
import { PositionPages } from './pages/position.pages';
import { FinancePages } from './pages/finance.pages';
import { FirstRunPages } from './pages/first-run.pages';
import { HomePages } from './pages/home.pages';
import { InvoicePages } from './pages/invoice.pages';
import { JobPages } from './pages/job.pages';
import { JournalPages } from './pages/journal.pages';
import { PaycheckPages } from './pages/paycheck.pages';
import { PayrollPages } from './pages/payroll.pages';
import { PreviewPages } from './pages/preview.pages';
import { ReconciliationPages } from './pages/reconciliation.pages';
import { ReceivablesPages } from './pages/receivables.pages';
import { RecordPages } from './pages/record.pages';
import { ReportPages } from './pages/report.pages';
import { SignInPages } from './pages/sign-in.pages';
import { StartDatePages } from './pages/start-date.pages';
import { TablePages } from './pages/table.pages';
import { TimelinePages } from './pages/timeline.pages';
import { TransmittalPages } from './pages/transmittal.pages';
import { UserReportPages } from './pages/user-report.pages';
import { UserPages } from './pages/user.pages';
import { YearEndPages } from './pages/year-end.pages';

export const controllers = [
  ...[HealthApi, CommandsApi, QueriesApi, ReportsApi, TablesApi],
  ...[SignInPages, FirstRunPages, AccountPages, UserPages, HomePages, JobPages],
  ...[
    EmployeePages,
    PaycheckPages,
    PayrollPages,
    TransmittalPages,
    FinancePages,
    JournalPages,
    ReceivablesPages,
    InvoicePages,
    CommandPages,
    PreviewPages,
    BackPages,
    TablePages,
    RecordPages,
    ReportPages,
    UserReportPages,
    TimelinePages,
    YearEndPages,
    StartDatePages,
    FilingsPages,
    NextYearPages,
    PositionPages,
    ReconciliationPages,
    ComparisonPages,
  ],
];
