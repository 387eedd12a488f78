import type { Importer } from '@pecan/importing';
import type { CommandDefinition } from '@pecan/ledger';
import { checklistReport, findingsReport } from './checks/checklist';
import { beginCommand } from './commands/begin';
import { changePayDateCommand } from './commands/change-pay-date';
import { dropCommand } from './commands/drop';
import { firstPayDateCommand } from './commands/first-pay-date';
import { moveStaffCommand } from './commands/move-staff';
import { moveTablesCommand } from './commands/move-tables';
import { refreshCommand } from './commands/refresh';
import { startCommand } from './commands/start';
import { stepUpCommand } from './commands/step-up';
import { groupsReport } from './groups';
import { stepsReport } from './steps';

export { firstDayOfFiscalYear, summerAccount } from './fiscal-year';
export { nextYearSteps } from './steps';

const COMMANDS: readonly ((importer: Importer) => CommandDefinition)[] = [
  startCommand,
  refreshCommand,
  dropCommand,
  changePayDateCommand,
  stepUpCommand,
  moveTablesCommand,
  moveStaffCommand,
  firstPayDateCommand,
  beginCommand,
];

export const nextYearArea = {
  importing: (importer: Importer): CommandDefinition[] => COMMANDS.map((command) => command(importer)),
  reports: [stepsReport, groupsReport, checklistReport, findingsReport],
};
