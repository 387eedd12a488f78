import { type Cents, printedMoney, sumOf } from '@pecan/kernel';
import type { Kind } from '@pecan/postings';
import { OPEN_ENDED } from '@pecan/staff';
import { because, type Reason, type Side } from './reasons';

const sumOn = ({ check }: Side, kind: Kind, code: string): Cents =>
  sumOf(check.lines, (line) => (line.kind === kind && line.code === code ? line.amount : 0));

/** Why a deduction took something other than its own amount on one paycheck, if it did. */
function causeOn(side: Side, code: string, when: string): Reason | undefined {
  const refund = side.orders?.refunds.find((entry) => entry.code === code);
  const refunded = sumOf(refund?.rows ?? [], ({ amount }) => amount);
  if (refunded !== 0) return because('Refund', `${printedMoney(refunded)} was refunded ${when}.`);
  const arrears = sumOn(side, 'arrears', code);
  if (arrears > 0) return because('Arrears', `Pay fell ${printedMoney(arrears)} short of it ${when}.`);
  if (arrears < 0) return because('Arrears', `It took ${printedMoney(-arrears)} of arrears ${when}.`);
  const order = side.orders?.garnishments.find((held) => held.code === code);
  if (!order) return undefined;
  if (typeof order.amount !== 'number')
    return because('Garnishment', 'The order is for a share of disposable earnings.');
  const taken = sumOn(side, 'deduction', code);
  if (taken >= order.amount) return undefined;
  const { payDate } = side.check;
  const { beginDate = payDate, endDate = payDate } = order;
  if (payDate < beginDate || endDate < payDate) return undefined;
  const mayHaveEnded = order.totalOwed !== undefined || (taken === 0 && order.payments !== OPEN_ENDED);
  const limit = mayHaveEnded ? 'the legal limit, or what was left to pay,' : 'the legal limit';
  return because('Garnishment', `The order is for ${printedMoney(order.amount)}, and ${limit} held it down ${when}.`);
}

/** `change` says how the deduction moved. */
export function deductionCause(code: string, change: string, last: Side, now: Side): Reason {
  const cause = causeOn(now, code, 'this time') ?? causeOn(last, code, 'last time');
  return cause ? because(cause.tag, `${change} ${cause.sentence}`) : because('Deduction', change);
}
