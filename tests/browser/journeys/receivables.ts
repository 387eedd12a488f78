import { lines } from '../../support/mesquite';
import type { Office } from '../support/office';

const [RENT, FEES] = ['199-00-5743.00-000-600000', '199-00-5749.00-000-600000'];

export function receivables(office: Office) {
  it('a clerk bills a customer, and takes two checks on one cash receipt', async () => {
    await office.district.import(
      {
        customers: lines('Customer Nbr,Name', '1,Grove Youth League'),
        accounts: lines('Account Code,Description', `${RENT},Rent`, `${FEES},Fees`),
      },
      { actor: 'adam' },
    );
    const carla = await office.signedIn('carla', '/receivables');
    await carla.follow('New invoice');
    await carla.fill({ 'Customer Nbr': '1', Description: 'Gym rental', 'Invoice Date': '11-03-2025' });
    await carla.fill({ 'Account Code, line 1': RENT, 'Amount, line 1': '300' });
    await carla.fill({ 'Account Code, line 3': FEES, 'Line Description, line 3': 'Custodian', 'Amount, line 3': 'x' });
    await carla.enter();
    expect(await carla.field('Amount, line 2')).toMatchObject({ value: 'x', isInvalid: true });
    await carla.fill({ 'Amount, line 2': '100' });
    await carla.enter();
    await carla.follow('Save the invoice');
    await carla.follow('Back to Receivables');

    await carla.fill({ Description: 'Monday deposit', 'Customer Name': 'Grove Youth League' });
    expect((await carla.field('Customer Nbr')).value).toBe('000001');
    await carla.enter();
    await carla.fill({ 'Check Nbr': '42', 'Payment Date': '11-10-2025', Amount: '350' });
    await carla.enter();
    const [rent, fees] = [`Invoice 000001, ${RENT}`, `Invoice 000001, ${FEES}`];
    expect([(await carla.field(rent)).value, (await carla.field(fees)).value]).toEqual(['300.00', '50.00']);
    expect(await carla.reads('Open invoices')).toContain('not sufficient to pay all invoices');
    await carla.fill({ [rent]: '240', [fees]: '110' });
    await carla.follow('Refresh');
    expect(await carla.field(fees)).toMatchObject({ isInvalid: true, description: expect.stringContaining('100.00') });
    expect(await carla.reads('Open invoices')).toContain('DISTRIBUTION_REFUSED');
    await carla.fill({ [rent]: '250', [fees]: '100' });
    await carla.follow('Preview');
    await carla.follow('Back');
    expect((await carla.field(rent)).value).toBe('250');
    await carla.follow('Preview');
    await carla.follow('Save payment');

    await carla.follow('Next check on this receipt');
    expect((await carla.field('Description')).value).toBe('Monday deposit');
    expect((await carla.field('Check Nbr')).value).toBe('');
    expect(await carla.rows('Open invoices')).toEqual([expect.stringMatching(/5743.* 300.00 50.00$/)]);
    await carla.tabTo('Apply payment to invoice 000001');
    await carla.press('Space');
    await carla.fill({ 'Check Nbr': 'CASH', 'Payment Date': '11-10-2025', Amount: '60' });
    await carla.follow('Distribute');
    expect(await carla.reads('Open invoices')).toContain('overpayment of 10.00');
    await carla.follow('Preview');
    await carla.follow('Save payment');
    await carla.follow('Next check on this receipt');
    expect(await carla.reads()).toMatch(/Total of cash receipt 000001 410.00 .* No open invoice/);

    // A check that comes back is found by its invoice, though that is paid off and its receipt is not at hand.
    await carla.visit('/receivables?invoice=1');
    expect(await carla.rows('Latest payments')).toEqual([
      expect.stringMatching(/^000002 CASH .* 60.00 Reverse$/),
      expect.stringMatching(/^000001 000042 .* 350.00 Reverse$/),
    ]);
    await carla.follow('Reverse payment 000002');
    await carla.follow('Preview');
    await carla.fill({ Reason: 'Counted twice' });
    await carla.follow('Reverse it');
    expect(await carla.reads()).toContain('Done in commit');
    const audrey = await office.signedIn('audrey', '/receivables');
    expect(await audrey.rows('Open invoices')).toEqual([expect.stringMatching(/300.00 50.00$/)]);
    expect(await audrey.reads()).not.toMatch(/Distribute|Reverse\b/);
  });
}
