// Makes the pictures in docs/images, from a demo and the example district in a scratch folder. Build first.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchBrowser } from '../libs/reporting/src/formats/browser/launch';

const VIEWPORT = { width: 1366, height: 800 };

function announced(server) {
  let printed = '';
  return new Promise((resolve, reject) => {
    server.on('close', () => reject(new Error('The demo did not start.')));
    server.stdout.on('data', (text) => {
      const [, url, password] = /Pecan is at (\S+).*The password of each is (\S+)\n/s.exec((printed += text)) ?? [];
      if (url) resolve({ url, password });
    });
  });
}

async function photograph(page, { url, password }) {
  await page.setViewport(VIEWPORT);
  const follow = (selector) => Promise.all([page.waitForNavigation(), page.locator(selector).click()]);
  // A slow request passes through a job's page, so each picture waits for something that only its own page has.
  const save = async (name, selector) => {
    await page.waitForSelector(selector);
    await page.evaluate('document.fonts.ready');
    await page.mouse.move(0, 0);
    await page.screenshot({ path: `docs/images/${name}.png` });
    console.log(`docs/images/${name}.png`);
  };

  await page.goto(`${url}/sign-in`);
  await page.type('#user', 'admin');
  await page.type('#password', password);
  await follow('button.primary');
  await save('home', '.chart');

  await follow('a[aria-label^="Run the Monthly"]');
  await follow('button::-p-text(Run calculations)');
  await save('review', '.sheet, p::-p-text(Nobody differs)');

  await page.goto(`${url}/employees?frequency=6&payStatus=Active`);
  await follow('#people tbody a');
  await follow('#paychecks tbody a');
  await page.locator('[aria-label=Amounts] a[href$="amount=incomeTax"]').click();
  await save('explain', '#explanation table');

  await page.goto(`${url}/timeline?actor=clerk`);
  await save('timeline', 'th::-p-text(What and why)');

  await page.goto(`${url}/year-end`);
  // Taller, so that one frequency's steps are all in it.
  await page.setViewport({ ...VIEWPORT, height: 1150 });
  await save('year-end', 'h1::-p-text(year end)');

  await page.setViewport(VIEWPORT);
  await page.goto(`${url}/reconciliation`);
  await save('reconciliation', 'h1::-p-text(Reconciliation)');
}

/** The first page of the register that the README's commands print. Its HTML has the same pages as its PDF. */
async function photographRegister(page, pecan) {
  pecan('import examples/pecan-grove');
  pecan('payroll run --frequency 6 --pay-date 09-25-2025 --post');
  await page.setViewport({ ...VIEWPORT, height: 1000 });
  await page.setContent(pecan('report HRS2200 --pay-date 09-25-2025 --format html'));
  await page.evaluate('document.fonts.ready');
  await (await page.$('#page-1')).screenshot({ path: 'docs/images/earnings-register.png' });
  console.log('docs/images/earnings-register.png');
}

const folder = mkdtempSync(join(tmpdir(), 'pecan-screenshots-'));
// None of the user's own settings: they may name a real ledger.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^PECAN_(?!CHROME)/.test(name)));
const argsOf = (line) => ['dist/pecan.js', '--data', folder, ...line.split(' ')];
const pecan = (line) => execFileSync(process.execPath, argsOf(line), { env, encoding: 'utf8' });
const server = spawn(process.execPath, argsOf('serve --demo --port 0'), { env, stdio: ['ignore', 'pipe', 'inherit'] });
const stopped = once(server, 'close');
let browser;
try {
  const demo = await announced(server);
  browser = await launchBrowser();
  await photograph(await browser.newPage(), demo);
  await photographRegister(await browser.newPage(), pecan);
} finally {
  await browser?.close();
  server.kill();
  await stopped;
  rmSync(folder, { recursive: true, force: true });
}
