// The `pecan` command in a process of its own, which runs one command line for each line of JSON that it reads.
// Loading takes longer than most commands, so a test can load first and then set several processes off at once.
import { Buffer } from 'node:buffer';
import { performance } from 'node:perf_hooks';
import { createInterface } from 'node:readline';
import { EventStoreEventLog, Ledger, SqliteEventLog } from '@pecan/ledger';
import { runCli } from '../../../apps/cli/src/cli';

const say = (message) => process.stdout.write(`${JSON.stringify(message)}\n`);

let stagesToLive;
let fatalStage;

function enter(stage) {
  say({ stage, at: performance.now() });
  if (stage === fatalStage && --stagesToLive === 0) process.kill(process.pid, 'SIGKILL');
}

/** Tells the test when a method begins and when it has ended, and changes nothing else. */
function announce({ prototype }, name, during, after) {
  const method = prototype[name];
  prototype[name] = async function (...args) {
    enter(during);
    const result = await method.apply(this, args);
    enter(after);
    return result;
  };
}

announce(SqliteEventLog, 'append', 'appending', 'appended');
announce(EventStoreEventLog, 'append', 'appending', 'appended');
announce(Ledger, 'reset', 'resetting', 'reset');

// It ends with its input, so it cannot outlive the test.
const requests = createInterface({ input: process.stdin }).on('close', () => process.exit());
requests.on('line', async (line) => {
  const { args, env, dieAt = [] } = JSON.parse(line);
  [fatalStage, stagesToLive] = dieAt;
  // The adapters load their clients on first use, which is no part of the work.
  if (env.PECAN_EVENT_STORE?.startsWith('esdb')) await import('@eventstore/db-client');
  if (env.PECAN_READ_STORE?.startsWith('mongodb')) await import('mongodb');
  let err = '';
  enter('started');
  const status = await runCli(args, {
    env,
    out: (content) => say({ out: Buffer.from(content).toString(), at: performance.now() }),
    err: (text) => (err += text),
    isTerminal: false,
    showsOutput: false,
  });
  say({ status, err });
});
say({ ready: true });
