import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { csvRows } from '../../support/district';
import { done, type Env, json, meanwhile, type Pecan, refusalCode, type Stage, Worker } from './processes';
import { hashesOf, keyed, PAY_DATES, PAY_REPORTS, post, type Staff, undo } from './staff';

const SEED = process.env.PECAN_SEED ?? '20250925';
const MOST_EXTRA_KILLS = 50;

/** From 0 up to 1, the same for the same seed and name. */
const chance = (name: string) => createHash('sha256').update(`${SEED} ${name}`).digest().readUInt32BE() / 2 ** 32;

interface Job {
  readonly phase: string;
  readonly args: string[];
  /** The kills take turns among these, since the shortest stages are those that matter most. */
  readonly aims: readonly Stage[];
  readonly commits: boolean;
  /** How many payrolls stand once it is done. */
  readonly payrolls: number;
}

function jobsFor(staff: Staff): Job[] {
  const write = { aims: ['started', 'appending', 'appended'], commits: true } as const;
  return [
    { phase: 'import', args: keyed(staff.import, 'import'), ...write, payrolls: 0 },
    { phase: 'post', args: keyed(post(PAY_DATES[0]), 'post'), ...write, payrolls: 1 },
    { phase: 'catch-up', args: ['log', '--last', '1'], aims: ['started'], commits: false, payrolls: 2 },
    { phase: 'undo', args: keyed(undo(3), 'undo'), ...write, payrolls: 1 },
    { phase: 'rebuild', args: ['rebuild'], aims: ['reset', 'resetting', 'reset'], commits: false, payrolls: 1 },
  ];
}

/** What is known to be in one ledger. */
interface Books {
  readonly env: Env;
  readonly checker: Worker;
  readonly pecan: Pecan;
  hashes: string[];
  payrolls: number;
}

/** Takes new ledgers through an import, postings, an undo and a rebuild, killing each command and checking after it. */
export class KillSeries {
  /** Kills that found a command at work, by phase. */
  readonly phases: Record<string, number> = {};
  /** All kills, by phase and the stage that they found. */
  readonly stages: Record<string, number> = {};
  /** What became of the writes. */
  readonly outcomes: Record<string, number> = {};
  private readonly lengths = new Map<string, number>();
  private ledgers = 0;
  private owed = 0;
  private failed = false;

  constructor(
    private readonly staff: Staff,
    private readonly newLedger: () => Promise<Env>,
  ) {}

  /** A kill that comes after the answer is checked like the others, and does not count. */
  async run(kills: number, lanes: number) {
    this.owed = kills;
    const ends = await Promise.allSettled(Array.from({ length: lanes }, () => this.lane()));
    for (const end of ends) if (end.status === 'rejected') throw end.reason;
    const { phases, stages, outcomes } = this;
    if (process.env.PECAN_SHOW_COUNTS) console.log({ phases, stages, outcomes });
  }

  expectEveryCaseMet() {
    expect(Object.keys(this.phases).sort()).toEqual(['catch-up', 'import', 'post', 'rebuild', 'undo']);
    expect(Object.keys(this.outcomes).sort()).toEqual(['absent', 'acknowledged', 'landed unacknowledged']);
  }

  // On a busy machine kills come late, so it may take a few more to meet every case.
  private get goesOn() {
    const allMet = Object.keys(this.phases).length === 5 && Object.keys(this.outcomes).length === 3;
    return !this.failed && this.owed > (allMet ? 0 : -MOST_EXTRA_KILLS);
  }

  private async lane() {
    const checker = await Worker.start();
    while (this.goesOn) {
      const [round, env] = [this.ledgers++, await this.newLedger()];
      const books: Books = { env, checker, pecan: checker.at(env), hashes: [], payrolls: 0 };
      for (const [step, job] of jobsFor(this.staff).entries()) {
        if (!this.goesOn) break;
        await this.killAndCheck(job, books, round, step).catch((cause: unknown) => {
          this.failed = true;
          throw new Error(`PECAN_SEED=${SEED}, ledger ${round}, ${job.phase}`, { cause });
        });
      }
    }
  }

  private async killAndCheck(job: Job, books: Books, round: number, step: number) {
    const [victim] = await Promise.all([Worker.start(), job.phase === 'catch-up' && postUnprojected(books)]);
    const aim = job.aims[(round + step) % job.aims.length]!;
    const killing = this.kill(victim, job, books.env, aim, chance(`${round} ${job.phase}`));
    // A reader also projects, and would mend what the kill leaves. So half of the ledgers go without one.
    const watched = round % 2 === 1 && job.phase !== 'catch-up';
    let polls = round;
    const { stage, out } = await (watched ? meanwhile(killing, () => this.poll(job, books, polls++)) : killing);

    count(this.stages, `${job.phase}, ${stage}`);
    if (stage !== 'answered') {
      count(this.phases, job.phase);
      this.owed--;
    }
    if (job.commits) await this.checkWrite(job, books, out);
    else {
      expect(await hashesOf(books.pecan)).toEqual(books.hashes);
      await this.staff.expectPaid(books.pecan, job.payrolls);
    }
    books.payrolls = job.payrolls;
  }

  /**
   * The clock starts when the command enters the stage, and runs for a share of the time that the stage took last.
   * So the moments fit any machine, and the first run of each job is left to answer, which measures it.
   */
  private async kill(victim: Worker, { phase, args }: Job, env: Env, aim: Stage, share: number) {
    let last: { stage: Stage; at: number } | undefined;
    let timer: NodeJS.Timeout | undefined;
    const length = this.lengths.get(`${phase} ${aim}`);
    victim.on('stage', (stage, at) => {
      if (last) this.lengths.set(`${phase} ${last.stage}`, at - last.at);
      last = { stage, at };
      if (stage === 'answered') void victim.kill();
      else if (stage === aim && length !== undefined) {
        // In a new ledger the projections are set up first, and the command decides after that.
        const setUp = phase === 'import' && aim === 'started' ? ['resetting', 'reset'] : [];
        const span = setUp.reduce((all, next) => all + (this.lengths.get(`${phase} ${next}`) ?? 0), length);
        timer = setTimeout(() => void victim.kill(), share * span);
      }
    });
    const { out, err } = await victim.run(env, [...args, '--json']);
    clearTimeout(timer);
    await victim.kill();
    expect(err).toBe('');
    return { stage: last!.stage, out };
  }

  private async poll(job: Job, { pecan, payrolls }: Books, turn: number) {
    if (job.phase === 'import') await this.isImported(pecan);
    else {
      const seen = await this.staff.payrollsIn(pecan, PAY_REPORTS[turn % PAY_REPORTS.length]!);
      expect([payrolls, job.payrolls]).toContain(seen);
    }
  }

  private async checkWrite(job: Job, books: Books, answer: string) {
    const { pecan, hashes: before } = books;
    const commit = before.length + 1;
    const hashes = await hashesOf(pecan);
    const landed = hashes.length === commit;
    expect(landed ? hashes.slice(0, -1) : hashes).toEqual(before);
    if (answer) expect([landed, JSON.parse(answer).commit]).toEqual([true, commit]);
    count(this.outcomes, answer ? 'acknowledged' : landed ? 'landed unacknowledged' : 'absent');

    expect(await this.isImported(pecan)).toBe(hashes.length > 0);
    if (hashes.length === 0) await done(pecan('verify'));
    else await this.staff.expectPaid(pecan, landed ? job.payrolls : books.payrolls);

    expect(await json(pecan, ...job.args)).toMatchObject({ commit, repeated: landed, failures: [] });
    books.hashes = await hashesOf(pecan);
    expect(books.hashes).toHaveLength(commit);
    expect(books.hashes.slice(0, hashes.length)).toEqual(hashes);
    expect(await this.staff.payrollsIn(pecan, 'paychecks')).toBe(job.payrolls);
  }

  /** It fails the test if only some of the staff are there. */
  private async isImported(pecan: Pecan) {
    const leave = await pecan('report', 'HRS7350', '--format', 'csv');
    if (leave.status === 0) expect(csvRows(leave.out)).toHaveLength(this.staff.size);
    else expect(refusalCode(leave)).toBe('NO_DISTRICT');
    return leave.status === 0;
  }
}

function count(counts: Record<string, number>, name: string) {
  counts[name] = (counts[name] ?? 0) + 1;
}

/** Posts October so that the ledger's projections do not hear of it. */
async function postUnprojected(books: Books) {
  const { env, pecan } = books;
  const file = join(env.PECAN_DATA!, 'projections.sqlite');
  const earlier = env.PECAN_READ_STORE ? undefined : readFileSync(file);
  const elsewhere: Pecan = (...args) => books.checker.run({ ...env, PECAN_READ_STORE: 'sqlite:' }, args);
  await done(elsewhere(...post(PAY_DATES[1])));
  books.hashes = await hashesOf(elsewhere);
  if (earlier) writeFileSync(file, earlier);
  expect(await json(pecan, 'status')).toMatchObject({ head: 3, lag: 1 });
}
