import { messageOf, type Problem, Refusal } from '@pecan/kernel';
import { type Browser, launch, type LaunchOptions } from 'puppeteer-core';
import { bundledEnvironment, bundledPackage, unpackBundled } from './bundled';
import { fontEnvironment } from './fontconfig';
import { installedBrowsers } from './installed';

const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Hinting would change the widths from which the columns were sized.
  '--font-render-hinting=none',
];

// Over a pipe, a browser that is denied its sandbox only closes, so its error does not say this.
const SANDBOX_REMEDY =
  'If this system denies the browser its sandbox, as containers and Ubuntu may, set PECAN_CHROME_SANDBOX to off. ';

/** Chromium's sandbox cannot run as root, nor in a container without extra privileges. */
const isSandboxed = (): boolean => process.getuid?.() !== 0 && process.env.PECAN_CHROME_SANDBOX !== 'off';

/** Starts the browser that PECAN_CHROME names; without it, the first that works of those installed and the bundled. */
export async function launchBrowser(protocolTimeout?: number): Promise<Browser> {
  const named = process.env.PECAN_CHROME;
  const programs = named ? [named] : installedBrowsers(process.env, process.platform);
  const attempts = programs.map((program) => ({ place: program, start: () => start(program, { protocolTimeout }) }));
  const bundled = named ? undefined : bundledPackage();
  if (bundled) attempts.push({ place: bundled, start: () => startBundled(bundled, protocolTimeout) });

  const problems: Problem[] = [];
  for (const attempt of attempts) {
    try {
      return await attempt.start();
    } catch (error) {
      problems.push({ place: attempt.place, message: messageOf(error).trim() });
    }
  }
  const cause = named
    ? `PECAN_CHROME names ${named}, which did not start`
    : `none ${attempts.length > 0 ? 'on this machine would start' : 'was found on this machine'}`;
  const sandbox = attempts.length > 0 && process.platform === 'linux' && isSandboxed() ? SANDBOX_REMEDY : '';
  throw new Refusal(
    'NO_BROWSER',
    `A PDF needs a browser, and ${cause}. Install Google Chrome, Chromium or Microsoft Edge, or set PECAN_CHROME ` +
      `to the full path of one. ${sandbox}The HTML format has the same pages, and prints from any browser.`,
    problems,
  );
}

async function startBundled(source: string, protocolTimeout?: number): Promise<Browser> {
  const program = await unpackBundled(source);
  return start(program, { headless: 'shell', env: bundledEnvironment(program), protocolTimeout });
}

async function start(program: string, { headless = true, env, protocolTimeout }: LaunchOptions): Promise<Browser> {
  return launch({
    executablePath: program,
    headless,
    // A debugging port would let any user of the machine read the report.
    pipe: true,
    protocolTimeout,
    args: isSandboxed() ? FLAGS : [...FLAGS, '--no-sandbox'],
    env: { ...process.env, ...(await fontEnvironment()), ...env },
  });
}
