import type { Field, Fields, Permission, Values } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';

import { type Kind, kindOf, KINDS } from './kinds';
import { named, plain } from './names';

/** A row of a table or of a report, or a record that is joined to one. */
export type Item = Readonly<Record<string, unknown>>;

export interface Offered {
  readonly name: string;
  readonly kind: Kind;
  readonly isSecret: boolean;
  /** Whether it has a total unless the user says otherwise. */
  readonly total: boolean;
  value(item: Item): unknown;
}

/** Columns that are read together, under one permission, and only if a report uses one of them. */
export interface Part {
  readonly title: string;
  readonly needs: Permission;
  readonly columns: readonly Offered[];
  /** One item may stand beside several rows, so a total would count it more than once. */
  readonly repeats?: boolean;
  /** Gives the way from a row of the source to the item that holds these columns. */
  readonly open: (snapshot: Snapshot) => Promise<(row: Item) => Item | undefined>;
}

export interface SourceColumn extends Offered {
  readonly part: Part;
}

/** What a report can be made from: rows, and every column that can stand beside them. */
export interface Source {
  readonly name: string;
  readonly title: string;
  readonly kind: 'table' | 'report';
  readonly rowName: string;
  readonly needs: Permission;
  readonly columns: readonly SourceColumn[];
  /** The columns of a report that chooses none. */
  readonly usual: readonly string[];
  /** The columns that say which row it is. */
  readonly identity: readonly string[] | undefined;
  readonly parameters: Fields;
  rows(snapshot: Snapshot, parameters: Values<Fields>): Promise<readonly Item[]>;
}

/** The column that a summary adds. */
export const COUNT = 'Count';

export function offered(field: Field<unknown>, value: Offered['value'], name = field.label): Offered {
  const kind = kindOf(field);
  return {
    name,
    kind,
    value,
    isSecret: field.type.secret === true,
    total: kind.type === 'money' || kind === KINDS.units,
  };
}

export const itself: Part['open'] = async () => (row) => row;

/** The first part to use a name keeps it, and a later one says whose it is: `Amount (Deductions)`. */
export function columnsOf(parts: readonly Part[]): SourceColumn[] {
  const taken = new Set([plain(COUNT)]);
  // A code table can be reached both from the row and from a record that is joined to it.
  const once = parts.filter(
    (part, at) =>
      at === parts.findIndex((other) => other.title === part.title && other.columns[0]?.name === part.columns[0]?.name),
  );
  return once.flatMap((part) =>
    part.columns.map((column) => {
      const whole = taken.has(plain(column.name)) ? `${column.name} (${part.title})` : column.name;
      taken.add(plain(whole));
      // These two part one name from the next.
      return { ...column, part, total: column.total && !part.repeats, name: whole.replace(/[,;]/g, '') };
    }),
  );
}

export function columnNamed(given: string, { name, columns }: Source): SourceColumn {
  return named(given, columns, `a column of ${name}`);
}
