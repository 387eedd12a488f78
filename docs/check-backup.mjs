// Checks a Pecan backup, and a seal if one is given, with nothing but Node.js. It shares no code with Pecan.
// Usage: node check-backup.mjs BACKUP [SEAL]
import { Buffer } from 'node:buffer';
import { createHash, createPublicKey, verify } from 'node:crypto';
import { createReadStream, readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';

const [backupPath, sealPath] = process.argv.slice(2);
const reader = createInterface({ input: createReadStream(backupPath) })[Symbol.asyncIterator]();
const nextLine = async () => (await reader.next()).value;
const seal = sealPath && JSON.parse(readFileSync(sealPath, 'utf8'));

function need(holds, what) {
  if (holds) return;
  console.log(`FAILED: ${what}`);
  process.exit(1);
}

const summary = JSON.parse(await nextLine());
need(summary.pecanBackup === 1, 'this is not a backup in format 1');
let previous = '0'.repeat(64);
for (let number = 1; number <= summary.commits; number++) {
  await nextLine(); // The frame only repeats what the header and its hash prove.
  const text = await nextLine();
  need(text !== undefined, `commit ${number} is missing`);
  const header = JSON.parse(text);
  const events = createHash('sha256');
  for (let count = 0; count < header.eventCount; count++) events.update(`${await nextLine()}\n`);
  need(header.number === number && header.previousHash === previous, `commit ${number} does not follow the one before`);
  need(header.eventsHash === events.digest('hex'), `the events of commit ${number} have changed`);
  previous = createHash('sha256').update(`${text}\n`).digest('hex');
  need(seal?.commit !== number || seal.hash === previous, `commit ${number} is not the one that was sealed`);
}
need(
  previous === summary.head && (await nextLine()) === undefined,
  'the file does not end with the head that it names',
);

if (seal) {
  const der = Buffer.from(seal.publicKey, 'base64');
  const key = createPublicKey({ key: der, format: 'der', type: 'spki' });
  const signed = Buffer.from(`pecan seal 1\n${seal.district}\n${seal.commit}\n${seal.hash}\n${seal.time}\n`);
  need(verify(null, signed, key, Buffer.from(seal.signature, 'base64')), 'the seal does not match its signature');
  need(seal.commit <= summary.commits, `the backup ends before commit ${seal.commit}, which was sealed`);
  console.log(`Sealed at commit ${seal.commit} by ${createHash('sha256').update(der).digest('hex').slice(0, 32)}`);
}
console.log(`OK: ${summary.commits} commits, head ${previous}`);
