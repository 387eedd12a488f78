import type { Projection } from '@pecan/ledger';
import * as payroll from '@pecan/payroll';

const { paychecks, payrolls, numberRanges, bankFiles } = payroll;

/** What was posted, as it was posted. What is undone leaves it, and is still there as of any commit before. */
export const payHistory: Projection = {
  name: 'pay-history',
  version: 1,
  needs: 'read pay',
  collections: [paychecks, payrolls, numberRanges, bankFiles],
  project({ events }, draft) {
    for (const event of events) if (payroll.isPaycheck(event)) draft.put(paychecks, event.data, event.json);
    for (const { payDate, frequency, employee, adjNbr } of payroll.PaycheckWithdrawn.in(events)) {
      draft.remove(paychecks, [payDate, frequency, employee, adjNbr]);
    }
    for (const posted of payroll.PayrollPosted.in(events)) draft.put(payrolls, posted.payroll);
    for (const { payDate, frequency, commit } of payroll.PayrollWithdrawn.in(events))
      draft.remove(payrolls, [payDate, frequency, commit]);
    for (const range of payroll.NumbersUsed.in(events)) draft.put(numberRanges, range);
    for (const file of [...payroll.BankFileMade.in(events), ...payroll.BankFileWithdrawn.in(events)])
      draft.put(bankFiles, file);
  },
};
