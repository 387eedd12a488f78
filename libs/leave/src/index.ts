import { checkLeaveBalances } from './import-rules';
import { leaveStatus } from './leave-status.report';
import { leaveBalances, leaveTransmittals, leaveTypes } from './tables';

export * from './tables';
export * from './take-leave';

export const leaveArea = {
  tables: [leaveTypes, leaveBalances, leaveTransmittals],
  importRules: [checkLeaveBalances],
  reports: [leaveStatus],
};
