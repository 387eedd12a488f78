import { type Cents, dividedBy, type IsoMonth, monthOf, plusDays } from '@pecan/kernel';
import type { Employee, Job } from '@pecan/staff';

/** What decides a month's charges beside the pay. A paycheck records it, so that its void can true the month up. */
export interface TrsStanding {
  readonly newMember?: boolean;
  /** The positions in which the member has a state minimum salary. */
  readonly minimumIn?: readonly string[];
  readonly retireeCare?: boolean;
}

export const isMember = (employee: Employee): boolean => employee.trsStatus === 1;
export const isRetiree = (employee: Employee): boolean => employee.trsStatus === 4 || employee.trsStatus === 5;

export function isBoundByMinimum(position: string): boolean {
  return position === '01' || position === '02' || position === '05';
}

/** Every month up to the one that holds day 90 is a new member's month, whole. */
export function isNewMember({ trsBeginDate, end90Days }: Employee, month: IsoMonth): boolean {
  if (end90Days) return month <= monthOf(end90Days);
  if (!trsBeginDate) return false;
  // Nearly everyone joined years ago, and needs no date arithmetic.
  if (Number(trsBeginDate.slice(0, 4)) < Number(month.slice(0, 4)) - 1) return false;
  return month <= monthOf(plusDays(trsBeginDate, 89));
}

export function reachesMonth({ beginDate, endDate }: Job, month: IsoMonth): boolean {
  return monthOf(beginDate) <= month && (endDate === undefined || month <= monthOf(endDate));
}

/** The state minimum that these payments of a contract stand for. */
export function minimumFor({ stateMinimum, annualPayments }: Job, payments: number): Cents {
  return stateMinimum && annualPayments ? dividedBy(stateMinimum, annualPayments) * payments : 0;
}
