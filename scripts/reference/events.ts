import { eventTypes, tables } from '@pecan/app';
import { distinct, headingOf } from '@pecan/kernel';
import type { EventType } from '@pecan/ledger';
import type ts from 'typescript';
import { type EventSource, eventSources } from './event-sources';
import { code, page, table } from './markdown';
import { Shapes } from './shapes';

const HEADS = ['Event', 'Version', 'Means', 'Data', 'Undone by'];
const LONGEST_REPEATED = 50;

const versionOf = ({ upcasters }: EventType): string => String(upcasters.length + 1);

function undoText({ name, undoing }: EventType, { names }: EventSource): string {
  if (!undoing || names.length === 0) return '–';
  const inverses = names.map((inverse) => (inverse === name ? 'The same event, reversed' : code(inverse)));
  return inverses.join(' or ') + (undoing.caution ? ' †' : '');
}

function tablesSection(): string {
  const versions = (of: 'Saved' | 'Removed'): string => distinct(tables.map((one) => versionOf(one[of]))).join(', ');
  const nouns = tables.map(({ Saved }) => code(Saved.name.replace(/Saved$/, ''))).sort();
  return [
    '## Master records',
    'Each table has two events, like `EmployeeSaved` and `EmployeeRemoved`. A record has a field for each of [its columns](import-columns.md).',
    table(HEADS, [
      [
        '`…Saved`',
        versions('Saved'),
        'A record was added or changed.',
        '`before?, after`',
        'The same event, reversed, or `…Removed`',
      ],
      ['`…Removed`', versions('Removed'), 'A record was deleted.', '`before`', '`…Saved`'],
    ]),
    `Their names begin with ${nouns.join(', ')}.`,
  ].join('\n\n');
}

export function eventsPage(program: ts.Program): string {
  const [sources, shapes] = [eventSources(program), new Shapes(program.getTypeChecker())];
  const ofTables = new Set<EventType>(tables.flatMap(({ Saved, Removed }) => [Saved, Removed]));
  const events = eventTypes
    .filter((type) => !ofTables.has(type))
    .map((type) => {
      const source = sources.get(type.name);
      if (source?.meaning) return { type, source };
      throw new Error(
        `The event ${type.name} needs a doc comment, on its const, whose first sentence says what it means.`,
      );
    });
  const dataText = ({ name }: EventType, { data }: EventSource): string => {
    const first = events.find(({ source }) => source.data === data)?.type.name ?? name;
    const fields = shapes.fieldsOf(data);
    return first !== name && fields.length > LONGEST_REPEATED ? `As ${code(first)}` : code(fields);
  };
  const sections = [...Map.groupBy(events, ({ source }) => source.library)].map(([library, own]) => {
    const rows = own.map(({ type, source }) => [
      ...[code(type.name), versionOf(type), source.meaning],
      ...[dataText(type, source), undoText(type, source)],
    ]);
    return `## ${headingOf(library)}\n\n${table(HEADS, rows)}`;
  });
  return page(
    'Event catalogue',
    '[Formats](../topics/formats.md) says how events are stored, and [the ledger](../topics/ledger.md) how an undo works.',
    [
      '- Data names the fields. One with `?` may be absent, `[]` is a list, and [named shapes](#shapes) are at the end. Money is in cents.',
      '- Undone by names what an undo appends. With – it appends nothing: the event stands, or is itself part of an undo.',
      '- † marks what has left the building, so that its undo brings a warning.',
    ].join('\n'),
    tablesSection(),
    ...sections,
    `## Shapes\n\n${table(
      ['Shape', 'Fields'],
      shapes.named().map(([name, fields]) => [name, code(fields)]),
    )}`,
  );
}
