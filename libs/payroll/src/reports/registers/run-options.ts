import { capitalised, plainUnits } from '@pecan/kernel';
import type { Column, Detail } from '@pecan/reporting';
import type { Payroll } from '../../payroll';

interface OfPayroll {
  readonly payroll: Payroll;
}

const STATEMENTS = { deposit: 'Direct deposit', all: 'All', none: 'None' };

const option = (name: string, value: (payroll: Payroll) => string | undefined): Column<OfPayroll> => ({
  name,
  type: 'text',
  value: ({ payroll }) => value(payroll),
});

const flag = (name: string, isSet: (payroll: Payroll) => boolean): Column<OfPayroll> =>
  option(name, (payroll) => (isSet(payroll) ? 'Y' : 'N'));

/** The rest of what the clerk chose in Run Payroll. */
export const optionColumns: readonly Column<OfPayroll>[] = [
  option('Statements', ({ printing }) => STATEMENTS[printing.statements]),
  option('Sort Checks', ({ printing }) => printing.sortChecks && capitalised(printing.sortChecks)),
  flag('Print Voided Checks', ({ printing }) => printing.printVoidedChecks),
  flag('Print Bank Checks', ({ printing }) => printing.printBankChecks),
  flag('Print Bank Acct Nbr', ({ printing }) => printing.printBankAccount),
  flag('Print SSN', ({ printing }) => printing.printSsn),
  option('Statement Messages', ({ printing }) => printing.messages.join(' / ')),
  option('Deductions Left Out', ({ skipped }) => skipped?.join(', ')),
  option('Leave Increments', ({ increments }) =>
    increments?.map(({ code, units }) => `${code} by ${plainUnits(units)}`).join(', '),
  ),
];

/** On paper, only the options that were set. */
export function optionDetails(row: OfPayroll): Detail[] {
  const items = optionColumns.flatMap((column) => {
    const chosen = column.value(row);
    return chosen && chosen !== 'N' ? [{ text: chosen === 'Y' ? column.name : `${column.name}: ${chosen}` }] : [];
  });
  return [{ label: 'Options', items }];
}
