// Bundled, because loading a thousand small modules would take most of a short command's time.
import { defineConfig } from 'rolldown';
import manifest from './package.json' with { type: 'json' };

const bundle = (dir, input) => ({
  input,
  platform: 'node',
  tsconfig: 'tsconfig.json',
  external: Object.keys({ ...manifest.dependencies, ...manifest.devDependencies }).map(
    (name) => new RegExp(`^${RegExp.escape(name)}(/|$)`),
  ),
  output: { dir, cleanDir: true, keepNames: true, sourcemap: true, chunkFileNames: '[name]-[hash].js' },
});

export default defineConfig([
  bundle('dist', { pecan: './apps/cli/src/main.ts', worker: './apps/server/src/work/worker-main.ts' }),
  // What only this checkout runs.
  bundle('build', {
    bench: './bench/main.ts',
    'bench-pdf': './bench/pdf-main.ts',
    'bench-probe': './bench/probe-main.ts',
    'check-hledger': './scripts/check-hledger.mjs',
    reference: './scripts/reference.mjs',
    screenshots: './scripts/screenshots.mjs',
    'store-ledger': './scripts/store-ledger.mjs',
    'test-worker': './tests/processes/support/worker.mjs',
    'use-and-close': './tests/contracts/support/use-and-close.mjs',
  }),
]);
