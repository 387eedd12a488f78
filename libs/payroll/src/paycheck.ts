import type { Frequency } from '@pecan/district';
import { capitalised, type Cents, type DecimalText, type IsoDate } from '@pecan/kernel';
import { defineEvent, type EventType, type LedgerEvent, type Sealed } from '@pecan/ledger';
import { type Periods, type Posting, reverseOf, sumOfKind, totalsSubject } from '@pecan/postings';
import type { W4 } from '@pecan/rates';
import { defineCollection } from '@pecan/read-store';
import { freedSubject, staffSubject, transmittalsSubject, voidsSubject } from '@pecan/staff';
import type { TrsStanding } from '@pecan/trs';

/** An issued check is a run of its own, for one employee. */
export type RunKind = 'regular' | 'supplemental' | 'issued';

/** A job as it was paid. */
export interface JobPaid {
  readonly job: string;
  readonly payType: number;
  /** Its TRS position. */
  readonly position: string;
  readonly payRate?: Cents;
  readonly dailyRate?: DecimalText;
  readonly rate?: DecimalText;
  /** After this paycheck. */
  readonly remainingPayments?: number;
}

export interface Deposit {
  readonly routing: string;
  readonly number: Sealed;
  readonly type: 'Checking' | 'Savings';
  readonly cents: Cents;
}

/** How net pay reached the employee. With no net pay there is no check and no number. */
export interface Payment {
  readonly paidBy: 'Check' | 'Deposit' | 'None';
  /** A check number, or a deposit's reference number. */
  readonly number?: number;
  readonly deposits?: readonly Deposit[];
  /** By the Direct Deposit method: its deposits go on paper lists, and in no bank file. */
  readonly byList?: boolean;
  /** A deposit that is printed as a voided check, so that its number is a check number. */
  readonly hasVoidedCheck?: boolean;
}

/** The result of a calculation, and the inputs that were the employee's own. */
export interface Calculated extends Posting {
  readonly periods: Required<Periods>;
  /** Who it is made out to. */
  readonly name: string;
  readonly w4: W4;
  /** The primary job comes first. */
  readonly jobs: readonly JobPaid[];
  readonly trs: TrsStanding;
  /** The subjects of the transmittals that it pays. */
  readonly transmittals: readonly string[];
}

export interface PaycheckKey {
  readonly payDate: IsoDate;
  readonly frequency: Frequency;
  readonly employee: string;
  /** Counts an employee's paychecks, voids and reissues within a pay date. The first run's are 0. */
  readonly adjNbr: number;
}

/** A paycheck, its void (negated) or its reissue. */
export interface Paycheck extends PaycheckKey, Calculated, Payment {
  readonly action: 'Paycheck' | 'Void' | 'Reissue';
  /** The Adj Nbr of the check that this voids, or of the void that this reissues. */
  readonly follows?: number;
  readonly run: RunKind;
  /** The commit of the payroll that holds its rates and options. */
  readonly calculatedIn: number;
  readonly postedIn: number;
  /** The commits of the special adjustments that have moved some of its lines to other accounts. */
  readonly adjustedIn?: readonly number[];
}

/** Ask by pay date. An index by employee would be rewritten whole by every payroll, and so cost more each year. */
export const paychecks = defineCollection<Paycheck>('paychecks', ['payDate', 'frequency', 'employee', 'adjNbr']);

export function typeOf({ action, run }: Pick<Paycheck, 'action' | 'run'>): string {
  return action === 'Paycheck' ? capitalised(run) : action;
}

export function netOf({ lines }: Posting): Cents {
  return sumOfKind(lines, 'net');
}

/** Of one employee's history on a pay date: the checks that are not void, or the voids that are not reissued. */
export function lastOfTheirLine(history: readonly Paycheck[], which: 'standing' | 'void'): Paycheck[] {
  return history.filter(
    (check) =>
      (check.action === 'Void') === (which === 'void') &&
      !history.some((next) => next.follows === check.adjNbr && next.frequency === check.frequency),
  );
}

export function nextAdjNbr(history: readonly Paycheck[], payDateIsPosted: boolean): number {
  return Math.max(payDateIsPosted ? 1 : 0, ...history.map((check) => check.adjNbr + 1));
}

/** The undo subject for all the paychecks of a payroll. */
export const paychecksSubject = ({ frequency, payDate }: Pick<PaycheckKey, 'frequency' | 'payDate'>): string =>
  `paychecks/${frequency}/${payDate}`;

/** The undo of a paycheck, a void or a reissue: its lines negated. It leaves the pay history. */
export const PaycheckWithdrawn = defineEvent<Posting & PaycheckKey>('PaycheckWithdrawn');

function paycheckEvent(name: string): EventType<Paycheck> {
  return defineEvent<Paycheck>(name, {
    undoing: {
      provides: (check) => [
        totalsSubject(check.employee),
        paychecksSubject(check),
        ...(check.action === 'Void' ? [voidsSubject(check.employee), freedSubject(check)] : []),
      ],
      restsOn: (check) => [
        totalsSubject(check.employee),
        ...(check.action === 'Void' ? [] : [staffSubject(check.employee), transmittalsSubject(check)]),
      ],
      inverse: (check) => {
        const { payDate, frequency, adjNbr } = check;
        return [PaycheckWithdrawn.of({ payDate, frequency, adjNbr, ...reverseOf(check) })];
      },
    },
  });
}

/** An employee was paid: one paycheck, with all its lines. */
export const PayPosted = paycheckEvent('PayPosted');
/** A paycheck was voided, by its lines negated. */
export const CheckVoided = paycheckEvent('CheckVoided');
/** A void paycheck was paid again. */
export const CheckReissued = paycheckEvent('CheckReissued');

export function isPaycheck<E extends LedgerEvent>(event: E): event is E & LedgerEvent<Paycheck> {
  return PayPosted.is(event) || CheckVoided.is(event) || CheckReissued.is(event);
}
