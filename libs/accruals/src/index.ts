import { AccrualPosted, AccrualWithdrawn } from './accrual-postings';
import { accrualCalendars } from './calendars';
import { EoyAccrualChanged, EoyBatchChanged } from './eoy-accruals';
import { accrualExpense } from './expense-years';
import { accrualRules } from './import-rules';

export * from './accrual-postings';
export * from './calendars';
export * from './eoy-accruals';
export * from './expense-years';
export * from './monthly-accrual';

export const accrualsArea = {
  tables: [accrualCalendars, accrualExpense],
  importRules: accrualRules,
  events: [AccrualPosted, AccrualWithdrawn, EoyAccrualChanged, EoyBatchChanged],
};
