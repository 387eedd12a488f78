import { distinct, printedMoney, sumOf } from '@pecan/kernel';
import type { Kind } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { paychecks } from './paycheck';
import { payrolls } from './payroll';
import type { OneTimeDeduction } from './transmittals';

/** Says so if a refund is more than all the paychecks have withheld, or the district has given, under its code. */
export async function refundDoubt(
  { employee, code, rows }: OneTimeDeduction,
  snapshot: Snapshot,
): Promise<string | undefined> {
  const payDate = distinct((await snapshot.find(payrolls)).map((payroll) => payroll.payDate));
  const lines = (await snapshot.find(paychecks, { payDate, employee })).flatMap((check) => check.lines);
  const paid = (...kinds: Kind[]): number =>
    sumOf(lines, (line) => (line.code === code && kinds.includes(line.kind) ? line.amount : 0));
  const parts = [
    { whose: "employee's", refund: sumOf(rows, (row) => row.amount), held: paid('deduction', 'incomeTax') },
    { whose: "district's", refund: sumOf(rows, (row) => row.employerAmount), held: paid('employerContribution') },
  ];
  const over = parts.find(({ refund, held }) => refund > Math.max(0, held));
  return (
    over &&
    `This refunds ${printedMoney(over.refund)}, and the ${over.whose} part of deduction ${code} comes to ${printedMoney(over.held)} in Pecan. Check it.`
  );
}
