// Adds today's public names to those that every later release must keep. It never takes one away.
import { existsSync, writeFileSync } from 'node:fs';
import { lostFrom, publicNames, RELEASED, releasedNames } from './public-names';

const today = publicNames();
const lost = existsSync(RELEASED) ? lostFrom(releasedNames(), today) : [];
if (lost.length > 0) {
  console.error(['These have been released, and are gone or moved. Put them back.', ...lost].join('\n  '));
  process.exitCode = 1;
} else {
  const lines = Object.entries(today).map(([owner, names]) => `  ${JSON.stringify(owner)}: ${JSON.stringify(names)}`);
  writeFileSync(RELEASED, `{\n${lines.sort().join(',\n')}\n}\n`);
}
