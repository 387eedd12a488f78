// Uses both network adapters in a process of its own, which must then end by itself.
import { EventStoreEventLog } from '@pecan/ledger';
import { MongoReadStore } from '@pecan/read-store';

const [logUrl, storeUrl] = process.argv.slice(2);

// Any timer that is left behind outlasts the test.
const log = new EventStoreEventLog(logUrl, 'grove', { deadlineMs: 600_000, giveUpMs: 600_000 });
const store = new MongoReadStore(storeUrl, 'grove');

await log.append({ number: 1, header: '{}', hash: 'abc', events: ['1'] });
for await (const { number } of log.subscribe(1, globalThis.AbortSignal.timeout(1500))) console.log(`commit ${number}`);
await store.reset(undefined, { generation: 'first', layout: '', commit: 0, hash: '' }, []);
console.log(`generation ${(await store.checkpoint()).generation}`);
await Promise.all([log.close(), store.close()]);
