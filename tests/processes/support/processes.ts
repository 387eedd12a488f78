import { type ChildProcess, spawn } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { shippedFile } from '@pecan/kernel';
import { afterEveryFile } from '../../support/clean-up';

export type Env = Readonly<Record<string, string>>;

/** How a command ended. One that was killed has no status. */
export interface Result {
  readonly status: number | undefined;
  readonly out: string;
  readonly err: string;
}

/** `pecan` on one ledger. */
export type Pecan = (...args: string[]) => Promise<Result>;

/** How far a command has come. `answered` is its first output, which acknowledges a commit. */
export type Stage = 'started' | 'resetting' | 'reset' | 'appending' | 'appended' | 'answered';

/** Long enough for a machine many times slower, so that only a hang meets it. */
export const PATIENCE_MS = 30 * 60_000;

const running = new Map<ChildProcess, Promise<unknown>>();

afterEveryFile(async () => {
  for (const child of running.keys()) child.kill('SIGKILL');
  await Promise.all(running.values());
});

function start([program, ...args]: string[], env: Env = {}) {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('PECAN_'));
  const child = spawn(program!, args, { env: { ...Object.fromEntries(inherited), ...env } });
  const closed = new Promise<number | undefined>((resolve) => child.on('close', (code) => resolve(code ?? undefined)));
  running.set(child, closed);
  void closed.then(() => running.delete(child));
  // A child may be killed while it is being written to.
  child.stdin.on('error', () => undefined);
  return { child, closed };
}

/** The built command as a user starts it. `through` is a program that runs the rest of its arguments. */
export function launch(env: Env, args: string[], through: string[] = []) {
  const main = shippedFile('dist', 'pecan.js');
  const { child, closed } = start([...through, process.execPath, main, ...args], env);
  const seen = { out: '', err: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (seen.out += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (seen.err += text));
  return { child, seen, ended: closed.then((status): Result => ({ status, ...seen })) };
}

/** A loaded `pecan` process, which runs one command at a time and opens the stores afresh for each. */
export class Worker extends EventEmitter<{ stage: [stage: Stage, at: number] }> {
  private out = '';
  private crash = '';
  private finish: (result: Result) => void = () => undefined;

  private constructor(private readonly process: ReturnType<typeof start>) {
    super();
    process.child.stderr.setEncoding('utf8').on('data', (text) => (this.crash += text));
    // A line that a kill has cut short is never heard.
    let unfinished = '';
    process.child.stdout.setEncoding('utf8').on('data', (text) => {
      const lines = (unfinished + text).split('\n');
      unfinished = lines.pop()!;
      for (const line of lines) this.hear(line);
    });
  }

  static async start() {
    const worker = new Worker(start([process.execPath, shippedFile('build', 'test-worker.js')]));
    const { status, err } = await worker.nextResult();
    if (status !== 0) throw new Error(`The worker did not start. Has dist been built?\n${err}`);
    return worker;
  }

  static several(count: number) {
    return Promise.all(Array.from({ length: count }, () => Worker.start()));
  }

  /** With `dieAt`, it is killed on entering that stage for the nth time. */
  run(env: Env, args: string[], dieAt?: readonly [Stage, number]) {
    this.process.child.stdin.write(`${JSON.stringify({ env, args, dieAt })}\n`);
    return this.nextResult();
  }

  at(env: Env): Pecan {
    return (...args) => this.run(env, args);
  }

  async kill() {
    this.process.child.kill('SIGKILL');
    await this.process.closed;
  }

  private nextResult() {
    this.out = '';
    return new Promise<Result>((resolve) => {
      this.finish = resolve;
      void this.process.closed.then(() => resolve({ status: undefined, out: this.out, err: this.crash }));
    });
  }

  private hear(line: string) {
    const { ready, stage, at, out, status, err = '' } = JSON.parse(line);
    if (out !== undefined) {
      if (this.out === '') this.emit('stage', 'answered', at);
      this.out += out;
    } else if (stage) this.emit('stage', stage, at);
    else this.finish({ status: ready ? 0 : status, out: this.out, err });
  }
}

/** The output of a command that must go through. */
export async function done(command: Promise<Result> | Result) {
  const { status, out, err } = await command;
  expect({ status, err }).toEqual({ status: 0, err: '' });
  return out;
}

export const json = async (pecan: Pecan, ...args: string[]) => JSON.parse(await done(pecan(...args, '--json')));

/** A refusal is exit status 1, a code and a sentence, and never a stack trace. */
export function refusalCode({ status, err }: Result) {
  expect({ status, err }).toEqual({ status: 1, err: expect.stringMatching(/^[A-Z_]+: \S.*\.\n/) });
  expect(err).not.toMatch(/^\s+at /m);
  return err.slice(0, err.indexOf(':'));
}

/** Repeats a step until the work has ended, and once more after that. */
export async function meanwhile<T>(work: Promise<T>, step: () => Promise<unknown>) {
  let ended = false;
  void Promise.allSettled([work]).then(() => (ended = true));
  while (!ended) await step();
  await step();
  return work;
}
