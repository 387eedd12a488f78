import { generalJournal } from './general-journal.report';
import { interfaceJournals } from './interface-journals';
import { InterfaceReversed, JournalInterfaced, JournalPrepared, JournalWithdrawn } from './journal';
import { payrollCost } from './payroll-cost.report';

export { balanceSheetAccount, benefitAccount, type Clearing, clearingOf, treatmentOf } from './chart-rules';
export * from './interface-journals';
export * from './journal';
export * from './ledger-export';
export * from './prepare-journals';

export const financeArea = {
  events: [JournalPrepared, JournalWithdrawn, JournalInterfaced, InterfaceReversed],
  commands: [interfaceJournals],
  reports: [generalJournal, payrollCost],
};
