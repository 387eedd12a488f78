import { onStandIns } from './support/deployments';
import { KillSeries } from './support/killing';
import { PATIENCE_MS } from './support/processes';
import { Staff } from './support/staff';

vi.setConfig({ testTimeout: PATIENCE_MS, hookTimeout: PATIENCE_MS });

it('loses, halves and doubles nothing in 20 random kills on EventStoreDB with MongoDB', async () => {
  const { env, eventStore } = await onStandIns();
  let districts = 0;
  const series = new KillSeries(new Staff(44, 20), async () => ({ ...env, PECAN_DISTRICT: `isd-${++districts}` }));
  await series.run(20, 1);
  series.expectEveryCaseMet();

  const inSeveralParts = [...eventStore.streams].filter(([name, parts]) => name.includes('.') && parts.length > 1);
  expect(inSeveralParts.length).toBeGreaterThanOrEqual(3 * (districts - 1));
});
