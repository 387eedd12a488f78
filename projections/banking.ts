import { CommitUndone, type Projection } from '@pecan/ledger';
import * as owed from '@pecan/liabilities';
import * as pay from '@pecan/payroll';

const { numberRanges, bankFiles, specialFiles, prenotes, reversals, bankChecks, bankLists } = pay;
const { postedDues, liabilityChecks } = owed;

const bank: Projection = {
  name: 'bank',
  version: 1,
  needs: 'read pay',
  collections: [numberRanges, bankFiles, specialFiles, prenotes, reversals],
  project({ events }, draft) {
    for (const range of pay.NumbersUsed.in(events)) draft.put(numberRanges, range);
    for (const file of [...pay.BankFileMade.in(events), ...pay.BankFileWithdrawn.in(events)])
      draft.put(bankFiles, file);
    for (const file of [...pay.SpecialFileMade.in(events), ...pay.SpecialFileWithdrawn.in(events)])
      draft.put(specialFiles, file);
    for (const prenote of pay.PrenoteSent.in(events)) draft.put(prenotes, prenote);
    for (const prenote of pay.PrenoteWithdrawn.in(events)) draft.remove(prenotes, prenotes.keyOf(prenote));
    for (const reversal of pay.DepositReversed.in(events)) draft.put(reversals, reversal);
    for (const reversal of pay.ReversalWithdrawn.in(events)) draft.remove(reversals, reversals.keyOf(reversal));
  },
};

/** Checks to banks and vendors. One commit can undo both a check and its void, so the order of events counts. */
const payeeChecks: Projection = {
  name: 'payee-checks',
  version: 1,
  needs: 'read finance',
  collections: [bankChecks, bankLists, liabilityChecks],
  project({ events }, draft) {
    for (const list of [...pay.BankListMade.in(events), ...pay.BankListWithdrawn.in(events)])
      draft.put(bankLists, list);
    for (const event of events) {
      if (pay.BankCheckWithdrawn.is(event)) draft.remove(bankChecks, bankChecks.keyOf(event.data));
      else if (pay.BankCheckIssued.is(event) || pay.BankCheckVoided.is(event)) draft.put(bankChecks, event.data);
      else if (owed.LiabilityCheckWithdrawn.is(event)) draft.remove(liabilityChecks, liabilityChecks.keyOf(event.data));
      else if (owed.LiabilityCheckIssued.is(event) || owed.LiabilityCheckVoided.is(event))
        draft.put(liabilityChecks, event.data);
    }
  },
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
