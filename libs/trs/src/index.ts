import { TrsChargesTruedUp } from './events';
import { trsMonthsReport } from './trs-months.report';

export * from './district-charges';
export * from './events';
export * from './member-pay';
export * from './standing';

export const trsArea = { events: [TrsChargesTruedUp], reports: [trsMonthsReport] };
