import type { Snapshot } from '@pecan/read-store';
import type { Paycheck } from '../paycheck';
import { amountColumns } from '../reports/amount-columns';
import { SECTIONS } from './amount-kinds';
import { amountsOf, describedAmounts, published } from './amounts';
import type { PaycheckSection } from './explanation';

/** Every line of the paycheck is within one of these amounts. It calculates nothing, and reads only descriptions. */
export async function paycheckSections(snapshot: Snapshot, check: Paycheck): Promise<PaycheckSection[]> {
  const amounts = await describedAmounts(snapshot, check);
  return Object.entries(SECTIONS)
    .map(([title, kinds]) => ({ title, amounts: amounts.filter(({ kind }) => kind in kinds).map(published) }))
    .filter((section) => section.amounts.length > 0);
}

const TOTAL_COLUMNS = new Map([
  ['Gross', 'gross'],
  ['Total Withheld', 'withheld'],
]);

/** The ids of the amounts that a column of the reports adds up on this paycheck. */
export function amountsOfColumn(check: Paycheck, column: string): string[] {
  const found = amountColumns.find(({ name }) => name === column);
  const total = TOTAL_COLUMNS.get(column);
  // A column tells which kinds it adds up by what it makes of one cent of each.
  return amountsOf(check)
    .filter(({ kind }) => (total ? kind === total : found?.value({ totals: { [kind]: 1 } })))
    .map(({ id }) => id);
}
