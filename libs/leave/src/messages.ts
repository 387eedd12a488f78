import { plainUnits, Refusal, type Thousandths } from '@pecan/kernel';
import { maximumOf } from './balance';
import type { LeaveType } from './tables';
import { printedLeave } from './units';

export function unknownLeaveType(code: string): Refusal {
  return new Refusal('UNKNOWN_LEAVE_TYPE', `There is no leave type ${code}. Check it, or add it to leave-types.csv.`);
}

export function inactiveLeaveType({ code }: LeaveType): Refusal {
  return new Refusal('LEAVE_TYPE_INACTIVE', `Leave type ${code} is inactive. To add to it, make it active first.`);
}

export function atMaximum(given: Thousandths, asked: Thousandths, type: LeaveType): string {
  const room = `${plainUnits(given)} of the ${printedLeave(asked, type)}`;
  return `Leave type ${type.code} has a maximum of ${plainUnits(maximumOf(type) ?? 0)}, which leaves room for ${room}.`;
}
