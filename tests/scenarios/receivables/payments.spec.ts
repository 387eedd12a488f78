import type { Outcome } from '@pecan/ledger';
import { pick } from '../../support/books';
import type { Row } from '../../support/district';
import { Billing, codesOf, FEES, MEALS, RENT, sheet } from './billing';

const spread = ({ details }: Outcome) =>
  pick(details.distribution as Row[], 'invoiceNbr', 'account', 'applied', 'overPayAmt');

describe('the distribution of a payment', () => {
  let billing: Billing;
  beforeAll(async () => (billing = await Billing.owed()));
  const preview = (amount: number, given: object) => billing.pay(amount, { ...given, dryRun: true });

  it('goes in invoice and then account order, and says what stays due', async () => {
    const short = await preview(500, { invoice: '2,1' });
    expect(spread(short)).toEqual([
      ['000001', RENT, '300.00', '0.00'],
      ['000001', FEES, '100.00', '0.00'],
      ['000001', MEALS, '50.00', '0.00'],
      ['000002', RENT, '50.00', '0.00'],
    ]);
    // 650 - 500
    expect(short.notices).toMatchObject([
      { code: 'SHORT_PAYMENT', message: expect.stringMatching(/not sufficient to pay all invoices: 150.00/) },
    ]);
  });

  it('selects by customer number, customer name or dates', async () => {
    const invoices = async (given: object) => [
      ...new Set(spread(await preview(999, given)).map(([nbr]) => Number(nbr))),
    ];
    expect(await invoices({ customer: 1 })).toEqual([1, 2]);
    expect(await invoices({ customerName: 'chapel' })).toEqual([3]);
    expect(await invoices({ fromDate: '2025-09-10' })).toEqual([2, 3]);
    expect(await invoices({ customer: 1, toDate: '2025-09-09' })).toEqual([1]);
    expect(codesOf(await preview(280, { fromDate: '2025-09-10' }))).toEqual(['SEVERAL_CUSTOMERS']);
    expect(codesOf(await preview(450, { invoice: '1,2', paymentDate: '2025-09-09' }))).toEqual(['INVOICE_SKIPPED']);
  });

  it('can be made by hand, and what is not applied is overpaid', async () => {
    const apply = `2/${RENT}=200; 1/${MEALS}=20`;
    const exact = await preview(220, { apply });
    expect(spread(exact)).toEqual([
      ['000001', MEALS, '20.00', '0.00'],
      ['000002', RENT, '200.00', '0.00'],
    ]);
    const more = await preview(225, { apply });
    expect(spread(more)[1]).toEqual(['000002', RENT, '200.00', '5.00']);
    expect(codesOf(more)).toEqual(['SHORT_PAYMENT', 'OVERPAYMENT', 'NOT_ALL_APPLIED']);
  });

  it.each([
    [0, { invoice: 1 }, /^INVALID_INPUT.*greater than zero is required/],
    [5, {}, /^INVALID_INPUT.*Select the invoices/],
    [5, { invoice: 9 }, /^UNKNOWN_INVOICE/],
    [5, { customerName: 'creek' }, /^WHICH_CUSTOMER.*000001.*000002/],
    [5, { customerName: 'Nobody' }, /^UNKNOWN_CUSTOMER/],
    [5, { customer: 1, customerName: 'Creek Chapel' }, /^UNKNOWN_CUSTOMER.*is Creek Youth League/],
    [5, { fromDate: '2025-09-10', toDate: '2025-09-09' }, /^INVALID_INPUT.*To Date/],
    [5, { invoice: 1, checkNbr: '1'.repeat(21) }, /^INVALID_INPUT.*longer than 20/],
    [500, { apply: `1/${FEES}=100.01` }, /^DISTRIBUTION_REFUSED.*more than its balance of 100.00/],
    [150, { apply: `1/${FEES}=100; 1/${RENT}=50.01` }, /^DISTRIBUTION_REFUSED.*150.01 is applied/],
    [5, { apply: `2/${FEES}=5` }, /^DISTRIBUTION_REFUSED.*cannot be added/],
    [5, { customer: 1, apply: `3/${RENT}=5` }, /^DISTRIBUTION_REFUSED.*Invoice 000003/],
    [200, { apply: `1/${FEES}=100; 1/${FEES}=100` }, /^DISTRIBUTION_REFUSED.*twice/],
    [5, { apply: `1/${FEES}=0` }, /^DISTRIBUTION_REFUSED.*Nothing is applied/],
    [5, { invoice: 1, cashObj: 1120 }, /^INVALID_INPUT.*Cash Sobj: .*both/],
    [5, { invoice: 1, cashSobj: 1 }, /^INVALID_INPUT.*Cash Obj: .*both/],
    [5, { invoice: 1, cashObj: 5743, cashSobj: 0 }, /^INVALID_INPUT.*Cash Obj/],
    [450, { invoice: 1, cashObj: 1120, cashSobj: 1 }, /^UNKNOWN_ACCOUNT.*240-00-1120.01.* not in the chart/],
    [5, { invoice: 1, receipt: 44 }, /^UNKNOWN_RECEIPT/],
  ])('refuses %d with %j', async (amount, given, words) => {
    expect(await billing.refusal(() => billing.pay(amount, given))).toMatch(words);
  });
});

describe('a payment', () => {
  it('is journalled by fund, with its overpayment on the last account, and is reversed whole', async () => {
    const billing = await Billing.owed();
    const before = await billing.balances();
    const paid = await billing.pay(462.5, { invoice: 1 });
    expect(spread(paid).at(-1)).toEqual(['000001', MEALS, '50.00', '12.50']);
    expect(codesOf(paid)).toEqual(['OVERPAYMENT']);
    const after = {
      ...{ [sheet(199, '1110.00')]: 400, [sheet(199, '1290.00')]: 280, [RENT]: -580, [FEES]: -100 },
      ...{ [sheet(240, '1110.00')]: 62.5, [sheet(240, '2110.00')]: -12.5, [MEALS]: -50 },
    };
    expect(await billing.balances()).toEqual(after);

    expect(await billing.refusal(() => billing.reverse(1, { reversalDate: '2025-09-19' }))).toMatch(
      /09-20-2025 or later/,
    );
    const reversal = await billing.reverse(1);
    expect(await billing.balances()).toEqual(before);
    expect(await billing.refusal(() => billing.reverse(1))).toMatch(/^PAYMENT_ALREADY_REVERSED/);
    expect(await billing.refusal(() => billing.reverse(2))).toMatch(/^UNKNOWN_PAYMENT/);

    // Undoing the reversal under a new payment would pay the invoice twice.
    const again = await billing.pay(450, { invoice: 1 });
    expect(await billing.refusal(() => billing.ledger.undo(reversal.commit))).toMatch(/^LATER_COMMITS_DEPEND/);
    await billing.ledger.undo(again.commit);
    await billing.ledger.undo(reversal.commit);
    expect(await billing.balances()).toEqual(after);
    expect(await billing.refusal(() => billing.ledger.undo(again.commit! + 1))).toMatch(/^CHANGED_SINCE_UNDO/);
  });

  it('goes to the cash account that is typed, and comes out of it again', async () => {
    const billing = await Billing.owed();
    await billing.pay(200, { invoice: 2, cashObj: 1120, cashSobj: 1 });
    expect(await billing.balances()).toMatchObject({ [sheet(199, '1120.01')]: 200 });
    await billing.reverse(1);
    expect(Object.keys(await billing.balances()).filter((account) => account.includes('-11'))).toEqual([]);
  });
});

describe('a cash receipt', () => {
  const numbers = ({ details }: Outcome) => [details.cashReceiptNbr, details.paymentNbr, details.checkNbr];

  it('takes the next number and more checks, and no number comes twice', async () => {
    const billing = await Billing.owed('Next Cash Receipt Nbr,700');
    const first = await billing.pay(10, { invoice: 1, checkNbr: 42, description: 'Monday deposit' });
    const second = await billing.pay(10, { invoice: 3, checkNbr: '42a', receipt: 700, description: 'Other words' });
    const third = await billing.pay(10, { invoice: 2, checkNbr: 42 });
    expect([first, second, third].map(numbers)).toEqual([
      ['000700', '000001', '000042'],
      ['000700', '000002', '42A'],
      ['000701', '000003', '000042'],
    ]);
    expect(codesOf(second)).toEqual(['SHORT_PAYMENT', 'DESCRIPTION_KEPT']);
    expect(codesOf(third)).toEqual(['SHORT_PAYMENT', 'CHECK_REPEATED']);
    await billing.ledger.undo(third.commit);
    await billing.ledger.undo(first.commit);
    expect(numbers(await billing.pay(10, { invoice: 2, checkNbr: 1234567 }))).toEqual(['000702', '000004', '1234567']);
    expect(pick(await billing.ledger.report('payment-history', { receipt: 700 }), 'Check Nbr', 'Description')).toEqual([
      ['42A', 'Monday deposit'],
    ]);
  });

  it('needs a typed number where they are not automatic, which is zero-filled only if it is all digits', async () => {
    const billing = await Billing.owed('Use Automatic Cash Receipt Number Assignment,N');
    const pay = (receipt?: string) => billing.pay(10, { invoice: 1, receipt });
    expect(await billing.refusal(pay)).toMatch(/^RECEIPT_NUMBER_NEEDED/);
    expect(numbers(await pay('31'))).toEqual(['000031', '000001', 'CASH']);
    const lettered = await pay('A31');
    expect(numbers(lettered)).toEqual(['A31', '000002', 'CASH']);
    await billing.ledger.undo(lettered.commit);
    expect(await billing.refusal(() => pay('A31'))).toMatch(/^NUMBER_USED/);
  });
});

describe('accounting periods', () => {
  it('keep a receipt in one, refuse a locked one, and take corrections of a closed one in the open one', async () => {
    const billing = await Billing.owed();
    const { ledger } = billing;
    await ledger.do('finance set-period', { current: '2025-09' });
    await billing.pay(80, { invoice: 3 });
    const later = { invoice: 1, receipt: 1, paymentDate: '2025-10-02' };
    expect(await billing.refusal(() => billing.pay(10, later))).toMatch(/^RECEIPT_OF_OTHER_PERIOD/);
    expect((await billing.pay(10, { ...later, period: 'current' })).details.period).toBe('2025-09');

    await ledger.do('finance lock');
    for (const work of [
      () => billing.pay(10, { invoice: 2 }),
      () => billing.invoice(`${RENT}=1`),
      () => billing.reverse(1),
      () => billing.void(2),
    ])
      expect(await billing.refusal(work)).toMatch(/^PERIOD_LOCKED/);
    expect((await billing.invoice(`${RENT}=7`, { period: 'next' })).details.period).toBe('2025-10');
    expect((await billing.void(4)).details.period).toBe('2025-10');

    await ledger.do('finance close');
    for (const outcome of [await billing.reverse(1), await billing.void(2)])
      expect([outcome.details.period, codesOf(outcome)]).toEqual(['2025-10', ['OTHER_PERIOD']]);
    // September stays at 730 - 80 - 10. October has 80 back and 200 less.
    const total = async (period: string) =>
      [...(await billing.owedByAccount({ period })).values()].reduce((a, b) => a + b);
    expect([await total('2025-09'), await total('2025-10')]).toEqual([64000, 52000]);
  });
});
