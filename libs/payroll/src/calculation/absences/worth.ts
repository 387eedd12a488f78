import { type Cents, type DecimalText, exact, present, roundDollars, type Thousandths } from '@pecan/kernel';
import { inUnit, type LeaveUnit } from '@pecan/leave';
import { contractOf, isSalaried } from '@pecan/staff';
import type { JobFile, Setting } from '../inputs';
import { hoursPerDay } from '../jobs';

/** Dollars for a day, or for an hour. */
export interface Rate {
  readonly dollars: DecimalText;
  readonly per: LeaveUnit;
}

export function currentRate({ job }: JobFile): Rate {
  if (isSalaried(job)) return { dollars: contractOf(job).dailyRate, per: 'Days' };
  return { dollars: present(job.rate, 'a rate'), per: job.payType === 4 ? 'Days' : 'Hours' };
}

/** Days and hours convert by the job's hours per day, and only the result is rounded. */
export function worth(units: Thousandths, unit: LeaveUnit, rate: Rate, from: JobFile, setting: Setting): Cents {
  const dollars = exact(units).times(rate.dollars).dividedBy(1000);
  return roundDollars(inUnit(dollars, unit, rate.per, () => hoursPerDay(from, setting)));
}
