import type { Projection } from '@pecan/ledger';
import { BankFileMade, bankFiles, BankFileWithdrawn, numberRanges, NumbersUsed } from '@pecan/payroll';

const bank: Projection = {
  name: 'bank',
  version: 1,
  needs: 'read pay',
  collections: [numberRanges, bankFiles],
  project({ events }, draft) {
    for (const range of NumbersUsed.in(events)) draft.put(numberRanges, range);
    for (const file of [...BankFileMade.in(events), ...BankFileWithdrawn.in(events)]) draft.put(bankFiles, file);
  },
};

export const banking: Projection[] = [bank];
