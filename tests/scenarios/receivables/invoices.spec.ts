import { pick } from '../../support/books';
import { Billing, codesOf, FEES, MEALS, RENT, RETIRED, sheet } from './billing';

describe('an invoice', () => {
  it('debits the receivable of each fund, in the general ledger at once', async () => {
    const billing = await Billing.open();
    const { details } = await billing.invoice(`${RENT}=300; ${RENT}=$1,000.50 Lights, two nights; ${MEALS}=50`);
    expect(details).toMatchObject({
      invoiceNbr: '000001',
      amount: '1350.50',
      period: '2025-09',
      dueDate: '2025-10-01',
    });
    expect(await billing.balances()).toEqual({
      ...{ [sheet(199, '1290.00')]: 1300.5, [RENT]: -1300.5 },
      ...{ [sheet(240, '1290.00')]: 50, [MEALS]: -50 },
    });
    expect(pick(await billing.ledger.report('print-invoices'), 'Description', 'Amount')).toEqual([
      ['Gym rental', '300.00'],
      ['Lights, two nights', '1000.50'],
      ['Gym rental', '50.00'],
    ]);
  });

  it("is due by its own date or terms, or else the customer's, or else the district's", async () => {
    const billing = await Billing.open('Terms Days,45');
    const dates = [];
    for (const given of [{}, { customer: 2 }, { customer: 2, terms: 0 }, { dueDate: '12-31-2025' }])
      dates.push((await billing.invoice(`${RENT}=1`, given)).details.dueDate);
    expect(dates).toEqual(['2025-10-16', '2025-09-11', '2025-09-01', '2025-12-31']);
  });

  it('takes a typed number or the next free one, and none again after an undo', async () => {
    const billing = await Billing.open('Next Invoice Nbr,500');
    const bill = (given = {}) => billing.invoice(`${RENT}=1`, given);
    expect((await bill({ dryRun: true })).details.invoiceNbr).toBe('000500');
    expect((await bill({ invoice: 501 })).details.invoiceNbr).toBe('000501');
    expect((await bill({ invoice: 'g7' })).details.invoiceNbr).toBe('G7');
    const first = await bill();
    expect(first.details.invoiceNbr).toBe('000500');
    expect(codesOf(await billing.ledger.undo(first.commit))).toContain('INVOICE_OUTSIDE');
    expect((await bill()).details.invoiceNbr).toBe('000502');
    expect(await billing.refusal(() => bill({ invoice: 500 }))).toMatch(/^NUMBER_USED/);
  });

  it('is refused with the cause', async () => {
    const billing = await Billing.open('Next Invoice Nbr,999999');
    const one = `${RENT}=1`;
    for (const [charges, given, words] of [
      [one, { customer: 9 }, /^UNKNOWN_CUSTOMER/],
      [one, { customer: 'old' }, /^CUSTOMER_INACTIVE/],
      [one, { dueDate: '2025-08-31' }, /^INVALID_INPUT.*Due Date: It is before/],
      [one, { dueDate: '2025-09-30', terms: 5 }, /^INVALID_INPUT.*one of the two/],
      [`${one}; ${FEES}=0`, {}, /^INVALID_INPUT.*line 2.*greater than zero/],
      [`${one}; ${FEES} 5`, {}, /^INVALID_INPUT.*line 2/],
      [`${RENT}=1 000.00`, {}, /^INVALID_INPUT.*line 1/],
      [';', {}, /^INVALID_INPUT.*0 lines/],
      [`${one}; 199-00-5799.00-000-600000=5`, {}, /^UNKNOWN_ACCOUNT.*Line 2: 199-00-5799.* not in the chart/],
      [`${RETIRED}=5`, {}, /^ACCOUNT_INACTIVE.*Line 1/],
      [`${sheet(199, '1120.01')}=5`, {}, /^INVALID_INPUT.*is cash or a receivable/],
    ] as const)
      expect(await billing.refusal(() => billing.invoice(charges, given))).toMatch(words);
    await billing.invoice(one);
    expect(await billing.refusal(() => billing.invoice(one))).toMatch(/^NO_NUMBER_LEFT/);
  });

  it('can be voided only while it has no payment, and the void can be undone', async () => {
    const billing = await Billing.owed();
    const before = await billing.balances();
    await billing.pay(10, { invoice: 2 });
    expect(await billing.refusal(() => billing.void(2))).toMatch(/^INVOICE_PAID.*Payment 000001/);
    await billing.reverse(1, { reversalDate: '2025-09-25' });
    expect(await billing.refusal(() => billing.void(2, { voidDate: '2025-09-24' }))).toMatch(/09-25-2025 or later/);
    // The pages ask for the reason only after the preview.
    const { review } = await billing.void(2, { dryRun: true, reason: 'Preview' });
    const voided = await billing.void(2, { reviewed: review });
    // 300 + 100 + 80 are left in fund 199.
    expect(await billing.balances()).toMatchObject({ [sheet(199, '1290.00')]: 480, [RENT]: -380 });
    expect(await billing.refusal(() => billing.void(2))).toMatch(/^INVOICE_ALREADY_VOID/);
    expect(await billing.refusal(() => billing.void(9))).toMatch(/^UNKNOWN_INVOICE/);
    expect(await billing.refusal(() => billing.pay(5, { invoice: 2 }))).toMatch(/^NOTHING_DUE/);
    await billing.ledger.undo(voided.commit);
    expect(await billing.balances()).toEqual(before);
    expect((await billing.pay(200, { invoice: 2, paymentDate: '2025-09-25' })).notices).toEqual([]);
  });

  it('is undone only with its payments, and comes back with them', async () => {
    const billing = await Billing.open();
    const { commit } = await billing.invoice(`${RENT}=300`);
    await billing.pay(100, { invoice: 1 });
    await billing.reverse(1);
    await billing.pay(120, { invoice: 1 });
    const [balances, history] = [await billing.balances(), await billing.ledger.report('payment-history')];
    expect(await billing.refusal(() => billing.ledger.undo(commit))).toMatch(/^LATER_COMMITS_DEPEND/);
    const undone = await billing.ledger.undo(commit, { cascade: true });
    expect([await billing.balances(), await billing.ledger.report('invoices')]).toEqual([{}, []]);
    await billing.ledger.undo(undone.commit);
    expect([await billing.balances(), await billing.ledger.report('payment-history')]).toEqual([balances, history]);
    await billing.ledger.verify();
  });

  it('is paid out of the receivable that it went into, after the options have changed', async () => {
    const billing = await Billing.open('Receivable Obj,1241', 'Receivable Sobj,7');
    await billing.invoice(`${RENT}=300`);
    await billing.ledger.import({ 'receivables-options': 'Option,Value\nReceivable Obj,1290\nCash Obj,1101' });
    await billing.pay(100, { invoice: 1 });
    expect(await billing.balances()).toEqual({
      [sheet(199, '1241.07')]: 200,
      [sheet(199, '1101.00')]: 100,
      [RENT]: -300,
    });
  });
});
