import { type FieldType, Unreadable } from '../fields';
import { didYouMean, nearest } from '../suggestions';

/** One of a few values, in any letter case. `spellings` adds other ways to write them, in lower case. */
export function choice<const T extends string | number>(
  values: readonly T[],
  spellings: Readonly<Record<string, NoInfer<T>>> = {},
): FieldType<T> {
  const known = new Map<string, T>(Object.entries(spellings));
  for (const value of values) known.set(String(value).toLowerCase(), value);
  return {
    hint: values.join('|'),
    choices: values,
    parse(given) {
      const value =
        known.get(given.toLowerCase()) ?? known.get(given.padStart(2, '0')) ?? known.get(given.replace(/\.0+$/, ''));
      if (value !== undefined) return value;
      const words = values.map(String).filter((one) => /[a-z]{2}/i.test(one));
      throw new Unreadable(`is not one of ${values.join(', ')}.${didYouMean(nearest(given, words))}`);
    },
  };
}

/** A choice of letters, each of which is shown by what it means. */
export function namedChoice<T extends string>(
  meanings: Readonly<Record<T, string>>,
  spellings?: Readonly<Record<string, NoInfer<T>>>,
): FieldType<T> {
  return { ...choice(Object.keys(meanings) as T[], spellings), show: (value) => meanings[value] };
}

/** A choice of codes, each of which is shown with what it means: `M (Medicare only)`. */
export function explained<T extends string | number>(
  type: FieldType<T>,
  meanings: Readonly<Record<T, string>>,
): FieldType<T> {
  return { ...type, show: (value) => `${value} (${meanings[value]})` };
}

export function choicesInWords(meanings: Readonly<Record<string, string>>): string {
  return Object.entries(meanings)
    .map((pair) => pair.join(' '))
    .join(', ');
}

export const yesNo: FieldType<boolean> = {
  hint: 'Y|N',
  show: (value) => (value ? 'Y' : 'N'),
  parse(given) {
    if (/^(y|yes|true)$/i.test(given)) return true;
    if (/^(n|no|false)$/i.test(given)) return false;
    throw new Unreadable('is not Y or N.');
  },
};

export function listOf<T>(type: FieldType<T>): FieldType<readonly T[]> {
  return {
    hint: `${type.hint},...`,
    each: type,
    parse(given) {
      const items = given.split(/[\s,]+/).filter(Boolean);
      if (items.length === 0) throw new Unreadable(`lists nothing. Give ${type.hint}, or leave it blank.`);
      return items.map((item) => type.parse(item));
    },
  };
}
