import { randomUUID } from 'node:crypto';
import { startEventStore, startMongo } from '../../stand-ins';
import { scratchFolder } from '../../support/district';
import type { Env } from './processes';
import { afterEveryFile } from '../../support/clean-up';

const standIns: { stop(): Promise<void> }[] = [];

afterEveryFile(() => Promise.all(standIns.splice(0).map((standIn) => standIn.stop())));

export const onSqlite = (folder = scratchFolder()): Env => ({ PECAN_DATA: folder, PECAN_ACTOR: 'clerk' });

/** New stand-ins. They answer from this process, so it must never wait for a child synchronously. */
export async function onStandIns() {
  const [eventStore, mongo] = await Promise.all([startEventStore(), startMongo()]);
  standIns.push(eventStore, mongo);
  const env: Env = { ...onSqlite(), PECAN_EVENT_STORE: eventStore.url, PECAN_READ_STORE: mongo.url };
  return { env, eventStore, mongo };
}

/** A district of its own on the servers that the environment names, or else on stand-ins. */
export async function onServers(): Promise<Env> {
  const { PECAN_TEST_EVENT_STORE: eventStore, PECAN_TEST_READ_STORE: readStore } = process.env;
  const { env } = await onStandIns();
  return {
    ...env,
    ...(eventStore && { PECAN_EVENT_STORE: eventStore }),
    ...(readStore && { PECAN_READ_STORE: readStore }),
    PECAN_DISTRICT: `test-${randomUUID().slice(-12)}`,
  };
}

/** For `describe.each`: each call makes an empty ledger. */
export const DEPLOYMENTS: [string, () => Promise<Env>][] = [
  ['SQLite', async () => onSqlite()],
  ['EventStoreDB with MongoDB', async () => (await onStandIns()).env],
];
