import { chmodSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { installedBrowsers } from './installed';
import { launchBrowser } from './launch';
import { keptFolder } from './private-folder';

const environment = process.env;
const onLinux = process.platform === 'linux' ? it : it.skip;
let scratch: string;

beforeEach(() => {
  scratch = mkdtempSync(join(tmpdir(), 'pecan-browser-'));
  process.env = { PATH: scratch, XDG_CACHE_HOME: scratch };
});

afterEach(() => {
  process.env = environment;
  rmSync(scratch, { recursive: true });
});

function touch(...path: string[]): string {
  const file = join(scratch, ...path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, '');
  return file;
}

describe('finding a browser', () => {
  it('prefers Chrome to Edge on the PATH', () => {
    const [edge, chrome] = [touch('microsoft-edge'), touch('google-chrome')];
    expect(installedBrowsers({ PATH: scratch }, 'linux')).toEqual([chrome, edge]);
  });

  it('knows where Windows keeps Edge', () => {
    const edge = touch('Microsoft', 'Edge', 'Application', 'msedge.exe');
    expect(installedBrowsers({ 'PROGRAMFILES(X86)': scratch }, 'win32')).toEqual([edge]);
  });

  onLinux('refuses when there is none', async () => {
    vi.spyOn(process, 'arch', 'get').mockReturnValueOnce('riscv64'); // For which no browser is bundled.
    await expect(launchBrowser()).rejects.toMatchObject({ code: 'NO_BROWSER', problems: [] });
  });

  onLinux('speaks of the sandbox only when one that had it would not start', async () => {
    const message = () => launchBrowser().catch((refusal) => refusal.message);
    const user = vi.spyOn(process, 'getuid').mockReturnValue(1000);
    onTestFinished(() => user.mockRestore());
    process.env.PECAN_CHROME = join(scratch, 'missing');
    expect(await message()).toContain('set PECAN_CHROME_SANDBOX to off');
    process.env.PECAN_CHROME_SANDBOX = 'off';
    expect(await message()).toMatch(/^(?!.*SANDBOX).*Install Google Chrome/);
  });
});

describe('a kept folder', () => {
  onLinux('is whole, and there once, when two fill it together', async () => {
    const fill = (name: string) => keptFolder('kept', (draft) => writeFile(join(draft, name), ''));
    const [first, second] = await Promise.all([fill('a'), fill('b')]);
    expect(second).toBe(first);
    expect(readdirSync(first)).toHaveLength(1);
    expect(readdirSync(join(scratch, 'pecan'))).toEqual(['kept']);
  });

  onLinux('is not left half filled', async () => {
    await expect(keptFolder('kept', () => Promise.reject(new Error('Disk full')))).rejects.toThrow('Disk full');
    expect(readdirSync(join(scratch, 'pecan'))).toEqual([]);
  });

  onLinux('is never taken from where others can write', async () => {
    touch('pecan', 'kept', 'planted');
    chmodSync(join(scratch, 'pecan'), 0o777);
    const folder = await keptFolder('kept', () => Promise.resolve());
    expect(readdirSync(folder)).toEqual([]);
    rmSync(folder, { recursive: true });
  });
});
