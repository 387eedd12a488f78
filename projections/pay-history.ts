import { present } from '@pecan/kernel';
import type { LedgerEvent, Projection } from '@pecan/ledger';
import * as payroll from '@pecan/payroll';
import type { Draft } from '@pecan/read-store';

const { paychecks, payrolls } = payroll;

async function applyMoves(events: readonly LedgerEvent[], draft: Draft): Promise<void> {
  for (const move of payroll.PayrollMoved.in(events)) {
    for (const { commit, rates } of move.runs) {
      const [run] = await draft.get(payrolls, [[move.payDate, move.frequency, commit]]);
      draft.put(payrolls, payroll.movedPayroll(present(run, 'the payroll that is moved'), move.to, rates?.after));
    }
  }
  const moves = payroll.PaycheckMoved.in(events);
  if (moves.length === 0) return;
  const keys = moves.map(({ payDate, frequency, employee, adjNbr }) => [payDate, frequency, employee, adjNbr]);
  // One read for all, and then each from the draft, since an undo can move a paycheck more than once.
  await draft.get(paychecks, keys);
  for (const [index, move] of moves.entries()) {
    const [check] = await draft.get(paychecks, keys.slice(index, index + 1));
    draft.put(paychecks, payroll.movedPaycheck(present(check, 'the paycheck that is moved'), move));
  }
}

/** What was posted, as it was posted. What is undone leaves it, and is still there as of any commit before. */
export const payHistory: Projection = {
  name: 'pay-history',
  version: 1,
  needs: 'read pay',
  collections: [paychecks, payrolls],
  async project({ events }, draft) {
    for (const event of events) if (payroll.isPaycheck(event)) draft.put(paychecks, event.data, event.json);
    for (const posted of payroll.PayrollPosted.in(events)) draft.put(payrolls, posted.payroll);
    // A move comes after the posting in a commit that restores both, and before the withdrawal in one that undoes both.
    await applyMoves(events, draft);
    for (const { payDate, frequency, employee, adjNbr } of payroll.PaycheckWithdrawn.in(events)) {
      draft.remove(paychecks, [payDate, frequency, employee, adjNbr]);
    }
    for (const { payDate, frequency, commit } of payroll.PayrollWithdrawn.in(events))
      draft.remove(payrolls, [payDate, frequency, commit]);
  },
};
