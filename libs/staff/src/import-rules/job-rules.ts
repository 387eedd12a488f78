import type { Change, ImportRule, Review } from '@pecan/importing';
import { counted, groupBy, printedDate, printedMoney, printedSchoolYear } from '@pecan/kernel';
import { contractsToDate, total, type Totals } from '@pecan/postings';
import { contractOf, isSalaried } from '../contract';
import { distributions, type Job, jobs } from '../jobs';

export const checkJobs: ImportRule = async (review) => {
  const changes = review.changesTo(jobs);
  if (changes.length === 0) return;
  const byEmployee = groupBy(review.all(jobs), (job) => job.employee);
  const keys = changes.map(({ record }) => jobs.keyOf(record));
  const paid = await review.snapshot.getEach(contractsToDate, keys);
  changes.forEach((change, index) => {
    const held = byEmployee.get(change.record.employee) ?? [];
    checkPrimary(review, change, held);
    checkOverlap(review, change, held);
    checkBalance(review, change, paid[index]?.totals);
    const key = jobs.keyOf(change.record);
    if (change.after && !review.find(distributions, ...key) && !review.isDoubtful(distributions, key)) {
      review.warn(change, 'NO_DISTRIBUTION', 'The job has no distribution yet, and cannot be paid without one.');
    }
  });
};

function checkPrimary(review: Review, change: Change<Job>, held: readonly Job[]): void {
  const { employee, schoolYear } = change.record;
  const thatYear = held.filter((job) => job.schoolYear === schoolYear);
  const primaries = thatYear.filter((job) => job.primary).length;
  if (primaries > 1 || (primaries === 0 && thatYear.length > 0 && !review.isDoubtful(jobs))) {
    const cause = `Employee ${employee} would have ${primaries} primary jobs in ${printedSchoolYear(schoolYear)}.`;
    review.refuse(change, 'primary', `${cause} Mark exactly one.`);
  }
}

// Last year's file, imported again under a new school year, would otherwise pay every contract twice.
function checkOverlap(review: Review, change: Change<Job>, held: readonly Job[]): void {
  const job = change.after;
  if (!job || !isSalaried(job)) return;
  const lastDay = (of: Job): string => of.endDate ?? of.beginDate;
  const twin = held.find(
    (other) =>
      other !== job &&
      other.job === job.job &&
      isSalaried(other) &&
      other.beginDate <= lastDay(job) &&
      job.beginDate <= lastDay(other),
  );
  if (twin) {
    const cause = `These dates overlap the same job's contract for ${printedSchoolYear(twin.schoolYear)}.`;
    review.refuse(change, 'beginDate', `${cause} Correct the dates, or give School Year ${twin.schoolYear}.`);
  }
}

function checkBalance(review: Review, change: Change<Job>, paid: Totals | undefined): void {
  const { before, after } = change;
  const payments = total(paid, 'payments');
  if (payments > 0 && (!after || !isSalaried(after))) {
    const remedy = 'It stays a salaried job: end it with a Payoff Date, or a lower Annual Salary.';
    review.refuse(
      change,
      after ? 'payType' : 'remove',
      `This contract has had ${counted(payments, 'payment')}. ${remedy}`,
    );
  } else if (payments > 0 && after && before && after.beginDate > (before.endDate ?? after.beginDate)) {
    const cause = `This would overwrite the contract that began on ${printedDate(before.beginDate)} and has been paid on.`;
    review.refuse(change, 'beginDate', `${cause} For a new contract give School Year ${before.schoolYear + 1}.`);
  } else if (after && isSalaried(after)) {
    const { balance, remainingPayments, payRate } = contractOf(after, paid);
    const left = `${printedMoney(balance)} unpaid over ${counted(remainingPayments, 'payment')}`;
    if (balance < 0 || remainingPayments < 0 || (remainingPayments === 0 && balance > 0)) {
      const remedy = 'Correct the salary or the payments. To change what was paid, void it or pay extra duty.';
      review.refuse(change, 'annualSalary', `The contract would have ${left}. ${remedy}`);
    } else if (
      payments > 0 &&
      before &&
      JSON.stringify(contractOf(before, paid)) !== JSON.stringify(contractOf(after, paid))
    ) {
      review.warn(
        change,
        'CONTRACT_CHANGED',
        `The contract now has ${left} of ${printedMoney(payRate)}; the last one takes the difference.`,
      );
    }
  }
}
