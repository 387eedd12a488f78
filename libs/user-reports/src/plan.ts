import {
  distinct,
  type Fields,
  invalidInput,
  type Permission,
  type Problem,
  quoted,
  readField,
  readFields,
  Unreadable,
  type Values,
} from '@pecan/kernel';
import { isMeasure } from '@pecan/reporting';
import { clauseOf, sortKeyOf, split, unquoted } from './clauses';
import { type Design, designFields, NO_TOTALS } from './design';
import { type Filter, filterOf, openColumn } from './filters';
import { isAddable } from './kinds';
import { named } from './names';
import { columnNamed, type Source, type SourceColumn } from './source';
import type { Sources } from './sources';

/** A design in which every name has been found and every value read. */
export interface Plan {
  readonly source: Source;
  readonly parameters: Values<Fields>;
  readonly columns: readonly SourceColumn[];
  readonly filters: readonly Filter[];
  readonly order: readonly { readonly column: SourceColumn; readonly isDescending: boolean }[];
  readonly groups: readonly SourceColumn[];
  readonly totals: readonly SourceColumn[];
  /** Says whether the units that are added are days or hours. It is always shown, and they are added apart. */
  readonly measure: readonly SourceColumn[];
}

/** Gathers what is wrong with each field, so that one refusal names it all. */
class Reader {
  readonly problems: Problem[] = [];

  one<T>(field: keyof Design, read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      this.problems.push({ place: designFields[field].label, message: error.message });
      return undefined;
    }
  }

  each<T>(field: keyof Design, text: string | undefined, mark: ',' | ';', read: (piece: string) => T): T[] {
    const pieces = this.one(field, () => {
      const found = split(text ?? '', mark);
      if (text !== undefined && found.length === 0)
        throw new Unreadable('It lists nothing. List something, or leave it out.');
      return found;
    });
    return (pieces ?? []).flatMap((piece) => this.one(field, () => [read(piece)]) ?? []);
  }
}

function parameterOf(text: string, source: Source): [string, string] {
  const known = Object.entries(source.parameters).map(([key, field]) => ({ key, field, name: field.label }));
  if (known.length === 0) throw new Unreadable(`${source.name} has no parameters. Leave this out, and use a filter.`);
  const [, name = '', value] = /^([^=]+)=\s*(.+)$/.exec(text) ?? [];
  if (value === undefined) throw new Unreadable(`${quoted(text)} sets nothing. Write it like Frequency = 6.`);
  const { key, field } = named(name, known, `a parameter of ${source.name}`);
  const reading = readField(field, unquoted(value));
  if ('problem' in reading) throw new Unreadable(`For ${field.label}, ${reading.problem}`);
  return [key, unquoted(value)];
}

function addable(given: string, source: Source): SourceColumn {
  const column = columnNamed(given, source);
  if (isAddable(column.kind) && column.part.repeats)
    throw new Unreadable(
      `${column.name} is from ${column.part.title}, and repeats on the rows of ${source.name}, so a total would count it more than once. Add it up from its own source.`,
    );
  if (isAddable(column.kind)) return column;
  throw new Unreadable(`${column.name} cannot be added up. Choose amounts, units or counts, or write ${NO_TOTALS}.`);
}

export function sourceOf({ source }: Design, sources: Sources): Source {
  const reader = new Reader();
  const found = reader.one('source', () => sources.named(source));
  if (found) return found;
  throw invalidInput(reader.problems);
}

/** Refuses with every problem, each at the label of its field. */
export function planOf(design: Design, sources: Sources): Plan {
  const source = sourceOf(design, sources);
  const reader = new Reader();
  const given = reader.each('with', design.with, ';', (text) => parameterOf(text, source));
  const chosen = reader.each('columns', design.columns ?? source.usual.join(), ',', (name) =>
    columnNamed(name, source),
  );
  const filters = reader.each('where', design.where, ';', (text) => filterOf(clauseOf(text, source), source));
  const order = reader.each('sort', design.sort, ',', (text) => {
    const { column, isDescending } = sortKeyOf(text);
    return { column: openColumn(column, source), isDescending };
  });
  const groups = distinct(reader.each('group', design.group, ',', (name) => openColumn(name, source)));
  const listed = design.total?.toLowerCase() === NO_TOTALS ? undefined : design.total;
  const added = reader.each('total', listed, ',', (name) => addable(name, source));
  if (reader.problems.length > 0) throw invalidInput(reader.problems);
  // A column that is grouped by names its rows, and so is not added.
  const totals = distinct(design.total ? added : chosen.filter(({ total }) => total)).filter(
    (one) => !groups.includes(one),
  );
  const parameters = readFields(source.parameters, Object.fromEntries(given));
  const addsUnits = totals.some(({ kind }) => kind.type === 'units');
  const measure = addsUnits ? source.columns.filter(isMeasure).slice(0, 1) : [];
  const columns = distinct([...chosen, ...totals, ...measure]);
  return { source, parameters, columns, filters, order, groups, totals, measure };
}

/** Every column that is read, whether or not it is shown. */
export function columnsRead({ columns, filters, order, groups }: Plan): SourceColumn[] {
  return distinct([...columns, ...groups, ...[...filters, ...order].map(({ column }) => column)]);
}

export function needsOf(plan: Plan): Permission[] {
  return distinct([plan.source.needs, ...columnsRead(plan).map(({ part }) => part.needs)]);
}
