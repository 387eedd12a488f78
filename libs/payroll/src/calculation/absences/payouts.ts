import { clamp, type Thousandths } from '@pecan/kernel';
import { type LeavePayout, type LeaveType, printedLeave, unitOf } from '@pecan/leave';
import type { JobFile } from '../inputs';
import { jobCoded, primaryJob } from '../jobs';
import type { LeaveBook } from './leave-book';
import { currentRate, worth } from './worth';

export interface PaidOut {
  readonly entry: LeavePayout;
  readonly type: LeaveType;
  readonly from: JobFile;
  readonly balance: Thousandths;
  readonly units: Thousandths;
}

export function addPayouts(book: LeaveBook): PaidOut[] {
  const { sheet } = book;
  const { file, setting } = sheet;
  return file.leavePayouts.map((entry) => {
    const { code, job, rate } = entry;
    const [type, balance] = [book.typeOf(code), book.balanceOf(code)];
    const from = job ? jobCoded(job, file, setting) : primaryJob(file, setting);
    const units = clamp(balance, 0, entry.units);
    if (units < entry.units) {
      const cause = `The payout of leave type ${code} is more than its balance.`;
      sheet.warn('PAYOUT_ABOVE_BALANCE', `${cause} It pays for ${printedLeave(units, type)}.`);
    }
    const unit = unitOf(type);
    const atCurrent = worth(units, unit, currentRate(from), from, setting);
    const atGiven = rate ? worth(units, unit, { dollars: rate, per: unit }, from, setting) : atCurrent;
    // The FLSA lets no comp time be cashed out below the current rate.
    sheet.add('leavePayout', type.compTimeCap ? Math.max(atCurrent, atGiven) : atGiven, from);
    book.post({ kind: 'leavePaidOut', amount: units, code });
    return { entry, type, from, balance, units };
  });
}
