import { deductionType, FREQUENCIES } from '@pecan/district';
import { by, type Cents, dividedBy, sumOf, times } from '@pecan/kernel';
import type { Due } from './deductions';
import type { Setting } from './inputs';

/** Thirty hours a week at the federal minimum wage, for a year. No ordinary order may touch it. */
const PROTECTED_A_YEAR = 30 * 7_25 * 52;
const ORDINARY_PERCENT = 25;
const STUDENT_LOAN_PERCENT = 15;
const TEXAS_SUPPORT_PERCENT = 50;

/** The most that the law lets one order take, and what it asked for. */
export interface Ceiling {
  readonly due: Due;
  /** The disposable earnings that it is measured against. */
  readonly disposable: Cents;
  readonly asked: Cents;
  readonly cents: Cents;
  /** The limit in words. */
  readonly rule: string;
}

/** A legal limit is never rounded up. */
const percentOf = (cents: Cents, percent: number): Cents => Math.floor((cents * percent) / 100);

export const lowersTexasSupport = ({ code }: Due): boolean =>
  deductionType(code.type).beforeSupport === true && !code.healthFsa;

/** A refund is given whole, and makes no room under a limit. */
function askedOf(due: Due, disposable: Cents): Cents {
  const { amount } = due.deduction;
  const share = typeof amount === 'number' || due.count === 0 ? 0 : times(disposable, amount.share);
  return Math.min(due.cents + share, due.leftOfTotal) + due.refund;
}

/** Orders that cannot all be met get equal amounts, until one is met in full. */
function supportCeilings(dues: readonly Due[], earnings: Cents): Ceiling[] {
  const orders = dues.filter(({ code }) => code.garnishment === 'Child Support');
  const isTexan = orders.some(({ deduction }) => deduction.supportLimit === undefined);
  const percent = Math.min(...orders.map(({ deduction }) => deduction.supportLimit ?? TEXAS_SUPPORT_PERCENT));
  const cover = isTexan ? sumOf(dues.filter(lowersTexasSupport), ({ cents }) => Math.max(0, cents)) : 0;
  const disposable = Math.max(0, earnings - cover);
  const rule = `${percent}% of disposable earnings${orders.length > 1 ? ', shared equally among the orders' : ''}`;
  let room = percentOf(disposable, percent);
  return orders
    .map((due) => ({ due, asked: askedOf(due, disposable) }))
    .sort(by(({ asked }) => asked))
    .map(({ due, asked }, at) => {
      const cents = Math.min(asked, Math.floor(room / (orders.length - at)));
      room -= Math.max(0, cents);
      return { due, disposable, asked, cents, rule };
    });
}

/** `disposable` is pay less what the law requires to be withheld. `payments` is more than one at a payoff. */
export function ceilingsOf(dues: readonly Due[], disposable: Cents, payments: number, { payDate }: Setting): Ceiling[] {
  const support = supportCeilings(dues, disposable);
  const untouchable = dividedBy(PROTECTED_A_YEAR, FREQUENCIES[payDate.frequency].periods) * payments;
  const ordinary = Math.min(percentOf(disposable, ORDINARY_PERCENT), disposable - untouchable);
  const ceilings: Ceiling[] = [];
  const takenBy = (counts: (kind?: string) => boolean): Cents =>
    sumOf(ceilings, ({ due, cents }) => (counts(due.code.garnishment) ? Math.max(0, cents) : 0));
  for (const due of dues) {
    const { garnishment } = due.code;
    const within = (room: Cents, rule: string): void => {
      const asked = askedOf(due, disposable);
      ceilings.push({ due, disposable, asked, cents: Math.min(asked, Math.max(0, room)), rule });
    };
    const left = ordinary - takenBy((kind) => kind !== 'Tax Levy');
    const shared = `${ORDINARY_PERCENT}% of disposable earnings for all orders together, and none of the minimum wage for 30 hours a week`;
    if (garnishment === 'Child Support') ceilings.push(...support.filter((order) => order.due === due));
    else if (garnishment === 'Tax Levy') {
      const exempt = (due.deduction.exemptAmount ?? 0) * payments;
      within(
        disposable - takenBy(() => true) - exempt,
        'disposable earnings, less earlier orders and the exempt amount',
      );
    } else if (garnishment === 'Student Loan')
      within(
        Math.min(left, percentOf(disposable, STUDENT_LOAN_PERCENT)),
        `${STUDENT_LOAN_PERCENT}% for one loan, ${shared}`,
      );
    else if (garnishment) within(left, shared);
  }
  return ceilings;
}
