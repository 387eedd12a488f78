import { invalidInput, optional, type Values } from '@pecan/kernel';
import { checkNbrField } from '../payroll-input';

export const checkRange = {
  fromCheckNbr: optional('From Check Nbr', checkNbrField.type, 'to print part of a run'),
  toCheckNbr: optional('To Check Nbr', checkNbrField.type),
};

export function isInRange({
  fromCheckNbr = 0,
  toCheckNbr = Infinity,
}: Values<typeof checkRange>): (number: number) => boolean {
  if (toCheckNbr < fromCheckNbr) {
    throw invalidInput([{ place: 'To Check Nbr', message: 'It is below the From Check Nbr. Swap them.' }]);
  }
  return (number) => fromCheckNbr <= number && number <= toCheckNbr;
}
