import { printedDate } from '@pecan/kernel';
import { type AbsenceRefund, giveBack, printedLeave, type Returned } from '@pecan/leave';
import type { JobFile } from '../inputs';
import { jobCoded, primaryJob } from '../jobs';
import type { LeaveBook } from './leave-book';

export interface Refunded {
  readonly entry: AbsenceRefund;
  readonly part: Returned;
  /** The job that pays a dock back. */
  readonly from?: JobFile;
}

/** Leave and tier counts come back as negative lines, and a dock as pay, at what was docked and not today's rate. */
export function addRefunds(book: LeaveBook): Refunded[] {
  const { file, warn } = book.sheet;
  return file.absenceRefunds.flatMap((entry) => {
    const { leaveDate, code, units } = entry;
    const asked = book.typeOf(code);
    const standing = file.absences.find((absence) => absence.leaveDate === leaveDate && absence.asked === code);
    const { returned, rest } = giveBack(entry, standing?.parts ?? [], book.orderFor(asked));
    if (rest > 0) {
      const cause = `The refund for leave type ${code} on ${printedDate(leaveDate)} is more than stands of that absence.`;
      warn('REFUND_ABOVE_ABSENCE', `${cause} It gives back ${printedLeave(units - rest, asked)}.`);
    }
    return returned.map((part) => refund(book, entry, part));
  });
}

function refund(book: LeaveBook, entry: AbsenceRefund, part: Returned): Refunded {
  const { file, setting } = book.sheet;
  const { kind, code, amount, covers, dockCents, reason, job, withBalance, tier, dockRate, dockYear } = part;
  book.post({
    ...{ kind, amount: -amount, code, job, date: entry.leaveDate, reason, givenBack: true },
    asked: code === entry.code ? undefined : entry.code,
    covers: covers === amount ? undefined : covers,
    ...(kind === 'leaveDocked' && { withBalance, tier, dockRate, dockCents, dockYear }),
  });
  if (dockCents === 0) return { entry, part };
  const isHeld = file.jobs.some((held) => held.job.job === job);
  const from = job && isHeld ? jobCoded(job, file, setting) : primaryJob(file, setting);
  book.sheet.add('absenceRefund', dockCents, from);
  return { entry, part, from };
}
