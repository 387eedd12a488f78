import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../support/district';
import { onSqlite } from './support/deployments';
import { done, type Env, json, PATIENCE_MS, type Pecan, refusalCode, type Result, Worker } from './support/processes';
import { METHOD, SmallDisk } from './support/small-disk';
import { hashesOf, keyed, PAY_DATES, post, Staff, undo } from './support/staff';

vi.setConfig({ testTimeout: PATIENCE_MS, hookTimeout: PATIENCE_MS });

/** In KiB, from nothing to enough. */
const ROOMS = [0, 32, 128, 512, 2048, 32_768];
const MOST_TRIES = 20;

// A file that passes a size limit is not on a full disk, and Pecan does not say that it is.
const NO_ROOM = ['DISK_FULL', 'STORE_UNAVAILABLE', ...(METHOD === 'tmpfs' ? [] : ['CANNOT_WRITE'])];

// These need one folder to be full while the ledger's has room.
const onTmpfs = METHOD === 'tmpfs' ? it : it.skip;

/** Halfway between each two neighbouring amounts that ended differently. */
function between(outcomes: Map<number, string>) {
  const rooms = [...outcomes.keys()].sort((a, b) => a - b);
  return rooms
    .flatMap((room, at) =>
      at > 0 && outcomes.get(room) !== outcomes.get(rooms[at - 1]!) ? [(room + rooms[at - 1]!) >> 1] : [],
    )
    .filter((room) => !outcomes.has(room));
}

(METHOD ? describe : describe.skip)(`a full disk (${METHOD ?? 'needs a tmpfs or ulimit'})`, () => {
  const staff = new Staff(60);
  /** An import and September's payroll, on the ordinary disk. */
  const roomy = onSqlite();
  const backup = join(scratchFolder(), 'ledger.backup');
  let worker: Worker;
  let disk: SmallDisk;
  let cramped: Env;
  let pecan: Pecan;
  let hashes: string[];

  beforeAll(async () => {
    worker = await Worker.start();
    for (const args of [staff.import, post(PAY_DATES[0]), ['backup', '--out', backup]]) {
      await done(worker.run(roomy, args));
    }
    hashes = await hashesOf(worker.at(roomy));
    disk = new SmallDisk(worker);
    cramped = onSqlite(join(disk.folder, 'data'));
    pecan = worker.at(cramped);
  });

  afterAll(() => disk?.remove());

  const copyLedger = () => cpSync(roomy.PECAN_DATA!, cramped.PECAN_DATA!, { recursive: true });

  /** Tries each amount of room on an empty disk, and then amounts between them until all that is wanted has happened. */
  async function inEachRoom(wanted: string[], attempt: (room: number) => Promise<string>) {
    const outcomes = new Map<number, string>();
    const allMet = () => wanted.every((outcome) => [...outcomes.values()].includes(outcome));
    for (
      let rooms = ROOMS;
      rooms.length > 0;
      rooms = allMet() || outcomes.size >= MOST_TRIES ? [] : between(outcomes)
    ) {
      for (const room of rooms) {
        disk.empty();
        const outcome = await attempt(room).catch((cause: unknown) => {
          throw new Error(`With ${room} KiB of room`, { cause });
        });
        outcomes.set(room, outcome);
      }
    }
    if (process.env.PECAN_SHOW_COUNTS) console.log(expect.getState().currentTestName, outcomes);
    expect([...outcomes.values()]).toEqual(expect.arrayContaining(wanted));
  }

  /** `done`, or which file had no room. */
  function outcomeOf(result: Result) {
    if (result.status === 0) return result.out.includes('PROJECTIONS_BEHIND') ? 'behind' : 'done';
    expect(NO_ROOM).toContain(refusalCode(result));
    expect(result.err).toContain(disk.folder);
    return /(log|projections|replay)\.sqlite/.exec(result.err)?.[1] ?? 'file';
  }

  it.each([
    ['a first import', staff.import, 0, 0],
    ['a posting', post(PAY_DATES[1]), 2, 2],
    ['an undo', undo(2), 2, 0],
  ])('takes all of %s or none, says which, and goes on when there is room', async (_, args, commits, payrolls) => {
    // A first import's log is smaller than the empty projections that are made before it.
    await inEachRoom([commits > 0 ? 'log' : 'projections', 'behind', 'done'], async (room) => {
      if (commits > 0) copyLedger();
      const result = await disk.withRoom(room, cramped, keyed(args));
      const outcome = outcomeOf(result);
      const landed = result.status === 0;
      const lag = outcome === 'behind' ? 1 : 0;
      expect(await json(pecan, 'status')).toMatchObject({ head: commits + Number(landed), lag });
      if (lag) {
        // While the disk stays full, a report is refused. It never gives the figures of an earlier commit.
        expect(outcomeOf(await disk.withRoom(0, cramped, ['report', 'paychecks']))).not.toBe('done');
      }
      if (!landed && commits > 0) expect(await staff.payrollsIn(pecan, 'paychecks')).toBe(1);

      expect(await json(pecan, ...keyed(args))).toMatchObject({ commit: commits + 1, repeated: landed });
      expect((await hashesOf(pecan)).slice(0, -1)).toEqual(hashes.slice(0, commits));
      await staff.expectPaid(pecan, payrolls);
      return outcome;
    });
  });

  it('stops a rebuild, which the next command finishes', async () => {
    await inEachRoom(['projections', 'done'], async (room) => {
      copyLedger();
      const outcome = outcomeOf(await disk.withRoom(room, cramped, ['rebuild']));
      expect(await hashesOf(pecan)).toEqual(hashes);
      await staff.expectPaid(pecan, 1);
      return outcome;
    });
  });

  it('stops a restore, which never passes for a shorter ledger', async () => {
    await inEachRoom(['projections', 'done'], async (room) => {
      const outcome = outcomeOf(await disk.withRoom(room, cramped, ['restore', backup]));
      const { head, restoring } = await json(pecan, 'status');
      if (!restoring) expect([0, 2]).toContain(head);
      if (restoring || head === 0) await done(pecan('restore', backup));
      expect(await hashesOf(pecan)).toEqual(hashes);
      await staff.expectPaid(pecan, 1);
      return outcome;
    });
  });

  it.each([
    ['backup', ['backup']],
    ['report', ['report', 'HRS2200', '--format', 'html']],
  ])('leaves the earlier %s as it was, and no part of the new one', async (_, command) => {
    const path = join(disk.folder, 'copy');
    const args = [...command, '--out', path];
    await inEachRoom(['file', 'done'], async (room) => {
      writeFileSync(path, 'The earlier one');
      const result = await disk.withRoom(room, roomy, args);
      // A file size limit also holds for the ledger, which then cannot be opened.
      if (METHOD !== 'tmpfs' && result.err.includes(roomy.PECAN_DATA!)) return refusalCode(result);
      const outcome = outcomeOf(result);
      expect(readdirSync(disk.folder)).toEqual(['copy']);
      if (outcome !== 'done') {
        expect(readFileSync(path, 'utf8')).toBe('The earlier one');
        await done(worker.run(roomy, args));
      }
      if (command[0] === 'report') expect(readFileSync(path, 'utf8')).toMatch(/<\/html>\s*$/);
      else expect(await json(worker.at(roomy), 'verify', '--backup', path)).toMatchObject({ head: hashes[1] });
      return outcome;
    });
  });

  onTmpfs('keeps a bank file that found no room for a retry under its key', async () => {
    disk.empty();
    const env = onSqlite();
    cpSync(roomy.PECAN_DATA!, env.PECAN_DATA!, { recursive: true });
    const path = join(disk.folder, 'bank.ach');
    const args = keyed(['payroll', 'ach', '--frequency', '6', '--pay-date', PAY_DATES[0], '--out', path]);
    expect(refusalCode(await disk.withRoom(4, env, args))).toBe('DISK_FULL');
    expect(existsSync(path)).toBe(false);

    expect(await json(worker.at(env), ...args)).toMatchObject({ commit: 3 });
    expect(readFileSync(path, 'utf8').match(/^622/gm)).toHaveLength(staff.size);
  });

  onTmpfs.each([
    ['a report', ['report', 'HRS2200', '--format', 'html'], 64],
    ['the answer to a posting', post(PAY_DATES[1]), 0],
  ])('says so when %s, sent to a file by the shell, is cut short', async (_, args, room) => {
    disk.empty();
    const env = onSqlite();
    cpSync(roomy.PECAN_DATA!, env.PECAN_DATA!, { recursive: true });
    expect(refusalCode(await disk.withRoomForOutput(room, env, args))).toBe('DISK_FULL');
  });
});
