import type { Change, ImportRule, Review } from '@pecan/importing';
import { counted, printedDate, printedMoney, printedSchoolYear } from '@pecan/kernel';
import { contractsToDate, total, type Totals } from '@pecan/postings';
import { contractOf, isSalaried } from '../contract';
import { distributions, type Job, jobs } from '../jobs';

export const checkJobs: ImportRule = async (review) => {
  const changes = review.changesTo(jobs);
  if (changes.length === 0) return;
  const byEmployee = Map.groupBy(review.all(jobs), (job) => job.employee);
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

function checkPaidContract(review: Review, change: Change<Job>, payments: number): boolean {
  const { before, after } = change;
  if (!after || !isSalaried(after)) {
    const cause = `This contract has had ${counted(payments, 'payment')}, and stays a salaried job.`;
    review.refuse(
      change,
      after ? 'payType' : 'remove',
      `${cause} End it with staff terminate, or with a Payoff Date and a lower Annual Salary.`,
    );
  } else if (before && after.beginDate > (before.endDate ?? after.beginDate)) {
    const cause = `This would overwrite the contract that began on ${printedDate(before.beginDate)} and has been paid on.`;
    review.refuse(change, 'beginDate', `${cause} For a new contract give School Year ${before.schoolYear + 1}.`);
  } else return true;
  return false;
}

// Rounding the pay rate moves the last payment by cents. More than this is a change or a slip.
const UNEVEN_CENTS = 100;

function checkBalance(review: Review, change: Change<Job>, paid: Totals | undefined): void {
  const { before, after } = change;
  const payments = total(paid, 'payments');
  if ((payments > 0 && !checkPaidContract(review, change, payments)) || !after || !isSalaried(after)) return;
  const { balance, remainingPayments, payRate } = contractOf(after, paid);
  const left = `${printedMoney(balance)} unpaid over ${counted(remainingPayments, 'payment')}`;
  const isSame =
    before &&
    isSalaried(before) &&
    JSON.stringify(contractOf(before, paid)) === JSON.stringify(contractOf(after, paid));
  // A contract that ends early may have been paid ahead of its days. That is a fact to record, and no slip.
  const isCutShort = after.contractDays !== undefined && after.payoffDate !== undefined;
  const isSpreadAnew =
    isCutShort || after.catchUp === true || (after.rateBegins !== undefined && after.payRate !== before?.payRate);
  if (balance < 0 && isCutShort && remainingPayments >= 0) {
    const cause = `Job ${after.job} has been paid ${printedMoney(-balance)} more than it earned, and is paid nothing more.`;
    if (!isSame)
      review.warn(change, 'CONTRACT_OVERPAID', `${cause} Pecan takes nothing back: collect it from the employee.`);
  } else if (balance < 0 || remainingPayments < 0 || (remainingPayments === 0 && balance > 0)) {
    const remedy = 'Correct the salary or the payments. To change what was paid, void it or pay extra duty.';
    review.refuse(change, 'annualSalary', `The contract would have ${left}. ${remedy}`);
  } else if (remainingPayments === 0 && (after.openingAccrued ?? 0) !== (before?.openingAccrued ?? 0)) {
    review.refuse(change, 'openingAccrued', 'No payment is left to release an accrual. Leave this as it was.');
  } else if (!isSame && !isSpreadAnew && Math.abs(balance - payRate * remainingPayments) > UNEVEN_CENTS) {
    const last = Math.max(0, balance - payRate * (remainingPayments - 1));
    const cause = `The contract has ${left}. At a pay rate of ${printedMoney(payRate)}, the last will be ${printedMoney(last)}.`;
    const isNewSalary = payments > 0 && before?.annualSalary !== after.annualSalary;
    const advice = isNewSalary
      ? 'An imported salary has no effective date. To give it one, and spread the difference, use staff change instead.'
      : 'If that is wrong, check the salary, balance and payments.';
    review.warn(change, 'CONTRACT_UNEVEN', `${cause} ${advice}`);
  }
}
