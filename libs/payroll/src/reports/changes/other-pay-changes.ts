import { type Cents, sumOf } from '@pecan/kernel';
import type { Kind, Line } from '@pecan/postings';
import { because, moved, type Reason, type Side } from './reasons';

/** An allowance that has a code is extra duty. */
const OTHER_PAY: readonly (readonly [Reason['tag'], string, Kind])[] = [
  ['Non-TRS pay', 'The allowance', 'taxableAllowance'],
  ['Non-TRS pay', 'The reimbursement', 'nonTaxableAllowance'],
  ['Non-TRS pay', 'Imputed income, which is taxed and not paid,', 'imputedIncome'],
  ['Leave payout', 'Leave paid out', 'leavePayout'],
  ['Refund', 'The absence refund', 'absenceRefund'],
];

export function* otherPayChanges(last: Side, now: Side): Generator<Reason> {
  for (const [tag, what, kind] of OTHER_PAY) {
    const counts = ({ kind: own, code }: Line): boolean => own === kind && !(tag === 'Non-TRS pay' && code);
    const sumOn = ({ check }: Side): Cents => sumOf(check.lines, (line) => (counts(line) ? line.amount : 0));
    const [before, after] = [sumOn(last), sumOn(now)];
    if (before !== after) yield because(tag, moved(what, before, after));
  }
}
