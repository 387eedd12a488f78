import { BankFileMade, BankFileWithdrawn } from './bank/bank-file';
import { makeBankFile } from './bank/make-bank-file';
import { reissueCheck } from './corrections/reissue-check';
import { voidCheck } from './corrections/void-check';
import { payrollImportRules } from './import-rules';
import { movePayroll } from './move/move-payroll';
import { PaycheckMoved, PayrollMoved } from './move/moved';
import { CheckReissued, CheckVoided, PaycheckWithdrawn, PayPosted } from './paycheck';
import { NumbersUsed } from './payments';
import { PayrollPosted, PayrollWithdrawn } from './payroll';
import { checkRegister } from './reports/check-register.report';
import { controlListing } from './reports/control-listing.report';
import { earningsRegister, ytdEarningsRegister } from './reports/earnings-registers.report';
import { payrollMessages } from './reports/messages.report';
import { paychecksReport } from './reports/paychecks.report';
import { payrollChanges } from './reports/payroll-changes.report';
import { transmittalsReport } from './reports/transmittals.report';
import { calendarYearToDate, schoolYearToDate } from './reports/year-to-date.report';
import { runPayroll } from './run/run-payroll';
import { extraDutyTransmittals, hoursTransmittals } from './transmittals';

export * from './bank/bank-file';
export { unsentChecks } from './bank/deposits';
export { MakeBankFile } from './bank/make-bank-file';
export { ReissueCheck } from './corrections/reissue-check';
export { VoidCheck } from './corrections/void-check';
export { MovePayroll } from './move/move-payroll';
export { movedPaycheck, movedPayroll, PaycheckMoved, PayrollMoved } from './move/moved';
export { explainAmount } from './explain/explain-amount';
export type * from './explain/explanation';
export { amountsOfColumn, paycheckSections } from './explain/sections';
export * from './paycheck';
export { nextNumbers, numberRanges, NumbersUsed, printedNumber } from './payments';
export { type Payroll, payrollName, PayrollPosted, payrolls, PayrollWithdrawn } from './payroll';
export { amountColumns, openingColumn } from './reports/amount-columns';

export { RunPayroll } from './run/run-payroll';
export { TRANSMITTALS } from './transmittals';

export const payrollArea = {
  tables: [hoursTransmittals, extraDutyTransmittals],
  importRules: payrollImportRules,
  events: [
    ...[PayrollPosted, PayrollWithdrawn, PayPosted, CheckVoided, CheckReissued, PaycheckWithdrawn],
    ...[NumbersUsed, BankFileMade, BankFileWithdrawn, PayrollMoved, PaycheckMoved],
  ],
  commands: [runPayroll, voidCheck, reissueCheck, movePayroll, makeBankFile],
  reports: [
    earningsRegister,
    ytdEarningsRegister,
    controlListing,
    calendarYearToDate,
    schoolYearToDate,
    checkRegister,
    paychecksReport,
    payrollChanges,
    payrollMessages,
    transmittalsReport,
  ],
};
