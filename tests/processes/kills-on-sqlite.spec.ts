import { onSqlite } from './support/deployments';
import { KillSeries } from './support/killing';
import { PATIENCE_MS } from './support/processes';
import { Staff } from './support/staff';

vi.setConfig({ testTimeout: PATIENCE_MS, hookTimeout: PATIENCE_MS });

it('loses, halves and doubles nothing in 180 random kills on SQLite', async () => {
  const series = new KillSeries(new Staff(30), async () => onSqlite());
  await series.run(180, 2);
  series.expectEveryCaseMet();
});
