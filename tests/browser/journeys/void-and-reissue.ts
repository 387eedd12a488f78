import { sum } from '../../support/district';
import { dollars, of, type Office, workedOn } from '../support/office';

const check = of('000016', workedOn('2025-10-24'));
const amount = (column: string) => dollars(sum(check, column));

export function voidAndReissue(office: Office) {
  it('a clerk finds a paycheck, has it explained, voids it and reissues it', async () => {
    const carla = await office.signedIn('carla', '/payrolls');
    await carla.press('/');
    await carla.type('zamarripa th');
    await carla.awaits('List all 2');
    await carla.press('ArrowDown');
    await carla.enter();
    expect(await carla.reads()).toContain('Zamarripa, Thuy 000016');

    expect(await carla.page.content()).not.toMatch(/899-?01-?0017|0097008416/);
    await carla.tabTo('Reveal SSN');
    await carla.press('Enter');
    await carla.awaits('Recorded in commit', 'Pay info');
    expect(await carla.focused()).toMatch(/^899-?01-?0017/);

    await carla.follow('10-24-2025', 'Paychecks of');
    await carla.tabTo(amount('TRS Deposit'));
    await carla.press('Enter');
    await carla.awaits('8.25%');
    expect(await carla.reads('TRS')).toContain(amount('TRS Gross'));
    await carla.click(amount('Standard Gross'));
    await carla.awaits('66,073.00');
    expect(await carla.reads()).toMatch(/set in commit 1 by adam, 09-01-2025/);

    for (const width of [400, 1024, 1366]) {
      await carla.page.setViewport({ width, height: 800 });
      expect(await (await carla.page.$('h2::-p-text(Standard gross)'))!.isIntersectingViewport()).toBe(true);
    }

    await carla.follow('Void…');
    await carla.follow('Preview');
    expect(await carla.reads()).toContain(`-${amount('Net')}`);
    await carla.fill({ Reason: 'Her account was closed' });
    await carla.enter();
    await carla.follow('Reissue a paycheck');
    await carla.fill({ 'Payment Method': 'Check', 'Check Nbr': '7001' });
    await carla.follow('Preview');
    await carla.fill({ Reason: 'By check instead' });
    await carla.follow('Reissue it');

    await carla.visit('/employees/000016?year=2025');
    expect((await carla.rows('Paychecks of')).filter((row) => row.startsWith('10-24-2025')).sort()).toEqual([
      expect.stringMatching(`Regular voided 0 Deposit R\\d+ ${amount('Gross')} ${amount('Net')}$`),
      `10-24-2025 Reissue 2 Check 007001 ${amount('Gross')} ${amount('Net')} PDF`,
      expect.stringMatching(`Void reissued 1 .* -${amount('Gross')} -${amount('Net')}$`),
    ]);
    const yearToDate = sum(of('000016', workedOn('2025-09-25', '2025-10-24')), 'Net');
    expect(await carla.reads('Paychecks of')).toContain(`Net ${dollars(yearToDate)}`);
    await carla.click('History');
    await carla.awaits('Before and after', 'History');
    expect(await carla.reads('History')).toContain('SSN ****0017');

    const audrey = await office.signedIn('audrey', '/timeline?actor=carla&employee=16');
    expect((await audrey.rows()).slice(0, 3)).toEqual([
      expect.stringMatching(/Reissue.*By check instead/),
      expect.stringMatching(/Void.*Her account was closed/),
      expect.stringContaining('SSN'),
    ]);
  });
}
