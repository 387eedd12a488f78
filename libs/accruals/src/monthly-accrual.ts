import { type AccountCode, type Cents, type DecimalText, negate, priceOf, times } from '@pecan/kernel';
import { ACCRUALS, type Line, type Tally } from '@pecan/postings';
import type { TrsRates } from '@pecan/rates';

/** The contract that an accrual belongs to. */
export type ContractKey = Required<Pick<Line, 'job' | 'contractYear'>>;

/** What the district will owe on accrued pay when it is drawn. */
export interface AccruingBenefits {
  readonly ficaRate: DecimalText;
  /** Absent for someone who is no TRS member. */
  readonly trs?: Pick<TrsRates, 'employerCare' | 'state' | 'grantCare'>;
  isGrant(account: AccountCode): boolean;
}

export type AccrualShare = readonly [account: AccountCode, pay: Cents, expenseYear?: string];

/** What was earned in the period, less what is paid. It is negative in the summer. A dock leaves it alone. */
export function accruedPay(accrualRate: DecimalText, days: DecimalText, standardGross: Cents): Cents {
  return priceOf(days, accrualRate) - standardGross;
}

export function accrualLines(
  { job, contractYear }: ContractKey,
  shares: readonly AccrualShare[],
  benefits: AccruingBenefits,
): Line[] {
  const { ficaRate, trs } = benefits;
  return shares.flatMap(([account, pay, expenseYear]) => {
    const line = (kind: Line['kind'], amount: Cents): Line => ({
      kind,
      amount,
      job,
      contractYear,
      account,
      expenseYear,
    });
    const lines = [line('accruedPay', pay), line('accruedFica', times(pay, ficaRate))];
    if (trs) lines.push(line('accruedEmployerCare', times(pay, trs.employerCare)));
    if (trs && benefits.isGrant(account)) {
      lines.push(
        line('accruedGrantDeposit', times(pay, trs.state)),
        line('accruedGrantCare', times(pay, trs.grantCare)),
      );
    }
    return lines;
  });
}

/** A contract's last payment takes back every balance, account by account, so that each ends at exactly zero. */
export function releaseLines(
  { job, contractYear }: ContractKey,
  balances: Tally['byAccount'],
  expenseYearOf: (account: AccountCode) => string | undefined,
): Line[] {
  const lines: Line[] = [];
  for (const [account, totals] of Object.entries(balances ?? {})) {
    const expenseYear = expenseYearOf(account);
    for (const kind of ACCRUALS)
      lines.push({ kind, amount: negate(totals[kind] ?? 0), job, contractYear, account, expenseYear });
  }
  return lines;
}
