import type { Importer } from '@pecan/importing';
import type { CommandDefinition } from '@pecan/ledger';
import { postVariance } from './corrections/variance';
import { zeroAccruals } from './corrections/zero';
import { calculateEoy } from './eoy/calculate';
import { clearEoy, createJournal, deletePending, interfaceEoy } from './eoy/journal';
import { populateCommand } from './eoy/populate';
import { postToMaster } from './eoy/post-to-master';
import { reverseNonAccrual } from './eoy/reverse';
import { stepsReport } from './eoy/steps';
import { eoyTable, exemptFunds } from './eoy/tables';
import { correctionReports } from './reports/corrections.report';
import { eoyTableReports } from './reports/eoy-tables.report';
import { eoyReports } from './reports/eoy.report';
import { schoolYearDistribution } from './reports/school-year.report';
import { yearToDateReports } from './reports/year-to-date.report';

export { unjournalledAccruals } from './eoy/batches';
export { eoyStartDates, type StartDate } from './eoy/start-dates';
export { ACCRUED_ACCOUNTS, yearEndSteps } from './eoy/steps';
export { estimate } from './eoy/tables';

export const yearEndArea = {
  tables: [eoyTable, exemptFunds],
  commands: [
    calculateEoy,
    clearEoy,
    createJournal,
    deletePending,
    interfaceEoy,
    postToMaster,
    reverseNonAccrual,
    postVariance,
    zeroAccruals,
  ],
  importing: (importer: Importer): CommandDefinition[] => [populateCommand(importer)],
  reports: [
    ...yearToDateReports,
    schoolYearDistribution,
    stepsReport,
    ...eoyTableReports,
    ...eoyReports,
    ...correctionReports,
  ],
};
