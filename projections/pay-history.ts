import { present } from '@pecan/kernel';
import type { LedgerEvent, Projection } from '@pecan/ledger';
import * as payroll from '@pecan/payroll';
import type { Draft, Key } from '@pecan/read-store';

const { paychecks, payrolls, adjustments, openPayrolls } = payroll;

const paycheckKey = ({ payDate, frequency, employee, adjNbr }: payroll.PaycheckKey): Key => [
  payDate,
  frequency,
  employee,
  adjNbr,
];

/** A commit that undoes or restores several things may both adjust and move one paycheck. The two commute. */
async function applyAdjustments(events: readonly LedgerEvent[], draft: Draft): Promise<void> {
  for (const made of payroll.PaycheckAdjusted.in(events)) {
    const [check] = await draft.get(paychecks, [paycheckKey(made)]);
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
  await draft.fold(paychecks, payroll.PaycheckMoved.in(events), paycheckKey, (check, move) =>
    payroll.movedPaycheck(present(check, 'the paycheck that is moved'), move),
  );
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
    for (const check of payroll.PaycheckWithdrawn.in(events)) draft.remove(paychecks, paycheckKey(check));
    for (const { payDate, frequency, commit } of payroll.PayrollWithdrawn.in(events))
      draft.remove(payrolls, [payDate, frequency, commit]);
  },
};
