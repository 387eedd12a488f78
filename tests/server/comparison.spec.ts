import { readFileSync } from 'node:fs';
import { EXAMPLE_REGISTER } from '../scenarios/parallel-run/support';
import { csvRows, TestDistrict } from '../support/district';
import { headOf } from '../support/mesquite';
import { TestServer } from '../support/server';
import { Client, unescaped } from './support/client';

const PAYROLL = { frequency: 6, payDate: '2025-09-25' };
const VERDICT = '8 differences, for 5 of 51 employees. Not compared: 1 column.';
const files = { 'old.csv': readFileSync(EXAMPLE_REGISTER, 'utf8') };

let district: TestDistrict;
let server: TestServer;

beforeAll(async () => {
  district = await TestDistrict.example();
  for (const user of ['clerk', 'other']) await district.do('access grant', { user, role: 'payroll' });
  server = await TestServer.start(district.folder);
});

it('compares through the API, as JSON in pages or as a file, and writes nothing', async () => {
  const head = await headOf(district);
  const send = (form: object, sent: object = files) =>
    Client.of(server, 'clerk').send('/api/payroll/compare', { method: 'POST', files: { ...sent }, form: { ...form } });
  const early = { ...PAYROLL, beforePosting: 'Y' };
  const { json } = await send({ ...early, limit: 1 });
  expect(json).toMatchObject({ verdict: VERDICT, total: 8, rows: [{ Register: '742.34', Pecan: '742.33' }] });
  expect(csvRows((await send({ ...early, format: 'csv' })).text)).toHaveLength(8);
  expect((await send({ ...early, dryRun: true })).json.total).toBe(8);
  expect((await send({})).outcome).toBe('422 NOT_POSTED');
  expect((await send({ since: 1 })).outcome).toBe('400 INVALID_INPUT');
  expect((await send(early, {})).outcome).toBe('422 REGISTER_UNREADABLE');
  expect(await headOf(district)).toBe(head);
});

it("compares with a run's review on the page, and keeps the file for its user alone", async () => {
  const clerk = Client.of(server, 'clerk');
  const review = (await clerk.submit('/payroll/run', PAYROLL)).location;
  expect((await clerk.get(review)).links).toContainEqual(expect.stringMatching(/^\/payroll\/compare\?.*preview=/));
  const form = { ...PAYROLL, preview: review.split('/').at(-1) };
  const marked = { 'old.csv': files['old.csv'].replace('YARBROUGH, LENA', '<i>YARBROUGH') };
  const { location } = await clerk.submit('/payroll/compare', form, { files: marked });
  const { text } = await clerk.get(location);
  expect([unescaped(text).includes(VERDICT), text.includes('&lt;i&gt;YARBROUGH')]).toEqual([true, true]);
  expect(csvRows((await clerk.get(`${location}&format=csv`)).text)).toHaveLength(8);
  const ofAnother = await Client.of(server, 'other').get(location.replace(/preview=\w+&/, ''));
  expect(ofAnother.outcome).toBe('422 UPLOAD_EXPIRED');
});
