import { Refusal } from '@pecan/kernel';

/**
 * A record from left to right: constant text, a number of blanks, or a named value and its width. Text is set left
 * and filled with blanks; numbers are set right and filled with zeros. Only a value marked `name` may be cut.
 */
export type Layout = readonly (string | number | readonly [field: string, width: number, kind?: 'name'])[];

/** Upper case, without accents, and with nothing that an agency's ASCII lacks. */
function asciiName(name: string): string {
  return name
    .toUpperCase()
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[’‘]/g, "'")
    .replace(/[^ -~]/g, ' ');
}

export function fixedWidth(layout: Layout, values: Readonly<Record<string, string | number>>, place: string): string {
  return layout
    .map((part) => {
      if (typeof part === 'string') return part;
      if (typeof part === 'number') return ' '.repeat(part);
      const [field, width, kind] = part;
      const value = values[field];
      if (value === undefined) throw new Error(`The layout names ${field}, which has no value.`);
      const text = kind === 'name' ? asciiName(String(value)).slice(0, width) : String(value);
      if (text.length > width || !(typeof value === 'number' ? /^\d+$/ : /^[ -~]*$/).test(text)) {
        const message = `Its ${field} does not fit the ${width} characters that the format allows. Correct the value.`;
        throw new Refusal('VALUE_DOES_NOT_FIT', 'The file was not written.', [{ place, message }]);
      }
      return typeof value === 'number' ? text.padStart(width, '0') : text.padEnd(width);
    })
    .join('');
}
