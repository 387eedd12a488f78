import type { ContractPayment } from '../contracts';
import type { Timesheet } from '../timesheet';
import { addCompTime, addIncrements, type CompTime, type Gain, holdBackIncrements } from './earned';
import { LeaveBook } from './leave-book';
import { addPayouts, type PaidOut } from './payouts';
import { addRefunds, type Refunded } from './refunds';
import { addSubstitutions, type Substituted } from './substitutes';
import { addTaken, type Taken } from './taken';

/** The figures on the way to a paycheck's leave, from which it is explained. */
export interface LeaveWorkings {
  readonly refunds: readonly Refunded[];
  readonly taken: readonly Taken[];
  readonly increments: readonly Gain[];
  readonly compTime: readonly CompTime[];
  readonly payouts: readonly PaidOut[];
  readonly substitutions: readonly Substituted[];
}

/** Refunds come first, so that an absence can be entered anew, and payouts last, from what is then left. */
export function addAbsences(sheet: Timesheet, contracts: readonly ContractPayment[]): LeaveWorkings | undefined {
  const { file, setting } = sheet;
  if (file.transmittals.length === 0 && !setting.increments) return undefined;
  const book = new LeaveBook(sheet);
  const earn = (): Pick<LeaveWorkings, 'increments' | 'compTime'> => ({
    increments: addIncrements(book),
    compTime: addCompTime(book),
  });
  holdBackIncrements(book);
  const refunds = addRefunds(book);
  const earnedFirst = setting.district.leaveFirst === 'E' ? earn() : undefined;
  const taken = addTaken(book, contracts);
  const earned = earnedFirst ?? earn();
  return { refunds, taken, ...earned, payouts: addPayouts(book), substitutions: addSubstitutions(sheet) };
}
