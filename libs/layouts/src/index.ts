import { columnMappings, type Importer } from '@pecan/importing';
import type { CommandDefinition } from '@pecan/ledger';
import { importActualHours } from './actual-hours-file';
import { importAnnualBenefits, importBenefitChanges } from './benefits-files';
import { importLeave } from './leave-file';

export const layoutsArea = {
  tables: [columnMappings],
  importing: (importer: Importer): CommandDefinition[] =>
    [importLeave, importActualHours, importAnnualBenefits, importBenefitChanges].map((command) => command(importer)),
};
