import { defineConfig } from 'vitest/config';

const SLOW = {
  browser: ['browser'],
  sweeps: ['contracts', 'properties', 'server', 'sweeps'],
  faults: ['processes', 'simulation'],
};

const specsIn = (folders) => folders.map((folder) => `tests/${folder}/**/*.spec.ts`);

export default defineConfig({
  test: {
    globals: true,
    reporters: ['dot'],
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
    // Loading the product takes longer than most test files, so a worker loads it once.
    isolate: false,
    setupFiles: ['tests/support/every-file.ts'],
    execArgv: ['--enable-source-maps', '--import', './tests/support/typescript.mjs'],
    experimental: { viteModuleRunner: false, nodeLoader: false },
    projects: [
      {
        extends: true,
        test: {
          name: 'main',
          include: ['{apps,libs,projections,tests}/**/*.spec.ts'],
          exclude: specsIn(Object.values(SLOW).flat()),
        },
      },
      ...Object.entries(SLOW).map(([name, folders]) => ({ extends: true, test: { name, include: specsIn(folders) } })),
    ],
  },
});
