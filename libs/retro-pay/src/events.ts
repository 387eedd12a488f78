import { defineEvent, type EventType, type LedgerEvent } from '@pecan/ledger';
import type { RetroPayment } from '@pecan/payroll';
import { definePosting, type Line, negated, totalsSubject } from '@pecan/postings';
import { staffSubject } from '@pecan/staff';

function retroEvent(name: string, opposite: () => EventType<RetroPayment>): EventType<RetroPayment> {
  return defineEvent<RetroPayment>(name, {
    undoing: {
      provides: ({ employee }) => [totalsSubject(employee)],
      restsOn: ({ employee }) => [totalsSubject(employee), staffSubject(employee)],
      inverse: (payment) => [opposite().of(payment)],
    },
  });
}

/** Retro pay was granted to an employee, for a later paycheck to pay. */
export const RetroPayGiven: EventType<RetroPayment> = retroEvent('RetroPayGiven', () => RetroPayTakenBack);
/** Retro pay that had been granted was taken back. */
export const RetroPayTakenBack: EventType<RetroPayment> = retroEvent('RetroPayTakenBack', () => RetroPayGiven);

/**
 * Retro pay was counted against the balances that would otherwise pay the same raise again. It names no period and
 * makes no journal: the paycheck that pays the transmittal does both.
 */
export const RetroPayCounted = definePosting('RetroPayCounted', { worksFromTotals: true });

const counting = (employee: string, lines: readonly Line[]): LedgerEvent[] =>
  lines.length > 0 ? [RetroPayCounted.of({ employee, periods: {}, lines })] : [];

export function giving(payment: RetroPayment): LedgerEvent[] {
  return [RetroPayGiven.of(payment), ...counting(payment.employee, payment.counted)];
}

export function takingBack(payment: RetroPayment): LedgerEvent[] {
  return [RetroPayTakenBack.of(payment), ...counting(payment.employee, negated(payment.counted))];
}
