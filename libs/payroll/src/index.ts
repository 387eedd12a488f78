import { actualHours } from './actual-hours';
import { adjustPay } from './adjust/adjust-pay';
import { PaycheckAdjusted } from './adjust/adjustment';
import { specialAdjustments } from './adjust/adjustments.report';
import { issueCheck } from './corrections/issue-check';
import { reissueCheck } from './corrections/reissue-check';
import { voidCheck } from './corrections/void-check';
import { payrollImportRules } from './import-rules';
import { movePayroll } from './move/move-payroll';
import { PaycheckMoved, PayrollMoved } from './move/moved';
import { CheckReissued, CheckVoided, PaycheckWithdrawn, PayPosted } from './paycheck';

import { PayrollPosted, PayrollWithdrawn } from './payroll';
import { cancelPayroll, openPayroll, PayrollCancelled, PayrollClosed, PayrollOpened } from './run/open-payroll';
import { payDatesReport } from './run/pay-dates.report';
import { runPayroll } from './run/run-payroll';
import { PAY_TRANSMITTALS } from './transmittals';

export * from './actual-hours';
export * from './adjust/adjustment';
export * from './bank';
export * from './leave';
export * from './printing';
export { movedPaycheck, movedPayroll, PaycheckMoved, PayrollMoved } from './move/moved';
export { explainAmount } from './explain/explain-amount';
export type * from './explain/explanation';
export { amountsOfColumn, paycheckSections } from './explain/sections';
export * from './paycheck';
export * from './payments';
export * from './payroll';
export * from './retro-payments';
export * from './reports';
export * from './reports/proofs';

export * from './run';
export * from './run/open-payroll';
export { RunPayroll } from './run/run-input';
export * from './transmittals';

export const payrollArea = {
  tables: [...PAY_TRANSMITTALS, actualHours],
  importRules: payrollImportRules,
  events: [
    ...[PayrollPosted, PayrollWithdrawn, PayPosted, CheckVoided, CheckReissued, PaycheckWithdrawn],
    ...[PayrollMoved, PaycheckMoved, PaycheckAdjusted, PayrollOpened, PayrollCancelled, PayrollClosed],
  ],
  commands: [openPayroll, runPayroll, cancelPayroll, voidCheck, reissueCheck, issueCheck, adjustPay, movePayroll],
  reports: [payDatesReport, specialAdjustments],
};
export { isPaidOneTimeDeduction } from './paid-transmittals';
export * from './pay-schedule';
