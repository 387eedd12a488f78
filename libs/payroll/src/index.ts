import { actualHours } from './actual-hours';
import { reissueCheck } from './corrections/reissue-check';
import { voidCheck } from './corrections/void-check';
import { payrollImportRules } from './import-rules';
import { movePayroll } from './move/move-payroll';
import { PaycheckMoved, PayrollMoved } from './move/moved';
import { CheckReissued, CheckVoided, PaycheckWithdrawn, PayPosted } from './paycheck';

import { PayrollPosted, PayrollWithdrawn } from './payroll';
import { runPayroll } from './run/run-payroll';
import { extraDutyTransmittals, hoursTransmittals } from './transmittals';

export * from './actual-hours';
export * from './bank';
export * from './leave';
export * from './printing';
export { ReissueCheck } from './corrections/reissue-check';
export { VoidCheck } from './corrections/void-check';
export { MovePayroll } from './move/move-payroll';
export { movedPaycheck, movedPayroll, PaycheckMoved, PayrollMoved } from './move/moved';
export { explainAmount } from './explain/explain-amount';
export type * from './explain/explanation';
export { amountsOfColumn, paycheckSections } from './explain/sections';
export * from './paycheck';
export * from './payments';
export * from './payroll';
export * from './reports';

export { RunPayroll } from './run/run-input';
export * from './transmittals';

export const payrollArea = {
  tables: [hoursTransmittals, extraDutyTransmittals, actualHours],
  importRules: payrollImportRules,
  events: [
    ...[PayrollPosted, PayrollWithdrawn, PayPosted, CheckVoided, CheckReissued, PaycheckWithdrawn],
    ...[PayrollMoved, PaycheckMoved],
  ],
  commands: [runPayroll, voidCheck, reissueCheck, movePayroll],
};
