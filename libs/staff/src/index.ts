import { bankAccounts } from './bank-accounts';
import { DeductionCountRestarted, deductions } from './deductions';
import { employees } from './employees';
import { extraDuties } from './extra-duty';
import { checkDeductions, restartDeductionCounts } from './import-rules/deduction-rules';
import { checkEmployees } from './import-rules/employee-rules';
import { checkJobs } from './import-rules/job-rules';
import { distributions, jobs } from './jobs';
import { OpeningBalancePosted, openingBalances, postOpeningBalances } from './opening-balances';

export * from './bank-accounts';
export * from './contract';
export * from './deductions';
export * from './directory';
export * from './employees';
export * from './extra-duty';
export * from './jobs';
export * from './staff-selection';
export * from './transmittals';

export const staffArea = {
  tables: [employees, jobs, distributions, extraDuties, deductions, bankAccounts, openingBalances],
  importRules: [checkEmployees, checkJobs, checkDeductions, restartDeductionCounts, postOpeningBalances],
  events: [OpeningBalancePosted, DeductionCountRestarted],
};
