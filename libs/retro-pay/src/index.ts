import type { Importer } from '@pecan/importing';
import type { CommandDefinition } from '@pecan/ledger';
import { alsoNeeding } from '@pecan/reporting';
import { processCommand } from './process';
import { payrollByCampus, payrollByName } from './reports/payroll.report';
import { errorListing, transmittalsReport } from './reports/process.report';
import { positionsReport } from './reports/positions.report';
import { RetroPayCounted, RetroPayGiven, RetroPayTakenBack } from './events';
import { followTransmittals } from './transmittal-rule';

export { RetroPayCounted, RetroPayGiven, RetroPayTakenBack } from './events';

/** In the order in which a clerk reads them. A supplement's rate is its billet's budget, which is Finance's. */
export const retroReports = [errorListing, positionsReport, payrollByName, payrollByCampus, transmittalsReport].map(
  (report) => alsoNeeding('read finance', report, ({ newRates }) => newRates !== 'On File'),
);

export const retroPayArea = {
  importRules: [followTransmittals],
  events: [RetroPayGiven, RetroPayTakenBack, RetroPayCounted],
  importing: (importer: Importer): CommandDefinition[] => [processCommand(importer)],
  reports: retroReports,
};
