import { strFromU8, unzipSync } from 'fflate';
import { PDFDocument } from 'pdf-lib';
import { textOf } from '../../libs/reporting/src/formats/pdf-text.fixture';
import { csvRows, scratchFolder } from '../support/district';
import { ANN, lines, SEPTEMBER } from '../support/mesquite';
import { TestServer } from '../support/server';
import { addressOf, type Answer, Client, unescaped } from './support/client';
import { DERIVED } from './support/derived-routes';
import { office, PAID, UNPAID } from './support/office';
import { WRITTEN } from './support/written-routes';

const MARKUP = `"'><script>x</script>`;
const NAMES = ['<script>x</script>', '=1+1', "O'Rourke"];
const DISTRICT = '=2+2 <script>y</script> ISD';

const awkward = (text: string) =>
  text
    .replace('Alder', NAMES[0]!)
    .replace('Muñoz-Peña de la Garza', NAMES[1]!)
    .replace('Cedar', NAMES[2]!)
    .replace('Pecan Grove ISD', DISTRICT)
    .replace(/The admin|Teachers?\b|Credit Union|General Fund|Pecan Grove High School|Local/g, '<script>z</script>');

let admin: Client;

beforeAll(async () => {
  const ledger = await office(scratchFolder(), undefined, awkward);
  admin = Client.of(await TestServer.start(ledger.folder), 'admin');
});

/** A page's own scripts all have a source. */
function shown({ text }: Answer) {
  expect(/.{0,60}(<script>|"'>).{0,30}/.exec(text)?.[0]).toBeUndefined();
  return unescaped(text);
}

describe('in pages', () => {
  it('names stay text on every page', async () => {
    const pages = Object.entries({ ...DERIVED, ...WRITTEN }).filter(
      ([route, { prepare }]) => /^GET (?!\/api)/.test(route) && !prepare,
    );
    const addresses = [
      ...pages.map(([route, { path, query }]) => addressOf(path ?? route.slice(4), query)),
      ...[`/tables/employees/record?employee=${ANN}`, '/tables/district/record', '/search?q=000001', '/timeline/1'],
      `/paychecks/${SEPTEMBER}/6/${ANN}/0?amount=net`,
    ];
    let all = '';
    for (const address of addresses) all += shown(await admin.get(address));
    for (const name of [...NAMES, DISTRICT, '<script>z</script>']) expect(all).toContain(name);
    expect(shown(await admin.get('/users'))).toContain('<script>z</script>');
    const { location } = await admin.submit('/payroll/run', UNPAID);
    for (const path of [location, `${location}/changes`]) expect(shown(await admin.get(path))).toContain(NAMES[0]);
  });

  it('a reason, and the names of a saved report, a token and a file, stay text', async () => {
    const files = { 'funds.csv': lines('Fund,Description', '199,General') };
    const { location } = await admin.submit('/commands/import', {}, { files });
    await admin.submit(location, { reason: MARKUP });
    await admin.submit('/reports/HRS7350/saved', { savedAs: MARKUP });
    await admin.submit('/account/tokens', { name: MARKUP });
    for (const path of ['/timeline', '/undo', '/reports', '/reports/HRS7350', '/account'])
      expect([path, shown(await admin.get(path)).includes(MARKUP)]).toEqual([path, true]);
    const refused = await admin.submit('/commands/import', {}, { files: { '<script>.csv': 'A,B' } });
    expect(shown(refused)).toContain('<script>.csv');
  });

  it('what is typed into a search, a filter, a form or an address stays text', async () => {
    const part = encodeURIComponent(MARKUP);
    const answers = [
      ...['/employees', '/search', '/users'].map((path) => admin.get(path, { q: MARKUP })),
      ...['/tables/', '/reports/', '/commands/'].map((path) => admin.get(path + part)),
      admin.get('/timeline', { actor: MARKUP }),
      admin.get('/reports/HRS7350', { show: 'Y', employee: MARKUP, linesOf: MARKUP }),
      admin.submit('/commands/access-grant', { user: MARKUP, fullName: MARKUP }),
      admin.with({ cookies: { ...admin.cookies, 'pecan-as-of': part } }).get('/tables'),
      new Client(admin.server).get('/first-run', { code: MARKUP, district: MARKUP }),
    ];
    for (const answer of await Promise.all(answers)) expect(shown(answer)).toContain('<script>x</script>');
  });
});

describe('in files', () => {
  const register = (format: string) => admin.get('/api/reports/HRS2200', { ...PAID, format });
  const WHOLE_NAMES = ['<script>x</script>, Ann', '=1+1, Béa', "O'Rourke, Cal"];

  it('a CSV cell never begins a formula', async () => {
    const names = csvRows((await register('csv')).text).map((row) => row['Employee Name']);
    expect(new Set(names)).toEqual(new Set([WHOLE_NAMES[0], `'${WHOLE_NAMES[1]}`, WHOLE_NAMES[2]]));
    const staff = csvRows((await admin.get('/tables/employees', { format: 'csv' })).text);
    expect(staff.map((row) => row['Last Name'])).toEqual([NAMES[0], "'=1+1", NAMES[2], 'Dogwood']);
    expect((await admin.get('/tables/district', { format: 'csv' })).text).toContain(`Name,'${DISTRICT}`);
  });

  it('a workbook has the names as strings, and no formula', async () => {
    for (const { bytes } of [await register('xlsx'), await admin.get('/tables/employees', { format: 'xlsx' })]) {
      const xml = Object.values(unzipSync(new Uint8Array(bytes)))
        .map((part) => strFromU8(part))
        .join('');
      expect(xml).not.toMatch(/<f[ >]|<script/);
      for (const name of NAMES) expect(unescaped(xml.replaceAll('&apos;', "'"))).toContain(`>${name}`);
    }
  });

  it('a PDF and an HTML file print them', async () => {
    const pdf = await admin.get('/reports/HRS2200', { ...PAID, format: 'pdf' });
    const printed = (await PDFDocument.load(new Uint8Array(pdf.bytes))).getPages().map(textOf).join('');
    for (const text of [printed, shown(await register('html'))])
      for (const name of [...WHOLE_NAMES, DISTRICT]) expect(text).toContain(name);
  });
});

describe('in headers', () => {
  it("a file's name holds nothing that a user typed, and a browser does not open it as a page", async () => {
    for (const format of ['csv', 'html', 'text']) {
      const { headers } = await admin.get('/reports/hrs2200', { ...PAID, format });
      expect(headers['content-disposition']).toMatch(/^attachment; filename=HRS2200-[\d-]{10}\.[a-z]+$/);
    }
  });

  it('a line break begins no header', async () => {
    const text = `a\r\nX-Added: ${MARKUP}`;
    const answers = [
      await admin.get('/commands/payroll-run', { payDate: text }),
      await admin.submit('/as-of', { next: `/${text}` }),
      await new Client(admin.server).get('/employees', { q: text }),
    ];
    for (const { status, headers, location } of answers)
      expect([status, headers['x-added'], location]).toEqual([303, undefined, expect.stringMatching(/^\/[^\s<>"]*$/)]);
  });
});
