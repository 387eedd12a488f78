import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { credentialText, openSignIn } from '@pecan/app';
import { shippedFile } from '@pecan/kernel';
import { afterEveryFile } from './clean-up';

export const PASSWORD = 'walnut ledger morning';

const running: TestServer[] = [];

afterEveryFile(() => Promise.all(running.splice(0).map((server) => server.stop())));

/** The built `pecan serve` on a data folder and a free port. Make the ledger and its roles first, with TestDistrict. */
export class TestServer {
  url = '';
  /** What it has printed, and what it has logged. */
  out = '';
  log = '';

  private constructor(
    readonly folder: string,
    readonly child: ChildProcess,
  ) {}

  static async start(folder: string, env: Record<string, string> = {}, flags = ['--port', '0']) {
    const inherited = Object.entries(process.env).filter(([name]) => !/^PECAN_(?!CHROME)/.test(name));
    const args = [shippedFile('dist', 'pecan.js'), '--data', folder, 'serve', ...flags];
    const child = spawn(process.execPath, args, { env: { ...Object.fromEntries(inherited), ...env } });
    const server = new TestServer(folder, child);
    running.push(server);
    child.stderr.on('data', (text) => (server.log += text));
    server.url = await new Promise((resolve, reject) => {
      child.on('close', () => reject(new Error(`The server stopped: ${server.log}`)));
      child.stdout.on('data', (text) => {
        const url = /Pecan is at (\S+)/.exec((server.out += text))?.[1];
        if (url) resolve(url);
      });
    });
    return server;
  }

  /** For a test that signs in by the form. Hashing is slow on purpose, so others take a session. */
  async setPassword(user: string, district?: string) {
    const store = openSignIn({ dataFolder: this.folder, district });
    await store.passwords.set(user, PASSWORD).finally(() => store.close());
  }

  /** The value of a session's cookie, its CSRF token, and an API token. */
  credentialsOf(user: string, district?: string) {
    const settings = { dataFolder: this.folder, district };
    const store = openSignIn(settings);
    try {
      const id = store.sessions.start(user);
      const token = credentialText(settings, store.tokens.create(user, 'A test', 1).secret);
      return { session: credentialText(settings, id), csrf: store.sessions.find(id)!.csrf, token };
    } finally {
      store.close();
    }
  }

  async stop() {
    if (this.child.exitCode !== null || this.child.signalCode !== null) return;
    this.child.kill();
    await once(this.child, 'close');
  }
}
