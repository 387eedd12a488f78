import { randomBytes } from 'node:crypto';
import type { Progress } from '@pecan/kernel';
import type { Upload } from '@pecan/ledger';
import { parseCookie } from 'cookie';
import type { Request } from 'express';
import type { Site } from '../site';

export const COOKIES = { session: 'pecan-session', form: 'pecan-form', asOf: 'pecan-as-of', openId: 'pecan-openid' };

export type Texts = Readonly<Record<string, string | undefined>>;

const visits = new WeakMap<Request, Visit>();

/** One text for each name. A name that is given several times, as by checkboxes, is a list. */
function textsOf(given: unknown): Texts {
  const pairs = Object.entries(given ?? {}).map(([name, value]) => [name, [value].flat().filter(isText).join(',')]);
  return Object.fromEntries(pairs) as Texts;
}

const isText = (value: unknown): boolean => typeof value === 'string';

/** One request. */
export class Visit {
  readonly cookies: Texts;
  readonly query: Texts;
  sessionCsrf: string | undefined;
  progress: Progress | undefined;
  /** The method that a refusal's status goes by. A job's answer has that of the request which began it. */
  method: string;
  private madeFormToken: string | undefined;

  constructor(
    readonly request: Request,
    readonly site: Site,
  ) {
    this.method = request.method === 'HEAD' ? 'GET' : request.method;
    this.cookies = parseCookie(request.headers.cookie ?? '');
    this.query = textsOf(request.query);
    visits.set(request, this);
  }

  static of(request: Request): Visit | undefined {
    return visits.get(request);
  }

  get path(): Texts {
    return textsOf(this.request.params);
  }

  get form(): Texts {
    return textsOf(this.request.body);
  }

  get files(): Upload[] {
    const files = Array.isArray(this.request.files) ? this.request.files : [];
    return files.map(({ originalname, buffer }) => ({ name: originalname, bytes: buffer }));
  }

  get isApi(): boolean {
    return /^\/(api(\/|$)|health|ready|openapi)/i.test(this.request.path) && !/^\/api\/?$/i.test(this.request.path);
  }

  get isHtmx(): boolean {
    return this.request.headers['hx-request'] === 'true';
  }

  /** Where users reach this site. */
  get origin(): string {
    return this.site.settings.publicUrl ?? `${this.request.protocol}://${this.request.host}`;
  }

  /** What a form must send back. Before sign-in there is no session to hold it, so a cookie does. */
  get csrf(): string {
    return this.sessionCsrf ?? this.cookies[COOKIES.form] ?? (this.madeFormToken ??= randomBytes(24).toString('hex'));
  }

  get newCookies(): Texts {
    return this.madeFormToken ? { [COOKIES.form]: this.madeFormToken } : {};
  }
}
