import { csvRows } from '../../support/district';
import type { Office } from '../support/office';

const [SALARIES, MEDICARE] = ['199-11-6119.00-101-611000', '199-11-6141.00-101-611000'];

export function finance(office: Office) {
  it('a clerk enters a manual journal, interfaces it, finds it in the ledger and exports it', async () => {
    const carla = await office.signedIn('carla', '/finance');
    await carla.follow('New manual journal');
    await carla.fill({ Date: '08-15-2025', Description: 'Recode <b>pay</b>', 'JV Nbr': 'RECODE' });
    await carla.click('Outside Payroll');
    await carla.fill({ 'Account Code, row 1': SALARIES, 'Debit, row 1': '1,250.00' });
    await carla.fill({ 'Account Code, row 3': MEDICARE, 'Credit, row 3': 'plenty' });
    await carla.follow('Preview');
    expect(await carla.field('Credit, row 2')).toMatchObject({ value: 'plenty', isInvalid: true });
    await carla.fill({ 'Credit, row 2': '1205' });
    await carla.follow('Preview');
    expect(await carla.reads()).toContain('which is 45.00 apart');
    await carla.follow('More rows');
    await carla.fill({ 'Account Code, row 8': MEDICARE, 'Credit, row 8': '45' });
    await carla.follow('Preview');
    await carla.follow('Save the journal');

    await carla.follow('Finance');
    await carla.follow('Interface Recode <b>pay</b>');
    await carla.follow('Preview');
    await carla.follow('Interface');
    expect(await carla.reads()).toContain('Done in commit');

    await carla.visit('/reports/trial-balance?show=Y&period=2025-08');
    await carla.follow('1,250.00', SALARIES);
    expect(await carla.reads()).toContain('RECODE Recode <b>pay</b>');

    await carla.follow('Finance');
    expect(await carla.reads('Pending journals')).not.toContain('Recode');
    await carla.fill({ Format: 'csv', Period: '2025-08' });
    expect(csvRows((await carla.download('Export')).text)).toMatchObject([
      { 'JV Nbr': 'RECODE', 'Account Code': SALARIES, Debit: '1250.00' },
      { 'JV Nbr': 'RECODE', 'Account Code': MEDICARE, Credit: '1250.00' },
    ]);
  });
}
