import { type Exact, exact, plainUnits, type Thousandths } from '@pecan/kernel';
import type { LeaveType } from './tables';

export type LeaveUnit = LeaveType['unit'];

export const unitOf = (type: LeaveType | undefined): LeaveUnit => type?.unit ?? 'Days';

/** `1.500 days` */
export const printedLeave = (units: Thousandths, type: LeaveType | undefined): string =>
  `${plainUnits(units)} ${unitOf(type).toLowerCase()}`;

export const roundUnits = (thousandths: Exact): Thousandths => Number(thousandths.toFixed(0));

/** The hours per day are asked for only when the two units differ. */
export function inUnit(amount: Exact, from: LeaveUnit, to: LeaveUnit, hoursPerDay: () => Exact): Exact {
  if (from === to) return amount;
  return to === 'Hours' ? amount.times(hoursPerDay()) : amount.dividedBy(hoursPerDay());
}

export function converted(units: Thousandths, from: LeaveType, to: LeaveType, hoursPerDay: () => Exact): Thousandths {
  return unitOf(from) === unitOf(to) ? units : roundUnits(inUnit(exact(units), unitOf(from), unitOf(to), hoursPerDay));
}
