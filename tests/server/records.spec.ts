import { scratchFolder, type TestDistrict } from '../support/district';
import { ANN, DUTY, lines, OCTOBER } from '../support/mesquite';
import { TestServer } from '../support/server';
import { Client, unescaped } from './support/client';
import { office } from './support/office';

let district: TestDistrict;
let clerk: Client;

beforeAll(async () => {
  const folder = scratchFolder();
  district = await office(folder);
  clerk = Client.of(await TestServer.start(folder), 'payroll');
});

const head = async () => (await district.pecan.ledger.head()).number;
const STIPEND = { payDate: OCTOBER, employee: ANN, code: '20', 'amount-0': '75' };

it.each([
  ['employees', { employee: '1', lastName: 'New', firstName: 'Hire' }],
  ['jobs', { employee: '1', job: '0001', annualSalary: '1' }],
  ['extra-duty-transmittals', STIPEND],
])('a form to add to %s never replaces the record that is there', async (table, form) => {
  const refused = await clerk.submit(`/tables/${table}/record`, form);
  expect(refused.outcome).toBe('422 RECORD_IN_THE_WAY');
  expect(refused.links).toContainEqual(expect.stringMatching(`^/tables/${table}/record\\?.*employee=`));
});

it("a group's form is refused once a colleague has changed the group", async () => {
  const opened = await head();
  await district.import({ 'extra-duty-transmittals': lines(DUTY, `${OCTOBER},1,20,50`, `${OCTOBER},1,20,30`) });
  const path = '/tables/extra-duty-transmittals/record';
  expect((await clerk.submit(path, { ...STIPEND, opened })).outcome).toBe('422 RECORD_IN_THE_WAY');
  expect((await clerk.submit(path, { ...STIPEND, opened: await head() })).outcome).toMatch(/^303 \/previews\//);
});

it("a row's form keeps what a colleague has changed, and its preview shows before and after", async () => {
  const form = {
    opened: await head(),
    employee: ANN,
    code: '004',
    amount: '30',
    employerAmount: '0.00',
    cafeteria: 'N',
    payments: '99',
  };
  await district.import({ deductions: lines('Emp Nbr,Deduction Code,Employer Amount', '1,004,5') });
  const { location } = await clerk.submit('/tables/deductions/record', form);
  expect(unescaped((await clerk.get(location)).text)).toMatch(/<del>25\.00<\/del> → <ins>30\.00<\/ins>/);
  const back = (await clerk.get(location)).links.find((href) => href.includes('typed='))!;
  expect((await clerk.get(back)).text).toContain('name="amount" value="30"');
  await clerk.submit(location);
  const { items } = (await clerk.get('/api/projections/deductions', { employee: ANN })).json;
  expect(items).toMatchObject([{ amount: 3000, employerAmount: 500 }]);
});
