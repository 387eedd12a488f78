import { openStores } from '@pecan/app';
import { startEventStore, startMongo } from '../stand-ins';
import { scratchFolder, TestDistrict } from '../support/district';
import { ANN, BEA, mesquiteFiles, SEPTEMBER } from '../support/mesquite';
import { TestServer } from '../support/server';
import { Client, until } from './support/client';

it('serves from EventStoreDB and MongoDB, and is not ready while one is away', async () => {
  const [eventStore, mongo] = await Promise.all([startEventStore(), startMongo()]);
  const dataFolder = scratchFolder();
  const district = await TestDistrict.open(
    dataFolder,
    openStores({ dataFolder, eventStore: eventStore.url, readStore: mongo.url }),
  );
  await district.import(mesquiteFiles());
  await district.do('access grant', { user: 'pat', role: 'payroll' });
  await district.do('access grant', { user: 'cam', role: 'payroll', campuses: '041' });
  const server = await TestServer.start(dataFolder, { PECAN_EVENT_STORE: eventStore.url, PECAN_READ_STORE: mongo.url });
  try {
    const [pat, cam] = [Client.of(server, 'pat'), Client.of(server, 'cam')];
    const { location } = await pat.submit('/payroll/run', { frequency: 6, payDate: SEPTEMBER });
    expect((await pat.get(`${location}/changes`)).text).toContain('3,586.00');
    await pat.submit(location);
    expect((await cam.get(`/employees/${ANN}`)).text).toContain('3,586.00');
    expect((await cam.get(`/employees/${BEA}`)).outcome).toBe('404 UNKNOWN_EMPLOYEE');
    expect((await cam.get('/api/reports/paychecks')).json.totals.Net).toBe('8068.50');

    await eventStore.stop();
    await until(async () => (await pat.get('/ready')).status === 503);
    expect((await pat.get('/health')).status).toBe(200);
  } finally {
    await server.stop();
    await Promise.all([eventStore.stop(), mongo.stop()]);
  }
});
