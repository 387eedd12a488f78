import { clamp, defaulted, dividedBy, optional, printedMoney, types } from '@pecan/kernel';
import { total, type Totals } from '@pecan/postings';
import { contractOf, isSalaried, type Job, jobs } from '@pecan/staff';
import { plannable, refuseInput } from '../inputs';
import { defineMassUpdate } from '../mass-update';
import { heldJobs } from './records';

const count = types.wholeNumber(1, 27);

/** What remains is worked out from what has been paid, so it is set through the payments that the contract began with. */
function withRemaining(job: Job, paid: Totals | undefined, remaining: number): Job {
  if (contractOf(job, paid).remainingPayments === remaining) return job;
  const { annualPayments = 0, addedPayments = 0 } = job;
  const all = remaining + total(paid, 'payments');
  const opening = clamp(all - addedPayments, 0, annualPayments);
  return {
    ...job,
    openingPayments: opening === annualPayments ? undefined : opening,
    addedPayments: all === opening ? undefined : all - opening,
  };
}

export const resetPayments = defineMassUpdate({
  name: 'payments',
  title: 'Reset payments',
  description: "Set the annual, remaining and workers' comp payments of a group's contracts; no balance changes",
  isOfJobs: true,
  inputs: {
    annualPayments: optional('Annual Payments', count),
    remainingPayments: optional('Remaining Payments', count),
    wcPayments: optional('WC Payments', count, 'for the year'),
    wcRemaining: optional('WC Remaining Payments', count),
    spread: defaulted('Spread', types.yesNo, false, 'set the pay rate so that the payments left share the balance'),
    ...plannable,
  },
  async work({ annualPayments, remainingPayments, wcPayments, wcRemaining, spread }, scope, changes) {
    if (!spread && (annualPayments ?? remainingPayments ?? wcPayments ?? wcRemaining) === undefined)
      refuseInput('Remaining Payments', 'Nothing is named to change. Give a number of payments.');
    if (wcPayments && wcRemaining)
      refuseInput('WC Payments', 'It follows from the WC Remaining Payments. Give one of them.');
    for (const { person, job, paid } of await heldJobs(scope)) {
      // A contract that is paid off has nothing for more payments to pay.
      if (!isSalaried(job) || contractOf(job, paid).balance <= 0) continue;
      let after: Job = { ...job, annualPayments: annualPayments ?? job.annualPayments };
      if (remainingPayments) after = withRemaining(after, paid, remainingPayments);
      const { balance, payRate, remainingPayments: left } = contractOf(after, paid);
      if (left <= 0) {
        const cause = `Job ${job.job} would have no payment left for its ${printedMoney(balance)}.`;
        changes.refuse(person, 'NO_PAYMENT_LEFT', `${cause} Give the Remaining Payments too.`);
        continue;
      }
      if (spread && payRate !== dividedBy(balance, left)) after = { ...after, payRate: dividedBy(balance, left) };
      const workersCompPayments = wcRemaining ? wcRemaining + (after.annualPayments ?? 0) - left : wcPayments;
      if (job.workersComp && workersCompPayments !== undefined) after = { ...after, workersCompPayments };
      changes.save(person, jobs, job, after);
    }
  },
});
