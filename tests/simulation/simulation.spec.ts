import { FAULT_KINDS } from './faults';
import { simulate } from './simulate';
import { STEPS } from './steps';
import { COMMAND_NAMES } from './workload';

const { PECAN_SEED, PECAN_RUNS, PECAN_STEPS, PECAN_SIMULATION_STORES: stores = 'sqlite' } = process.env;
if (stores !== 'sqlite' && stores !== 'servers') throw new Error('PECAN_SIMULATION_STORES is sqlite or servers.');

function wholeNumber(name: string, usual: number) {
  const text = process.env[name] ?? String(usual);
  if (!/^\d+$/.test(text)) throw new Error(`${name} is ${text}. Give a whole number.`);
  return Number(text);
}

const firstSeed = wholeNumber('PECAN_SEED', 1);
const seeds = Array.from({ length: wholeNumber('PECAN_RUNS', 8) }, (_, index) => firstSeed + index);
const steps = wholeNumber('PECAN_STEPS', 120);
const isQuick = (PECAN_SEED ?? PECAN_RUNS ?? PECAN_STEPS) === undefined;
/** The longest that a timer can be set for. */
const TIMEOUT_MS = isQuick ? undefined : 2 ** 31 - 1;

const NEVER_COMMIT = ['bad file', 'run repeated', 'run on no pay date'];
const RESULTS = `committed previewed unchanged repeated IMPORT_REFUSED UNKNOWN_PAY_DATE ALREADY_POSTED NOBODY_PAID
  NO_SUCH_CHECK CHECK_ALREADY_VOID CHECK_NOT_VOID CHECK_OUTDATED LATER_COMMITS_DEPEND CHANGED_SINCE_UNDO ALREADY_UNDONE
  IDEMPOTENCY_KEY_REUSED OUTCOME_UNKNOWN STORE_UNAVAILABLE DISK_FULL`.split(/\s+/);

const EXERCISES = [
  ...Object.keys(STEPS).map((name) => `step: ${name}`),
  ...COMMAND_NAMES.map((name) => `${NEVER_COMMIT.includes(name) ? 'command' : 'committed'}: ${name}`),
  ...FAULT_KINDS.map((kind) => `fault: ${kind}`),
  ...RESULTS.map((result) => `result: ${result}`),
  ...['append lost a race', 'projections left behind', 'rebuild cut short', 'restore cut short'],
];

describe(`the simulation on ${stores}`, () => {
  const totals = new Map<string, number>();
  const traces = new Map<number, readonly string[]>();

  it.each(seeds)(
    `agrees with the model for ${steps} steps of seed %i`,
    async (seed) => {
      const { counts, trace } = await simulate({ seed, steps, stores });
      for (const [what, count] of counts) totals.set(what, (totals.get(what) ?? 0) + count);
      if (isQuick) traces.set(seed, trace);
    },
    TIMEOUT_MS,
  );

  if (isQuick) {
    it('has met every kind of step, command, fault and answer', () => {
      expect(EXERCISES.filter((what) => !totals.has(what))).toEqual([]);
    });

    it('takes the same course from the same seed', async () => {
      const { trace } = await simulate({ seed: firstSeed, steps: 60, stores });
      expect(trace).toEqual(traces.get(firstSeed)?.slice(0, trace.length));
    });
  } else {
    afterAll(() => {
      const lines = [...totals].sort().map(([what, count]) => `${String(count).padStart(8)}  ${what}\n`);
      process.stdout.write(lines.join(''));
    });
  }
});
