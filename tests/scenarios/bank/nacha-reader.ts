import assert from 'node:assert/strict';

/** Positions count from 1 and include both ends, as in the NACHA rules. */
const at = (record: string, from: number, to = from) => record.slice(from - 1, to);

function numberAt(record: string, from: number, to: number) {
  assert.match(at(record, from, to), /^\d+$/);
  return Number(at(record, from, to));
}

const isDebit = (record: string) => at(record, 3) === '7';

/** The count, hash, debits and credits that a control record must give for these entries. */
function controlsOf(entries: string[]) {
  const add = (own: string[], from: number, to: number) => own.reduce((sum, one) => sum + numberAt(one, from, to), 0);
  const credits = entries.filter((entry) => !isDebit(entry));
  return [entries.length, add(entries, 4, 11) % 1e10, add(entries.filter(isDebit), 30, 39), add(credits, 30, 39)];
}

function readBatch(header: string, entries: string[], control: string, number: number) {
  const debits = entries.filter(isDebit).length;
  assert.equal(at(header, 2, 4), debits === 0 ? '220' : debits === entries.length ? '225' : '200');
  assert.deepEqual([at(header, 51, 53), numberAt(header, 88, 94)], ['PPD', number]);
  assert.deepEqual(
    [at(control, 2, 4), at(control, 45, 54), at(control, 80, 94)],
    [at(header, 2, 4), at(header, 41, 50), at(header, 80, 94)],
  );
  assert.deepEqual(
    [numberAt(control, 5, 10), numberAt(control, 11, 20), numberAt(control, 21, 32), numberAt(control, 33, 44)],
    controlsOf(entries),
  );
  for (const entry of entries) {
    const weighted = [3, 7, 1, 3, 7, 1, 3, 7, 1].reduce((sum, weight, i) => sum + weight * Number(entry[3 + i]), 0);
    assert.deepEqual([weighted % 10, at(entry, 80, 87)], [0, at(header, 80, 87)]);
    assert.match(at(entry, 2, 3), /^[23][237]$/);
    assert.equal(at(entry, 3) === '3', numberAt(entry, 30, 39) === 0, 'only a prenote is of zero');
  }
  return {
    serviceClass: at(header, 2, 4),
    companyId: at(header, 41, 50),
    description: at(header, 54, 63).trim(),
    effective: at(header, 70, 75),
    /** Code, ID, account and cents. */
    entries: entries.map((one) => [
      at(one, 2, 3),
      at(one, 40, 54).trim(),
      at(one, 13, 29).trim(),
      numberAt(one, 30, 39),
    ]),
  };
}

/** Reads a file as a bank would, with none of the product's code, and throws at anything that a bank would reject. */
export function readNacha({ file }: { file?: Uint8Array }) {
  const records = Buffer.from(file!).toString('latin1').split('\r\n');
  assert.equal(records.pop(), '');
  for (const record of records) assert.match(record, /^[ -~]{94}$/);
  assert.match(records.map((record) => record[0]).join(''), /^1(56+8)+9{1,10}$/);
  const [control = '', ...filler] = records.filter((record) => record.startsWith('9'));
  for (const record of filler) assert.equal(record, '9'.repeat(94));

  const batches: ReturnType<typeof readBatch>[] = [];
  let start = 0;
  for (const [index, record] of records.entries()) {
    if (record.startsWith('5')) start = index;
    if (record.startsWith('8'))
      batches.push(readBatch(records[start]!, records.slice(start + 1, index), record, batches.length + 1));
  }
  const entries = records.filter((record) => record.startsWith('6'));
  const traces = entries.map((entry) => at(entry, 80, 94));
  assert.deepEqual(traces, [...new Set(traces)].sort());
  const fields = [2, 8, 14, 22, 32, 44, 56];
  assert.deepEqual(
    fields.slice(1).map((next, index) => numberAt(control, fields[index]!, next - 1)),
    [batches.length, records.length / 10, ...controlsOf(entries)],
  );
  return { modifier: at(records[0]!, 34), batches, ...batches[0]! };
}
