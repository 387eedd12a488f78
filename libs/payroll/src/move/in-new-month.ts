import { type Line, negated, withoutZeros } from '@pecan/postings';
import type { TrsStanding } from '@pecan/trs';
import { contractPayments } from '../calculation/contracts';
import { earningsOf } from '../calculation/earnings';
import type { Setting, StaffFile } from '../calculation/inputs';
import { retirementOf } from '../calculation/retirement';
import type { Paycheck } from '../paycheck';
import { isRetireePay, type PaycheckMove } from './moved';

/** A paycheck's TRS as its run would have worked it out in the new month. */
export interface InNewMonth {
  readonly lines: readonly Line[];
  readonly standing: TrsStanding;
}

/** `file` and `setting` are as the run read them, but for the month. */
export function inNewMonth(file: StaffFile, setting: Setting): InNewMonth {
  const warnedAlready = (): void => undefined;
  const earnings = earningsOf(file, contractPayments(file, setting), setting, warnedAlready);
  return retirementOf(file, earnings, setting, warnedAlready);
}

/** What the month decides of a paycheck, where the new one decides otherwise. None of it is the employee's money. */
export function changesTo(
  check: Paycheck,
  { lines, standing }: InNewMonth,
): Pick<PaycheckMove, 'standing' | 'retireePay'> {
  const before = check.lines.filter(isRetireePay);
  const due = withoutZeros(lines.filter(isRetireePay));
  const after = check.action === 'Void' ? negated(due) : due;
  return {
    standing:
      JSON.stringify(standing) === JSON.stringify(check.trs) ? undefined : { before: check.trs, after: standing },
    retireePay: before.length > 0 === after.length > 0 ? undefined : { before, after },
  };
}
