import type { Importer } from '@pecan/importing';
import type { CommandDefinition } from '@pecan/ledger';
import { MassUpdateMade, MassUpdateWithdrawn } from './header';
import { crosswalkAccounts, updateFiscalYear } from './jobs/accounts';
import { resetPayments } from './jobs/payments';
import { calculateSalaries } from './jobs/salaries';
import { updateJobs } from './jobs/terms';
import { addLeave, deleteLeave } from './leave/add-and-delete';
import { incrementLeave } from './leave/increment';
import { zeroLeave } from './leave/zero';
import { changesReports } from './report/changes.report';
import { updateDeductions } from './staff/deductions';
import { incrementExperience } from './staff/experience';
import { updateExtraDuty } from './staff/extra-duty';
import { carryResponsibilities } from './staff/responsibilities';

export * from './group';
export * from './header';
export { isMassUpdate } from './mass-update';

const UPDATES = [
  ...[zeroLeave, addLeave, deleteLeave, incrementLeave, incrementExperience, carryResponsibilities],
  ...[updateDeductions, updateExtraDuty, updateJobs, calculateSalaries, updateFiscalYear, resetPayments],
  crosswalkAccounts,
];

export const massUpdatesArea = {
  events: [MassUpdateMade, MassUpdateWithdrawn],
  importing: (importer: Importer): CommandDefinition[] => UPDATES.map((update) => update(importer)),
  reports: changesReports,
};
