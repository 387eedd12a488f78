import { by, quoted, Unreadable } from '@pecan/kernel';

const MOST_SUGGESTED = 3;

/** Names match whatever their case, spacing and punctuation. */
export const plain = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

function letterPairs(name: string): Set<string> {
  const letters = ` ${plain(name)} `;
  return new Set(Array.from({ length: letters.length - 1 }, (_, at) => letters.slice(at, at + 2)));
}

/** The names that share the most pairs of letters with what was typed, so that the order of words hardly matters. */
export function nearest(given: string, names: readonly string[]): string {
  const wanted = letterPairs(given);
  const scored = names.map((name) => {
    const pairs = [...letterPairs(name)];
    return { name, likeness: pairs.filter((pair) => wanted.has(pair)).length / (pairs.length + wanted.size) };
  });
  const best = scored.sort(by(({ likeness }) => -likeness)).slice(0, MOST_SUGGESTED);
  return best.map(({ name }) => name).join(', ');
}

export function lookUp<T extends { readonly name: string }>(given: string, known: readonly T[]): T | undefined {
  const wanted = plain(given);
  return known.find(({ name }) => plain(name) === wanted);
}

/** `what` completes "is not": `a column of jobs`. */
export function named<T extends { readonly name: string }>(given: string, known: readonly T[], what: string): T {
  const found = lookUp(given, known);
  if (found) return found;
  const names = known.map(({ name }) => name);
  throw new Unreadable(`${quoted(given.trim())} is not ${what}. The nearest are: ${nearest(given, names)}.`);
}
