import { NumbersUsed } from '../payments';
import { bankAccountChanges } from './account-changes.report';
import { bankAccountListing } from './account-listing.report';
import { SpecialFileMade, SpecialFileWithdrawn } from './ach-file';
import { BankCheckIssued, BankCheckVoided, BankCheckWithdrawn } from './bank-checks';
import { bankCheckRegister } from './bank-checks.report';
import { BankFileMade, BankFileWithdrawn } from './bank-file';
import { BankListMade, BankListWithdrawn } from './bank-lists';
import { banks } from './banks';
import { makeBankFile } from './make-bank-file';
import { makeBankLists } from './make-bank-lists';
import { makePrenotes } from './make-prenotes';
import { NACHA } from './nacha';
import { PrenoteSent, PrenoteWithdrawn } from './prenotes';
import { DepositReversed, ReversalWithdrawn } from './reversals';
import { reverseDeposits } from './reverse-deposits';

export { checkNbrField, checkNumber } from '../payroll-input';
export { SpecialFileMade, specialFiles, SpecialFileWithdrawn } from './ach-file';
export { BankCheckIssued, bankChecks, BankCheckVoided, BankCheckWithdrawn } from './bank-checks';
export { loadBankChecks } from './bank-checks.report';
export { BankFileMade, bankFiles, BankFileWithdrawn } from './bank-file';
export { BankListMade, bankLists, BankListWithdrawn, loadUnlisted } from './bank-lists';
export * from './banking-days';
export { banks } from './banks';
export { unsentChecks } from './deposits';
export type { PayeeCheck } from './payee-check';
export { prenotes, PrenoteSent, PrenoteWithdrawn } from './prenotes';
export { DepositReversed, reversals, ReversalWithdrawn } from './reversals';

export const bankArea = {
  tables: [banks],
  formats: [NACHA],
  events: [
    ...[NumbersUsed, BankFileMade, BankFileWithdrawn, SpecialFileMade, SpecialFileWithdrawn],
    ...[PrenoteSent, PrenoteWithdrawn, DepositReversed, ReversalWithdrawn],
    ...[BankCheckIssued, BankCheckVoided, BankCheckWithdrawn, BankListMade, BankListWithdrawn],
  ],
  commands: [makeBankFile, makePrenotes, reverseDeposits, makeBankLists],
  reports: [bankAccountListing, bankAccountChanges, bankCheckRegister],
};
