import { join } from 'node:path';
import { commandLine } from '../../support/command-line';
import { refusalOf, scratchFolder, type TestDistrict } from '../../support/district';
import { granted } from '../../support/signed-in';
import { PASSWORD, PostOffice } from '../../stand-ins/post-office';
import { littleCreek, readPdf } from './staff';

const MAIL = 'salary-information mail';
const [ANN, BEA, CAL] = ['ann@creek.example', 'bea@home.example', 'cal@home.example'];

let original: TestDistrict;
let district: TestDistrict;
let office: PostOffice;

beforeAll(async () => {
  original = (await littleCreek()).ledger;
});

beforeEach(async () => {
  district = await original.copy();
  office = await PostOffice.open();
  Object.assign(process.env, { PECAN_SMTP_URL: office.url(), PECAN_MAIL_FROM: 'payroll@creek.example' });
});

afterEach(async () => {
  delete process.env.PECAN_SMTP_URL;
  delete process.env.PECAN_MAIL_FROM;
  await office.close();
});

const mail = (given = {}) => district.do(MAIL, given);
const noticesOf = ({ notices }: Awaited<ReturnType<typeof mail>>) =>
  notices.map(({ code, employee }) => `${code} ${Number(employee)}`);
const log = async () => (await district.report('mail-log')).map((row) => `${row.To} ${row.Status}`);

test('each employee gets one message with only their own sheet, and nothing else ever sends it again', async () => {
  const given = { employee: '1,2,3,4', message: 'Dear colleague,\r\n\r\nPlease sign.', idempotencyKey: 'fall' };
  const sent = await mail(given);
  expect(sent.summary).toBe('E-mail sent to 3 employees: Your salary information for 2025-26');
  const own = [/Abara|000001|61,800/, /Brandt|000002|84,000/, /Cruz|000003|47,520/];
  for (const [at, salary] of ['61,800.00', '84,000.00', '47,520.00'].entries()) {
    const { to, text, from, attachments } = office.received[at]!;
    expect([to, text.trim()]).toEqual([[[ANN, BEA, CAL][at]], 'Dear colleague,\n\nPlease sign.']);
    expect(from.value).toEqual([{ name: 'Little Creek ISD', address: 'payroll@creek.example' }]);
    expect(attachments).toMatchObject([{ filename: 'salary-information-2025-26.pdf', contentType: 'application/pdf' }]);
    const { title, pages } = await readPdf(attachments[0]!.content);
    expect(pages).toEqual([expect.stringContaining(salary)]);
    expect(own.map((marks) => marks.test(`${title} ${pages[0]}`))).toEqual(own.map((_, whose) => whose === at));
  }
  expect(office.collect()).toHaveLength(3);

  expect(await mail(given)).toMatchObject({ repeated: true, commit: sent.commit });
  expect(noticesOf(await mail())).toEqual(['MAILED_ALREADY 1', 'MAILED_ALREADY 2', 'MAILED_ALREADY 3', 'NO_EMAIL 4']);
  for (const commit of [sent.commit!, sent.commit! + 1]) {
    const { code, message } = await refusalOf(district.undo(commit));
    expect([code, message]).toEqual(['NOTHING_TO_UNDO', expect.stringContaining('cannot be taken back')]);
  }
  const [here, elsewhere] = [commandLine({ PECAN_DATA: district.folder }), commandLine()];
  const backup = join(scratchFolder(), 'backup');
  for (const step of [() => here('rebuild'), () => here('verify'), () => here('backup --out', backup)])
    expect(await step()).toMatchObject({ status: 0 });
  expect(await elsewhere('restore', backup)).toMatchObject({ status: 0 });
  expect((await elsewhere('report mail-log --format csv')).out.match(/,Sent,/g)).toHaveLength(3);
  expect(office.collect()).toEqual([]);

  office.unknownAddresses.add(CAL);
  await mail({ employee: '2,3', again: true });
  expect(office.collect()).toEqual([BEA]);
  expect(await log()).toEqual([`${ANN} Sent`, `${BEA} Sent`, `${BEA} Sent`, `${CAL} Sent`, `${CAL} Failed`]);
  expect((await mail({ dryRun: true })).details.recipients).toMatchObject([{ address: CAL }]);
});

test('a dry run lists who would get it, and where, and who has no address', async () => {
  const preview = await mail({ dryRun: true });
  expect(preview.details.recipients).toEqual([
    { employee: '000001', name: 'Abara, Ann', address: ANN },
    { employee: '000002', name: 'Brandt, Bea', address: BEA },
    { employee: '000003', name: 'Cruz, Cal', address: CAL },
  ]);
  expect(preview.notices).toMatchObject([{ code: 'NO_EMAIL', message: expect.stringContaining('Dunn, Dee') }]);
  expect((await mail({ dryRun: true, sendTo: 'Work' })).details.recipients).toMatchObject([
    { address: ANN },
    { address: 'cal@creek.example' },
  ]);
  await district.import({ demographics: 'Emp Nbr,Home Email\n000004,BEA@home.example' });
  expect(noticesOf(await mail({ dryRun: true }))).toEqual(['SHARED_EMAIL 2', 'SHARED_EMAIL 4']);
  expect([office.collect(), await log()]).toEqual([[], []]);
});

test('a rejected address fails alone, and alone is tried the next time', async () => {
  office.unknownAddresses.add(ANN);
  const first = await mail({ payStatus: 'Active' });
  expect(first.summary).toMatch(/^E-mail sent to 1 employee, and NOT to 1/);
  expect(noticesOf(first)).toEqual(['NO_EMAIL 4', 'NOT_MAILED 1']);
  expect(office.collect()).toEqual([BEA]);
  expect((await district.report('mail-log', { status: 'Failed' }))[0]?.Problem).toContain('No such mailbox');
  office.unknownAddresses.clear();
  await mail({ payStatus: 'Active' });
  expect(office.collect()).toEqual([ANN]);
  expect(await log()).toEqual([`${ANN} Failed`, `${ANN} Sent`, `${BEA} Sent`]);
});

test('a server that keeps dropping the connection gets each message once, and is given up on after three', async () => {
  await district.import({ demographics: 'Emp Nbr,Home Email\n000004,dee@home.example' });
  office.isFailing = true;
  const { summary, notices } = await mail({ sections: 'None' });
  expect([summary, office.attempts]).toEqual([expect.stringContaining('sent to 0 employees, and NOT to 4'), 3]);
  expect(notices.at(-1)?.message).toMatch(/^It was not tried/);
});

test('a server that is down, will not let Pecan in, or is not set refuses with nothing queued', async () => {
  const gone = await PostOffice.open();
  await gone.close();
  for (const [url, code] of [
    [gone.url(), 'MAIL_SERVER_UNAVAILABLE'],
    [office.url('wrong/sesame 8'), 'MAIL_SERVER_UNAVAILABLE'],
    [`${office.url()}?requireTLS=true`, 'MAIL_SERVER_UNAVAILABLE'],
    [`${office.url()}/sesame@unescaped`, 'NO_MAIL_SERVER'],
    ['', 'NO_MAIL_SERVER'],
  ]) {
    process.env.PECAN_SMTP_URL = url;
    const refusal = await refusalOf(mail());
    expect(refusal.code).toBe(code);
    expect(refusal.message).toContain('PECAN_SMTP_URL');
    expect(refusal.message).not.toContain('sesame');
  }
  Object.assign(process.env, { PECAN_SMTP_URL: office.url(PASSWORD), PECAN_MAIL_FROM: '' });
  expect((await refusalOf(mail())).message).toContain('PECAN_MAIL_FROM');
  expect([office.collect(), await log()]).toEqual([[], []]);
});

test("a line break in the subject adds no header, and the report's parameters shape the sheet", async () => {
  const pecan = commandLine({ PECAN_DATA: district.folder });
  const words = `${MAIL} --employee 1 --sections Leave --signature 3 --subject`;
  expect(await pecan(words, 'Your pay\r\nBcc: other@creek.example')).toMatchObject({ status: 0 });
  const { subject, headers, attachments } = office.received[0]!;
  expect([subject, headers.has('bcc'), office.collect()]).toEqual(['Your pay Bcc: other@creek.example', false, [ANN]]);
  const [page] = (await readPdf(attachments[0]!.content)).pages;
  expect(page).toContain('109.000');
  expect(page).not.toMatch(/61,800|signature/);
});

test('payroll and admin may mail, within their limits, and nobody else', async () => {
  for (const role of ['employee', 'auditor', 'reporting', 'personnel', 'finance']) {
    const user = await granted(district, role, role, role === 'employee' ? { employee: 1 } : {});
    expect((await refusalOf(user.do(MAIL, { employee: 1 }))).code).toBe('FORBIDDEN');
  }
  const admin = await granted(district, 'ada', 'admin');
  expect((await admin.do(MAIL, { dryRun: true })).details.recipients).toHaveLength(3);
  const biweekly = await granted(district, 'bo', 'payroll', { frequencies: '4' });
  expect((await biweekly.do(MAIL)).summary).toBe('Nobody is left to e-mail');

  // To read everyone is not to mail everyone.
  await granted(district, 'cam', 'auditor');
  const campus = await granted(district, 'cam', 'payroll', { campuses: '002' });
  expect((await refusalOf(campus.do(MAIL, { employee: '1,2' }))).code).toBe('FORBIDDEN');
  const { review } = await campus.do(MAIL, { dryRun: true });
  expect((await campus.do(MAIL, { reviewed: review })).notices).toEqual([]);
  expect([office.collect(), await log()]).toEqual([[BEA], [`${BEA} Sent`]]);
});
