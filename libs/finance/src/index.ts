import { deleteJournals, recreateJournals } from './delete-journals';
import { interfaceJournals } from './interface-journals';
import {
  InterfaceReversed,
  JournalDeleted,
  JournalInterfaced,
  JournalPrepared,
  JournalRecreated,
  JournalWithdrawn,
} from './journal';
import { enterJournal } from './manual-journal';
import { PeriodsChanged } from './periods';
import { accountInquiry } from './reports/account-inquiry.report';
import { chartOfAccounts } from './reports/chart-of-accounts.report';
import { fundTransfers } from './reports/fund-transfers.report';
import { generalJournal } from './reports/general-journal.report';
import { journalList } from './reports/journals.report';
import { payrollCost } from './reports/payroll-cost.report';
import { periodList } from './reports/periods.report';
import { trialBalance } from './reports/trial-balance.report';
import { reverseJournal } from './reverse-journal';
import { uploadJournal } from './upload-journal';

export { derivedAccountName } from './account-names';
export { type Bookkeeping, interfaced, interfaceInputs, loadBookkeeping, loadJournalStates } from './bookkeeping';
export { balanceSheetAccount, benefitAccount, type Clearing, clearingOf, fundClass, treatmentOf } from './chart-rules';
export { controlled, isControl, isRemittance } from './control-accounts';
export * from './finance-status';
export * from './interface-journals';
export * from './journal';
export * from './journal-line';
export * from './ledger-entries';
export * from './ledger-export';
export { decideManual, describeManual, journalHeading, loadManualState } from './manual-journal';
export * from './paid-filings';
export { periodsArea, type Unjournalled } from './period-commands';
export * from './periods';
export * from './prepare-journals';
export { VOUCHER_NUMBERING } from './voucher-numbers';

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
  commands: [interfaceJournals, deleteJournals, recreateJournals, enterJournal, uploadJournal, reverseJournal],
  reports: [
    generalJournal,
    journalList,
    trialBalance,
    accountInquiry,
    fundTransfers,
    chartOfAccounts,
    periodList,
    payrollCost,
  ],
};
