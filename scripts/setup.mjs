// Installs and builds, each only when it is out of date, so that every README command can start with it.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

function npm(command) {
  // Through a shell, because npm is a batch file on Windows.
  const { status } = spawnSync(`npm ${command}`, { shell: true, stdio: ['ignore', 2, 2] });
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

whenChanged('node_modules/.installed', ['package-lock.json'], () => npm('ci --include=dev --no-audit --no-fund'));
whenChanged(
  'dist/.built',
  ['apps', 'libs', 'projections', 'bench', 'scripts', 'tests', 'tsconfig.json', 'rolldown.config.mjs'],
  () => npm('run build'),
);
