import { csvRows, sum } from '../../support/district';
import { dollars, type Office, workedOn } from '../support/office';

export function userReports(office: Office) {
  it('a reporting user builds a report and saves it, and an auditor runs it', async () => {
    const checks = workedOn('2025-09-25').filter((row) => Number(row.Net) > 3000);
    const rita = await office.signedIn('rita', '/reports');
    await rita.follow('Build a report');
    await rita.fill({ Source: 'Paychecks' });
    await rita.follow('Start from this source');
    await rita.click('Remove all');
    await rita.click('Find a column');
    for (const column of ['net', 'last name', 'gross', 'emp nbr']) {
      await rita.type(column);
      await rita.press('Enter');
    }
    await rita.tabTo('Move Emp Nbr up');
    for (let steps = 0; steps < 3; steps++) await rita.press('Enter');
    await rita.click('Move Net down');
    await rita.click('Remove Gross');
    await rita.fill({ 'Filter by': 'Net', Comparison: 'is above or after', Value: 'plenty' });
    await rita.fill({ 'Group by': 'Pay Campus Name', 'Sort by': 'Net', Direction: 'highest first' });
    await rita.fill({ "The report's own parameters": 'Pay Date = 09-25-2025' });
    await rita.follow('Preview');
    expect(await rita.reads()).toContain('For Net, "plenty" is not a number');
    await rita.fill({ Value: '3,000' });
    await rita.follow('Preview');
    expect(await rita.reads()).toContain(`Total, ${checks.length} rows ${dollars(sum(checks, 'Net'))}`);
    expect(rita.page.url()).not.toContain('csrf');
    await rita.fill({ 'Report Name': 'Large <b>nets</b>' });
    await rita.follow('Save');
    await rita.follow((await rita.page.$eval('#confirm .primary', (button) => button.textContent))!);
    expect(await rita.reads()).toContain('Done in commit');

    const audrey = await office.signedIn('audrey', '/reports');
    expect(await audrey.reads('User-created reports')).not.toContain('Delete');
    await audrey.follow('Large <b>nets</b>');
    const rows = csvRows((await audrey.download('CSV')).text);
    expect(Object.keys(rows[0]!)).toEqual(['Emp Nbr', 'Last Name', 'Net', 'Pay Campus Name']);
    expect(sum(rows, 'Net')).toBe(sum(checks, 'Net'));

    await rita.visit('/reports');
    await rita.follow('Delete Large <b>nets</b>');
    await rita.follow('Preview');
    await rita.follow((await rita.page.$eval('#confirm .primary', (button) => button.textContent))!);
    await rita.visit('/reports');
    expect(await rita.reads('User-created reports')).toContain('None is saved yet');
  });
}
