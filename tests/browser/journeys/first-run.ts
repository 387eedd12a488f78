import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { EXAMPLE, scratchFolder } from '../../support/district';
import { PASSWORD, TestServer } from '../../support/server';
import type { Office } from '../support/office';

export function firstRun(office: Office) {
  it('a new district makes its admin, and imports its files after a preview', async () => {
    const server = await TestServer.start(scratchFolder());
    const admin = await office.stranger(server.url);
    await admin.visit(/open (\S+)/.exec(server.out)![1]!);
    await admin.fill({ User: 'nora', 'Full Name': 'Nora Vance', 'New password': PASSWORD, 'Password again': PASSWORD });
    await admin.enter();

    const upload = async (...names: string[]) => {
      await (await admin.control('CSV files or a workbook')).uploadFile(...names.map((name) => join(EXAMPLE, name)));
      await admin.follow('Preview');
    };
    await upload('deductions.csv');
    expect(await admin.reads()).toMatch(/IMPORT_REFUSED deductions.csv/);
    await upload(...readdirSync(EXAMPLE));
    expect(await admin.reads()).toContain('Nothing is written yet');
    expect(await admin.reads()).toContain('New district');
    await admin.follow('Save these changes');
    await admin.follow('Go to Home');
    expect(await admin.reads()).toContain('Next pay dates');
    await admin.follow('Employees');
    expect(await admin.reads()).toMatch(/Pecan Grove ISD.* 60 employees/);
    await server.stop();
  });
}
