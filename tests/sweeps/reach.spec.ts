import { projections, reports, tables } from '@pecan/app';
import { scratchFolder, type TestDistrict } from '../support/district';
import { ANN, BEA, CAL, DEE, GRANT, headOf, lines, LOCAL, SEPTEMBER } from '../support/mesquite';
import { isReleased } from '../support/released';
import { TestServer } from '../support/server';
import { busyOffice, LIABILITY_CHECK, LISTED, MADE } from '../server/support/busy-office';
import { addressOf, type Answer, Client, unescaped } from '../server/support/client';
import { DERIVED } from '../server/support/derived-routes';
import { COMMITS, PAID, SECRETS, SEMIMONTHLY, UNPAID, withRequest } from '../server/support/office';
import { WRITTEN } from '../server/support/written-routes';
import { MONTHLY, YEAR_END } from '../server/support/year-end';

/**
 * Two districts differ only in Bea's name, pay and accounts, and none of these users may see her. So each must get the
 * same answers from both. That finds her also where she is only part of a total.
 */
const USERS = {
  employee: { staff: [ANN], sees: /Alder/, never: /Muñoz|Cedar|Dogwood/ },
  campus: { staff: [ANN, CAL], sees: /Alder/, never: /Muñoz|Dogwood/ },
  semimonthly: { staff: [DEE], sees: /Dogwood/, never: /Alder|Muñoz|Cedar/ },
};

const anotherBea = (text: string) =>
  text
    .replace('Muñoz-Peña de la Garza,Béa', 'Mulberry,Bess')
    .replace('06-03-2026,36000,200', '06-03-2026,45678,200')
    .replace('5566778899001,Savings,500', '1212121212,Savings,650')
    .replaceAll('71.17', '93.39')
    .replaceAll('7117', '9339')
    .replaceAll('1.75', '1.25');

const ADJUSTMENT = { fromPayDate: SEPTEMBER, fromAccount: LOCAL, toAccount: GRANT, reason: 'A test' };
const EOY_STEPS = ['populate', 'clear', 'journal', 'delete-pending', 'interface', 'post', 'reverse'];
/** They give only a PDF, so they have a test of their own. */
const BINDERS = ['/api/eoy/reports', '/year-end/reports'];
const SOURCES = [...tables.map(({ name }) => name), ...reports.map(({ code }) => code)];

let server: TestServer;
let ledger: TestDistrict;

beforeAll(async () => {
  const folder = scratchFolder();
  for (const name of ['b', 'a']) {
    ledger = await busyOffice(folder, name, name === 'b' ? anotherBea : undefined);
    for (const role of ['payroll', 'auditor', 'finance']) {
      await ledger.do('access grant', { user: 'campus', role, campuses: '041' });
      await ledger.do('access grant', { user: 'semimonthly', role, frequencies: '5' });
    }
    await withRequest(ledger);
  }
  server = await TestServer.start(folder);
});

/** Every route that reads, about the user's own and about Bea; and each report in the past, as a change and as CSV. */
function addressesFor(own: string) {
  const addresses = Object.entries({ ...DERIVED, ...WRITTEN }).flatMap(([route, { who, prepare, path, query }]) => {
    const [method, plain] = route.split(' ');
    if (method !== 'GET' || who === 'anyone' || prepare || /^\/(api\/(me|status)|jobs|account)/.test(plain!)) return [];
    if (BINDERS.includes(plain!)) return [];
    const isOf = (start: string) => plain!.startsWith(start);
    const ways = [
      ...(isOf('/api/reports/') ? [{ format: 'csv' }, { since: 1 }, { asOf: COMMITS.bankFile }] : []),
      ...(isOf('/api/projections/') ? [{ asOf: COMMITS.bankFile }] : []),
      ...(isOf('/tables/') ? [{ format: 'csv' }] : []),
    ];
    return [{}, ...ways].map((way) => addressOf(path ?? plain!, { ...query, ...way }));
  });
  const ofOwn = (address: string) =>
    own === DEE
      ? address
          .replace(ANN, DEE)
          .replace(SEPTEMBER, SEMIMONTHLY)
          .replace(/(y=|\/)6\b/, '$15')
      : address;
  return [
    ...addresses.flatMap((address) => [ofOwn(address), address.replace(ANN, BEA)]),
    ...['/search', '/employees', '/api/employees', '/payroll/run/staff', '/employee-suggestions'].map(
      (path) => `${path}?q=mu`,
    ),
    ...['/api/employees', '/api/projections/paychecks', '/tables/employees'].map((path) => `${path}?employee=${BEA}`),
    ...['employees', 'bank-accounts'].map((table) => `/tables/${table}/record?employee=${BEA}`),
    ...tables.map(({ name }) => `/api/export?table=${name}`),
    ...SOURCES.map((source) => addressOf('/api/reports/HRS9000', { source })),
    ...reports.flatMap(({ code, parameters }) =>
      'employee' in parameters ? `/api/reports/${code}?employee=${BEA}` : [],
    ),
    `/api/reports/HRS2600?absentEmployee=${BEA}`,
    addressOf('/api/payroll/reports', { ...UNPAID, beforePosting: true, reports: 'HRS2200', format: 'csv' }),
    `/reports/HRS3000?show=Y&year=2025&employee=${BEA}&movementsOf=2025%7C${BEA}&linesOf=Gross`,
  ];
}

/** Links that differ only in their values lead to the same kind of page. */
const kindOf = (address: string) => address.replace(/=[^&]*/g, '').replace(/\/[\d-]+(?=[/?]|$)/g, '/');

/** Without the frame, and without what differs between any two ledgers or requests. */
const comparable = ({ status, text }: Answer) =>
  `${status} ${unescaped(text.replace(/^[^]*<main/, ''))}`
    .replace(/name="csrf" value="[^"]*"|"(requestId|runAt|review)":"[^"]*"|\b[\da-f]{12,}\b|\d{1,2}:\d\d(:\d\d)?/g, '')
    .split(/(?<=[>,\n])/);

describe.each(Object.entries(USERS))('the limited user %s', (user, { staff, sees, never }) => {
  const own = staff[0]!;

  it('finds just the staff within reach', async () => {
    expect((await Client.of(server, user, 'a').get('/api/employees')).json.items).toMatchObject(
      staff.map((employee) => ({ employee })),
    );
  });

  it('gets nothing of anyone out of reach from any route or link, and gets their own', async () => {
    const [inA, inB] = [Client.of(server, user, 'a'), Client.of(server, user, 'b')];
    const addresses = new Set(addressesFor(own));
    const kinds = new Set<string>();
    const [leaks, showingOwn] = [[] as string[], [] as string[]];
    for (const address of addresses) {
      const [answer, twin] = await Promise.all([inA.get(address), inB.get(address)]);
      const [parts, others] = [comparable(answer), comparable(twin)];
      const differing = parts.find((part, at) => part !== others[at]);
      const stranger = address.includes(BEA) ? null : /"(employee|Emp Nbr)":"000002"/.exec(answer.text);
      const leak = never.exec(answer.text) ?? stranger ?? SECRETS.exec(answer.text) ?? differing;
      if (leak || answer.status >= 500) leaks.push(`${address}: ${leak ?? answer.outcome}`);
      if (sees.test(answer.text)) showingOwn.push(kindOf(address));
      const deeper = [...answer.links, answer.location].filter((link) =>
        /^\/(reports|paychecks|postings)\//.test(link),
      );
      for (const link of deeper.filter((one) => !/format=(pdf|xlsx)/.test(one)))
        if (!kinds.has(kindOf(link)) && kinds.add(kindOf(link))) addresses.add(link);
    }
    expect(leaks).toEqual([]);
    const wanted = ['/api/employees', '/employees', '/tables/employees?format', '/api/projections/paychecks?asOf'];
    const views = ['/api/reports/HRS3000?year&format', '/api/reports/HRS3000?year&since', '/reports/HRS3000?year&show'];
    expect(showingOwn).toEqual(expect.arrayContaining([...wanted, ...views, '/api/export?table']));
    expect([...kinds]).toEqual(
      expect.arrayContaining(
        [/movementsOf/, /^\/postings/, /^\/paychecks.*amount/].map((kind) => expect.stringMatching(kind)),
      ),
    );
  });

  it('can change, preview and reveal nothing of Bea', async () => {
    const [client, head] = [Client.of(server, user, 'a'), await headOf(ledger)];
    const files = { 'employees.csv': lines('Emp Nbr,City', '2,Elsewhere') };
    const answers = [
      await client.post('/api/reveal', { employee: BEA }),
      await client.post('/api/reveal', { employee: BEA, table: 'bank-accounts' }),
      await client.post('/api/payroll/run', UNPAID),
      await client.post('/api/payroll/run', { ...UNPAID, employee: [BEA] }),
      await client.post('/api/payroll/void', { ...PAID, employee: BEA, reason: 'A test' }),
      await client.post('/api/payroll/ach', PAID),
      await client.post('/api/payroll/issue', { ...PAID, employee: BEA, allowance: 10, reason: 'A test' }),
      await client.post('/api/payroll/adjust', { ...ADJUSTMENT, employee: BEA }),
      await client.post('/api/payroll/cancel', UNPAID),
      await client.post('/api/payroll/prenote', { copy: MADE['payroll prenote'] }),
      await client.post('/api/payroll/reverse', { ...PAID, copy: MADE['payroll reverse'], reason: 'A test' }),
      await client.post('/api/payroll/bank-list', { ...LISTED, copy: MADE['payroll bank-list'] }),
      await client.post('/api/liability/pay', { through: LISTED.payDate }),
      await client.post('/api/liability/void', { checkNbr: LIABILITY_CHECK, reason: 'A test' }),
      await client.post('/api/leave/adjust', { employee: [BEA], leaveType: '08', units: 1, reason: 'A test' }),
      await client.post('/api/staff/change', { employee: BEA, effectiveDate: '2025-11-01', payCampus: '041' }),
      await client.post('/api/staff/terminate', { employee: BEA, lastDay: '2025-10-31', daysWorked: 59 }),
      await client.post('/api/service-records/make', { schoolYear: 2026, employee: [BEA] }),
      await client.post('/api/user-report/delete', { name: 'Salaries' }),
      await client.post('/api/approval/approve', { request: head }),
      await client.post('/api/finance/interface', { all: true }),
      ...(await Promise.all(
        ['extract', 'submit', 'interface'].map((step) => client.post(`/api/trs/${step}`, { trsMonth: '2025-09' })),
      )),
      await client.post('/api/trs/file', { trsMonth: '2025-09', file: 'RP', form: 'CSV' }),
      await client.post('/api/twc/file', { quarter: '2025-Q4' }),
      await client.post('/api/tsds/export', {}),
      await client.post('/api/w2/file', { year: 2025 }),
      await client.post('/api/eoy/calculate', { frequency: 6, date: YEAR_END }),
      await client.post('/api/eoy/calculate', { frequency: 6, date: YEAR_END, employee: [BEA] }),
      ...(await Promise.all(EOY_STEPS.map((step) => client.post(`/api/eoy/${step}`, MONTHLY)))),
      await client.post('/api/eoy/journal', { frequency: 5 }),
      await client.post('/api/accruals/variance', {}),
      await client.post('/api/accruals/variance', { employee: [BEA] }),
      await client.post('/api/accruals/zero', { frequency: 6 }),
      await client.post('/api/accruals/zero', { employee: [own, BEA] }),
      await client.post('/api/accruals/zero', { employee: [own], interface: true }),
      await client.send('/api/import', { method: 'POST', files, query: { dryRun: true } }),
      await client.submit('/tables/employees/record', { employee: BEA, city: 'Elsewhere' }),
    ];
    expect(answers.map(({ outcome }) => outcome)).toEqual(answers.map(() => '403 FORBIDDEN'));
    expect(answers.map(({ text }) => text).join()).not.toMatch(never);
    expect(await headOf(ledger)).toBe(head);
    expect((await client.post('/api/reveal?dryRun=true', { employee: own })).outcome).toBe('200');
  });
});

it.each([
  ['eoy/calculate', { frequency: 6, date: YEAR_END }],
  ['accruals/variance', {}],
  ['accruals/zero', {}],
])('shows a campus nothing of Bea in a preview of %s for one of its own', async (command, given) => {
  const [answer, twin] = await Promise.all(
    ['a', 'b'].map((name) =>
      Client.of(server, 'campus', name).post(`/api/${command}?dryRun=true`, { ...given, employee: [ANN] }),
    ),
  );
  expect(answer!.outcome).toBe('200');
  expect(comparable(answer!)).toEqual(comparable(twin!));
});

it('offers an employee only the reports that are meant for them', async () => {
  const client = Client.of(server, 'employee', 'a');
  const codes = ['HRS1650', 'HRS3000', 'HRS7350', 'paychecks', 'statements', 'w2', 'w2c'];
  const { items } = (await client.get('/api/reports')).json;
  expect((items as { code: string }[]).map(({ code }) => code).sort()).toEqual(codes);
  const { links } = await client.get('/reports');
  expect([...new Set(links.flatMap((link) => /^\/reports\/([\w-]+)/.exec(link)?.[1] ?? []))].sort()).toEqual(codes);
});

it('shows the difference to someone who may see Bea', async () => {
  const [one, other] = await Promise.all(
    ['a', 'b'].map((name) => Client.of(server, 'reporting', name).get('/api/reports/HRS3450', { payDate: SEPTEMBER })),
  );
  expect(comparable(one!)).not.toEqual(comparable(other!));
});

// Where Bea has nothing, the comparison above proves nothing.
it('has Bea in every report and projection of people, but those of faults, e-mail and reveals', async () => {
  const [client, twin] = [Client.of(server, 'admin', 'a'), Client.of(server, 'admin', 'b')];
  const addresses = [
    ...reports.flatMap(({ code, parameters }) =>
      isReleased(code) && 'employee' in parameters ? `/api/reports/${code}` : [],
    ),
    ...projections
      .flatMap(({ collections }) => collections)
      .flatMap(({ name, key }) => (key.includes('employee') ? `/api/projections/${name}` : [])),
  ];
  const without = [];
  for (const address of addresses) {
    const { query } = DERIVED[`GET ${address}`]!;
    const answer = await client.get(address, query);
    // A journal names nobody, so she shows in it only as a difference from the other district's.
    const hasBea = address.endsWith('-journal')
      ? String(comparable(answer)) !== String(comparable(await twin.get(address, query)))
      : answer.text.includes(`"${BEA}"`);
    if (answer.status !== 200 || !hasBea) without.push(address.split('/').at(-1));
  }
  // A new member is in neither HRS4000 nor HRS4050, which are made as HRS9865 is.
  expect(without.sort()).toEqual([
    'HRS6000',
    'HRS9865',
    'letters',
    'mail-log',
    'new-year-checklist',
    'reveals',
    'w2-checks',
  ]);
});
