import { generalJournal } from './general-journal.report';
import { interfaceJournals } from './interface-journals';
import {
  InterfaceReversed,
  JournalDeleted,
  JournalInterfaced,
  JournalPrepared,
  JournalRecreated,
  JournalWithdrawn,
} from './journal';
import { payrollCost } from './payroll-cost.report';
import { periodCommands } from './period-commands';
import { PeriodsChanged } from './periods';

export { type Bookkeeping, interfaced, interfaceInputs, loadBookkeeping, loadJournalStates } from './bookkeeping';
export { balanceSheetAccount, benefitAccount, type Clearing, clearingOf, treatmentOf } from './chart-rules';
export * from './interface-journals';
export * from './journal';
export * from './ledger-entries';
export * from './ledger-export';
export * from './periods';
export * from './prepare-journals';

export const financeArea = {
  events: [
    JournalPrepared,
    JournalWithdrawn,
    JournalInterfaced,
    InterfaceReversed,
    JournalDeleted,
    JournalRecreated,
    PeriodsChanged,
  ],
  commands: [interfaceJournals, ...periodCommands],
  reports: [generalJournal, payrollCost],
};
