import { planning, teacher } from '../../scenarios/next-year/office';
import { TestServer } from '../../support/server';
import { SmallDistrict } from '../../support/small-district';
import type { Office } from '../support/office';

export function newYear(office: Office) {
  it("personnel gives a group its year's leave, and reads it before and after", async () => {
    const { ledger } = await SmallDistrict.of({ 'leave-balances': [{ 'Leave Type': '08', Balance: 25 }] });
    await ledger.do('access grant', { user: 'perla', role: 'personnel' });
    const server = await TestServer.start(ledger.folder);
    const perla = await office.signedIn('perla', '/commands/mass-leave-increment', server);
    await perla.fill({ 'School Year': '2027', Increment: '08=5', 'Pay Type': 'E' });
    await perla.follow('Preview');
    const change = /Okafor, Wren.*End Bal\s+25\.000\s+30\.000/s;
    expect(await perla.reads()).toMatch(change);
    await perla.follow('Increment it');
    await perla.follow('Mass Update Report: every change, to read or print');
    expect(await perla.reads()).toMatch(change);
    await server.stop();
  });

  it('an admin plans next year, moves it, and follows a check to the employee who fails it', async () => {
    const { ledger } = await planning([
      teacher(),
      teacher({}, { 'Last Name': 'Yarrow', 'Unemployment Eligible': 'N' }),
    ]);
    await ledger.do('access grant', { user: 'adam', role: 'admin' });
    const server = await TestServer.start(ledger.folder);
    const adam = await office.signedIn('adam', '/next-year', server);
    for (const [command, confirmation] of [
      ["Start next year's plan", 'Start the plan'],
      ['Move planned tables to the current year', 'Move them'],
      ['Move planned staff to the current year', 'Move them'],
    ] as const) {
      await adam.follow(command);
      await adam.follow('Preview');
      await adam.follow(confirmation);
      await adam.follow("Back to the new year's steps");
    }
    expect(await adam.reads()).toContain('First paid on 09-25-2026: 2 moved, 0 to move.');
    await adam.follow('Show 1: Only student workers are exempt from unemployment');
    expect(await adam.reads()).toMatch(/Yarrow, Wren.*Is not Unemployment Eligible/);
    await server.stop();
  });

  it('a clerk builds positions, and vacates a billet from their page', async () => {
    const { ledger } = await planning([teacher(), teacher({}, { 'Last Name': 'Yarrow' })]);
    await ledger.do('access grant', { user: 'adam', role: 'admin' });
    const server = await TestServer.start(ledger.folder);
    const adam = await office.signedIn('adam', '/positions', server);
    for (const name of ['Build positions from payroll', 'Preview', 'Save these positions', 'Back to Positions'])
      await adam.follow(name);
    expect(await adam.reads()).toMatch(/Yarrow, Wren 000002\s+60,000.00\s+60,000.00/);
    await adam.follow('Vacate billet 2 of RTCHR-1');
    await adam.fill({ 'Last Day': '12-19-2025' });
    for (const name of ['Preview', 'Vacate it', 'Back to Positions', 'Fill billet 2 of RTCHR-1'])
      await adam.follow(name);
    expect(await adam.field('Billet')).toMatchObject({ value: '2' });
    await server.stop();
  });
}
