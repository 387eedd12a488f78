import { execFile } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { shippedFile } from '@pecan/kernel';
import { PostOffice } from '../../stand-ins/post-office';
import { commandLine } from '../../support/command-line';
import { csvRows, EXAMPLE, scratchFolder } from '../../support/district';
import { TestServer } from '../../support/server';

const spawned = async (program: string, args: string[]) => (await promisify(execFile)(program, args)).stdout;

async function pecan(env: Record<string, string>, args: string[]) {
  const { status, out, err } = await commandLine(env)('', ...args);
  // The example register is meant to differ.
  if (status !== 0 && !err.startsWith('PAY_DIFFERS'))
    throw new Error(`pecan ${args.join(' ')}\nexits ${status}: ${err}`);
  return out;
}

async function mailedLocally(env: Record<string, string>, args: string[]) {
  const office = await PostOffice.open();
  vi.stubEnv('PECAN_SMTP_URL', office.url()).stubEnv('PECAN_MAIL_FROM', env.PECAN_MAIL_FROM);
  try {
    return await pecan(env, args);
  } finally {
    vi.unstubAllEnvs();
    await office.close();
  }
}

/** For a command that is not run: it exists, and its help lists each flag. */
export async function checkFlags(args: string[]) {
  const firstFlag = args.findIndex((word) => word.startsWith('-'));
  const words = firstFlag < 0 ? args : args.slice(0, firstFlag);
  const known = (await pecan({}, [...words, '--help'])).match(/--[\w-]+/g);
  for (const flag of args.flatMap((word) => word.match(/^--(?!help$)[\w-]+/) ?? []))
    expect(known, `pecan ${args.join(' ')}`).toContain(flag);
}

const iso = (date: string) => date.replace(/(.{5})-(.{4})/, '$2-$1');
const PAY_DATES = csvRows(readFileSync(join(EXAMPLE, 'pay-dates.csv'))).toSorted((a, b) =>
  iso(a['Pay Date']!).localeCompare(iso(b['Pay Date']!)),
);
const ledgers = new Map<number, string>();

/** The data folder of the example district after so many of its payrolls. Each is posted once, for all the pages. */
async function exampleAfter(payrolls: number): Promise<string> {
  if (ledgers.has(payrolls)) return ledgers.get(payrolls)!;
  const PECAN_DATA = scratchFolder();
  const last = PAY_DATES[payrolls - 1];
  if (last) {
    cpSync(await exampleAfter(payrolls - 1), PECAN_DATA, { recursive: true });
    const which = ['--frequency', last.Frequency!, '--pay-date', last['Pay Date']!];
    await pecan({ PECAN_DATA }, ['payroll', 'run', ...which, '--post']);
  } else await pecan({ PECAN_DATA }, ['import', EXAMPLE]);
  ledgers.set(payrolls, PECAN_DATA);
  return PECAN_DATA;
}

const START = /\[the example district\]\([^)]*\), (?:before its first payroll|paid through ([\d-]{10}))/;
const { scripts } = JSON.parse(readFileSync(shippedFile('package.json'), 'utf8'));

/** Someone who types a page's commands, in a folder of their own that has the checkout's examples. */
export class Reader {
  private readonly env: Record<string, string>;
  private server?: TestServer;

  private constructor(readonly folder: string) {
    this.env = { PECAN_DATA: join(folder, 'pecan-data') };
  }

  /** The ledger is the one that the page says its examples use, or else an empty one. */
  static async of(page: string) {
    const reader = new Reader(scratchFolder());
    for (const path of ['examples', 'docs/check-backup.mjs'])
      cpSync(shippedFile(path), join(reader.folder, path), { recursive: true });
    const [start, through = ''] = START.exec(page.replace(/\s+/g, ' ')) ?? [];
    if (start) {
      const paid = PAY_DATES.filter((row) => iso(row['Pay Date']!) <= iso(through));
      cpSync(await exampleAfter(paid.length), reader.env.PECAN_DATA!, { recursive: true });
    }
    return reader;
  }

  /** Gives what the command printed, and throws if it fails. */
  async type(words: string[], env = this.env): Promise<string> {
    const [program = '', ...args] = words.map((word) => word.replace(/\$(\w+)/g, (_, name) => env[name]!));
    const [, name, value] = /^(\w+)=(.*)/.exec(program) ?? [];
    if (name && value === '$(pecan')
      return (this.env[name] = (await this.type(['pecan', ...args.with(-1, args.at(-1)!.slice(0, -1))])).trim());
    if (name) return this.type(args, { ...env, [name]: value! });
    if (args.at(-2) === '>') {
      writeFileSync(args.at(-1)!, await this.type(words.slice(0, -2), env));
      return '';
    }
    switch (program) {
      case 'npx':
        return this.type(args, env);
      case 'pecan':
        return this.pecan(args, env);
      case 'curl':
        return spawned('curl', [
          ...['--fail-with-body', '--silent', '--show-error', '--noproxy', '*'],
          ...args.map((word) => (word.includes('://') ? this.onServer(word) : word)),
        ]);
      case 'node':
        if (args[0]!.startsWith('docs/')) return spawned(process.execPath, args);
    }
    await this.checkOnly(program, args);
    return '';
  }

  stop = () => this.server?.stop();

  private async pecan(args: string[], env: Record<string, string>) {
    if (env.PECAN_EVENT_STORE || env.PECAN_READ_STORE) await checkFlags(args);
    else if (args[0] === 'serve')
      this.server = await TestServer.start(env.PECAN_DATA!, {}, [...args.slice(1), '--port', '0']);
    else return env.PECAN_SMTP_URL ? mailedLocally(env, args) : pecan(env, args);
    return '';
  }

  private onServer(address: string) {
    expect(address).toMatch(/^http:\/\/127\.0\.0\.1:4280\//);
    return address.replace('http://127.0.0.1:4280', this.server!.url);
  }

  /** These work on the checkout or the machine, and CI has steps of its own for them. */
  private async checkOnly(program: string, args: string[]) {
    expect(['npm', 'vitest', 'git', 'cd', 'bash', 'node', 'docker', 'hledger']).toContain(program);
    if (program === 'npm' && args[0] === 'run') expect(scripts).toHaveProperty([args[1]!]);
    if (program === 'docker' && args.includes('exec')) await checkFlags(args.slice(args.lastIndexOf('pecan') + 1));
  }
}
