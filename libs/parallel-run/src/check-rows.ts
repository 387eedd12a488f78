import type { Arranged, GridRow } from '@pecan/importing';
import { isAmount } from './header';

const TOTAL = /\b(sub-?)?totals?\b/i;
/** `Employee Totals:`, and not the surname in `Total, Ann`. */
const TOTAL_AS_NAME = /^[^,]*\b(sub-?)?totals?:?$|^(sub-?)?totals? for\b/i;
/** In any of the ways that a spreadsheet may have written it. */
const EMPLOYEE_NUMBER = /^['="]*\d[\d,.]*"?$/;
const FIGURE = /^[-−($\s]*[\d,.]*\d[-)\s]*$/;

/**
 * Sorts out the totals and titles that a printout has among its checks. A row with an employee number, or with a
 * figure and no word of totals, is a check: what is wrong with it is then refused, and not passed over.
 */
export function checkRowsOf({ grid, header, slots }: Arranged): { checks: GridRow[]; others: GridRow[] } {
  const cellOf = ({ cells }: GridRow, field: string): string =>
    cells[slots.findIndex((slot) => slot.field === field)] ?? '';
  const isCheck = (row: GridRow): boolean => {
    if (EMPLOYEE_NUMBER.test(cellOf(row, 'employee')))
      return !TOTAL_AS_NAME.test(cellOf(row, 'name')) && !TOTAL.test(cellOf(row, 'payDate'));
    if (row.cells.some((cell) => TOTAL.test(cell)) || row.cells.join() === header?.cells.join()) return false;
    return slots.some(({ field }, at) => isAmount(field) && FIGURE.test(row.cells[at] ?? ''));
  };
  const { checks = [], others = [] } = Object.groupBy(
    grid.rows.filter((row) => row !== header),
    (row) => (isCheck(row) ? 'checks' : 'others'),
  );
  return { checks, others };
}
