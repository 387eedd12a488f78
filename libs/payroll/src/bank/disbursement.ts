import { type Cents, invalidInput, type IsoDate, type Notice, printedDate, warning } from '@pecan/kernel';
import { type LedgerEvent, masked } from '@pecan/ledger';
import type { BankAccounts } from '@pecan/staff';
import type { Paycheck, Payment } from '../paycheck';
import { Cashier, type NumberRange, type PaymentOptions, splitDeposit } from '../payments';
import type { PrintOptions } from '../payroll';
import { issueBankChecks } from './bank-checks';
import { bankingDayBy } from './banking-days';
import { isSameAccount, type Prenote, prenoteFor } from './prenotes';

export interface Terms {
  readonly numbersUsed: readonly NumberRange[];
  readonly payment: PaymentOptions;
  readonly printing: PrintOptions;
  readonly commit: number;
}

export interface Accounts {
  readonly bank?: BankAccounts;
  readonly prenotes: readonly Prenote[];
}

/** How one commit's net pay leaves the district: checks, deposits, and the checks to banks that carry deposits. */
export class Disbursement {
  readonly notices: Notice[] = [];
  private readonly cashier: Cashier;
  private readonly depositedOn: IsoDate;

  constructor(
    private readonly terms: Terms,
    private readonly paidOn: IsoDate,
  ) {
    const { numbersUsed, payment, printing } = terms;
    if (printing.printBankChecks && payment.paymentMethod !== 'deposit') {
      const message =
        'Only the Direct Deposit method has checks to banks. Use --payment-method deposit, or leave this out.';
      throw invalidInput([{ place: 'Print Bank Checks', message }]);
    }
    this.cashier = new Cashier(numbersUsed, { ...payment, printVoidedChecks: printing.printVoidedChecks });
    this.depositedOn = bankingDayBy(paidOn);
  }

  /** Pay is never split between a check and a deposit, so one account that waits for its prenote holds back all. */
  pay(net: Cents, { bank, prenotes }: Accounts): Payment {
    const wait = bank && this.terms.payment.paymentMethod !== 'check' && this.prenoteWait(net, bank, prenotes);
    if (wait) this.notices.push(warning('PRENOTE_PENDING', `Paid by check, because ${wait}`, bank.employee));
    return this.cashier.pay(net, wait ? undefined : bank);
  }

  /** Bank checks follow the last paycheck. */
  close(paychecks: readonly Paycheck[]): LedgerEvent[] {
    const { printing, commit } = this.terms;
    const bankChecks = printing.printBankChecks ? issueBankChecks(paychecks, this.cashier.checks, this.paidOn) : [];
    return [...bankChecks, ...this.cashier.close(commit)];
  }

  private prenoteWait(net: Cents, bank: BankAccounts, prenotes: readonly Prenote[]): string | undefined {
    for (const row of bank.rows) {
      if (!row.prenote || !splitDeposit(net, bank).some((deposit) => isSameAccount(deposit, row))) continue;
      const clearsOn = prenoteFor(row, prenotes)?.clearsOn;
      const account = `account ${masked(row.number)}`;
      if (!clearsOn) return `${account} is marked Prenote and has had none. Send one with payroll prenote.`;
      if (clearsOn > this.depositedOn) return `the prenote of ${account} is not clear until ${printedDate(clearsOn)}.`;
    }
    return undefined;
  }
}
