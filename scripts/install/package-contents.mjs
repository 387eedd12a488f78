import { deepEqual, match, ok, throws } from 'node:assert/strict';
import { globSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const FOR_DEVELOPERS = /(^|\/)(tests?|stand-ins|bench|build|scripts)(\/|$)|\.(spec|fixture)\.|\.(ts|key|sqlite)$/;
/** The bundler heads each module's code with its path. */
const BUNDLED_SOURCE = /^\/\/ (?!.*node_modules)(\S+)\.\w+$/gm;

/** `folder` is the package as npm has installed it. */
export function checkContents(folder) {
  const read = (path) => readFileSync(join(folder, path), 'utf8');
  const files = globSync('**', { cwd: folder, exclude: ['node_modules'] });
  const sources = globSync('dist/*.js', { cwd: folder }).flatMap((file) =>
    [...read(file).matchAll(BUNDLED_SOURCE)].map(([, path]) => `${path}.`),
  );
  ok(sources.includes('apps/cli/src/main.'), 'The bundle does not say which files it was made from.');
  deepEqual(
    [...files, ...sources].filter((path) => FOR_DEVELOPERS.test(path)),
    [],
  );

  match(read('LICENSE'), /^MIT License/);
  match(read('dist/LICENSES.txt'), /^@nestjs\/core .*\n\n[^]*Copyright/m);

  const { resolve } = createRequire(join(folder, '..', 'user.js'));
  for (const name of ['pecan', 'pecan/dist/worker.js'])
    throws(() => resolve(name), { code: 'ERR_PACKAGE_PATH_NOT_EXPORTED' });
}

/** An install script could compile, download or report home. Only those that package.json has judged may be there. */
export function checkInstallScripts(folder, modules) {
  const manifestAt = (path) => JSON.parse(readFileSync(path, 'utf8'));
  const { allowScripts } = manifestAt(join(folder, 'package.json'));
  const installed = globSync(join(modules, '{,**/node_modules/}{*,@*/*}/package.json')).map(manifestAt);
  const scripted = installed.filter(({ scripts = {} }) => scripts.preinstall || scripts.install || scripts.postinstall);
  ok(installed.some(({ name }) => name === 'better-sqlite3'));
  deepEqual(
    scripted.map(({ name }) => name).filter((name) => !(name in allowScripts)),
    [],
  );
}
