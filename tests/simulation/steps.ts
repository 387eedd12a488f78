import { join } from 'node:path';
import { restore, writeBackup } from '@pecan/ledger';
import { refusalAsAnswer, send } from './client';
import type { Instance } from './deployment';
import { randomFault } from './faults';
import { insist, judgeRace } from './model/judge';
import type { Answer, Request } from './model/requests';
import { race } from './race';
import type { Random } from '@pecan/demo';
import { randomCommand } from './workload';
import type { World } from './world';

type Step = (world: World, random: Random) => Promise<void>;

const DONE = { result: 'done' };
const answerOf = (work: Promise<unknown>): Promise<Answer> => work.then(() => DONE, refusalAsAnswer);

function newRequest(world: World, random: Random, withKey = random.percent(40)) {
  const { name, command } = randomCommand(random, world.books, world.mix);
  const request: Request = { command, key: withKey ? `key-${world.keyed.length}` : undefined };
  if (withKey) world.keyed.push(request);
  world.count(`command: ${name}`);
  return { name, request };
}

async function ask(world: World, random: Random, request: Request) {
  const { answer } = await world.send(world.anyInstance(random), request);
  world.judge(request, answer);
  return answer;
}

const command: Step = async (world, random) => {
  const { name, request } = newRequest(world, random);
  if ((await ask(world, random, request)).result === 'committed') world.count(`committed: ${name}`);
};

const commandUnderFault: Step = async (world, random) => {
  const fault = randomFault(random);
  const { request } = newRequest(world, random, fault.code === 'OUTCOME_UNKNOWN' || random.percent(40));
  const instance = world.anyInstance(random);
  const { answer, struck } = await world.send(instance, request, fault);
  if (!struck) return world.judge(request, answer);

  if (struck === 'before the commit') {
    insist('The result', fault.code, answer.result);
    await world.checkHead(instance);
    if (fault.code === 'OUTCOME_UNKNOWN' || random.percent(50)) await ask(world, random, request);
  } else if (fault.kind === 'append loses its reply') {
    insist('The result', 'OUTCOME_UNKNOWN', answer.result);
    const { answer: retry } = await world.send(world.anyInstance(random), request);
    insist('The retry', 'repeated', retry.result);
    world.judge(request, { ...retry, result: 'committed' });
  } else {
    // The commit is durable, so the user must not be told that it failed.
    insist('The result', 'committed', answer.result);
    insist('PROJECTIONS_BEHIND', true, answer.notices?.includes('PROJECTIONS_BEHIND'));
    world.count('projections left behind');
    world.judge(request, answer);
  }
};

const retry: Step = async (world, random) => {
  const earlier = random.any(world.keyed);
  if (earlier) await ask(world, random, earlier);
};

const keyReused: Step = async (world, random) => {
  const key = random.any(world.books.commits.flatMap((commit) => commit.key ?? []));
  await ask(world, random, { ...newRequest(world, random, false).request, key });
};

const dryRun: Step = async (world, random) => {
  const { request } = newRequest(world, random);
  await ask(world, random, { ...request, dryRun: true });
  if (random.percent(50)) await ask(world, random, request);
};

const sending = (world: World, { pecan, injector }: Instance, request: Request) => ({
  injector,
  work: () => send(pecan, request, world.books.roster),
});

const twoCommands: Step = async (world, random) => {
  const [left, right] = world.deployment.instances as [Instance, Instance];
  const one = newRequest(world, random).request;
  const other = random.percent(40) ? one : newRequest(world, random).request;
  const answers = await race(random.fork('turns'), [sending(world, left, one), sending(world, right, other)]);
  const conflicts = left.injector.conflicts + right.injector.conflicts;
  world.note(`appends that lost the race: ${conflicts}`);
  if (conflicts > 0) world.count('append lost a race');
  world.noteAnswer(one, answers[0]);
  world.noteAnswer(other, answers[1]);
  world.books = judgeRace(world.books, [one, answers[0]], [other, answers[1]]);
};

const commandAndRebuild: Step = async (world, random) => {
  const [left, right] = world.deployment.instances as [Instance, Instance];
  const { request } = newRequest(world, random);
  const rebuilding = { injector: right.injector, work: () => answerOf(right.pecan.ledger.rebuild()) };
  const [answer, rebuilt] = await race(random.fork('turns'), [sending(world, left, request), rebuilding]);
  world.noteAnswer(request, answer);
  insist('The rebuild', DONE, rebuilt);
  world.judge(request, answer);
};

/** Work on the whole log, half the time under a fault. It says whether the fault cut it short. */
async function upkeep(world: World, random: Random, work: (instance: Instance) => Promise<unknown>) {
  const fault = random.percent(50) ? randomFault(random, world.books.head) : undefined;
  const instance = world.anyInstance(random);
  const { answer, struck } = await world.under(fault, instance, () => answerOf(work(instance)));
  insist('The result', struck ? fault!.code : DONE.result, answer.result);
  return struck !== undefined;
}

/** One that is cut short is left for the next command to finish. */
const rebuild: Step = async (world, random) => {
  if (await upkeep(world, random, ({ pecan }) => pecan.ledger.rebuild())) world.count('rebuild cut short');
};

const backupAndRestore: Step = async (world, random) => {
  const { deployment } = world;
  const file = join(deployment.folder, `step-${world.step}.backup`);
  const { hash } = await world.anyInstance(random).pecan.ledger.head();
  const backUp = ({ pecan }: Instance) => writeBackup(pecan.ledger.log, file, 'default', deployment.now);
  if (await upkeep(world, random, backUp)) await backUp(world.anyInstance(random));

  await deployment.moveToEmptyStores();
  const { ledger } = world.anyInstance(random).pecan;
  let isWhole = false;
  const wasCutShort = await upkeep(world, random, async ({ pecan }) => {
    const { unprojected } = await restore(pecan.ledger, file);
    isWhole = true;
    if (unprojected) throw unprojected;
  });
  if (wasCutShort && !isWhole) {
    world.count('restore cut short');
    insist('The second restore', DONE, await answerOf(restore(ledger, file)));
  }
  insist('The restored head', hash, (await ledger.head()).hash);
};

const asOf: Step = async (world, random) => {
  const moment = random.pick(world.moments);
  const commit = random.between(1, world.books.head);
  if (random.percent(30)) await world.checkFigures(world.anyInstance(random), moment.commit, moment.time);
  else await world.checkFigures(world.anyInstance(random), commit, commit);
};

export const STEPS = {
  command: [52, command],
  'command under a fault': [20, commandUnderFault],
  'dry run': [4, dryRun],
  retry: [4, retry],
  'key reused': [2, keyReused],
  race: [8, twoCommands],
  'race with a rebuild': [1, commandAndRebuild],
  restart: [2, (world) => world.deployment.restart()],
  'lost projections': [1, (world) => world.deployment.loseProjections()],
  rebuild: [2, rebuild],
  'backup and restore': [2, backupAndRestore],
  'as of': [4, asOf],
} satisfies Record<string, [weight: number, Step]>;
