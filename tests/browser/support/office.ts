import type { Browser } from 'puppeteer-core';
import { launchBrowser } from '../../../libs/reporting/src/formats/browser/launch';
import { worked } from '../../support/corrected-year';
import { exampleFiles, type Row, scratchFolder, TestDistrict } from '../../support/district';
import { TestServer } from '../../support/server';
import { Person } from './person';

const ROLES = { carla: 'payroll', hank: 'personnel', audrey: 'auditor', adam: 'admin', rita: 'reporting' };

/** The commits of the example's autumn, which every journey starts from. */
export const COMMITS = {
  import: 1,
  september12: 7,
  september25: 8,
  september30: 9,
  address: 10,
  october13: 11,
  october24: 12,
};

async function autumn() {
  const district = await TestDistrict.open();
  const on = (day: string) => Object.assign(district, { now: new Date(`2025-${day}T10:00:00`) });
  await on('09-01').import(exampleFiles(), { actor: 'adam' });
  for (const [user, role] of Object.entries(ROLES)) await district.do('access grant', { actor: 'adam', user, role });
  const carla = { actor: 'carla' };
  await on('09-10').post(5, '2025-09-12', carla);
  await on('09-22').post(6, '2025-09-25', carla);
  await on('09-26').post(5, '2025-09-30', carla);
  await on('10-06').import({ employees: 'Emp Nbr,Address\n3,12 Mill Lane' }, { actor: 'hank', reason: 'She moved' });
  await on('10-09').post(5, '2025-10-13', carla);
  await on('10-21').post(6, '2025-10-24', carla);
  return on('11-17');
}

/** One ledger, server and browser for all the journeys. Each keeps to its own pay dates, so any can run alone. */
export class Office {
  district!: TestDistrict;
  server!: TestServer;
  private browser?: Browser;
  private readonly people: Person[] = [];

  async open() {
    [this.browser, this.district] = await Promise.all([launchBrowser(), autumn()]);
    this.server = await TestServer.start(this.district.folder);
    // Until an admin has a password, signing in leads to the first-run page.
    await Promise.all(['adam', 'carla'].map((user) => this.server.setPassword(user)));
  }

  /** Someone with cookies of their own, not signed in. */
  async stranger(origin = this.server.url) {
    const downloadPath = scratchFolder();
    const context = await this.browser!.createBrowserContext({ downloadBehavior: { policy: 'allow', downloadPath } });
    const page = await context.newPage();
    await page.setViewport({ width: 1366, height: 800 });
    this.people.push(new Person(page, new URL(origin).origin, downloadPath));
    return this.people.at(-1)!;
  }

  async signedIn(user: string, address: string, server = this.server) {
    const person = await this.stranger(server.url);
    const cookie = { name: 'pecan-session', value: server.credentialsOf(user).session };
    await person.page.browserContext().setCookie({ ...cookie, domain: new URL(server.url).hostname });
    await person.visit(address);
    return person;
  }

  /** Closes everyone's windows, and gives what was wrong with the pages that they saw. */
  async sendHome() {
    const people = this.people.splice(0);
    const faults = people.flatMap(({ inspector }) => inspector.report());
    for (const { page } of people) await page.browserContext().close();
    return faults;
  }

  async close() {
    await this.browser?.close();
  }
}

/** The paychecks of those dates, as they were worked out elsewhere. */
export const workedOn = (...payDates: string[]): Row[] =>
  worked('paychecks').filter((row) => payDates.includes(row['Pay Date']!));

export const of = (employee: string, rows: Row[]) => rows.filter((row) => row['Emp Nbr'] === employee);

/** 123456 is `1,234.56`. */
export const dollars = (cents: number) => (cents / 100).toLocaleString('en-US', { minimumFractionDigits: 2 });
