import { render } from '@pecan/reporting';
import { pick } from '../../support/books';
import { sum } from '../../support/district';
import { withObject } from '../../support/small-district';
import { Billing, FEES, MEALS, RENT, sheet } from './billing';

let billing: Billing;
let beforeBounce: number;
const report = (code: string, given = {}) => billing.ledger.report(code, given);

// Invoice  Customer  Dated  Due    Amount  What happened
// 1        1         09-01  10-01  450     320 paid on 09-20
// 2        1         09-10  10-10  200     205 paid on 10-05, and reversed on 10-20
// 3        2         09-15  09-25   80     90 paid on 10-06; an earlier 30 was undone
// 4        2         09-16  09-26   60     voided on 10-15
// 5                                 70     undone
beforeAll(async () => {
  billing = await Billing.owed();
  await billing.invoice(`${FEES}=60`, { customer: 2, invoiceDate: '2025-09-16' });
  await billing.ledger.undo((await billing.invoice(`${FEES}=70`)).commit);
  await billing.pay(320, { customer: 1, checkNbr: 11 });
  await billing.ledger.undo((await billing.pay(30, { invoice: 3 })).commit);
  await billing.pay(205, { invoice: 2, checkNbr: 12, paymentDate: '2025-10-05' });
  await billing.pay(90, { invoice: 3, checkNbr: 13, paymentDate: '2025-10-06', receipt: 3 });
  beforeBounce = (await billing.void(4, { voidDate: '2025-10-15' })).commit!;
  await billing.reverse(3, { reversalDate: '2025-10-20' });
});

it('the listing gives each invoice as it stands, or as it stood', async () => {
  expect(pick(await report('invoices'), 'Status', 'Invoiced', 'Voided', 'Paid', 'Over Pay Amt', 'Balance')).toEqual([
    ['Part paid', '450.00', '0.00', '320.00', '0.00', '130.00'],
    ['Open', '200.00', '0.00', '0.00', '0.00', '200.00'],
    ['Paid', '80.00', '0.00', '80.00', '10.00', '0.00'],
    ['Void', '60.00', '60.00', '0.00', '0.00', '0.00'],
  ]);
  expect(pick(await report('invoices', { includePaid: 'N', asOf: beforeBounce }), 'Invoice Nbr')).toEqual([['000001']]);
});

it('the payment history has each reversal on its own date, and adds up to the cash', async () => {
  const rows = await report('payment-history');
  expect(pick(rows, 'Cash Receipt Nbr', 'Type', 'Date', 'Account Code', 'Applied', 'Amount')).toEqual([
    ['000001', 'Payment', '2025-09-20', RENT, '300.00', '300.00'],
    ['000001', 'Payment', '2025-09-20', FEES, '20.00', '20.00'],
    ['000003', 'Payment', '2025-10-05', RENT, '200.00', '205.00'],
    ['000003', 'Reversal', '2025-10-20', RENT, '-200.00', '-205.00'],
    ['000003', 'Payment', '2025-10-06', RENT, '80.00', '90.00'],
  ]);
  expect(withObject(await billing.balances(), '1110')).toEqual({ [sheet(199, '1110.00')]: sum(rows, 'Amount') / 100 });
  expect(rows.map((row) => row.Reason)).toEqual(['', '', '', 'It bounced', '']);
  const amount = async (given: object) => sum(await report('payment-history', given), 'Amount') / 100;
  const filters = [{ customer: 2 }, { invoice: 1 }, { payment: 4 }, { period: '2025-09' }, { fromDate: '2025-10-07' }];
  expect(await Promise.all(filters.map(amount))).toEqual([90, 320, 90, 320, -205]);
});

describe('the aging', () => {
  it.each([
    ['2025-08-31', 0],
    ['2025-09-16', 790],
    ['2025-09-30', 470],
    ['2025-10-06', 190],
    ['2025-10-15', 130],
    ['2025-10-20', 330],
  ])('of %s is %d, as are the statements and the receivables of the general ledger', async (day, dollars) => {
    const ledger = withObject(await billing.balances(day), '1290');
    const inCents = Object.entries(ledger).map(([account, amount]) => [account.replace(/\D/g, ''), amount * 100]);
    const rows = await report('receivables-aging', { agingDate: day });
    const statements = await report('customer-statements', { toDate: day });
    expect([sum(rows, 'Balance'), sum(statements, 'Charges') - sum(statements, 'Payments')]).toEqual([
      dollars * 100,
      dollars * 100,
    ]);
    expect(Object.values(ledger).reduce((a, b) => a + b, 0)).toBe(dollars);
    expect((await billing.ledger.sheet('receivables-aging', { agingDate: day })).recaps[0]?.rows ?? []).toEqual(
      inCents,
    );
    expect([...(await billing.owedByAccount({ date: day }))].filter(([, cents]) => cents !== 0).sort()).toEqual(
      inCents,
    );
  });

  // Invoice 1 was due on 10-01, and is 30 days older than that.
  it.each([
    ['2025-10-01', 'due', 'Current'],
    ['2025-10-02', 'due', '1-30 Days'],
    ['2025-10-31', 'due', '1-30 Days'],
    ['2025-11-01', 'due', '31-60 Days'],
    ['2025-11-30', 'due', '31-60 Days'],
    ['2025-12-01', 'due', '61-90 Days'],
    ['2025-12-30', 'due', '61-90 Days'],
    ['2025-12-31', 'due', 'Over 90 Days'],
    ['2025-10-02', 'invoice', '31-60 Days'],
    [undefined, 'due', '1-30 Days'],
  ])('of %s from the %s date has invoice 1 under %s', async (agingDate, ageFrom, bucket) => {
    const [row] = await report('receivables-aging', { agingDate, ageFrom });
    expect(Object.keys(row!).filter((name) => row![name] === '130.00')).toEqual([bucket, 'Balance']);
  });
});

it('a statement carries a balance forward, and runs on from it', async () => {
  const rows = await report('customer-statements', { customerName: 'youth', fromDate: '2025-09-15' });
  expect(pick(rows, 'Item', 'Note', 'Charges', 'Payments', 'Balance')).toEqual([
    ['Balance forward', '', '650.00', '0.00', '650.00'],
    ['Payment', 'Check 000011', '0.00', '320.00', '330.00'],
    ['Payment', 'Check 000012, overpaid by 5.00', '0.00', '200.00', '130.00'],
    ['Reversal', 'Check 000012', '0.00', '-200.00', '330.00'],
  ]);
});

it("the papers for customers have the addresses and the balance, and none of the district's accounts", async () => {
  const printed = async (code: string, given: object) =>
    Buffer.from(await render(await billing.ledger.sheet(code, given), 'html')).toString();
  const invoice = await printed('print-invoices', { invoice: 1 });
  for (const words of ['Attn: Dana Ruiz', '1 Main Street', 'Net 30 days', 'Custodian', '130.00'])
    expect(invoice).toContain(words);
  expect(invoice).not.toContain(MEALS);
  expect(await printed('print-invoices', { invoice: 4 })).toContain('Do not pay it');
  expect(await printed('print-invoices', {})).not.toContain('000004');
  const statement = await printed('customer-statements', { customer: 1 });
  expect([statement.includes('330.00'), statement.includes('Chapel')]).toEqual([true, false]);
});
