import { quoted, readField, required, Unreadable } from '@pecan/kernel';
import { printedCell } from '@pecan/reporting';
import { plainLetters } from '@pecan/staff';
import { type Clause, split, unquoted } from './clauses';
import type { Rank } from './kinds';
import { columnNamed, type Source, type SourceColumn } from './source';

export interface Filter {
  readonly column: SourceColumn;
  passes(value: unknown): boolean;
}

/** To filter, sort or group by a secret would give away what its mask hides. */
export function openColumn(given: string, source: Source): SourceColumn {
  const column = columnNamed(given, source);
  if (!column.isSecret) return column;
  throw new Unreadable(`${column.name} is a secret: it can be a masked column, and nothing else. Choose another.`);
}

// Each of these would otherwise give a report that looks like an answer, to another question.
function valuesIn({ comparison: { name, takes }, value }: Clause, column: SourceColumn): string[] {
  const about = `“${column.name} ${name}”`;
  if (takes === 'nothing') {
    if (value === '') return [];
    throw new Unreadable(`${about} takes no value. Take ${quoted(value)} out, or put ; before it.`);
  }
  const bare = value.replace(/"[^"]*"/g, '');
  if (/[=<>]|^!/.test(bare))
    throw new Unreadable(`${about} is followed by another comparison. Put ; between filters, or the value in "".`);
  if (takes === 'list' && column.kind.type === 'money' && /\d,\d{3}/.test(bare))
    throw new Unreadable(`In ${about}, a comma could part thousands or amounts. Write them like 48000, 52000.`);
  const values = (takes === 'list' ? split(value, ',') : [value]).map(unquoted);
  if (values.length > 0 && values.every((one) => one.trim() !== '')) return values;
  throw new Unreadable(`${about} needs a value. Give one, or use “is blank”.`);
}

function rankOf(text: string, { name, kind }: SourceColumn): Rank {
  const reading = readField(required(name, kind.input), text);
  if ('problem' in reading) throw new Unreadable(`For ${name}, ${reading.problem}`);
  return kind.rank(reading.value);
}

export function filterOf(clause: Clause, source: Source): Filter {
  const column = openColumn(clause.column, source);
  const { kind } = column;
  const { comparison } = clause;
  const isLetters = comparison.takes === 'letters';
  const given = valuesIn(clause, column).map((text) => (isLetters ? plainLetters(text) : rankOf(text, column)));
  const rank = (value: unknown): Rank =>
    isLetters ? plainLetters(printedCell(kind.cell(value), kind.type)) : kind.rank(value);
  return { column, passes: (value) => comparison.holds(value === undefined ? undefined : rank(value), given) };
}
