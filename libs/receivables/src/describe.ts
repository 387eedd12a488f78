import { JournalInterfaced, jvNumberOf } from '@pecan/finance';
import { plainMoney, printedAccount, sumOf } from '@pecan/kernel';
import type { Details, LedgerEvent } from '@pecan/ledger';
import { type Invoice, totalOf } from './invoice';
import { overpaid, type Payment } from './payment';

function describeJournal(events: readonly LedgerEvent[]): Details {
  const [voucher] = JournalInterfaced.in(events);
  if (!voucher) return {};
  const [jvNbr, period] = [jvNumberOf(voucher), voucher.period];
  const journal = voucher.entries.map(([account, cents]) => ({
    ...{ jvNbr, period, account: printedAccount(account) },
    ...{ debit: plainMoney(Math.max(0, cents)), credit: plainMoney(Math.max(0, -cents)) },
  }));
  return { jvNbr, period, journal };
}

export function describeInvoice(invoice: Invoice | undefined, events: readonly LedgerEvent[]): Details {
  if (!invoice) return {};
  return {
    ...{ invoiceNbr: invoice.invoice, dueDate: invoice.dueDate, amount: plainMoney(totalOf(invoice)) },
    lines: invoice.lines.map(({ account, description, cents }) => ({
      account: printedAccount(account),
      description,
      amount: plainMoney(cents),
    })),
    ...describeJournal(events),
  };
}

export function describePayment(payment: Payment | undefined, events: readonly LedgerEvent[]): Details {
  if (!payment) return {};
  return {
    ...{ cashReceiptNbr: payment.receipt, paymentNbr: payment.payment, checkNbr: payment.check },
    ...{ amount: plainMoney(payment.cents), overPayAmt: plainMoney(sumOf(payment.applied, overpaid)) },
    distribution: payment.applied.map((line) => ({
      ...{ invoiceNbr: line.invoice, customer: line.name, account: printedAccount(line.account) },
      ...{ applied: plainMoney(line.cents), overPayAmt: plainMoney(overpaid(line)) },
    })),
    ...describeJournal(events),
  };
}
