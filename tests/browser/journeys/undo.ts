import { worked } from '../../support/corrected-year';
import { sum } from '../../support/district';
import { COMMITS, dollars, of, type Office, workedOn } from '../support/office';

const HOURLY = '000024';
const netOn = (...payDates: string[]) => dollars(sum(of(HOURLY, workedOn(...payDates)), 'Net'));

export function undo(office: Office) {
  describe('an admin', () => {
    it('undoes a payroll with the one that rests on it, and the figures go back', async () => {
      const yearToDate = `/employees/${HOURLY}?year=2025`;
      const adam = await office.signedIn('adam', yearToDate);
      expect(await adam.reads('Paychecks of')).toContain(`Net ${netOn('2025-09-12', '2025-09-30', '2025-10-13')}`);
      await adam.follow('Undo');
      await adam.follow('Undo commit', 'payroll of 09-30-2025');
      expect(await adam.reads()).toContain('1 other commit would be undone with it');
      expect(await adam.rows('Undone')).toEqual([
        expect.stringMatching(`^${COMMITS.october13} .*10-13-2025`),
        expect.stringMatching(`^${COMMITS.september30} .*09-30-2025`),
      ]);
      expect(await adam.reads('What would change')).toContain(
        `-${dollars(sum(workedOn('2025-09-30', '2025-10-13'), 'Net'))}`,
      );

      // The browser holds the form back, and goes to what is missing.
      await adam.click('Undo', 'Also undo');
      expect(await adam.field('Reason')).toMatchObject({ hasFocus: true });
      await adam.type('Hours of the wrong fortnight');
      await adam.press('Enter');
      expect(await adam.field('Also undo the 1 other commit')).toMatchObject({ hasFocus: true });
      await adam.press('Space');
      await adam.press('Tab');
      await adam.enter();
      expect(await adam.reads()).not.toContain('would be undone');
      await adam.follow('commit', 'Done in');
      expect(await adam.reads()).toMatch(/Who adam .* Reason Hours of the wrong fortnight/);

      await adam.follow('Timeline');
      expect((await adam.rows()).filter((row) => row.includes('undone by')).map((row) => parseInt(row))).toEqual([
        COMMITS.october13,
        COMMITS.september30,
      ]);
      await adam.visit(yearToDate);
      expect(await adam.reads('Paychecks of')).toContain(`Net ${netOn('2025-09-12')}`);
      expect(await adam.rows('Paychecks of')).toHaveLength(1);
    });

    it('moves a payroll to another TRS month, and later payrolls stand', async () => {
      const adam = await office.signedIn('adam', '/undo');
      await adam.follow('Move a payroll');
      await adam.fill({ Frequency: '6', 'Pay Date': '09-25-2025', 'TRS Month': '2026-03' });
      await adam.follow('Preview');
      expect(await adam.page.title()).toMatch(/^Not done/);
      await adam.fill({ 'TRS Month': '2025-10' });
      await adam.follow('Preview');
      await adam.fill({ Reason: 'Reported with October' });
      await adam.follow('Move it');

      await adam.visit('/reports/trs-months?show=Y&employee=1&trsMonth=2025-10');
      const both = of('000001', worked('trs-months')).filter((row) => /2025-(09|10)/.test(row['TRS Month']!));
      expect(await adam.reads()).toContain(
        `TRS Gross ${dollars(sum(both, 'TRS Gross'))} TRS Deposit ${dollars(sum(both, 'TRS Deposit'))}`,
      );
    });
  });
}
