import { type Exact, printedAccount, printedSchoolYear } from '@pecan/kernel';
import { contractsToDate } from '@pecan/postings';
import { daysAtRate, distributions, isWholeYear, jobs } from '@pecan/staff';
import { type ContractPayment, isLastPayment } from '../../calculation/contracts';
import type { JobFile } from '../../calculation/inputs';
import { figure, greater, lesser, minus, notBelowZero, over, plus, sum, type Term, times } from '../terms';
import { PLACES, type Rules, type RunningTotal, type Worksheet } from '../worksheet';

export function contractToDate({ job: { schoolYear, employee, job }, toDate }: JobFile): RunningTotal {
  const source = `Contract ${job} of ${printedSchoolYear(schoolYear)} to date`;
  return { collection: contractsToDate, key: [schoolYear, employee, job], totals: toDate?.totals, source };
}

/** One paycheck can pay the end of one year's contract and the start of the next. `of` tells their steps apart. */
export function eachContract(
  sheet: Worksheet,
  job: string,
  work: (contract: ContractPayment, of: string) => Term,
): Term {
  const contracts = sheet.workings.earnings.contracts.filter(({ from }) => from.job.job === job);
  const of = ({ from }: ContractPayment): string =>
    contracts.length > 1 ? `, ${printedSchoolYear(from.job.schoolYear)}` : '';
  return sum(contracts.map((contract) => work(contract, of(contract))));
}

export function citeDistribution(sheet: Worksheet, { distribution }: JobFile): void {
  if (!distribution) return;
  for (const row of distribution.rows) {
    const label = `Share of ${printedAccount(row.account)}`;
    sheet.citeRow(distributions, distribution, row, 'share', { by: ['account'], label });
  }
}

export function dailyRate(sheet: Worksheet, { job }: JobFile): Term {
  return sheet.step(
    'Daily rate',
    over(sheet.read(jobs, job, 'annualSalary'), sheet.read(jobs, job, 'daysEmployed')),
    3,
  );
}

/** What was earned at earlier salaries, and in these days at the present one. */
export function earnings(sheet: Worksheet, from: JobFile, days: Exact, label: string): Term {
  const { job } = from;
  const atRate = days.equals(job.daysEmployed ?? 0)
    ? sheet.read(jobs, job, 'annualSalary')
    : times(dailyRate(sheet, from), figure(days.toString()));
  if (job.earlierEarnings === undefined) return sheet.step(label, atRate);
  const earlier = sheet.read(jobs, job, 'earlierEarnings');
  return sheet.step(
    label,
    plus(earlier, sheet.step(`Earned in ${days.toString()} days at the present salary`, atRate)),
  );
}

export function contractAmount(sheet: Worksheet, from: JobFile, of: string): Term {
  const { job } = from;
  if (isWholeYear(job)) return sheet.read(jobs, job, 'annualSalary');
  const all = sheet.read(jobs, job, job.contractDays === undefined ? 'daysEmployed' : 'contractDays');
  if (job.earlierDays !== undefined)
    sheet.step(`Days at the present salary${of}`, minus(all, sheet.read(jobs, job, 'earlierDays')));
  return earnings(sheet, from, daysAtRate(job), `Contract amount${of}`);
}

export function contractBalance(sheet: Worksheet, from: JobFile, of: string): Term {
  const { job } = from;
  const whole =
    job.openingBalance === undefined ? contractAmount(sheet, from, of) : sheet.read(jobs, job, 'openingBalance');
  const paid = sheet.soFar('Paid before this paycheck', contractToDate(from), ['standardGross']);
  return sheet.step(`Contract balance${of}`, minus(whole, paid));
}

function payRate(sheet: Worksheet, { job }: JobFile, of: string): Term {
  if (job.payRate !== undefined) return sheet.read(jobs, job, 'payRate');
  return sheet.step(
    `Pay rate${of}`,
    over(sheet.read(jobs, job, 'annualSalary'), sheet.read(jobs, job, 'annualPayments')),
  );
}

function paymentsLeft(sheet: Worksheet, { from }: ContractPayment, of: string): Term {
  const all = sheet.read(jobs, from.job, from.job.openingPayments === undefined ? 'annualPayments' : 'openingPayments');
  const made = sheet.soFar('Payments made before this paycheck', contractToDate(from), ['payments'], 'count');
  const added = from.job.addedPayments ? [sheet.read(jobs, from.job, 'addedPayments')] : [];
  return sheet.step(`Payments left${of}`, minus(plus(all, ...added), made), PLACES.count);
}

function notePayoff(sheet: Worksheet, { from, payments }: ContractPayment): void {
  if (payments === 1) return;
  const date = sheet.cite(jobs, from.job, 'payoffDate');
  sheet.notes.push(
    `The job reached its Payoff Date, ${date}, so the ${payments} payments that remained were settled at once.`,
  );
}

function standardGross(sheet: Worksheet, contract: ContractPayment, of: string): Term {
  const { from } = contract;
  const balance = (): Term => notBelowZero(contractBalance(sheet, from, of));
  if (isLastPayment(contract)) {
    paymentsLeft(sheet, contract, of);
    notePayoff(sheet, contract);
    if (contract.payments === 1) sheet.notes.push("This is the contract's last payment, so it is the whole balance.");
    return sheet.step(`Left to pay${of}`, balance());
  }
  const rate = payRate(sheet, from, of);
  const left = sheet.step(`Left to pay${of}`, balance());
  if (!from.job.catchUp) return sheet.step(`Standard gross${of}`, lesser(rate, left));
  sheet.cite(jobs, from.job, 'catchUp');
  const later = times(rate, minus(paymentsLeft(sheet, contract, of), figure(1)));
  const uncovered = sheet.step(`Balance less the later payments${of}`, minus(left, later));
  const caughtUp = sheet.step(`Pay rate with any catch-up${of}`, greater(rate, uncovered));
  return sheet.step(`Standard gross${of}`, lesser(caughtUp, left));
}

export const contractRules = {
  standardGross(sheet, { code }) {
    sheet.formula =
      "The job's pay rate, or else the annual salary divided by the annual payments, up to the contract's balance. A last payment or a payoff is the whole balance.";
    return eachContract(sheet, code, (contract, of) => {
      const gross = standardGross(sheet, contract, of);
      citeDistribution(sheet, contract.from);
      return gross;
    });
  },

  payments(sheet, { code }) {
    sheet.formula = 'A regular paycheck is one payment of the contract. A payoff is all the payments that remained.';
    return eachContract(sheet, code, (contract, of) => {
      const left = paymentsLeft(sheet, contract, of);
      notePayoff(sheet, contract);
      return isLastPayment(contract)
        ? left
        : sheet.state(`Payments made now${of}`, 'one for each regular paycheck', figure(1));
    });
  },
} satisfies Rules;
