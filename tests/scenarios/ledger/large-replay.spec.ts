import { join } from 'node:path';
import { uploadsOf } from '@pecan/demo';
import { defineCollection, SqliteReadStore } from '@pecan/read-store';
import { payDatesOf, SyntheticDistrict } from '../../../bench/synthetic-district';
import { refusalOf, scratchFolder, TestDistrict } from '../../support/district';

// A replay writes a large commit in another thread while it projects the next. A posting never does.
it('a replay of large commits gives every version that projecting them one by one gave', async () => {
  const [district, staff] = [await TestDistrict.open(), new SyntheticDistrict(600)];
  await district.do('import', { files: uploadsOf({ ...staff.tablesAndStaff(2026), ...staff.schoolYear(2026) }) });
  let last: number | undefined;
  for (const payDate of payDatesOf(2026).slice(0, 3)) {
    await district.do('import', { files: uploadsOf(staff.transmittals(payDate)) });
    last = (await district.post(6, payDate)).commit;
    await district.do('payroll void', { frequency: 6, payDate, employee: '7', reason: 'Lost' });
  }
  await district.undo(last, { cascade: true });
  await district.post(6, '2025-11-25');
  await district.post(6, '2025-12-25');
  expect(await district.verify()).toMatchObject({ commits: 13 });
});

it('a large batch that the thread cannot write is refused as any other, and leaves the store as it was', async () => {
  const store = new SqliteReadStore(join(scratchFolder(), 'projections.sqlite'));
  const start = { generation: 'first', layout: '', commit: 0, hash: '' };
  await store.reset(undefined, start, []);
  const rows = Array.from({ length: 5000 }, (_, number) => ({ key: [number], json: '{}' }));
  const changes = new Map([[defineCollection<{ number: number }>('lost', ['number']), rows]]);
  const refusal = await refusalOf(store.write(start, { commit: 1, hash: 'a', changes, isFollowed: true }));
  expect([refusal.code, await store.checkpoint()]).toEqual(['STORE_DAMAGED', start]);
  await store.close();
});
