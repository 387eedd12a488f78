import { setImmediate as nextTurn } from 'node:timers/promises';
import { by } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { type Employee, employees } from './employees';
import { alphabetical, nameOf, plainLetters } from './names';

/** As much of an employee as finding and placing them takes. */
export interface Listing extends Pick<
  Employee,
  'employee' | 'frequency' | 'payCampus' | 'primaryCampus' | 'payStatus'
> {
  readonly name: string;
  /** Each word of the name and the number, after a space. */
  readonly words: string;
}

const AT_A_TIME = 500;

const wordsOf = (text: string): string[] =>
  plainLetters(text)
    .replace(/['’]/g, '')
    .match(/[\p{L}\d]+/gu) ?? [];

function listingOf(person: Employee): Listing {
  const { employee, frequency, payCampus, primaryCampus, payStatus } = person;
  const name = nameOf(person);
  const words = ['', ...wordsOf(name), employee, Number(employee)].join(' ');
  return { employee, frequency, payCampus, primaryCampus, payStatus, name, words };
}

// A server makes this again after any change to an employee, and must go on answering others meanwhile.
async function listingsIn(snapshot: Snapshot): Promise<Listing[]> {
  const all: { listing: Listing; order: string }[] = [];
  for (;;) {
    const from = all.at(-1)?.listing.employee;
    const people = await snapshot.find(employees, { employee: { from } }, { skip: from ? 1 : 0, limit: AT_A_TIME });
    all.push(...people.map((person) => ({ listing: listingOf(person), order: alphabetical(person) })));
    if (people.length < AT_A_TIME) return all.sort(by(({ order }) => order)).map(({ listing }) => listing);
    await nextTurn();
  }
}

/** Everyone, by name. */
export function staffDirectory(snapshot: Snapshot): Promise<readonly Listing[]> {
  return snapshot.remember(listingsIn);
}

/** Whether each typed word begins a word of the name or the number, whatever the case and accents. */
export function matching(typed: string): (listing: Listing) => boolean {
  const starts = wordsOf(typed).map((word) => ` ${word}`);
  return ({ words }) => starts.every((start) => words.includes(start));
}
