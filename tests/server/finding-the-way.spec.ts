import { scratchFolder } from '../support/district';
import { lines, OCTOBER, SEPTEMBER } from '../support/mesquite';
import { TestServer } from '../support/server';
import { type Answer, Client } from './support/client';
import { office, UNPAID } from './support/office';

const RENT = '199-00-5743.00-000-600000';
let admin: Client;
let auditor: Client;
let beforeReversal: number;

beforeAll(async () => {
  const folder = scratchFolder();
  const district = await office(folder);
  await district.import({
    customers: lines('Customer Nbr,Name', '1,Youth League'),
    accounts: lines('Account Code,Description', `${RENT},Rent`),
  });
  for (let count = 0; count < 3; count++)
    await district.do('receivables invoice', { customer: 1, description: 'Gym', lines: `${RENT}=100` });
  await district.do('receivables void', { invoice: 3, reason: 'Twice' });
  await district.do('receivables pay', { invoice: 1, checkNbr: 77, amount: 40 });
  beforeReversal = (await district.do('receivables pay', { invoice: 1, checkNbr: 78, amount: 10 })).commit!;
  await district.do('receivables reverse', { payment: 1, reason: 'Returned' });
  const server = await TestServer.start(folder);
  [admin, auditor] = [Client.of(server, 'admin'), Client.of(server, 'auditor')];
});

describe('the menu', () => {
  const marked = ({ text }: Answer) =>
    [...text.split('</nav>')[0]!.matchAll(/href="([^"]+)" aria-current/g)].map(([, href]) => href);

  it.each([
    ['/payroll/run', UNPAID, '/payrolls'],
    ['/tables/campuses/record', { campus: '777', name: 'Annex' }, '/tables'],
    ['/commands/receivables-reverse', { payment: 2 }, '/commands'],
  ])('marks, on the review of %s, the place of that form', async (path, form, place) => {
    const { location } = await admin.submit(path, form);
    expect(location).toMatch(/^\/previews\//);
    expect(marked(await admin.get(location))).toEqual([place]);
  });

  it("marks one's own account", async () => expect(marked(await admin.get('/account'))).toEqual(['/account']));
});

describe('a table that is kept by a date', () => {
  const datesFor = async (query: Record<string, string>) => {
    const { items } = (await admin.get('/api/projections/pay-dates', { frequency: 6, ...query })).json;
    return items.map(({ payDate }: { payDate: string }) => payDate);
  };

  it('is filtered by a span, whose ends count', async () => {
    const all: string[] = await datesFor({});
    expect(all.slice(0, 2)).toEqual([SEPTEMBER, OCTOBER]);
    expect(await datesFor({ fromPayDate: OCTOBER })).toEqual(all.slice(1));
    expect(await datesFor({ toPayDate: OCTOBER })).toEqual([SEPTEMBER, OCTOBER]);
    expect(await datesFor({ fromPayDate: '10-01-2025', toPayDate: '10-31-2025' })).toEqual([OCTOBER]);
    expect(await datesFor({ fromPayDate: OCTOBER, payDate: OCTOBER })).toEqual([OCTOBER]);
    expect(await datesFor({ fromPayDate: OCTOBER, payDate: SEPTEMBER })).toEqual([]);
  });

  it.each(['pay-dates', 'extra-duty-transmittals'])('has the span on the page of %s', async (table) => {
    const { text } = await admin.get(`/tables/${table}`, { fromPayDate: '10-01-2025' });
    expect(text).toContain('From Pay Date');
    expect(text).toContain('10-24-2025');
    expect(text).not.toContain('09-25-2025');
    expect(text).toContain('Download all as CSV');
  });

  it('refuses a span that ends before it begins', async () => {
    const { outcome, text } = await admin.get('/tables/pay-dates', { fromPayDate: OCTOBER, toPayDate: SEPTEMBER });
    expect([outcome, text]).toEqual([expect.stringContaining('INVALID_INPUT'), expect.stringContaining('Swap them')]);
  });
});

describe('a report of receivables on the screen', () => {
  const offered = async (client: Client, code: string, query = {}) =>
    (await client.get(`/reports/${code}`, { show: 'Y', ...query })).links.filter((href) =>
      href.startsWith('/commands/'),
    );

  it.each([
    ['payment-history', '/commands/receivables-reverse?payment=000002'],
    ['customer-statements', '/commands/receivables-reverse?payment=000002'],
    ['invoices', '/commands/receivables-void?invoice=000002'],
  ])('%s leads to what can still be taken back, for one who may, and not in the past', async (code, href) => {
    expect(await offered(admin, code)).toEqual([href]);
    expect(await offered(auditor, code)).toEqual([]);
    expect(await offered(admin, code, { asOf: beforeReversal })).toEqual([]);
  });
});

it("a count among a report's opening figures has its number, and leads nowhere", async () => {
  const { text, links } = await admin.get('/reports/HRS9960', { show: 'Y', employee: 1 });
  expect(text.replace(/<[^>]+>/g, ' ')).toMatch(/Not Costed in Full\s+0\s+\d+ line/);
  expect(links.filter((href) => href.includes('linesOf=Not'))).toEqual([]);
});
