import { randomInt } from 'node:crypto';
import { Agent, type OutgoingHttpHeaders, request } from 'node:http';
import { present } from '@pecan/kernel';
import type { Credentials } from './served-district';

export interface Route {
  readonly name: string;
  readonly credential?: keyof Credentials;
  path(employee: string): string;
  /** Text that only the right answer holds. */
  proof(employee: string): string;
}

/** One request, from before it was sent until its last byte. In milliseconds. */
export interface Sample {
  readonly route: Route;
  readonly ms: number;
}

/** One user, on one connection that stays open. */
export class Reader {
  private readonly agent = new Agent({ keepAlive: true, maxSockets: 1 });

  constructor(
    private readonly port: number,
    private readonly credentials: Credentials,
  ) {}

  async read(route: Route, employee: string): Promise<Sample> {
    const { credential } = route;
    const [path, start] = [route.path(employee), performance.now()];
    const body = await this.send(path, credential ? { [credential]: this.credentials[credential] } : {});
    const ms = performance.now() - start;
    if (!body.includes(route.proof(employee))) throw new Error(`${path} gave another answer: ${body.toString()}`);
    return { route, ms };
  }

  /** A call to the API, which is a POST if it has input. */
  async call<T>(path: string, input?: object): Promise<T> {
    const headers = { authorization: this.credentials.authorization, 'content-type': 'application/json' };
    return JSON.parse((await this.send(path, headers, input && JSON.stringify(input))).toString()) as T;
  }

  close(): void {
    this.agent.destroy();
  }

  private send(path: string, headers: OutgoingHttpHeaders, sent?: string): Promise<Buffer> {
    const options = { agent: this.agent, host: '127.0.0.1', port: this.port, method: sent ? 'POST' : 'GET' };
    return new Promise((resolve, reject) => {
      const asked = request({ ...options, path, headers }, (response) => {
        const chunks: Buffer[] = [];
        response.on('data', (chunk: Buffer) => chunks.push(chunk)).on('error', reject);
        response.on('end', () => {
          const body = Buffer.concat(chunks);
          if (response.statusCode === 200) resolve(body);
          else reject(new Error(`${path} gave status ${String(response.statusCode)}: ${body.toString()}`));
        });
      });
      asked.on('error', reject).end(sent);
    });
  }
}

/** Each reader goes round the routes, with a random employee each time and no pause, until `end` has settled. */
export async function readUntil(
  end: Promise<unknown>,
  readers: readonly Reader[],
  routes: readonly Route[],
  staff: number,
): Promise<Sample[]> {
  const samples: Sample[] = [];
  const clock = { isOver: false };
  const reading = readers.map(async (reader, first) => {
    for (let turn = first; !clock.isOver; turn++) {
      const employee = String(randomInt(staff) + 1).padStart(6, '0');
      samples.push(await reader.read(present(routes[turn % routes.length], 'a route'), employee));
    }
  });
  try {
    await Promise.race([end, ...reading]);
  } finally {
    clock.isOver = true;
  }
  await Promise.all(reading);
  return samples;
}
