import type { Importer } from '@pecan/importing';
import type { CommandDefinition } from '@pecan/ledger';
import { changeCommand } from './commands/change';
import { hireCommand } from './commands/hire';
import { rehireCommand } from './commands/rehire';
import { terminateCommand } from './commands/terminate';
import { calendarReport } from './reports/calendar.report';
import { contractVariance } from './reports/contract-variance.report';
import { payrollListing } from './reports/payroll-listing.report';
import { preEdit } from './reports/pre-edit.report';
import { salaryVerification } from './reports/salary-verification.report';
import { annualSalaries, hourlyAndDailyRates, midpoints, stateMinimums } from './salaries/tables';
import { noticeWaitingChanges } from './waiting-changes';

export { type Pay, SalaryTables, stateMinimumsOf } from './salaries/salary-tables';
export { revalued } from './commands/contract-terms';
export { minimumFromTables } from './salaries/fill';
export { annualSalaries, hourlyAndDailyRates, midpoints, stateMinimums };

export const employmentArea = {
  tables: [annualSalaries, hourlyAndDailyRates, midpoints, stateMinimums],
  importRules: [noticeWaitingChanges],
  importing: (importer: Importer): CommandDefinition[] => [
    hireCommand(importer),
    changeCommand(importer),
    terminateCommand(importer),
    rehireCommand(importer),
  ],
  reports: [contractVariance, payrollListing, salaryVerification, preEdit, calendarReport],
};
