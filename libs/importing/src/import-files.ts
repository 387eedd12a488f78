import {
  counted,
  distinct,
  type IsoDate,
  optional,
  present,
  Refusal,
  reportProgress,
  sumOf,
  types,
} from '@pecan/kernel';
import {
  type CommandDefinition,
  type Decision,
  defineCommand,
  Input,
  LedgerCommand,
  type Sources,
  type Upload,
  Uploads,
} from '@pecan/ledger';
import type { KeyValue } from '@pecan/read-store';
import type { Table } from '@pecan/records';
import { describeChanges } from './changes';
import { Findings } from './findings';
import { REMOVE } from './headings';
import { mappingName } from './mappings/column-mappings';
import { merge } from './merge';
import { readFiles } from './read-files';
import { checkReferences, checkRemovals, type Settled } from './references';
import { type ImportRule, Review } from './review';
import { refuseExport } from './secrets';

export class ImportFiles extends LedgerCommand {
  @Uploads()
  readonly files!: readonly Upload[];

  @Input(
    optional('Mapping', mappingName, 'the saved column mapping to read the files by; blank goes by their headings'),
  )
  readonly mapping?: string;

  @Input(optional('Pay Date', types.date, 'for transmittals whose file has no such column'))
  readonly payDate?: IsoDate;
}

interface Reviewed {
  readonly review: Review;
  readonly unchanged: number;
}

/** `tables` come in an order in which each follows those that its key depends on. */
export function importCommand(
  tables: readonly Table[],
  rules: readonly ImportRule[],
  isSettled: Settled,
): CommandDefinition<ImportFiles, Reviewed> {
  return defineCommand({
    name: 'import',
    description: 'Add or change tables, staff and transmittals from CSV files, folders or a workbook; all or nothing',
    input: ImportFiles,
    needs: { anyOf: distinct(tables.map(({ topic }) => `change ${topic}` as const)) },
    load: (command, sources) => reviewFiles(command, tables, rules, isSettled, sources),
    decide: (reviewed, _command, { today }) => decideImport(reviewed, tables, today),
    describe: (events) => describeChanges(events, tables),
  });
}

async function reviewFiles(
  command: ImportFiles,
  tables: readonly Table[],
  rules: readonly ImportRule[],
  isSettled: Settled,
  sources: Sources,
): Promise<Reviewed> {
  const review = new Review(sources.snapshot, new Findings());
  const reader = { findings: review.findings, seal: (secret: string) => sources.vault().seal(secret) };
  const given = await readFiles(command, tables, reader, review);
  // Before any row is compared with its record, since even "nothing differs" tells what the record holds.
  for (const [{ topic, key }, rows] of given) {
    // Elsewhere a row's frequency does not say whose the stored record is, so it could take another's over.
    const isPlaced = key.includes('frequency') || key.includes('employee');
    await sources.pass.require(
      `change ${topic}`,
      rows.map(({ values }) => (isPlaced ? values : { ...values, frequency: undefined })),
    );
  }
  const removing = [...given.values()].flat().some((row) => row.values[REMOVE] === true);
  const planning = given.keys().some((table) => table.forPlanning);
  let unchanged = 0;
  reportProgress('Comparing with the records');
  for (const table of tables) {
    if (table.forPlanning && !planning && !removing) continue;
    const rows = given.get(table) ?? [];
    const payDate = distinct(rows.flatMap((row) => (row.values.payDate as KeyValue | undefined) ?? []));
    const stored = await sources.snapshot.find(table, table.byPayDate && !removing ? { payDate } : {});
    refuseExport(table, rows, stored);
    review.hold(table, stored);
    unchanged += merge(table, rows, review);
  }
  reportProgress('Checking across the tables');
  for (const [table, rows] of given) await checkReferences(table, rows, review, isSettled);
  await checkRemovals(tables, review, isSettled);
  for (const rule of rules) await rule(review);
  return { review, unchanged };
}

function decideImport({ review, unchanged }: Reviewed, tables: readonly Table[], today: IsoDate): Decision {
  const problems = review.findings.problems();
  if (problems.length > 0) {
    const remedy = `Correct ${counted(problems.length, 'problem')}`;
    const message = review.findings.concernsDraft
      ? `Nothing was changed. ${remedy} and try again.`
      : `Nothing was imported. ${remedy} and import again.`;
    throw new Refusal('IMPORT_REFUSED', message, problems);
  }
  const changes = tables.flatMap((table) => review.changesTo(table).map((change) => ({ table, ...change })));
  const events = changes.map(({ table, before, after }) =>
    after ? table.Saved.of({ before, after }) : table.Removed.of({ before: present(before, 'a record to remove') }),
  );
  const added = sumOf(changes, ({ before }) => (before ? 0 : 1));
  const removed = sumOf(changes, ({ after }) => (after ? 0 : 1));
  const counts = Object.entries({ added, changed: changes.length - added - removed, removed, unchanged })
    .filter(([, count]) => count > 0)
    .map(([what, count]) => `${counted(count, 'record')} ${what}`);
  const names = distinct(changes.map(({ table }) => table.name));
  const subject = names.length > 3 ? counted(names.length, 'table') : names.join(', ');
  return {
    summary:
      changes.length > 0 ? `Import of ${subject}: ${counts.join(', ')}` : ['Nothing differs', ...counts].join(': '),
    events: [...events, ...review.events, ...review.dated.flatMap((eventsOn) => eventsOn(today))],
    notices: review.findings.notices,
  };
}
