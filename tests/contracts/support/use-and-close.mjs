// Uses both network adapters in a process of its own, straight from their source, and must then end by itself.
import { readFileSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { fileURLToPath, URL } from 'node:url';
import { transformSync } from '@swc/core';

const require = createRequire(import.meta.url);
const libs = fileURLToPath(new URL('../../../libs/', import.meta.url));
const resolve = Module._resolveFilename;
Module._resolveFilename = (name, ...rest) =>
  resolve.call(Module, name.startsWith('@pecan/') ? `${libs}${name.split('/')[1]}/src` : name, ...rest);
require.extensions['.ts'] = (module, filename) => {
  const options = {
    filename,
    jsc: { target: 'es2023', parser: { syntax: 'typescript' } },
    module: { type: 'commonjs' },
  };
  module._compile(transformSync(readFileSync(filename, 'utf8'), options).code, filename);
};

const { EventStoreEventLog } = require(`${libs}ledger/src/log/eventstore/eventstore-event-log`);
const { MongoReadStore } = require(`${libs}read-store/src/mongo/mongo-read-store`);
const [logUrl, storeUrl] = process.argv.slice(2);

// Any timer that is left behind outlasts the test.
const log = new EventStoreEventLog(logUrl, 'grove', { deadlineMs: 600_000, giveUpMs: 600_000 });
const store = new MongoReadStore(storeUrl, 'grove');

await log.append({ number: 1, header: '{}', hash: 'abc', events: ['1'] });
for await (const { number } of log.subscribe(1, globalThis.AbortSignal.timeout(1500))) console.log(`commit ${number}`);
await store.reset(undefined, { generation: 'first', layout: '', commit: 0, hash: '' }, []);
console.log(`generation ${(await store.checkpoint()).generation}`);
await Promise.all([log.close(), store.close()]);
