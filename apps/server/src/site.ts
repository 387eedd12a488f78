import { randomBytes } from 'node:crypto';
import { districtsIn } from '@pecan/app';
import { OpenIdSignIn } from '@pecan/sign-in';
import { type Logger, pino } from 'pino';
import { District, type Member } from './district';
import { Jobs } from './http/jobs';
import { Uploads } from './pages/uploads';
import type { ServerSettings } from './settings';
import { Workshop } from './work/workshop';

/** All that one server holds. */
export class Site {
  readonly districts = new Map<string, District>();
  readonly jobs = new Jobs();
  readonly uploads = new Uploads();
  readonly log: Logger;
  readonly openId: OpenIdSignIn | undefined;
  /** Printed at the start, so that only whoever started the server can make a district's first admin. */
  readonly firstRunCode = randomBytes(12).toString('base64url');
  private readonly workshop: Workshop;

  private constructor(readonly settings: ServerSettings) {
    this.log = pino(
      { level: settings.logLevel, base: undefined, timestamp: pino.stdTimeFunctions.isoTime },
      pino.destination(2),
    );
    this.openId = settings.openId && new OpenIdSignIn(settings.openId);
    this.workshop = new Workshop();
  }

  static async open(settings: ServerSettings): Promise<Site> {
    const names = districtsIn(settings.stores);
    const site = new Site(settings);
    try {
      for (const name of names) {
        const district = await District.open({ ...settings.stores, district: name }, site.workshop);
        site.districts.set(name, district);
        await district.roster();
      }
      await site.passOverEmptyDistricts();
      return site;
    } catch (error) {
      await site.close();
      throw error;
    }
  }

  /** The districts in which no admin has a way to sign in. */
  async withoutAdmin(): Promise<District[]> {
    const found = [];
    for (const district of this.districts.values())
      if (!(await this.anyoneCanSignIn(district, ({ grants }) => grants.some(({ role }) => role === 'admin'))))
        found.push(district);
    return found;
  }

  /** It has one district, and nobody has a way to sign in to it. */
  async isNew(): Promise<boolean> {
    const [only, another] = this.districts.values();
    return only !== undefined && !another && !(await this.anyoneCanSignIn(only, () => true));
  }

  async close(): Promise<void> {
    await this.workshop.close();
    for (const district of this.districts.values()) await district.close();
  }

  /** A mistyped `--district` leaves an empty folder, which is no district to offer at sign-in. */
  private async passOverEmptyDistricts(): Promise<void> {
    for (const district of [...this.districts.values()].reverse()) {
      if (this.districts.size === 1 || (await district.pecan.ledger.head()).number > 0) continue;
      this.districts.delete(district.name);
      await district.close();
    }
  }

  private async anyoneCanSignIn(district: District, counts: (member: Member) => boolean): Promise<boolean> {
    return [...(await district.roster()).members.values()].some(
      (member) =>
        member.active &&
        counts(member) &&
        (district.signIn.passwords.has(member.user) || (this.openId && member.email)),
    );
  }
}
