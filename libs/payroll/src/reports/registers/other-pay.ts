import type { Recap } from '@pecan/reporting';
import { amountsNamed, type WithTotals } from '../amount-columns';
import { sumOfColumn } from '../arrangement';

const PARTS = amountsNamed('Extra Duty', 'Absence Refund', 'Leave Payout');

/** What the printed Duty & Other is made of. It takes no room while that is all extra duty. */
export function otherPayRecap(rows: readonly WithTotals[]): Recap {
  const parts = PARTS.map((column) => [column.name, sumOfColumn(rows, column)] as const);
  return {
    title: 'Duty & Other',
    columns: [
      { name: 'Pay', type: 'text' },
      { name: 'Amount', type: 'money' },
    ],
    rows: parts.slice(1).some(([, cents]) => cents !== 0) ? parts : [],
  };
}
