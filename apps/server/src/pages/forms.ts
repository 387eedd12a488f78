import {
  capitalised,
  type Field,
  type Fields,
  headingOf,
  optional,
  readField,
  Refusal,
  shown,
  typed,
  types,
} from '@pecan/kernel';
import type { Texts } from '../http/visit';

export interface Option {
  readonly value: string;
  readonly label: string;
  readonly isChosen?: boolean;
}

/** Values to pick from while typing: all of them, or the address that finds them. */
export interface Suggestions {
  readonly options?: readonly Option[];
  readonly from?: string;
  /** The field takes several, with commas between. */
  readonly isMany?: boolean;
}

/** One field, as the partial `field` draws it. */
export interface FormField {
  readonly name: string;
  readonly label: string;
  readonly value: string;
  readonly help?: string;
  readonly hint?: string;
  readonly error?: string;
  readonly isRequired: boolean;
  /** It holds something other than its default. */
  readonly isFilled: boolean;
  readonly isSwitch?: boolean;
  readonly isFixed?: boolean;
  readonly options?: readonly Option[];
  readonly ticks?: readonly Option[];
  readonly suggestions?: Suggestions;
}

function optionsOf(field: Field<unknown>, value: string): Option[] | undefined {
  const choices = field.type === types.yesNo ? [true, false] : field.type.choices;
  const options = choices?.map((choice) => ({
    value: typed(field, choice),
    label: typeof choice === 'boolean' ? (choice ? 'Yes' : 'No') : capitalised(shown(field, choice)),
  }));
  const blank = field.fallback === undefined || value === '' ? [{ value: '', label: '' }] : [];
  return options && [...blank, ...options].map((option) => ({ ...option, isChosen: option.value === value }));
}

/** A list of choices is ticked, not typed. Text that is not just those choices stays text, to be put right. */
function ticksOf({ type: { each } }: Field<unknown>, value: string): Option[] | undefined {
  if (!each?.choices) return undefined;
  const choice = optional('', each);
  const readings = value.split(',').map((word) => readField(choice, word));
  if (readings.some((reading) => 'problem' in reading)) return undefined;
  return each.choices.map((one) => {
    const words = shown(choice, one);
    return {
      value: typed(choice, one),
      label: /^[a-z]/.test(words) ? headingOf(words) : words,
      isChosen: readings.some((reading) => 'value' in reading && reading.value === one),
    };
  });
}

/** Without the part that lists the choices for those who type them. */
function helpBeside(ticks: readonly Option[], help = ''): string {
  return help
    .split('; ')
    .filter((part) => !ticks.every(({ value }) => part.includes(value)))
    .join('; ')
    .replace('blank is', 'none ticked is');
}

function hintOf({ type }: Field<unknown>): string | undefined {
  if (type === types.date) return 'MM-DD-YYYY';
  return type.longest ? undefined : type.hint.replace(',...', ', …').replaceAll('|', ' or ');
}

/** What was typed stays as typed, unless it is a value in another spelling. */
function inOwnSpelling(field: Field<unknown>, given: string): string {
  try {
    return given === '' || field.type.secret ? given : typed(field, field.type.parse(given));
  } catch {
    return given;
  }
}

export function formField(name: string, field: Field<unknown>, given: string | undefined, error?: string): FormField {
  const text = given ?? typed(field, field.fallback);
  const isListed = field.type.choices !== undefined || field.type === types.yesNo || field.type === types.date;
  const value = isListed ? inOwnSpelling(field, text) : text;
  const options = optionsOf(field, value);
  // Help that spells out codes has nothing to add to a list that gives them in words.
  const isSpeltOut = options?.some(
    (one) => one.label.length > one.value.length && field.help?.startsWith(`${one.value} `),
  );
  const ticks = ticksOf(field, value);
  const said = ticks ? helpBeside(ticks, field.help) : field.help;
  const help = said && !isSpeltOut ? capitalised(said) : undefined;
  return {
    name,
    value,
    error,
    help,
    label: field.label,
    hint: hintOf(field),
    isRequired: field.required,
    isFilled: value !== '' && value !== typed(field, field.fallback),
    options,
    ticks,
  };
}

/** A form from the fields of a command or a report, with each problem beside its field. */
export function formFields(fields: Fields, values: Texts, refusal?: Refusal): FormField[] {
  return Object.entries(fields).map(([name, field]) => ({
    ...formField(name, field, values[name], refusal?.problems.find(({ place }) => place === field.label)?.message),
    isSwitch: field.type === types.yesNo && field.fallback === false,
  }));
}

/** What was typed into those fields. */
export function valuesFor(fields: Fields, typedIn: Texts): Texts {
  return Object.fromEntries(
    Object.entries(typedIn).filter(([name, text]) => Object.hasOwn(fields, name) && text?.trim()),
  );
}

/** The work's answer, or its refusal for the form to show. A refusal of access is no matter for a form. */
export async function orRefusal<T>(work: () => Promise<T> | T): Promise<T | Refusal> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof Refusal && error.code !== 'FORBIDDEN') return error;
    throw error;
  }
}
