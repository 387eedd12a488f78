import type { Cents } from '@pecan/kernel';
import { amount, amountColumns } from '@pecan/payroll';
import type { Totals } from '@pecan/postings';

/** A figure that a register may have, and what Pecan's paychecks hold for it. */
export interface Amount {
  readonly name: string;
  of(totals: Totals): Cents;
}

/** ASCENDER prints each of these as one figure, where Pecan has two. Each stands after its last part. */
const JOINED: Readonly<Record<string, (typeof amountColumns)[number]>> = {
  'Unit Pay': amount('Standard Gross and Unit Pay', '', 'standardGross', 'unitPay'),
  'TRS Care': amount('TRS Deposit and Care', '', 'trsDeposit', 'trsCare'),
};

/** From gross to net. They are the earnings register's own, so the comparison cannot drift from it. */
export const AMOUNTS: readonly Amount[] = amountColumns
  .filter(({ type }) => type === 'money')
  .flatMap((column) => [column, JOINED[column.name] ?? []].flat())
  .map((column) => ({ name: column.name, of: (totals) => Number(column.value({ totals })) }));
