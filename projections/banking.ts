import { CommitUndone, type Projection } from '@pecan/ledger';
import * as owed from '@pecan/liabilities';
import * as pay from '@pecan/payroll';
import { kept, mirror } from './mirror';

const { numberRanges, bankFiles, specialFiles, prenotes, reversals, bankChecks, bankLists } = pay;
const { postedDues, liabilityChecks } = owed;

const bank: Projection = {
  name: 'bank',
  version: 1,
  needs: 'read pay',
  ...mirror(
    kept(numberRanges, { put: [pay.NumbersUsed] }),
    kept(bankFiles, { put: [pay.BankFileMade, pay.BankFileWithdrawn] }),
    kept(specialFiles, { put: [pay.SpecialFileMade, pay.SpecialFileWithdrawn] }),
    kept(prenotes, { put: [pay.PrenoteSent], remove: [pay.PrenoteWithdrawn] }),
    kept(reversals, { put: [pay.DepositReversed], remove: [pay.ReversalWithdrawn] }),
  ),
};

/** Checks to banks and vendors. */
const payeeChecks: Projection = {
  name: 'payee-checks',
  version: 1,
  needs: 'read finance',
  ...mirror(
    kept(bankChecks, { put: [pay.BankCheckIssued, pay.BankCheckVoided], remove: [pay.BankCheckWithdrawn] }),
    kept(bankLists, { put: [pay.BankListMade, pay.BankListWithdrawn] }),
    kept(liabilityChecks, {
      put: [owed.LiabilityCheckIssued, owed.LiabilityCheckVoided],
      remove: [owed.LiabilityCheckWithdrawn],
    }),
  ),
};

const dues: Projection = {
  name: 'posted-dues',
  version: 1,
  needs: 'read finance',
  collections: [postedDues],
  async project({ events }, draft) {
    const undone = CommitUndone.in(events).map(({ commit }) => [commit]);
    for (const posted of await draft.get(postedDues, undone)) if (posted) draft.remove(postedDues, [posted.commit]);
    const checks = events.filter(pay.isPaycheck).map(({ data }) => data);
    for (const [commit, own] of Map.groupBy(checks, (check) => check.postedIn)) {
      const [before] = await draft.get(postedDues, [[commit]]);
      const after = owed.withDuesOf(own, before?.dues ?? []);
      if (after.length > 0) draft.put(postedDues, { commit, dues: after });
    }
  },
};

export const banking: Projection[] = [bank, payeeChecks, dues];
