import { TrsOffice } from '../../scenarios/trs/office';
import { TestServer } from '../../support/server';
import type { Office } from '../support/office';

export function filings(office: Office) {
  it("a clerk takes November's TRS reporting, with October's void in it, from extract to Finance", async () => {
    const trs = await TrsOffice.of([{}, {}]);
    trs.ledger.now = new Date('2025-11-03T12:00:00Z');
    await trs.close('2025-10');
    await trs.pay('2025-11');
    await trs.void('2025-10');
    await trs.ledger.do('access grant', { user: 'carla', role: 'payroll' });
    const server = await TestServer.start(trs.ledger.folder);
    const carla = await office.signedIn('carla', '/filings', server);
    const next = async () => (await carla.rows('November 2025')).filter((row) => / Next /.test(row));
    const take = async (command: string, confirmation: string) => {
      await carla.follow(command);
      await carla.follow('Preview');
      await carla.follow(confirmation);
      expect(await carla.reads()).toContain('Done in commit');
      await carla.follow('Back to the TRS steps');
    };

    await carla.follow('Record the TRS deposit', 'Deposit for October 2025');
    await carla.follow('Preview');
    await carla.follow('Post the journal');
    await carla.visit('/filings');
    expect(await next()).toEqual([expect.stringMatching(/^Extract/)]);
    await carla.follow('Open the table: Held back');
    await carla.follow('Add');
    expect((await carla.field('TRS Month')).value).toBe('2025-11');
    await carla.visit('/filings');
    await take('Extract for TRS', 'Keep this extract');
    expect((await next())[1]).toMatch(/^Regular Payroll .* 2 RP20, 1 RP25; 0 errors.* Overdue since 12-05-2025/);
    await carla.follow('TRS Regular Payroll (RP) Records');
    await carla.follow('Correct…');
    // The calendar has 15 days in November.
    expect(await carla.reads()).toContain('Extracted with 15 days, 40 hours scheduled a week.');
    await carla.follow('Correct…: Days, hours and position of RP20 02');
    await carla.fill({ 'Days Worked': '14', 'Report As': '03' });
    await carla.follow('Preview');
    expect((await carla.field('Report As')).description).toContain('void the paycheck, and reissue it');
    await carla.fill({ 'Report As': '' });
    await carla.follow('Preview');
    await carla.follow('Save these changes');
    await carla.follow("Back to the employee's TRS records");
    expect(await carla.rows('Telling TRS')).toContainEqual(expect.stringMatching(/^Extract Next/));
    await take('Extract for TRS', 'Keep this extract');
    await carla.visit('/filings/records?trsMonth=2025-11&employee=1');
    expect(await carla.reads()).toContain('Extracted with 14 days');
    await carla.follow('Void a paycheck');
    expect((await carla.field('Pay Date')).value).toBe('11-25-2025');
    await carla.visit('/filings');
    for (let file = 0; file < 3; file++) await take('Record the submission to TRS', 'TRS has it');
    await take('Record the TRS deposit', 'Post the journal');
    await take('Interface TRS to Finance', 'Interface');
    await take('Interface the on-behalf journal', 'Interface');
    // With November done, the page opens on December.
    await carla.follow('November 2025');
    expect(await next()).toEqual([]);
    await carla.follow('TRS Deposit Summary');
    expect(await carla.reads()).toMatch(/Member deposit .*825.00 -412.50 412.50/);
    await carla.visit('/filings');
    await carla.follow('State and federal');
    expect(await carla.reads()).toMatch(/Form 941, 2025-Q4.*W-2s, 2025.*Texas 2025-Q4/);
    await server.stop();
  });
}
