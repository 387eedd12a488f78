import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Snapshot, SqliteReadStore } from '@pecan/read-store';
import { staffDirectory } from './directory';
import { employees } from './employees';

it.each([0, 500, 501, 1234])('lists each of %d employees once, by name', async (count) => {
  const folder = mkdtempSync(join(tmpdir(), 'pecan-directory-'));
  const store = new SqliteReadStore(join(folder, 'projections.sqlite'));
  const start = { generation: `of ${count}`, commit: 0, layout: '', hash: '' };
  const numbers = Array.from({ length: count }, (_, at) => String(at + 1).padStart(6, '0'));
  // The names run the other way from the numbers.
  const people = numbers.map((employee, at) => ({
    key: [employee],
    json: JSON.stringify({ employee, firstName: 'Ana', lastName: `Huerta ${9999 - at}` }),
  }));
  try {
    await store.reset(undefined, start, [employees]);
    await store.write(start, { commit: 1, hash: '', changes: new Map([[employees, people]]) });
    const listed = await staffDirectory(new Snapshot(store, { ...start, commit: 1 }));
    expect(listed.map(({ employee }) => employee)).toEqual(numbers.toReversed());
  } finally {
    await store.close();
    rmSync(folder, { recursive: true });
  }
});
