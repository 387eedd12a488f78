/// <reference lib="dom" />
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import type { Office } from '../support/office';

export function everyPage(office: Office) {
  it('a request that must wait shows its progress, and forwards by itself', async () => {
    const hank = await office.signedIn('hank', '/tables/employees/record?employee=7');
    await hank.fill({ City: 'Alder Creek' });
    await hank.enter();
    // Another writer holds the log.
    const writer = new Sqlite(join(office.district.folder, 'log.sqlite'), { fileMustExist: true });
    try {
      writer.exec('BEGIN IMMEDIATE');
      await hank.click('Save these changes');
      await hank.page.waitForSelector('progress');
      await hank.inspector.inspect();
    } finally {
      writer.close();
    }
    await hank.arrive();
    expect(await hank.reads()).toContain('Done in commit');
    await hank.follow('Your jobs');
    expect(await hank.rows()).toContainEqual(expect.stringMatching(/Ended$/));
  });

  it('the pages that no journey passes are as sound as the others', async () => {
    const adam = await office.signedIn('adam', '/account');
    await adam.follow('Tasks');
    await adam.visit('/tables/district');
    await adam.visit('/employees/000003/history');
    await adam.visit('/nowhere');
    expect(await adam.reads()).toContain('Not found');
    await adam.follow('Users');
    await adam.follow('Password link for rita');
    const rita = await office.stranger();
    await rita.visit(/http\S+/.exec(await adam.reads())![0]);
    expect(await rita.reads()).toContain('You will sign in as rita');
  });

  it('the API browser lists the routes', async () => {
    // It is another project's page, so axe is not run on it. Its errors and requests still count.
    const { page } = await office.stranger();
    await page.goto(`${office.server.url}/api`);
    // Of a long list, it draws only the routes that are in sight.
    await page.waitForFunction(
      () => {
        window.scrollBy(0, 400);
        return document.body.innerText.replaceAll('\u200b', '').includes('/api/reports/HRS2200');
      },
      { polling: 100 },
    );
  });

  it('the inspection finds a barrier, a breach of the CSP, an error and another origin', async () => {
    const person = await office.stranger();
    await person.visit('/sign-in');
    expect(person.inspector.report()).toEqual([]);
    await person.page.evaluate(() => {
      document.querySelector('label')!.remove();
      document.querySelector('button')!.style.color = '#7b5230';
      document.querySelector('h1')!.setAttribute('style', 'color: red');
      console.error('Broken');
    });
    await person.inspector.inspect();
    const faults = person.inspector.report().join('\n');
    for (const fault of [/axe label/, /axe color-contrast/, /Content Security Policy/, /Broken/])
      expect(faults).toMatch(fault);

    // To someone who expects another origin, this server's own requests are foreign.
    const elsewhere = await office.stranger('https://payroll.invalid');
    await elsewhere.page.goto(`${office.server.url}/health`);
    expect(elsewhere.inspector.report()).toContain(`A request to ${office.server.url}`);
  });
}
