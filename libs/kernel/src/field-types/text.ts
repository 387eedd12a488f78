import { type FieldType, Unreadable } from '../fields';

export function text(longest: number): FieldType<string> {
  return {
    hint: 'text',
    longest,
    parse(given) {
      const line = given.normalize('NFC').replace(/\s+/g, ' ');
      if (/\p{Cc}|\uFFFD/u.test(line)) throw new Unreadable('holds a control or damaged character. Type it again.');
      if (line.length > longest) throw new Unreadable(`is longer than ${longest} characters. Shorten it.`);
      return line;
    },
  };
}

export function pattern(shape: RegExp, example: string): FieldType<string> {
  return {
    hint: `like ${example}`,
    parse(given) {
      if (!shape.test(given)) throw new Unreadable(`is not in the expected form. Write it like ${example}.`);
      return given;
    },
  };
}

/** Letters that mean the same in either case. */
export function capitals(shape: RegExp, example: string): FieldType<string> {
  const type = pattern(shape, example);
  return { ...type, parse: (given) => type.parse(given.toUpperCase()) };
}

export const state = capitals(/^[A-Z]{2}$/, 'TX');
export const zip = pattern(/^\d{5}(-?\d{4})?$/, '78000');
export const email = pattern(/^[^\s@<>\p{Cc}]{1,64}@[^\s@<>\p{Cc}]{1,190}$/u, 'name@example.org');

/** A fixed number of digits. Leading zeros that a spreadsheet dropped are put back. */
export function digits(width: number): FieldType<string> {
  return {
    hint: `${width} digits`,
    parse(given) {
      if (!/^\d+$/.test(given) || given.length > width) throw new Unreadable(`is not a number of ${width} digits.`);
      return given.padStart(width, '0');
    },
  };
}

/** A district's own code of letters and digits. One that is all digits gets its leading zeros back. */
export function code(width: number): FieldType<string> {
  return {
    hint: `code of ${width}`,
    parse(given) {
      if (!/^[A-Z\d]+$/i.test(given) || given.length > width) {
        throw new Unreadable(`is not a code of at most ${width} letters and digits.`);
      }
      return /^\d+$/.test(given) ? given.padStart(width, '0') : given.toUpperCase();
    },
  };
}
