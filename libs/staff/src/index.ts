import { bankAccounts } from './bank-accounts';
import { DeductionCountRestarted, deductions } from './deductions';
import { earlierDistributions, earlierEmployeeValues, earlierJobValues } from './earlier-tables';
import { employees } from './employees';
import { extraDuties } from './extra-duty';
import { checkDeductions, restartDeductionCounts } from './import-rules/deduction-rules';
import { checkEarlierValues } from './import-rules/earlier-rules';
import { checkEmployees } from './import-rules/employee-rules';
import { checkJobs } from './import-rules/job-rules';
import { distributions, jobs } from './jobs';
import { OpeningBalancePosted, openingBalances, postOpeningBalances } from './opening-balances';
import { workdayCalendars } from './workday-calendars';

export * from './bank-accounts';
export * from './contract';
export * from './deductions';
export * from './directory';
export * from './earlier-tables';
export * from './earlier-values';
export * from './employees';
export * from './extra-duty';
export { deductionFaults } from './import-rules/deduction-rules';
export * from './jobs';
export * from './names';
export { OpeningBalancePosted } from './opening-balances';
export { openingBalances } from './opening-balances';
export * from './staff-filter';
export * from './staff-selection';
export * from './transmittals';
export * from './workday-calendars';

export const staffArea = {
  tables: [
    ...[employees, workdayCalendars, jobs, distributions, extraDuties, deductions, bankAccounts, openingBalances],
    ...[earlierEmployeeValues, earlierJobValues, earlierDistributions],
  ],
  importRules: [
    checkEmployees,
    checkJobs,
    checkEarlierValues,
    checkDeductions,
    restartDeductionCounts,
    postOpeningBalances,
  ],
  events: [OpeningBalancePosted, DeductionCountRestarted],
};
