import { invalidInput, type Refusal } from '@pecan/kernel';
import type { Given } from '@pecan/ledger';

/** A program's empty value is more likely a slip than a wish for the default, which may be "everyone". */
export function refuseBlanks(given: Given): void {
  const isBlank = (value: unknown): boolean =>
    Array.isArray(value) ? value.every(isBlank) : typeof value === 'string' && value.trim() === '';
  const blank = Object.keys(given).filter((name) => isBlank(given[name]));
  if (blank.length > 0)
    throw invalidInput(
      blank.slice(0, 20).map((place) => ({ place, message: 'It is empty. Give a value, or leave it out.' })),
    );
}

/** A refusal's remedy names flags. In the API they are inputs: `--check-nbr` is `checkNbr`. */
export function inApiWords({ message, problems }: Refusal): { detail: string; problems: Refusal['problems'] } {
  const worded = (text: string): string =>
    text.replace(/(?<=^|[\s(])--([a-z][a-z-]+)/g, (_, flag: string) =>
      flag.replace(/-(.)/g, (__, letter: string) => letter.toUpperCase()),
    );
  return {
    detail: worded(message),
    problems: problems.map((problem) => ({ ...problem, message: worded(problem.message) })),
  };
}
