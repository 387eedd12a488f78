import { verify } from '@pecan/ledger';
import type { StoreKind } from './deployment';
import { Disagreement } from './model/books';
import { insist } from './model/judge';
import { Random } from '@pecan/demo';
import { STEPS } from './steps';
import { founding } from './workload';
import { World } from './world';

export interface Options {
  readonly seed: number;
  readonly steps: number;
  readonly stores: StoreKind;
}

const LINES_SHOWN = 30;
const WEIGHTS = Object.fromEntries(Object.entries(STEPS).map(([name, [weight]]) => [name, weight]));

/** One run. A step depends only on the seed and the steps before it, so a shorter run is the start of a longer one. */
export async function simulate({ seed, steps, stores }: Options): Promise<Pick<World, 'trace' | 'counts'>> {
  const random = new Random(String(seed));
  const world = new World(random);
  try {
    await world.deployment.start(stores);
    const request = { command: founding(random, world.books) };
    world.judge(request, (await world.send(world.anyInstance(random), request)).answer);
    while (world.step < steps) await takeStep(world, random.fork(world.step + 1));

    // The faults have stopped.
    for (const instance of world.deployment.instances) await world.checkFigures(instance);
    const { commits } = await verify(world.anyInstance(random).pecan.ledger);
    insist('The commits verified', world.books.head, commits);
    return { trace: world.trace, counts: world.counts };
  } catch (cause) {
    throw failure(world, { seed, steps: world.step, stores }, cause);
  } finally {
    await world.deployment.stop();
  }
}

async function takeStep(world: World, random: Random) {
  const { deployment } = world;
  world.moments.push({ time: deployment.now.toISOString(), commit: world.books.head });
  deployment.now = new Date(deployment.now.getTime() + 60_000);
  world.step++;
  const name = random.weighted(WEIGHTS) as keyof typeof STEPS;
  if (name !== 'command') world.note(name);
  world.count(`step: ${name}`);
  await STEPS[name][1](world, random);
  await world.checkHead(world.anyInstance(random));
  // A report brings the projections up to date, so most steps leave that to the next command.
  if (random.percent(30)) await world.checkFigures(world.anyInstance(random));
}

function failure({ trace, books }: World, { seed, steps, stores }: Options, cause: unknown) {
  const settings = `PECAN_SEED=${seed} PECAN_RUNS=1 PECAN_STEPS=${steps} PECAN_SIMULATION_STORES=${stores}`;
  const lines = [
    `Seed ${seed} failed at step ${steps}. ${(cause as Error).message}`,
    `\nThe staff:\n${[...books.roster.values()].map((person) => JSON.stringify(person).replaceAll('"', '')).join('\n')}`,
    `\nThe last steps:\n${(process.env.PECAN_TRACE ? trace : trace.slice(-LINES_SHOWN)).join('\n')}`,
    `\nTo repeat it, with every step shown:\n${settings} PECAN_TRACE=1 npx vitest run tests/simulation`,
  ];
  return new Error(lines.join('\n'), cause instanceof Disagreement ? {} : { cause });
}
