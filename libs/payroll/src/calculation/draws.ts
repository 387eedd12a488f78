import { type AccrualShare, expenseYearOf } from '@pecan/accruals';
import { type AccountCode, type Cents, inFiscalYear, printedAccount, sumOf } from '@pecan/kernel';
import { spread, total } from '@pecan/postings';
import { distribute } from '@pecan/staff';
import type { JobFile, Setting, Warn } from './inputs';

/** Each period's accrual is split and rounded by itself, so a year of them strays this far from the distribution. */
const ROUNDING = 1_00;

export const drawnFrom = ([account, , expenseYear]: AccrualShare): AccountCode =>
  expenseYear ? inFiscalYear(account, expenseYear) : account;

/**
 * Pay that was earned earlier is charged to the accounts that accrued it, so that each fund bears the days worked for
 * it. There are no draws when the job's distribution comes to the same.
 */
export function drawsOf(
  cents: Cents,
  { job, distribution, toDate }: JobFile,
  { tables }: Setting,
  warn: Warn,
): AccrualShare[] {
  const balance = total(toDate?.totals, 'accruedPay');
  if (balance <= 0 || !distribution) return [];
  const heldIn = (account: AccountCode): Cents => toDate?.byAccount?.[account]?.accruedPay ?? 0;
  const yearOf = (account: AccountCode): string | undefined =>
    expenseYearOf(account, job.schoolYear, tables.accrualExpense);
  const holders = Object.keys(toDate?.byAccount ?? {}).filter((account) => heldIn(account) > 0);
  const astray = sumOf(distribute(balance, distribution), ([account, part]) => Math.abs(part - heldIn(account)));
  if (astray <= ROUNDING && !holders.some(yearOf)) return [];
  const held = new Map(holders.map((account) => [account, heldIn(account)]));
  const draws = spread(Math.min(cents, balance), held).map(([account, part]): AccrualShare => [
    account,
    part,
    yearOf(account),
  ]);
  const closed = draws.map(drawnFrom).find((account) => !tables.accounts.get(account)?.active);
  if (!closed) return draws;
  const cause = `Job ${job.job} draws pay from its accrual, and ${printedAccount(closed)} is inactive or not in the chart.`;
  warn(
    'ACCRUAL_ACCOUNT_CLOSED',
    `${cause} The distribution is charged. Open that account, or give its fund a year in accrual-expense.csv.`,
  );
  return [];
}
