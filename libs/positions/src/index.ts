import type { Importer } from '@pecan/importing';
import type { CommandDefinition } from '@pecan/ledger';
import { buildCommand } from './commands/build';
import { forecastCommand } from './commands/forecast';
import { toPayrollCommand } from './commands/to-payroll';
import { vacateCommand } from './commands/vacate';
import { positionListing, vacancyReport } from './reports/billet-reports';
import { differenceReport } from './reports/differences.report';
import { historyReport } from './reports/history.report';
import { occupantReport } from './reports/occupants.report';
import { checkPositions } from './rules';
import { billetDistributions, billets, occupants, positions } from './tables';

export { chosenSeats, seatParameters } from './reports/shared';
export { standingsOf } from './standings';
export { loadPayrollYear, type PayrollYear } from './payroll-year';
export { type Holder, isVacant, loadSeats, loadVacancies, type Vacancy, yearOrDistricts } from './roster';
export type { Billet, Occupant } from './tables';
export { jobOf, stipendOf } from './terms';

export const positionsArea = {
  tables: [positions, billets, billetDistributions, occupants],
  importRules: [checkPositions],
  importing: (importer: Importer): CommandDefinition[] =>
    [buildCommand, forecastCommand, vacateCommand, toPayrollCommand].map((command) => command(importer)),
  reports: [positionListing, occupantReport, vacancyReport, differenceReport, historyReport],
};
export { billetNumber, billets, occupants, positionNumber, positions } from './tables';
