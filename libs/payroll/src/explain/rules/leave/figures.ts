import * as leave from '@pecan/leave';
import { leaveToDate, total } from '@pecan/postings';
import { isSalaried, jobs } from '@pecan/staff';
import { addAbsences, type LeaveWorkings } from '../../../calculation/absences';
import { currentRate } from '../../../calculation/absences/worth';
import type { JobFile } from '../../../calculation/inputs';
import { hoursPerDay } from '../../../calculation/jobs';
import { Timesheet } from '../../../calculation/timesheet';
import { found } from '../../recalculation';
import { figure, inDollars, minus, over, plus, type Term, times, units } from '../../terms';
import { PLACES, type Worksheet } from '../../worksheet';
import { dailyRate } from '../contracts';

/** Nothing, for a paycheck with no transmittal and no increment. */
export function leaveWorkings(sheet: Worksheet): LeaveWorkings | undefined {
  const warnedAlready = (): void => undefined;
  return addAbsences(new Timesheet(sheet.file, sheet.setting, warnedAlready), sheet.workings.earnings.contracts);
}

export const worked = (sheet: Worksheet): LeaveWorkings => found(leaveWorkings(sheet));

export function openingBalance(sheet: Worksheet, code: string): void {
  const record = sheet.file.leaveBalances.find((each) => each.code === code);
  const totals = sheet.file.leaveToDate.find((each) => each.code === code)?.totals;
  const key = [sheet.check.employee, code];
  const from = { collection: leaveToDate, key, totals, source: `Leave type ${code} to date` };
  const soFar = (label: string, heading: keyof typeof leave.MOVES): Term =>
    sheet.soFar(`${label} before this paycheck`, from, leave.MOVES[heading], 'units');
  const gained = plus(
    record ? sheet.read(leave.leaveBalances, record, 'beginning') : units(0),
    ...(total(totals, ...leave.MOVES.earned) === 0 ? [] : [soFar('Earned', 'earned')]),
    ...(total(totals, ...leave.MOVES.adjusted) === 0 ? [] : [soFar('Adjusted', 'adjusted')]),
  );
  sheet.step(`Balance of type ${code} before this paycheck`, minus(gained, soFar('Used', 'used')), PLACES.units);
}

/** Puts right a product of units in one measure and a rate in the other. */
export function atRate(
  sheet: Worksheet,
  amount: Term,
  unit: leave.LeaveUnit,
  per: leave.LeaveUnit,
  from: JobFile,
): Term {
  if (unit === per) return amount;
  const value = hoursPerDay(from, sheet.setting).toString();
  const hours = figure(sheet.list({ label: 'Hours per day', value, source: `Job ${from.job.job}` }));
  return (per === 'Hours' ? times : over)(amount, hours);
}

export function atCurrentRate(sheet: Worksheet, amount: Term, unit: leave.LeaveUnit, from: JobFile): Term {
  const rate = isSalaried(from.job) ? dailyRate(sheet, from) : sheet.read(jobs, from.job, 'rate', inDollars);
  return atRate(sheet, times(amount, rate), unit, currentRate(from).per, from);
}
