// Installs and builds, each only when it is out of date, so that every README command can start with it.
// With --prepare it is npm that calls, at the end of an install of its own. That is how an install from git is built.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

function refuse(message) {
  console.error(message);
  process.exit(1);
}

const leastNode = Number(/\d+/.exec(JSON.parse(readFileSync('package.json', 'utf8')).engines.node));
if (Number.parseInt(process.versions.node, 10) < leastNode)
  refuse(`Pecan needs Node.js ${leastNode} or later, and this is ${process.version}. See https://nodejs.org.`);

// npm builds a clone with a second npm, which inherits --global and so links the command to a folder about to be deleted.
if (process.env._PACOTE_NO_PREPARE_ && process.env.npm_config_global === 'true')
  refuse(
    'npm cannot build a global install from git. Run npm pack with that URL, and install the file that it writes.',
  );

function npm(command) {
  // Through a shell, because npm is a batch file on Windows. The settings of the npm that calls are inherited, and it
  // may be making a global install or a dry run.
  const line = `npm --no-global --location=project --no-dry-run ${command}`;
  const { status } = spawnSync(line, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

function filesUnder(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path).flatMap((name) => filesUnder(join(path, name)));
}

function whenChanged(stamp, paths, step) {
  const hash = createHash('sha256').update(process.versions.modules);
  for (const file of paths.flatMap(filesUnder).sort()) hash.update(file).update(readFileSync(file));
  const now = hash.digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === now) return;
  step();
  writeFileSync(stamp, now);
}

// No package needs its install script, and Pecan's own would call this file again.
const install = () => npm('ci --include=dev --include=optional --ignore-scripts --no-audit --no-fund');

if (!process.argv.includes('--prepare')) whenChanged('node_modules/.installed', ['package-lock.json'], install);
else if (!existsSync('node_modules/rolldown')) install();

const SOURCES = ['apps', 'libs', 'projections', 'bench', 'scripts', 'tests'];
whenChanged('dist/.built', [...SOURCES, 'package-lock.json', 'tsconfig.json', 'rolldown.config.mjs'], () =>
  npm('run build'),
);
