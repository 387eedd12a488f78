import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { credentialText, openSignIn } from '@pecan/app';
import { uploadsOf } from '@pecan/demo';
import { ImportFiles } from '@pecan/importing';
import { shippedFile } from '@pecan/kernel';
import type { SyntheticLedger } from './synthetic-ledger';

/** What one user sends: a session for the pages, and a token for the API. */
export interface Credentials {
  readonly cookie: string;
  readonly authorization: string;
}

/** Adds payroll clerks, whose employee page is the fullest, and signs each of them in. */
export async function hireClerks(ledger: SyntheticLedger, count: number): Promise<Credentials[]> {
  const names = Array.from({ length: count }, (_, index) => `clerk${index + 1}`);
  const files = uploadsOf({
    users: [['User'], ...names.map((name) => [name])],
    roles: [['User', 'Role'], ...names.map((name) => [name, 'payroll'])],
  });
  await ledger.using((pecan) => pecan.execute(ImportFiles, { actor: 'bench', files }));
  const settings = { dataFolder: ledger.folder };
  const store = openSignIn(settings);
  try {
    return names.map((name) => ({
      cookie: `pecan-session=${credentialText(settings, store.sessions.start(name))}`,
      authorization: `Bearer ${credentialText(settings, store.tokens.create(name, 'Benchmark', 1).secret)}`,
    }));
  } finally {
    store.close();
  }
}

function portOf(server: ChildProcess, logPath: string): Promise<number> {
  let printed = '';
  return new Promise((resolve, reject) => {
    server.on('close', () => reject(new Error(`The server stopped: ${readFileSync(logPath, 'utf8').slice(-2000)}`)));
    server.stdout?.on('data', (text: Buffer) => {
      const port = /Pecan is at \S+:(\d+)/.exec((printed += text.toString()))?.[1];
      if (port) resolve(Number(port));
    });
  });
}

/** Runs the built `pecan serve` on a ledger, with its default settings and its log sent to a file. */
export async function whileServing<T>({ folder }: SyntheticLedger, work: (port: number) => Promise<T>): Promise<T> {
  const logPath = join(folder, 'server.log');
  const log = openSync(logPath, 'w');
  const args = [shippedFile('dist', 'pecan.js'), '--data', folder, 'serve', '--port', '0'];
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('PECAN_')));
  const server = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', log] });
  const closed = once(server, 'close');
  try {
    return await work(await portOf(server, logPath));
  } finally {
    server.kill();
    await closed;
    closeSync(log);
  }
}
