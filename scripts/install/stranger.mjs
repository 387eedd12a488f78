import { ok } from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { text } from 'node:stream/consumers';

const NOBODY = 65_534;
/** All that the stranger has: no compiler, no Python and no browser. git itself calls the last three. */
const PROGRAMS = ['node', 'npm', 'sh', 'git', 'basename', 'sed', 'uname'];
const WAY_TO_THE_REGISTRY = ['registry', 'cafile', 'proxy', 'https-proxy', 'noproxy'];
const NETWORK_VARIABLES = /^(NODE_EXTRA_CA_CERTS|SSL_CERT_(FILE|DIR)|(HTTPS?|NO)_PROXY)$/i;

function programNamed(name) {
  const paths = process.env.PATH.split(delimiter).map((folder) => join(folder, name));
  return realpathSync(paths.find((path) => existsSync(path)) ?? name);
}

function npmSettings(names) {
  const lines = execFileSync('npm', ['config', 'get', ...names], { encoding: 'utf8' }).matchAll(/^([\w-]+)=(.+)$/gm);
  return [...lines].filter(([, , value]) => value !== 'null').map(([, name, value]) => [`npm_config_${name}`, value]);
}

/** Someone who is not root, with an empty home and none of this checkout's settings. */
export class Stranger {
  home = realpathSync(mkdtempSync(join(tmpdir(), 'pecan-install-')));
  #identity = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
  #env;

  constructor() {
    const bin = this.folder('bin');
    for (const name of PROGRAMS) symlinkSync(programNamed(name), join(bin, name));
    // Root's cache and its settings file are closed to another user.
    const ownFiles = this.#identity.uid ? [] : ['cache', 'userconfig'];
    this.#env = {
      ...Object.fromEntries(Object.entries(process.env).filter(([name]) => NETWORK_VARIABLES.test(name))),
      ...Object.fromEntries(npmSettings([...WAY_TO_THE_REGISTRY, ...ownFiles])),
      npm_config_audit: 'false',
      npm_config_fund: 'false',
      npm_config_update_notifier: 'false',
      npm_config_prefer_offline: 'true',
      PECAN_CHROME_SANDBOX: process.env.PECAN_CHROME_SANDBOX,
      HOME: this.home,
      TMPDIR: this.folder('tmp'),
      PATH: bin,
    };
    this.give(this.home);
  }

  /** A new, empty folder of their own. */
  folder(name) {
    const folder = join(this.home, name);
    mkdirSync(folder);
    return this.give(folder);
  }

  /** Makes a folder and what is in it theirs. git refuses a repository that is another user's. */
  give(folder) {
    if (!this.#identity.uid) return folder;
    const inside = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((one) => !one.isSymbolicLink());
    for (const path of [folder, ...inside.map(({ parentPath, name }) => join(parentPath, name))])
      chownSync(path, NOBODY, NOBODY);
    return folder;
  }

  start(cwd, [program, ...args]) {
    return spawn(program, args, { cwd, env: this.#env, ...this.#identity, stdio: ['ignore', 'pipe', 'pipe'] });
  }

  async attempt(cwd, line) {
    const child = this.start(cwd, line);
    const [out, err, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
    return { status, out, err };
  }

  async run(cwd, line) {
    const { status, out, err } = await this.attempt(cwd, line);
    ok(status === 0, `${line.join(' ')} ended with status ${status}:\n${out}${err}`);
    return out;
  }

  [Symbol.dispose]() {
    rmSync(this.home, { recursive: true, force: true });
  }
}
