import { present } from '@pecan/kernel';
import type { LedgerEvent, Projection } from '@pecan/ledger';
import * as payroll from '@pecan/payroll';
import type { Draft } from '@pecan/read-store';

const { paychecks, payrolls, adjustments, openPayrolls } = payroll;

/** A commit that undoes or restores several things may both adjust and move one paycheck. The two commute. */
async function applyAdjustments(events: readonly LedgerEvent[], draft: Draft): Promise<void> {
  for (const made of payroll.PaycheckAdjusted.in(events)) {
    const [check] = await draft.get(paychecks, [[made.payDate, made.frequency, made.employee, made.adjNbr]]);
    draft.put(paychecks, payroll.adjustedPaycheck(present(check, 'the paycheck that is adjusted'), made));
    if (made.withdrawn) draft.remove(adjustments, adjustments.keyOf(made));
    else draft.put(adjustments, made);
  }
}

function applyOpenings(events: readonly LedgerEvent[], draft: Draft): void {
  for (const event of events) {
    if (payroll.PayrollOpened.is(event)) draft.put(openPayrolls, event.data);
    else if (payroll.PayrollCancelled.is(event) || payroll.PayrollClosed.is(event))
      draft.remove(openPayrolls, [event.data.payDate, event.data.frequency]);
  }
}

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
  collections: [paychecks, payrolls, adjustments, openPayrolls],
  async project({ events }, draft) {
    for (const event of events) if (payroll.isPaycheck(event)) draft.put(paychecks, event.data, event.json);
    for (const posted of payroll.PayrollPosted.in(events)) draft.put(payrolls, posted.payroll);
    // A move or an adjustment comes after the posting in a commit that restores both, and before the withdrawal in one that undoes both.
    await applyMoves(events, draft);
    await applyAdjustments(events, draft);
    applyOpenings(events, draft);
    for (const { payDate, frequency, employee, adjNbr } of payroll.PaycheckWithdrawn.in(events)) {
      draft.remove(paychecks, [payDate, frequency, employee, adjNbr]);
    }
    for (const { payDate, frequency, commit } of payroll.PayrollWithdrawn.in(events))
      draft.remove(payrolls, [payDate, frequency, commit]);
  },
};
