import { ApprovalDeclined, ApprovalRequested, ApprovalWithdrawn, SecretRevealed } from '@pecan/ledger';
import { ApprovalGiven } from './approvals';
import { checkUsers, controls, roles, users } from './tables';

export * from './approvals';
export * from './gates';
export * from './grant-role';
export * from './reach';
export * from './reveal';
export * from './roles';
export * from './tables';

export const accessArea = {
  tables: [users, roles, controls],
  importRules: [checkUsers],
  events: [ApprovalRequested, ApprovalWithdrawn, ApprovalGiven, ApprovalDeclined, SecretRevealed],
};
