import { defineEvent, type EventType } from '@pecan/ledger';
import type { Collection, Key } from '@pecan/read-store';
import { rowsOf, storyOf, type Worded } from './wording';

export interface Saving<R> {
  readonly before?: R;
  readonly after: R;
}

export interface Removal<R> {
  readonly before: R;
}

/** As much of a table as its events need. */
interface Subject<R extends object> extends Worded<R> {
  readonly incidental?: readonly string[];
  references?(row: Record<string, unknown>): readonly { table: Collection; key: readonly unknown[] }[];
  affects?(record: R): readonly string[];
  checkedAgainst?(record: R, isNew: boolean): readonly string[];
  aliases?(record: R): readonly string[];
  needs?(record: R): readonly string[];
}

export function subjectOf(table: Collection, key: Key): string {
  return `${table.name}/${key.join('/')}`;
}

export function changedFields(before: object, after: object): string[] {
  const [old, now] = [before, after] as [Record<string, unknown>, Record<string, unknown>];
  return Object.keys({ ...old, ...now }).filter((field) => JSON.stringify(old[field]) !== JSON.stringify(now[field]));
}

/**
 * `EmployeeSaved` and `EmployeeRemoved`, and their like for every table. A change rests on the last change to its
 * record, and on the arrival of each record that it names. A removal rests on whatever stopped naming its record.
 */
export function recordEvents<R extends object>(
  table: Subject<R>,
): { Saved: EventType<Saving<R>>; Removed: EventType<Removal<R>> } {
  const noun = table.noun.replace(/(?:^|\W+)(\w)/g, (_, letter: string) => letter.toUpperCase());
  const own = (record: R): string => subjectOf(table, table.keyOf(record));
  const namesOf = (record: R): string[] => [own(record), ...(table.aliases?.(record) ?? [])];
  const named = (record: R): string[] => [
    ...rowsOf(record)
      .flatMap((row) => table.references?.(row) ?? [])
      .filter(({ key }) => !key.includes(undefined))
      .map(({ table: other, key }) => subjectOf(other, key as Key)),
    ...(table.needs?.(record) ?? []),
  ];
  const arrival = (subject: string): string => `arrival of ${subject}`;
  const release = (subject: string): string => `release of ${subject}`;
  const affected = ({ before, after }: Saving<R>): readonly string[] =>
    before && changedFields(before, after).every((field) => table.incidental?.includes(field))
      ? []
      : (table.affects?.(after) ?? []);

  const Saved: EventType<Saving<R>> = defineEvent(`${noun}Saved`, {
    story: ({ before, after }) => storyOf(table, after, before, after),
    undoing: {
      provides: (saving) => [
        own(saving.after),
        ...affected(saving),
        ...(saving.before ? named(saving.before).map(release) : namesOf(saving.after).map(arrival)),
      ],
      restsOn: ({ before, after }) => [
        own(after),
        ...named(after).map(arrival),
        ...(table.checkedAgainst?.(after, !before) ?? []),
      ],
      inverse: ({ before, after }) => [
        before ? Saved.of({ before: after, after: before }) : Removed.of({ before: after }),
      ],
    },
  });
  const Removed: EventType<Removal<R>> = defineEvent(`${noun}Removed`, {
    story: ({ before }) => storyOf(table, before, before),
    undoing: {
      provides: ({ before }) => [
        own(before),
        ...affected({ after: before }),
        ...namesOf(before).map(arrival),
        ...named(before).map(release),
      ],
      restsOn: ({ before }) => [
        own(before),
        ...namesOf(before).map(release),
        ...(table.checkedAgainst?.(before, false) ?? []),
      ],
      inverse: ({ before }) => [Saved.of({ after: before })],
    },
  });
  return { Saved, Removed };
}
