import { COMMAND_ROUTES } from './command-routes';
import type { Expectations } from './expectation';
import { REPORT_ROUTES } from './report-routes';
import { TABLE_ROUTES } from './table-routes';

/** The routes that come from the definitions of tables, projections, reports and commands. */
export const DERIVED: Expectations = { ...TABLE_ROUTES, ...REPORT_ROUTES, ...COMMAND_ROUTES };
