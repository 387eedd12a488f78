import { newYear, teacher } from '../../scenarios/year-end/new-year';
import { TestServer } from '../../support/server';
import { hourly } from '../../support/small-district';
import type { Office } from '../support/office';

export function yearEnd(office: Office) {
  // The office's district is in November, so this one has its own, on the eve of a school year.
  it('a clerk takes the August accrual from its table to the master', async () => {
    const { ledger } = await newYear([teacher(), { jobs: [hourly(20, { Calendar: 'TR', 'Hours per Day': 4 })] }]);
    await ledger.do('access grant', { user: 'carla', role: 'payroll' });
    const server = await TestServer.start(ledger.folder);
    const carla = await office.signedIn('carla', '/finance', server);
    const next = async () => (await carla.rows('Monthly days')).filter((row) => / Next /.test(row));
    const take = async (step: string, command: string, confirmation: string) => {
      expect(await next()).toEqual([expect.stringMatching(`^${step}`)]);
      await carla.follow(command);
      await carla.follow('Preview');
      await carla.follow(confirmation);
      expect(await carla.reads()).toContain('Done in commit');
      await carla.follow('Back to');
    };

    await carla.follow('Accruals and year end');
    await carla.follow('Populate the EOY table');
    expect(await carla.rows('Daily')).toContainEqual(expect.stringMatching(/08-11-2025 1 15 No estimate for TCHR/));
    const hours = 'Estimate for Hourly, 08-11-2025';
    await carla.fill({ [hours]: 'sixty' });
    await carla.follow('Preview');
    expect(await carla.field(hours)).toMatchObject({ value: 'sixty', isInvalid: true });
    await carla.fill({ [hours]: '55' });
    await carla.follow('Preview');
    await carla.follow('Save these rows');
    await carla.follow('Back to');
    await carla.follow('Populate the EOY table');
    expect(await carla.rows('Hourly')).toContainEqual(expect.stringMatching(/08-11-2025 1 60 55/));
    // With no estimate, a date that is selected is counted by the calendar again.
    await carla.click('Select Hourly, 08-11-2025');
    await carla.follow('Preview');
    await carla.follow('Save these rows');
    await carla.follow('Back to');
    await take('Run calculations', 'Run EOY calculations', 'Keep this calculation');
    // 15 days at 300.00, and 60 hours at 20.00
    expect(await carla.reads()).toContain('2 jobs accrue 5,700.00');
    await carla.follow('EOY Accrual Information');
    expect(await carla.reads()).toMatch(/4,500.00.* 5,700.00/);
    await carla.visit('/year-end');
    await take('Create general journal', 'Create the EOY journal', 'Save as pending');
    await take('Interface to Finance', 'Interface the EOY journal', 'Interface');
    await carla.follow('Account Inquiry');
    expect(await carla.reads()).toMatch(/2161.* 5,700.00/);
    await carla.visit('/year-end');
    await take('Post to master', 'Post the EOY accrual to master', 'Post');
    expect(await next()).toEqual([expect.stringMatching(/^Reversal for non-accrual .* 1 job has no accrual code/)]);
    expect((await ledger.report('HRS3050')).map((row) => row['Accrued Pay']).sort()).toEqual(['1200.00', '4500.00']);
    await server.stop();
  });
}
