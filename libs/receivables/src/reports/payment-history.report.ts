import { by, negate, optional, sumOf, types } from '@pecan/kernel';
import { commitEntries } from '@pecan/ledger';
import { defineReport, type Placed } from '@pecan/reporting';
import { loadActivity, type Movement } from '../activity';
import { customerAsked } from '../customers';
import { paymentNumber, receiptNumber } from '../numbers';
import { inRange, invoiceSelection } from '../open-invoices';
import type { Payment } from '../payment';
import { historyOf, reversing } from './standing';

type Row = Movement & Placed & { readonly payment: Payment; readonly reason?: string };

const received = ({ cents, over }: Row): number => over - cents;

const cashOf = ({ payment, invoice, account }: Row): string | undefined =>
  payment.applied.find((line) => line.invoice === invoice && line.account === account)?.cash;

export const paymentHistory = defineReport({
  code: 'payment-history',
  title: 'Payment History',
  description: "Customers' payments and their reversals by cash receipt, each on its own date, down to the account",
  needs: 'read finance',
  rowName: 'line',
  parameters: {
    receipt: optional('Cash Receipt Nbr', receiptNumber),
    payment: optional('Payment Nbr', paymentNumber),
    ...invoiceSelection,
    period: optional('Accounting Period', types.month),
  },
  async rows(snapshot, asked): Promise<Row[]> {
    const isInRange = inRange(asked);
    const { movements } = await loadActivity(snapshot, (await customerAsked(snapshot, asked))?.customer);
    const reversals = movements.flatMap(({ type, commit }) => (type === 'Reversal' ? [[commit]] : []));
    const reasons = new Map(
      (await snapshot.getEach(commitEntries, reversals)).map((one) => [one?.number, one?.reason]),
    );
    return movements
      .flatMap(({ payment, ...movement }): Row[] => {
        if (!payment) return [];
        const group = [`Cash receipt ${payment.receipt}`, payment.description].filter(Boolean).join(' · ');
        return [{ ...movement, payment, group, reason: reasons.get(movement.commit) }];
      })
      .filter(
        ({ payment: { receipt, payment }, invoice, date, period }) =>
          isInRange(date) &&
          (asked.invoice?.includes(invoice) ?? true) &&
          (asked.receipt ?? receipt) === receipt &&
          (asked.payment ?? payment) === payment &&
          (asked.period ?? period) === period,
      )
      .sort(
        by(
          ({ payment }) => payment.receipt,
          ({ payment }) => payment.payment,
        ),
      );
  },
  identity: ['Payment Nbr', 'Type', 'Invoice Nbr', 'Account Code'],
  source: historyOf,
  action: reversing,
  columns: [
    { name: 'Cash Receipt Nbr', type: 'code', value: ({ payment }) => payment.receipt },
    { name: 'Description', type: 'text', value: ({ payment }) => payment.description },
    { name: 'Payment Nbr', type: 'code', value: ({ payment }) => payment.payment },
    { name: 'Check Nbr', type: 'text', value: ({ payment }) => payment.check },
    { name: 'Type', type: 'code', value: (row) => row.type },
    { name: 'Date', type: 'date', value: (row) => row.date },
    { name: 'Period', type: 'code', value: (row) => row.period },
    { name: 'Customer Nbr', type: 'code', value: (row) => row.customer },
    { name: 'Customer Name', type: 'text', strong: true, value: (row) => row.name },
    { name: 'Invoice Nbr', type: 'code', value: (row) => row.invoice },
    { name: 'Account Code', type: 'account', value: (row) => row.account },
    { name: 'Cash Account', type: 'account', value: cashOf },
    { name: 'Reason', type: 'text', value: (row) => row.reason },
    { name: 'Commit', type: 'count', value: (row) => row.commit },
    { name: 'Applied', type: 'money', value: (row) => negate(row.cents) },
    { name: 'Over Pay Amt', type: 'money', value: (row) => row.over },
    { name: 'Amount', type: 'money', strong: true, value: received },
  ],
  stacks: [
    ['Payment Nbr', 'Check Nbr'],
    ['Type', 'Reason'],
    ['Date', 'Period'],
    ['Customer Name', 'Customer Nbr'],
    ['Invoice Nbr'],
    ['Account Code', 'Cash Account'],
    ...['Applied', 'Over Pay Amt', 'Amount'].map((name) => [name]),
  ],
  headline: ['Applied', 'Over Pay Amt', 'Amount'],
  recaps: (rows) => [
    {
      title: 'By cash account',
      columns: [
        { name: 'Cash Account', type: 'account' },
        { name: 'Amount', type: 'money' },
      ],
      rows: [...Map.groupBy(rows, cashOf)]
        .sort(by(([cash = '']) => cash))
        .map(([cash, own]) => [cash, sumOf(own, received)]),
    },
  ],
});
