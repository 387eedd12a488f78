import { type AccountCode, addTo, type Cents } from '@pecan/kernel';
import type { Setting } from '@pecan/payroll';
import { EARNINGS, EMPLOYER_COSTS, type Kind, type Line, TRS_CHARGES } from '@pecan/postings';
import { onBehalfOf, stateRateOf } from '@pecan/trs-reporting';

/** All that a paycheck charges to an expense account, but for accruals, which come to nothing over a contract. */
export const COSTS: readonly Kind[] = [...EARNINGS, ...EMPLOYER_COSTS, ...TRS_CHARGES];
const KEPT = new Set<Kind>([...COSTS, 'trsGross', 'deduction', 'cafeteria']);

type Sum = Pick<Line, 'kind' | 'account' | 'job' | 'code' | 'type'> & { amount: Cents };

/** The sum of an employee's paychecks, with one line for each kind, account, job and code. */
export class Cost {
  private readonly sums: Sum[] = [];
  /** By salary account. The state pays it, so it is in no line. */
  readonly onBehalf = new Map<AccountCode, Cents>();

  get lines(): readonly Line[] {
    return this.sums.filter(({ amount }) => amount !== 0);
  }

  add(lines: readonly Line[], { rates }: Setting, sign: 1 | -1): void {
    for (const { kind, amount, account, job, code, type } of lines) {
      // Income tax with a code is a deduction's extra withholding.
      if (!KEPT.has(kind) && !(kind === 'incomeTax' && code)) continue;
      const sum = this.sums.find(
        (one) => one.kind === kind && one.account === account && one.job === job && one.code === code,
      );
      if (sum) sum.amount += sign * amount;
      else this.sums.push({ kind, amount: sign * amount, account, job, code, type });
    }
    for (const [account, cents] of onBehalfOf(lines, stateRateOf(rates.trs)))
      addTo(this.onBehalf, account, sign * cents);
  }
}
