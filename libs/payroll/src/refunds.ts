import { distinct, type Notice, printedMoney, sumOf, warning } from '@pecan/kernel';
import type { Kind, Line, Posting } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { paychecks } from './paycheck';
import { payrolls } from './payroll';
import type { OneTimeDeduction } from './transmittals';

async function loadLines(employee: string, snapshot: Snapshot): Promise<Line[]> {
  const payDate = distinct((await snapshot.find(payrolls)).map((payroll) => payroll.payDate));
  return (await snapshot.find(paychecks, { payDate, employee })).flatMap((check) => check.lines);
}

/** Warns of each deduction of a check that has been refunded since, so that a void would leave the refund a gift. */
export async function refundsAtStake({ employee, lines }: Posting, snapshot: Snapshot): Promise<Notice[]> {
  const taken = (all: readonly Line[], code: string): number =>
    sumOf(all, (line) => (line.kind === 'deduction' && line.code === code ? line.amount : 0));
  const codes = distinct(lines.flatMap(({ code }) => (code && taken(lines, code) > 0 ? code : [])));
  const all = codes.length > 0 ? await loadLines(employee, snapshot) : [];
  return codes.flatMap((code) => {
    const over = taken(lines, code) - taken(all, code);
    const cause = `The void leaves deduction ${code} refunded by ${printedMoney(over)} more than was withheld.`;
    return over > 0
      ? warning('REFUND_ABOVE_WITHHELD', `${cause} Unless the check is reissued, take that back.`, employee)
      : [];
  });
}

/** Says so if a refund is more than all the paychecks have withheld, or the district has given, under its code. */
export async function refundDoubt(
  { employee, code, rows }: OneTimeDeduction,
  snapshot: Snapshot,
): Promise<string | undefined> {
  const lines = await loadLines(employee, snapshot);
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
