import { printedAccount, printedSchoolYear } from '@pecan/kernel';
import { contractsToDate } from '@pecan/postings';
import { distributions, jobs } from '@pecan/staff';
import { type ContractPayment, isLastPayment } from '../../calculation/contracts';
import type { JobFile } from '../../calculation/inputs';
import { figure, lesser, minus, over, sum, type Term } from '../terms';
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

function paymentsLeft(sheet: Worksheet, { from }: ContractPayment, of: string): Term {
  const all = sheet.read(jobs, from.job, from.job.openingPayments === undefined ? 'annualPayments' : 'openingPayments');
  const made = sheet.soFar('Payments made before this paycheck', contractToDate(from), ['payments'], 'count');
  return sheet.step(`Payments left${of}`, minus(all, made), PLACES.count);
}

function notePayoff(sheet: Worksheet, { from, payments }: ContractPayment): void {
  if (payments === 1) return;
  const date = sheet.cite(jobs, from.job, 'payoffDate');
  sheet.notes.push(
    `The job reached its Payoff Date, ${date}, so the ${payments} payments that remained were paid at once.`,
  );
}

function standardGross(sheet: Worksheet, contract: ContractPayment, of: string): Term {
  const { from } = contract;
  const balance = (): Term => {
    const whole = sheet.read(jobs, from.job, from.job.openingBalance === undefined ? 'annualSalary' : 'openingBalance');
    const paid = sheet.soFar('Paid before this paycheck', contractToDate(from), ['standardGross']);
    return sheet.step(`Contract balance${of}`, minus(whole, paid));
  };
  if (isLastPayment(contract)) {
    paymentsLeft(sheet, contract, of);
    notePayoff(sheet, contract);
    if (contract.payments === 1) sheet.notes.push("This is the contract's last payment, so it is the whole balance.");
    return balance();
  }
  const salary = sheet.read(jobs, from.job, 'annualSalary');
  const rate = sheet.step(`Pay rate${of}`, over(salary, sheet.read(jobs, from.job, 'annualPayments')));
  return sheet.step(`Standard gross${of}`, lesser(rate, balance()));
}

export const contractRules = {
  standardGross(sheet, { code }) {
    sheet.formula =
      "The annual salary divided by the annual payments, up to the contract's balance. A last payment or a payoff is the whole balance.";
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
