import { scratchFolder, type TestDistrict } from '../support/district';
import { OCTOBER } from '../support/mesquite';
import { TestServer } from '../support/server';
import { Client, unescaped } from './support/client';
import { office } from './support/office';

let district: TestDistrict;
let admin: Client;

beforeAll(async () => {
  const folder = scratchFolder();
  district = await office(folder);
  admin = Client.of(await TestServer.start(folder), 'admin');
});

const LEAVE = { 'timelev6.txt': '00000100000101    00100020251008' };

it('a layout is uploaded with its pay date, by the API and by its page', async () => {
  const sent = { method: 'POST', query: { dryRun: true }, form: { payDate: OCTOBER }, files: LEAVE };
  expect((await admin.send('/api/leave/import', sent)).json.summary).toContain('1 line of leave');
  expect((await admin.get('/commands/leave-import')).text).toMatch(
    /action="\/commands\/leave-import"[^]*name="payDate"/,
  );
  const { location } = await admin.submit('/commands/leave-import', { payDate: OCTOBER }, { files: LEAVE });
  expect((await admin.get(location)).text).toContain('1 line of leave');
  await admin.submit(location);
  expect((await admin.send('/api/leave/import', sent)).json.summary).toContain('Nothing differs');
});

it('a file that nothing knows leads to a mapping, which then reads it', async () => {
  const files = { 'coaches.csv': 'Badge,Who,Duty,Pay\n1,Alder,20,75' };
  const upload = () => admin.submit('/commands/import', { payDate: OCTOBER, mapping: '' }, { files });
  const path = '/tables/column-mappings/new';
  expect((await upload()).links).toContain(path);
  const { text } = await admin.get(path, {
    mapping: 'Coaches',
    table: 'extra-duty-transmittals',
    headings: 'Badge\tWho\tDuty\tPay',
  });
  const hidden = [...text.matchAll(/type="hidden" name="(.*?)" value="(.*?)"/g)].map(([, name, value]) => [
    name,
    unescaped(value!),
  ]);
  const chosen = { 'column-0': 'Emp Nbr', 'column-2': 'Extra Duty Code', 'column-3': 'Amount' };
  await admin.submit(
    (await admin.submit('/tables/column-mappings/record', { ...Object.fromEntries(hidden), ...chosen })).location,
  );
  expect((await admin.get((await upload()).location)).text).toContain('<ins>75.00</ins>');
});

it.each([
  ['/api/export', { format: 'xlsx' }, 'tables.xlsx', /^Nothing differs: \d+/],
  ['/api/export', { table: 'employees', asOf: 1 }, 'employees.csv', /^Nothing differs: 4/],
  ['/api/template', {}, 'tables.zip', /^Nothing differs$/],
  ['/tables', { format: 'csv' }, 'tables.zip', /^Nothing differs: \d+/],
  ['/tables/jobs', { format: 'xlsx', blank: 'Y' }, 'jobs.xlsx', /^Nothing differs$/],
])('%s with %j gives %s, which imports again', async (path, query, name, summary) => {
  const { headers, bytes } = await admin.get(path, query);
  expect(headers['content-disposition']).toContain(name);
  expect((await district.import({ [name]: bytes }, { dryRun: true })).summary).toMatch(summary);
});
