import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { eventTypes } from '@pecan/app';
import { shippedFile } from '@pecan/kernel';
import { EventCatalogue, FORMAT, type LedgerEvent } from '@pecan/ledger';
import { faultsIn, writePages } from '../../../scripts/reference/folder';
import { scratchFolder } from '../../support/district';
import { readPage } from '../../support/manual';

it('finds a page that is stale, missing or extra', () => {
  const [folder, pages] = [scratchFolder(), { 'a.md': 'A\n', 'b.md': 'B\n', 'c.md': 'C\n' }];
  writePages(folder, pages);
  expect(faultsIn(folder, pages)).toEqual([]);
  writeFileSync(join(folder, 'a.md'), 'A!\n');
  rmSync(join(folder, 'b.md'));
  writeFileSync(join(folder, 'c.md'), 'C\r\n');
  writeFileSync(join(folder, 'd.md'), 'D\n');
  expect(faultsIn(folder, pages).map((fault) => fault.split('. ')[0])).toEqual([
    'a.md is stale',
    'b.md is missing',
    'd.md is not a generated page',
  ]);
});

// The catalogue is read off the source text, so it is held against what the events really hold and do.
it("gives the fields and the inverses of the stored ledger's events", () => {
  const rows = [...readPage('docs/reference/events.md').matchAll(/^\| `(\w+)` \| \d+ \| .* \| (.*) \| (.*) \|$/gm)];
  const listed = new Map(rows.map(([, name, data, undo]) => [name!, { data: data!, undo: undo! }]));
  const fieldsOf = (name: string): string[] => {
    const { data } = listed.get(name)!;
    return data.startsWith('As ') ? fieldsOf(data.slice(4, -1)) : data.match(/\w+/g)!;
  };
  const backup = shippedFile('tests', 'data', 'stored-ledgers', `format-${FORMAT}`, 'backup.pecan.gz');
  const lines = gunzipSync(readFileSync(backup)).toString().split('\n');
  const catalogue = new EventCatalogue(eventTypes);
  const events = lines
    .filter((line) => line.startsWith('{"type"'))
    .map((line) => catalogue.upcast(JSON.parse(line) as LedgerEvent))
    .filter(({ type }) => !/(Saved|Removed)$/.test(type));
  const faults = events.flatMap((event) => {
    const { type, data } = event;
    const inverses = catalogue.typeOf(event).undoing?.inverse(data) ?? [];
    const undo = inverses.map((one) => (one.type === type ? 'The same event, reversed' : `\`${one.type}\``))[0] ?? '–';
    return [
      ...Object.keys(data as object).flatMap((field) => (fieldsOf(type).includes(field) ? [] : `${type} has ${field}`)),
      ...(listed.get(type)!.undo.includes(undo) ? [] : [`${type} is undone by ${undo}`]),
    ];
  });
  expect(new Set(events.map(({ type }) => type)).size).toBeGreaterThan(50);
  expect([...new Set(faults)]).toEqual([]);
});
