import { addTo, exact, sumOf, type Thousandths } from '@pecan/kernel';
import {
  atMaximum,
  type CompTimeTransmittal,
  type LeaveType,
  printedLeave,
  roundUnits,
  withinMaximum,
} from '@pecan/leave';
import { total } from '@pecan/postings';
import { overtimeAccount } from '../hours';
import type { JobFile } from '../inputs';
import { jobCoded, sharesOf } from '../jobs';
import type { LeaveBook } from './leave-book';
import { currentRate, worth } from './worth';

/** Leave that was due, and as much of it as the maximum had room for. */
export interface Gain {
  readonly type: LeaveType;
  readonly due: Thousandths;
  readonly balance: Thousandths;
  readonly added: Thousandths;
}

export interface CompTime extends Gain {
  readonly entry: CompTimeTransmittal;
  readonly from: JobFile;
}

export const TIME_AND_A_HALF = '1.5';

function gain(book: LeaveBook, code: string, due: Thousandths): Gain {
  const [type, balance] = [book.typeOf(code), book.balanceOf(code)];
  return { type, due, balance, added: withinMaximum(due, balance, type) };
}

/** An increment that outlived its void is out of reach until its turn, so that a reissue docks as the run did. */
export function holdBackIncrements(book: LeaveBook): void {
  for (const { code, totals } of book.sheet.file.incrementsGiven) addTo(book.left, code, -total(totals, 'leaveEarned'));
}

export function addIncrements(book: LeaveBook): Gain[] {
  const { file, setting, warn } = book.sheet;
  for (const { code, totals } of file.incrementsGiven) addTo(book.left, code, total(totals, 'leaveEarned'));
  return (setting.increments ?? []).flatMap(({ code, units }) => {
    if (!book.left.has(code) || file.incrementsGiven.some((given) => given.code === code)) return [];
    const increment = gain(book, code, units);
    if (increment.added < units) warn('LEAVE_AT_MAXIMUM', atMaximum(increment.added, units, increment.type));
    book.post({ kind: 'leaveEarned', amount: increment.added, code, date: setting.payDate.payDate });
    return increment;
  });
}

/** What the cap has no room for is owed in cash, as the overtime that it is. */
export function addCompTime(book: LeaveBook): CompTime[] {
  const { sheet } = book;
  return sheet.file.compTime.map((entry) => {
    const { job, code, rows } = entry;
    const from = jobCoded(job, sheet.file, sheet.setting);
    const earned = gain(book, code, roundUnits(exact(sumOf(rows, (row) => row.hours)).times(TIME_AND_A_HALF)));
    const beyond = earned.due - earned.added;
    book.post({ kind: 'compTimeEarned', amount: earned.added, code });
    if (beyond > 0) {
      const { setting } = sheet;
      for (const [salary, cents] of sharesOf(worth(beyond, 'Hours', currentRate(from), from, setting), from, setting))
        sheet.pay.push({ kind: 'overtime', cents, from, account: overtimeAccount(salary, setting.district) });
      sheet.units.push({ kind: 'overtimeHours', amount: roundUnits(exact(beyond).dividedBy(TIME_AND_A_HALF)), job });
      const cash = `The other ${printedLeave(beyond, earned.type)} are paid as overtime.`;
      sheet.warn('COMP_TIME_AT_CAP', `${atMaximum(earned.added, earned.due, earned.type)} ${cash}`);
    }
    return { ...earned, entry, from };
  });
}
