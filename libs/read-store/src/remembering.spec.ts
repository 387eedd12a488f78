import type { Mock } from 'vitest';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Collection, defineCollection } from './collection';
import { Snapshot } from './snapshot';
import { SqliteReadStore } from './sqlite/sqlite-read-store';

const roles = defineCollection<{ name: string }>('roles', ['name']);
const reveals = defineCollection<{ name: string }>('reveals', ['name']);

describe('what a snapshot remembers', () => {
  let [folder, generation, commit] = ['', '', 0];
  let store: SqliteReadStore;
  let work: Mock<(snapshot: Snapshot) => Promise<string[]>>;

  async function rebuild(): Promise<void> {
    const from = (await store.checkpoint())?.generation;
    [generation, commit] = [`${generation}+`, 0];
    await store.reset(from, { generation, commit, layout: '', hash: '' }, [roles, reveals]);
  }

  async function write(collection: Collection, name: string, json: string | null = JSON.stringify({ name })) {
    const changes = new Map([[collection, [{ key: [name], json }]]]);
    await store.write({ generation, commit }, { commit: ++commit, hash: '', changes });
    return new Snapshot(store, { generation, commit });
  }

  beforeEach(async () => {
    folder = mkdtempSync(join(tmpdir(), 'pecan-remembering-'));
    store = new SqliteReadStore(join(folder, 'projections.sqlite'));
    work = vi.fn(async (snapshot) => (await snapshot.find(roles)).map(({ name }) => name));
    await rebuild();
  });
  afterEach(async () => {
    await store.close();
    rmSync(folder, { recursive: true });
  });

  it('outlasts any number of commits to other collections', async () => {
    await (await write(roles, 'ann')).remember(work);
    for (let count = 0; count < 20; count++)
      expect(await (await write(reveals, `${count}`)).remember(work)).toEqual(['ann']);
    expect(work).toHaveBeenCalledTimes(1);
  });

  it('is not given to another store at the same moment, such as a copy that went its own way', async () => {
    await (await write(roles, 'ann')).remember(work);
    await store.close();
    [store, commit] = [new SqliteReadStore(join(folder, 'copy.sqlite')), 0];
    await store.reset(undefined, { generation, commit, layout: '', hash: '' }, [roles]);
    expect(await (await write(roles, 'bob')).remember(work)).toEqual(['bob']);
  });

  it('is made again after a removal, even one that nobody looked at', async () => {
    await (await write(roles, 'ann')).remember(work);
    await write(roles, 'ann', null);
    expect(await (await write(reveals, 'bob')).remember(work)).toEqual([]);
  });

  it('is of its own moment, in whatever order the moments are asked', async () => {
    const [first, second, third] = [await write(roles, 'ann'), await write(roles, 'bob'), await write(roles, 'cy')];
    const answers = await Promise.all([third, first, second].map((snapshot) => snapshot.remember(work)));
    expect(answers).toEqual([['ann', 'bob', 'cy'], ['ann'], ['ann', 'bob']]);
  });

  it('does not outlast a rebuild', async () => {
    await (await write(roles, 'ann')).remember(work);
    await rebuild();
    await write(roles, 'bob');
    expect(await (await write(reveals, 'cy')).remember(work)).toEqual(['bob']);
  });

  it('is never a failure', async () => {
    work.mockRejectedValueOnce(new Error('The store is away.'));
    const snapshot = await write(roles, 'ann');
    await expect(snapshot.remember(work)).rejects.toThrow('away');
    expect(await snapshot.remember(work)).toEqual(['ann']);
  });
});
