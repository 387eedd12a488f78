import leven from 'leven';

const MOST_SUGGESTED = 3;
/** Any shorter word is a slip away from too many others. */
const SHORTEST = 3;
const LONGEST = 60;

const plain = (word: string): string => word.toLowerCase().replace(/[\s_-]/g, '');

/** Two neighbours swapped are one slip of the fingers, though they are two edits. */
function slipsBetween(typed: string, known: string): number {
  const swaps = Array.from(
    typed.slice(1),
    (next, at) => typed.slice(0, at) + next + typed.charAt(at) + typed.slice(at + 2),
  );
  return swaps.includes(known) ? 1 : leven(typed, known);
}

/** The few that a mistyped word most likely meant: those a slip or two away, or else those that it is a part of. */
export function nearest(word: string, known: readonly string[], spelling = (one: string) => one): string[] {
  const typed = plain(word);
  if (typed.length < SHORTEST || typed.length > LONGEST) return [];
  const slips = known.map((one) => slipsBetween(typed, plain(spelling(one))));
  const fewest = Math.min(...slips);
  const found =
    fewest <= (typed.length > 5 ? 2 : 1)
      ? known.filter((_, at) => slips[at] === fewest)
      : known.filter((one) => plain(spelling(one)).includes(typed));
  return found.slice(0, MOST_SUGGESTED);
}

/** A sentence to add to a message, with its leading space, or nothing. */
export function didYouMean(meant: readonly string[]): string {
  if (meant.length === 0) return '';
  return ` Did you mean ${new Intl.ListFormat('en', { type: 'disjunction' }).format(meant)}?`;
}
