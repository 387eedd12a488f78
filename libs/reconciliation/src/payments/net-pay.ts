import { sumOf } from '@pecan/kernel';
import { netOf, paidOut, type Paycheck } from '@pecan/payroll';
import { grossOf, total, totalsOf, WITHHELD } from '@pecan/postings';
import { type Gap, type Measure, NOTHING } from '../comparison';

/** What each paycheck of a payroll leaves the employee, against the check or the deposits that were made out. */
export function measureNetPay(checks: readonly Paycheck[]): Measure {
  const all: Gap[] = [];
  const gaps: Gap[] = [];
  for (const [employee, history] of Map.groupBy(checks, (check) => check.employee)) {
    for (const check of history) {
      const totals = totalsOf(check.lines);
      const first = grossOf(totals) - total(totals, ...WITHHELD);
      const paid = { figure: `Paid, Adj Nbr ${check.adjNbr}`, employee, first, second: paidOut(check, history) };
      all.push(paid);
      if (paid.second !== first) gaps.push(paid);
      else if (netOf(check) !== first)
        gaps.push({ ...paid, figure: `Net, Adj Nbr ${check.adjNbr}`, second: netOf(check) });
    }
  }
  return { ...NOTHING, first: sumOf(all, ({ first }) => first), second: sumOf(all, ({ second }) => second), gaps };
}
