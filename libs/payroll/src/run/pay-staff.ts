import { clearingOf, prepareJournals } from '@pecan/finance';
import { type IsoDate, type Notice, Refusal, reportProgress } from '@pecan/kernel';
import type { LedgerEvent } from '@pecan/ledger';
import { draftWarnings } from '@pecan/rates';
import { Disbursement } from '../bank/disbursement';
import { calculate } from '../calculation/calculate';
import { flatRateOf } from '../calculation/income-tax';
import type { Setting, StaffFile } from '../calculation/inputs';
import { CheckReissued, netOf, type Paycheck, PayPosted } from '../paycheck';
import type { NumberRange, PaymentOptions } from '../payments';
import { journalOf, type Payroll, PayrollPosted, type PrintOptions, runOptionsOf } from '../payroll';
import { consultedBy } from './load-setting';

export interface PayOrder {
  readonly setting: Setting;
  /** In the order in which checks are numbered. */
  readonly files: readonly StaffFile[];
  readonly numbersUsed: readonly NumberRange[];
  readonly payment: PaymentOptions;
  readonly printing: PrintOptions;
  /** When the money goes, if that is after the pay date. */
  readonly paidOn?: IsoDate;
  readonly commit: number;
  readonly description: string;
  /** Warnings about the run as a whole. */
  readonly notices: readonly Notice[];
  placeInHistory(employee: string): Pick<Paycheck, 'adjNbr' | 'action' | 'follows'>;
}

/** Calculates, numbers and journals paychecks: all of a payroll, or one that is reissued. */
export function payStaff(order: PayOrder): { events: LedgerEvent[]; notices: Notice[]; paychecks: Paycheck[] } {
  const { setting, commit } = order;
  const { frequency, payDate, beginDate, endDate } = setting.payDate;
  const { run, periods, rates, district } = setting;
  const disbursement = new Disbursement(order, order.paidOn ?? payDate);
  const paychecks: Paycheck[] = [];
  const own: Notice[] = [];
  for (const [done, file] of order.files.entries()) {
    reportProgress('Calculating paychecks', done, order.files.length);
    const { paycheck, notices } = calculate(file, setting);
    own.push(...notices);
    if (!paycheck) continue;
    const place = order.placeInHistory(paycheck.employee);
    const payment = disbursement.pay(netOf(paycheck), file);
    paychecks.push({
      payDate,
      frequency,
      ...place,
      run,
      calculatedIn: commit,
      postedIn: commit,
      ...payment,
      ...paycheck,
    });
  }
  own.push(...disbursement.notices);
  own.sort((a, b) => (a.employee ?? '').localeCompare(b.employee ?? ''));
  const failures = own.filter((notice) => notice.level === 'failure');
  if (paychecks.length === 0 && failures.length > 0) {
    const problems = failures.map(({ employee = '', code, message }) => ({
      place: `Employee ${employee}, ${code}`,
      message,
    }));
    throw new Refusal('NOBODY_PAID', 'Every paycheck failed, so there is nothing to post.', problems);
  }

  const clearing = clearingOf(district);
  const journal = journalOf(setting.payDate, commit, order.description);
  const books = prepareJournals(paychecks, journal, periods.trsMonth, { clearing, accounts: setting.tables.accounts });
  const notices = [...order.notices, ...draftWarnings(rates), ...books.notices, ...own];
  const payroll: Payroll = {
    ...{ payDate, frequency, commit, beginDate, endDate, periods, ...runOptionsOf(setting) },
    printing: order.printing,
    paymentMethod: order.payment.paymentMethod,
    rates,
    flatRate: flatRateOf(setting),
    unemploymentRate: district.unemploymentRate,
    clearing,
    failures: failures.length,
    warnings: notices.length - failures.length,
  };
  const events = [
    PayrollPosted.of({ payroll, consulted: consultedBy(setting) }),
    ...paychecks.map((check) => (check.action === 'Reissue' ? CheckReissued : PayPosted).of(check)),
    ...disbursement.close(paychecks),
    ...books.events,
  ];
  return { events, notices, paychecks };
}
