// Installs Pecan in each way that the manual gives, as someone who is not root, and does a first day's work with it.
// It needs the npm registry. Words on the command line choose among the ways: node scripts/check-install.mjs git
import { ok } from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { firstDay } from './install/first-day.mjs';
import { checkContents, checkInstallScripts } from './install/package-contents.mjs';
import { Stranger } from './install/stranger.mjs';

if (process.platform !== 'linux' || process.arch !== 'x64') {
  console.error('This check needs Linux x64, the one system for which a browser is installed with Pecan.');
  process.exit(1);
}

using stranger = new Stranger();

/** The checkout as it stands, committed or not, as a repository of the stranger's. */
async function repository() {
  const folder = stranger.folder('repository');
  const listing = ['-c', `safe.directory=${process.cwd()}`, 'ls-files', '-z', '-co', '--exclude-standard'];
  const files = execFileSync('git', listing, { encoding: 'utf8' }).split('\0');
  for (const file of files.filter((file) => existsSync(file))) cpSync(file, join(folder, file));
  stranger.give(folder);
  const git = (...words) => stranger.run(folder, ['git', '-c', 'user.name=Pecan', '-c', 'user.email=', ...words]);
  await git('init');
  await git('add', '--all');
  await git('commit', '--message', 'Pecan');
  return folder;
}

const source = await repository();
const gitUrl = () => `git+${pathToFileURL(source)}`;
let packed;
async function tarball() {
  packed ??= await stranger.run(source, ['npm', 'pack', '--pack-destination', stranger.home]);
  return join(stranger.home, packed.trim().split('\n').at(-1));
}

const WAYS = {
  git: { from: gitUrl },
  tarball: { from: tarball },
  global: { from: tarball, isGlobal: true },
  'no-browser': { from: tarball, hasBrowser: false },
};

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(WAYS)) {
  ok(name in WAYS, `There is no way ${name}. Use ${Object.keys(WAYS).join(', ')}.`);
  const { from, isGlobal = false, hasBrowser = true } = WAYS[name];
  const started = Date.now();
  const cwd = stranger.folder(name);
  const flags = ['--prefix', cwd, ...(isGlobal ? ['--global'] : []), ...(hasBrowser ? [] : ['--omit=optional'])];
  await stranger.run(cwd, ['npm', 'install', ...flags, await from()]);

  const modules = join(cwd, isGlobal ? 'lib' : '', 'node_modules');
  const folder = join(modules, 'pecan');
  checkContents(folder);
  checkInstallScripts(folder, modules);
  const program = isGlobal ? join(cwd, 'bin', 'pecan') : join(modules, '.bin', 'pecan');
  await firstDay(stranger, { program, folder, cwd, hasBrowser });
  const pdf = hasBrowser ? 'writes a PDF' : 'says what a PDF needs';
  console.log(`${name}: imports, posts, ${pdf} and serves its pages (${Math.ceil((Date.now() - started) / 1000)} s)`);
}
