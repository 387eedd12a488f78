import { Agent, type ClientRequest, type IncomingHttpHeaders, type IncomingMessage, request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import type { TestServer } from '../../support/server';
import { afterEveryFile } from '../../support/clean-up';

export type Values = Record<string, string | number | boolean | undefined>;

export interface Sent {
  readonly method?: string;
  readonly query?: Values;
  readonly headers?: Record<string, string>;
  readonly json?: unknown;
  /** With `files` it goes as multipart. */
  readonly form?: Values;
  readonly files?: Record<string, string>;
  readonly body?: string | Buffer;
}

const agent = new Agent({ keepAlive: true, timeout: 60_000 });
afterEveryFile(() => agent.destroy());

const pairsOf = (values: Values = {}) =>
  Object.entries(values).flatMap(([name, value]): [string, string][] =>
    value === undefined ? [] : [[name, `${value}`]],
  );

export const addressOf = (path: string, query?: Values) =>
  pairsOf(query).length > 0 ? `${path}?${new URLSearchParams(pairsOf(query))}` : path;

export async function until<T>(found: () => T | Promise<T>): Promise<NonNullable<T>> {
  for (; ; await sleep(25)) {
    const value = await found();
    if (value) return value;
  }
}

/** HTML's text as a reader sees it. */
export const unescaped = (html: string) =>
  html
    .replace(/&#(x?\w+);/g, (_, code) => String.fromCodePoint(Number(`0${code}`)))
    .replace(/&(lt|gt|quot|amp);/g, (_, name: 'lt') => ({ lt: '<', gt: '>', quot: '"', amp: '&' })[name]);

export class Answer {
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  readonly text: string;

  constructor(
    response: IncomingMessage,
    readonly bytes: Buffer,
  ) {
    this.status = response.statusCode!;
    this.headers = response.headers;
    this.text = bytes.toString();
  }

  static to(sending: ClientRequest) {
    return new Promise<Answer>((resolve, reject) => {
      sending.on('error', reject);
      sending.on('response', (response) => resolve(buffer(response).then((bytes) => new Answer(response, bytes))));
    });
  }

  get json() {
    return JSON.parse(this.text);
  }

  get location() {
    return this.headers.location ?? '';
  }

  /** `200`, `303 /account` or `403 FORBIDDEN`, from a page or from the API. */
  get outcome() {
    if (this.status < 400) return `${this.status} ${this.location}`.trim();
    const isJson = this.headers['content-type']?.includes('problem+json');
    return `${this.status} ${isJson ? this.json.code : /<code[^>]*>([A-Z_]+)<\/code>/.exec(this.text)?.[1]}`;
  }

  get links() {
    return [...this.text.matchAll(/(?:href|hx-get)="(\/[^"]*)/g)].map(([, href]) => unescaped(href!).split('#')[0]!);
  }
}

async function encoded({ json, form, files, body }: Sent): Promise<[type?: string, body?: string | Buffer]> {
  if (json !== undefined) return ['application/json', JSON.stringify(json)];
  if (!files)
    return form ? ['application/x-www-form-urlencoded', `${new URLSearchParams(pairsOf(form))}`] : [undefined, body];
  const parts = new FormData();
  for (const [name, value] of pairsOf(form)) parts.append(name, value);
  for (const [name, text] of Object.entries(files)) parts.append('files', new Blob([text]), name);
  const whole = new Response(parts);
  return [whole.headers.get('content-type')!, Buffer.from(await whole.arrayBuffer())];
}

/** A browser with its cookies, and a program with its token. It follows no redirect but the one to a job. */
export class Client {
  cookies: Record<string, string> = {};
  headers: Record<string, string> = {};
  csrf?: string;
  /** Sent to the API, in place of the cookies. */
  token?: string;

  constructor(readonly server: TestServer) {}

  static of(server: TestServer, user: string, district?: string) {
    const { session, csrf, token } = server.credentialsOf(user, district);
    return new Client(server).with({ cookies: { 'pecan-session': session }, csrf, token });
  }

  with(changes: Partial<Client>): Client {
    return Object.assign(new Client(this.server), this, { cookies: { ...this.cookies } }, changes);
  }

  get(path: string, query?: Values, headers?: Sent['headers']) {
    return this.send(path, { query, headers });
  }

  /** A command of the API. */
  post(path: string, json: unknown, headers?: Sent['headers']) {
    return this.send(path, { method: 'POST', json, headers });
  }

  /** A page's form, with the CSRF token that the client saw last. */
  submit(path: string, form: Values = {}, more: Sent = {}) {
    return this.send(path, { method: 'POST', form: { csrf: this.csrf, ...form }, ...more });
  }

  /** A request whose body is still to be written. */
  begin(path: string, { method = 'GET', query, headers }: Sent, own: Agent | false = false) {
    const cookie = Object.entries(this.cookies).map((pair) => pair.join('='));
    const proof = this.token && path.startsWith('/api/') ? { authorization: `Bearer ${this.token}` } : { cookie };
    const all = { ...proof, ...this.headers, ...headers };
    return request(this.server.url, { path: addressOf(path, query), method, headers: all, agent: own });
  }

  async send(path: string, sent: Sent = {}): Promise<Answer> {
    const answer = await this.exchange(path, sent);
    const job = /^\/jobs\/\w+$/.exec(answer.location)?.[0];
    if (!job) return answer;
    return until(async () => {
      const latest = await this.exchange(job, { query: { download: 'Y' } });
      return latest.links.includes(`${job}/progress`) ? undefined : latest;
    });
  }

  private async exchange(path: string, sent: Sent) {
    const [type, body] = await encoded(sent);
    const headers = { ...(type && { 'content-type': type }), ...sent.headers };
    const answer = await Answer.to(this.begin(path, { ...sent, headers }, agent).end(body));
    for (const line of answer.headers['set-cookie'] ?? []) {
      const [, name = '', value] = /^([^=]+)=([^;]*)/.exec(line)!;
      if (value) this.cookies[name] = value;
      else delete this.cookies[name];
    }
    this.csrf = /name="csrf" value="([^"]+)"/.exec(answer.text)?.[1] ?? this.csrf;
    return answer;
  }
}
