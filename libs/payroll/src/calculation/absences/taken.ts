import { allocate, by, dollars, type Exact, exact, printedDate, type Thousandths } from '@pecan/kernel';
import * as leave from '@pecan/leave';
import type { LeaveFacts } from '@pecan/postings';
import { contractOf } from '@pecan/staff';
import { type ContractPayment, leadingContract } from '../contracts';
import type { JobFile } from '../inputs';
import { hoursPerDay, jobCoded, primaryJob } from '../jobs';
import { jobOn } from '../rates-of-pay';
import type { LeaveBook } from './leave-book';
import { type Rate, worth } from './worth';

/** One row of a leave transmittal, and how it was met. */
export interface Taken {
  readonly entry: leave.LeaveTransmittal;
  readonly row: leave.LeaveTransmittal['rows'][number];
  readonly asked: leave.LeaveType;
  readonly draws: readonly leave.Share[];
  /** What no balance covered, in the unit of the type asked for. */
  readonly short: Thousandths;
  /** The job that is docked, if it has a salary in this run. */
  readonly contract?: ContractPayment;
  readonly docks: Dock[];
}

/** Units docked at one tier of one type's rates. */
export interface Dock extends leave.Share, leave.TierShare {
  readonly withBalance: boolean;
}

export function addTaken(book: LeaveBook, contracts: readonly ContractPayment[]): Taken[] {
  return book.sheet.file.leave
    .toSorted(by((entry) => entry.leaveDate))
    .flatMap((entry) => entry.rows.map((row) => take(book, entry, row, contracts)));
}

function take(book: LeaveBook, entry: Taken['entry'], row: Taken['row'], contracts: readonly ContractPayment[]): Taken {
  const { file, setting, warn } = book.sheet;
  const { job, units } = row;
  const asked = book.typeOf(entry.code);
  const contract = job ? contracts.find(({ from }) => from.job.job === job) : leadingContract(contracts);
  const perDay = (): Exact =>
    hoursPerDay(contract?.from ?? (job ? jobCoded(job, file, setting) : primaryJob(file, setting)), setting);
  const order = book.orderFor(asked).map((code) => book.typeOf(code));
  const { draws, short } = leave.takeLeave({ asked, units }, order, book.left, perDay);
  const taken: Taken = { entry, row, asked, draws, short, contract, docks: [] };

  for (const draw of draws) {
    book.post({ kind: 'leaveUsed', amount: draw.units, code: draw.type.code, ...factsOf(taken, draw) });
    if (contract && draw.type.dockWithBalance) dock(book, taken, contract, draw, true);
  }
  if (short > 0 && contract) {
    const type = setting.district.dockRatesOf === 'Last' ? book.typeOf(asked.sequence.at(-1) ?? asked.code) : asked;
    dock(book, taken, contract, { type, units: leave.converted(short, asked, type, perDay), covers: short }, false);
  } else if (short > 0) {
    book.post({ kind: 'leaveUncovered', amount: short, code: asked.code, date: entry.leaveDate, reason: row.reason });
    const what = `${leave.printedLeave(short, asked)} of leave type ${asked.code} on ${printedDate(entry.leaveDate)}`;
    const salary = `salary${job ? ` of job ${job}` : ''}`;
    warn('LEAVE_NOT_COVERED', `No balance covers ${what}, and there is no ${salary} in this run to dock.`);
  }
  return taken;
}

function factsOf({ entry, row, asked }: Taken, { type, units, covers }: leave.Share): LeaveFacts {
  return {
    date: entry.leaveDate,
    asked: type.code === asked.code ? undefined : asked.code,
    covers: covers === units ? undefined : covers,
    reason: row.reason,
  };
}

/** At the rate of the day of the absence. Each tier's share is rounded by itself. */
function dock(
  book: LeaveBook,
  taken: Taken,
  contract: ContractPayment,
  share: leave.Share,
  withBalance: boolean,
): void {
  const { sheet } = book;
  const { from } = contract;
  const then = jobOn(from, taken.entry.leaveDate);
  const { type } = share;
  if (share.units === 0) return;
  const unit = leave.unitOf(type);
  const tiers = sheet.setting.tables.dockTiers.get(type.code)?.rows ?? [];
  const shares = leave.overTiers(share.units, tiers, book.dockedUnder(type.code));
  const covered = allocate(
    share.covers,
    shares.map(({ units }) => units),
  );
  shares.forEach(({ tier, units }, at) => {
    const part = { type, tier, units, covers: covered[at] ?? 0, withBalance };
    const rate = dockRateOf(part, then);
    const dockCents = worth(units, unit, rate, then, sheet.setting);
    const perUnit = leave.inUnit(exact(rate.dollars), unit, rate.per, () => hoursPerDay(then, sheet.setting));
    taken.docks.push(part);
    sheet.add('dock', -dockCents, from);
    book.post({
      ...{ kind: 'leaveDocked', amount: units, code: type.code, job: from.job.job, ...factsOf(taken, part) },
      ...{ withBalance: withBalance || undefined, tier: tier?.order, dockRate: perUnit.toFixed(3), dockCents },
    });
  });
}

function dockRateOf({ type, tier }: Dock, { job }: JobFile): Rate {
  const { dockType } = tier ?? type;
  if (dockType === 'D') return { dollars: dollars(tier?.amount ?? 0).toString(), per: leave.unitOf(type) };
  return {
    dollars: exact(job.dockRate ?? contractOf(job).dailyRate)
      .times(leave.DOCK_FACTORS[dockType])
      .toString(),
    per: 'Days',
  };
}
