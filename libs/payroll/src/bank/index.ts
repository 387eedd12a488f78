import { NumbersUsed } from '../payments';
import { BankFileMade, BankFileWithdrawn } from './bank-file';
import { makeBankFile } from './make-bank-file';

export * from './bank-file';
export { unsentChecks } from './deposits';
export { MakeBankFile } from './make-bank-file';

export const bankArea = {
  events: [NumbersUsed, BankFileMade, BankFileWithdrawn],
  commands: [makeBankFile],
};
