// Bundled, because loading a thousand small modules would take most of a short command's time.
import { join } from 'node:path';
import { defineConfig } from 'rolldown';
import manifest from './package.json' with { type: 'json' };
import { bundledLicences } from './scripts/bundled-licences.mjs';
import BUNDLED from './scripts/bundled-packages.cjs';
import { leanHttp } from './scripts/lean-http.mjs';

// Nest loads these for features that Pecan does not use.
const NEST_EXTRAS = /^(@nestjs\/(microservices|websockets)|@fastify\/|class-(transformer|validator))/;

const installed = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });
const isAmong = (names, id) => names.some((name) => `${id}/`.startsWith(`${name}/`));
const apart = installed.filter((name) => !isAmong(BUNDLED, name));

const external = (id, importer = '') => isAmong(apart, id) || (importer.includes('@nestjs') && NEST_EXTRAS.test(id));

const bundle = (dir, input) => ({
  input,
  platform: 'node',
  tsconfig: 'tsconfig.json',
  external,
  // As ES modules, so that what is not used is left out.
  resolve: {
    mainFields: ['es2015', 'module', 'main'],
    alias: { rxjs: join(import.meta.dirname, 'node_modules/rxjs/dist/esm') },
  },
  plugins: [leanHttp(), bundledLicences()],
  output: { dir, cleanDir: true, keepNames: true, comments: false, chunkFileNames: '[name]-[hash].js' },
});

export default defineConfig([
  bundle('dist', {
    pecan: './apps/cli/src/main.ts',
    worker: './apps/server/src/work/worker-main.ts',
    writer: './libs/read-store/src/sqlite/writer-main.ts',
  }),
  // What only this checkout runs.
  bundle('build', {
    bench: './bench/main.ts',
    'bench-pdf': './bench/pdf-main.ts',
    'bench-probe': './bench/probe-main.ts',
    'check-hledger': './scripts/check-hledger.mjs',
    'public-names': './scripts/reference/public-names-main.ts',
    reference: './scripts/reference/main.ts',
    screenshots: './scripts/screenshots.mjs',
    'store-ledger': './scripts/store-ledger.mjs',
    'test-worker': './tests/processes/support/worker.mjs',
    'use-and-close': './tests/contracts/support/use-and-close.mjs',
  }),
]);
