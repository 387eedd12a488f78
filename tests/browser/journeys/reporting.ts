import { csvRows, sum } from '../../support/district';
import { dollars, type Office, workedOn } from '../support/office';

export function reporting(office: Office) {
  it('a reporting user finds a report by its code, saves its parameters, and downloads it another day', async () => {
    const net = sum(workedOn('2025-09-12'), 'Net');
    const rita = await office.signedIn('rita', '/reports');
    await rita.type('hrs2200');
    expect(await rita.rows()).toEqual([expect.stringMatching(/^Payroll Earnings Register HRS2200/)]);
    await rita.press('Tab');
    await rita.enter();
    await rita.fill({ 'Pay Date': '09-12-2025', Frequency: '5' });
    await rita.follow('Preview');
    await rita.fill({ 'Save these parameters as': 'First half of September' });
    await rita.enter();

    const later = await office.signedIn('rita', '/reports');
    await later.follow('First half of September');
    expect(await later.reads()).toContain(dollars(net));
    expect(sum(csvRows((await later.download('CSV')).text), 'Net')).toBe(net);
    await later.follow('Reports');
    await later.follow('Forget First half of September');
    expect(await later.reads()).not.toContain('First half of September');
  });
}
