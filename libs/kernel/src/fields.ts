import { type Problem, Refusal } from './refusal';

/** Text that is not a value of its type. The message follows the text: `"13/1/2025" is not a date...`. */
export class Unreadable extends Error {}

/** How one kind of value is typed. Import columns, command inputs and report parameters all read through these. */
export interface FieldType<T> {
  /** What to type, in a word or two: `date`, `Y|N`. */
  readonly hint: string;
  /** The value is encrypted in the ledger, and never repeated in a message. */
  readonly secret?: boolean;
  /** For forms and schemas: every value that it takes, the type of a list's items, and the most characters. */
  readonly choices?: readonly T[];
  readonly each?: FieldType<unknown>;
  readonly longest?: number;
  /** The least and the most, of a whole number. */
  readonly range?: readonly [number, number];
  /** Reads trimmed text that is not blank, or throws Unreadable. */
  parse(text: string): T;
  /** The value as a person would write it, where that is not simply its text. */
  show?(value: T): string;
}

export interface Field<T> {
  readonly label: string;
  readonly type: FieldType<T>;
  readonly required: boolean;
  readonly fallback?: T;
  readonly help?: string;
}

export type Fields = Readonly<Record<string, Field<unknown>>>;
export type Values<F extends Fields> = { readonly [Name in keyof F]: F[Name] extends Field<infer T> ? T : never };

export function required<T>(label: string, type: FieldType<T>, help?: string): Field<T> {
  return { label, type, required: true, help };
}

export function optional<T>(label: string, type: FieldType<T>, help?: string): Field<T | undefined> {
  return { label, type, required: false, help };
}

export function defaulted<T>(label: string, type: FieldType<T>, fallback: NoInfer<T>, help?: string): Field<T> {
  return { label, type, required: false, fallback, help };
}

export type Reading<T> = { readonly value: T } | { readonly problem: string };

function asText(given: unknown): string | undefined {
  if (given === undefined || given === null) return '';
  if (typeof given === 'string') return given.trim();
  if (typeof given === 'number' || typeof given === 'boolean') return String(given);
  const isList = Array.isArray(given) && given.every((item) => typeof item !== 'object');
  return isList ? given.join(',') : undefined;
}

export function readField<T>(field: Field<T>, given: unknown): Reading<T> {
  // An empty list of employees must never come to mean all of them.
  if (Array.isArray(given) && given.length === 0)
    return { problem: 'It lists nothing. List something, or leave it out.' };
  const text = asText(given);
  if (text === undefined) return { problem: `This is not text. Give ${field.type.hint}.` };
  if (text === '') {
    return field.required ? { problem: `A value is needed (${field.type.hint}).` } : { value: field.fallback as T };
  }
  try {
    return { value: field.type.parse(text) };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return { problem: `${field.type.secret ? 'The value' : quoted(text)} ${error.message}` };
  }
}

export function shown({ type }: Field<unknown>, value: unknown): string {
  if (value === undefined) return 'blank';
  const item = (one: unknown): unknown => (typeof one === 'object' ? type.each?.show?.(one) : one);
  return type.show?.(value) ?? (Array.isArray(value) ? value.map(item).join(', ') : (asText(value) ?? ''));
}

/** The value as it would be typed, so that reading it gives the value again. */
export function typed(field: Field<unknown>, value: unknown): string {
  if (value === undefined) return '';
  return field.type.choices ? (asText(value) ?? '') : shown(field, value);
}

// Digits after a decimal point are a fraction, unless a spreadsheet has put a long number in scientific notation.
// What looks like an SSN and goes on to a sub-object is an account code.
const LIKE_A_SECRET = /(?<!\d)(\d{3}[- ]\d\d[- ]|(?:(?<!\d\.|^[-$]*\.)|(?=\d+E))\d{3,13})(\d{4})(?!\d|\.\d\d-\d)/gi;

/** A user's text inside a message: short, on one line, and masked where it could be an SSN or a bank account. */
export function quoted(text: string): string {
  const masked = text.replace(LIKE_A_SECRET, '****$2');
  return JSON.stringify(masked.length > 60 ? `${masked.slice(0, 60)}…` : masked);
}

export function invalidInput(problems: readonly Problem[]): Refusal {
  return new Refusal('INVALID_INPUT', 'The request cannot be taken as it is. Correct it and try again.', problems);
}

const MOST_UNKNOWN_NAMED = 20;

export function unknownInputs(fields: Fields, given: Readonly<Record<string, unknown>>): Problem[] {
  return Object.keys(given)
    .filter((name) => !Object.hasOwn(fields, name) && given[name] !== undefined)
    .slice(0, MOST_UNKNOWN_NAMED)
    .map((name) => ({
      place: name.slice(0, 100),
      message: `There is no such input. Use ${Object.keys(fields).join(', ')}.`,
    }));
}

/** Reads every field, or refuses with every problem. */
export function readFields<F extends Fields>(fields: F, given: Readonly<Record<string, unknown>>): Values<F> {
  const values: Record<string, unknown> = {};
  const problems = unknownInputs(fields, given);
  for (const [name, field] of Object.entries(fields)) {
    const reading = readField(field, given[name]);
    if ('problem' in reading) problems.push({ place: field.label, message: reading.problem });
    else values[name] = reading.value;
  }
  if (problems.length > 0) throw invalidInput(problems);
  return values as Values<F>;
}
