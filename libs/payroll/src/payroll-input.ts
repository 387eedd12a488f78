import { type Frequency, frequency } from '@pecan/district';
import { type IsoDate, optional, required, types } from '@pecan/kernel';
import { Input, LedgerCommand } from '@pecan/ledger';

export const checkNumber = types.wholeNumber(1, 999_000_000);

export const checkNbrField = optional('Check Nbr', checkNumber, 'the first to use; blank follows the last one used');
export const referenceNbrField = optional(
  'Reference Nbr',
  checkNumber,
  'the first for deposits; blank follows the last one used',
);

/** A command about one payroll. */
export abstract class PayrollCommand extends LedgerCommand {
  @Input(required('Frequency', frequency, '4 biweekly, 5 semimonthly, 6 monthly'))
  readonly frequency!: Frequency;

  @Input(required('Pay Date', types.date))
  readonly payDate!: IsoDate;
}
