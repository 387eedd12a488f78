import { execFileSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { openStores, Pecan } from '@pecan/app';
import { ImportFiles } from '@pecan/importing';
import { present, sumOf } from '@pecan/kernel';
import { RunPayroll } from '@pecan/payroll';
import Sqlite from 'better-sqlite3';
import { inScratchFolder, median, ratio, type Result, timed } from './measuring';
import { payDatesOf, SyntheticDistrict, uploadsOf } from './synthetic-district';

export const STAFF = 12_500;
const SCHOOL_YEAR = 2026;
const ROUNDS = 3;

interface Posted {
  readonly postMs: number;
  readonly rawMs: number;
  readonly peakBytes: number;
  readonly paychecks: number;
  readonly eventBytes: number;
}

/** The floor: the commit's own events, already serialised, into a bare table, in one transaction as durable as the log's. */
function writeRaw(path: string, events: readonly string[]): void {
  const db = new Sqlite(path);
  db.pragma('journal_mode = WAL');
  db.pragma('synchronous = FULL');
  db.exec('CREATE TABLE events (position INTEGER PRIMARY KEY, event TEXT NOT NULL)');
  const insert = db.prepare('INSERT INTO events VALUES (?, ?)');
  db.transaction(() => events.forEach((event, position) => insert.run(position, event)))();
  db.close();
}

/** In a process of its own, as the command line does it: nothing is warm, and the peak memory is this payroll's alone. */
async function postHere(dataFolder: string, payDate: string): Promise<Posted> {
  const pecan = await Pecan.open(openStores({ dataFolder }));
  let commit = 0;
  const postMs = await timed(async () => {
    commit = (await pecan.execute(RunPayroll, { actor: 'bench', frequency: 6, payDate, post: true })).commit ?? 0;
    await pecan.close();
  });
  const peakBytes = process.resourceUsage().maxRSS * 1024;
  const { log } = openStores({ dataFolder });
  let lines: readonly string[] = [];
  for await (const stored of log.read(commit)) lines = stored.events;
  await log.close();
  const rawMs = await timed(() => writeRaw(join(dataFolder, 'raw.sqlite'), lines));
  const paychecks = lines.filter((line) => line.startsWith('{"type":"PayPosted"')).length;
  return { postMs, rawMs, peakBytes, paychecks, eventBytes: sumOf(lines, (line) => Buffer.byteLength(line)) };
}

/** Posts a payroll on a copy of the ledger, several times over. */
export function postOnCopies(dataFolder: string, payDate: string, staff: number): Posted[] {
  return Array.from({ length: ROUNDS }, () => {
    const copy = `${dataFolder}-copy`;
    cpSync(dataFolder, copy, { recursive: true });
    const posted = JSON.parse(
      execFileSync(process.execPath, ['--expose-gc', __filename, copy, payDate], { encoding: 'utf8' }),
    ) as Posted;
    rmSync(copy, { recursive: true });
    if (posted.paychecks !== staff) throw new Error(`Only ${posted.paychecks} of ${staff} were paid.`);
    return posted;
  });
}

/** The second payroll of a year, so that there are totals to read as well as to write. */
export function secondPayroll(staff: number): Promise<Posted[]> {
  return inScratchFolder(async (folder) => {
    const dataFolder = join(folder, 'data');
    const district = new SyntheticDistrict(staff);
    const [first = '', second = ''] = payDatesOf(SCHOOL_YEAR);
    const pecan = await Pecan.open(openStores({ dataFolder }));
    const load = (tables: Parameters<typeof uploadsOf>[0]): Promise<unknown> =>
      pecan.execute(ImportFiles, { actor: 'bench', files: uploadsOf(tables) });
    await load({
      ...district.tablesAndStaff(SCHOOL_YEAR),
      ...district.schoolYear(SCHOOL_YEAR),
      ...district.transmittals(first),
    });
    await pecan.execute(RunPayroll, { actor: 'bench', frequency: 6, payDate: first, post: true });
    await load(district.transmittals(second));
    await pecan.close();
    return postOnCopies(dataFolder, second, staff);
  });
}

export async function posting(): Promise<Result[]> {
  const rounds = await secondPayroll(STAFF);
  const { eventBytes, paychecks } = present(rounds[0], 'a round');
  const postMs = median(rounds.map((round) => round.postMs));
  const peakMb = Math.max(...rounds.map((round) => round.peakBytes)) / 1e6;
  return [
    ratio(
      'Calculate, post and project 12,500, over a raw write of the events',
      [postMs, median(rounds.map((round) => round.rawMs))],
      15,
    ),
    { what: 'Peak memory of that posting', measured: peakMb, limit: 1500, unit: 'MB', from: 'resident set' },
    {
      what: 'Log bytes for each paycheck',
      measured: eventBytes / paychecks,
      unit: 'bytes',
      from: `${paychecks} paychecks`,
    },
  ];
}

if (require.main === module) {
  const [dataFolder = '', payDate = ''] = process.argv.slice(2);
  void postHere(dataFolder, payDate).then((posted) => console.log(JSON.stringify(posted)));
}
