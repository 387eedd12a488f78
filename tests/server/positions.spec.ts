import { scratchFolder, type TestDistrict } from '../support/district';
import { ANN, SEPTEMBER } from '../support/mesquite';
import { TestServer } from '../support/server';
import { Client } from './support/client';
import { office } from './support/office';

let district: TestDistrict;
let server: TestServer;

beforeAll(async () => {
  const folder = scratchFolder();
  district = await office(folder);
  await district.do('positions build');
  server = await TestServer.start(folder);
});

it("a record's form names its employee, and an occupant's gives the salary to those who may read budgets", async () => {
  const [seat] = await district.report('position-occupants', { employee: ANN });
  const key = { schoolYear: 2026, employee: ANN, position: seat!.Position, billet: seat!.Billet };
  const formOf = async (role: 'payroll' | 'personnel', table: string, query: object) =>
    (await Client.of(server, role).get(`/tables/${table}/record`, { ...query })).text;
  expect(await formOf('payroll', 'occupants', key)).toContain(
    'Alder, Ann</a> · Salary 48,000.00 <span class="quiet">for a whole year',
  );
  expect(await formOf('personnel', 'occupants', key)).toContain('Alder, Ann</a></p>');
  expect(await formOf('payroll', 'jobs', { employee: ANN, job: '0001' })).toContain('Alder, Ann</a></p>');
});

it('retro pay takes its new rates from the forecast over the API, once', async () => {
  const clerk = Client.of(server, 'payroll');
  await clerk.post('/api/positions/forecast', { raise: 5, sameAccounts: true });
  const given = { frequency: 6, firstPayDate: SEPTEMBER, retroCode: '20', newRates: 'Forecast', employee: ANN };
  // 5% of September's 4,000.00
  const summary = 'Retro pay of 200.00 for 1 employee, to be paid on 10-24-2025, and 1 new rate';
  expect((await clerk.post('/api/retro/pay', { ...given, dryRun: true })).json).toMatchObject({ summary });
  expect((await clerk.post('/api/retro/pay', given)).json).toMatchObject({ summary, commit: expect.any(Number) });
  expect((await clerk.post('/api/retro/pay', given)).json).toMatchObject({ total: '0.00', transmittals: [] });
});
