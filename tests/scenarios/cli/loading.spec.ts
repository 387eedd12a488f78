import { execFileSync } from 'node:child_process';
import { shippedFile } from '@pecan/kernel';
import { TestDistrict } from '../../support/district';

const SPY = `import { registerHooks } from 'node:module';
  registerHooks({ resolve: (name, context, next) => (console.log('loads', name), next(name, context)) });`;

it('a report as CSV loads none of the heavy packages, which would slow every command', async () => {
  const { folder } = await TestDistrict.example();
  const pecan = ['--import', `data:text/javascript,${encodeURIComponent(SPY)}`, shippedFile('dist', 'pecan.js')];
  const out = execFileSync(process.execPath, [...pecan, '--data', folder, 'report', 'HRS7350', '--format', 'csv']);
  // Importing http loads undici with it.
  const heavy =
    /(?<=^loads )(better-sqlite3|puppeteer|pdf-lib|handlebars|\w+-excel-file|express|mongodb|@eventstore|(node:)?http)/gm;
  expect(out.toString().match(heavy)).toEqual(['better-sqlite3']);
});
