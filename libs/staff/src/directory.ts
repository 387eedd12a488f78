import { by } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { alphabetical, type Employee, employees, nameOf, plainLetters } from './employees';

/** As much of an employee as finding and placing them takes. */
export interface Listing extends Pick<
  Employee,
  'employee' | 'frequency' | 'payCampus' | 'primaryCampus' | 'payStatus'
> {
  readonly name: string;
  /** Each word of the name and the number, after a space. */
  readonly words: string;
}

const wordsOf = (text: string): string[] =>
  plainLetters(text)
    .replace(/['’]/g, '')
    .match(/[\p{L}\d]+/gu) ?? [];

async function listingsIn(snapshot: Snapshot): Promise<Listing[]> {
  const people = (await snapshot.find(employees)).map((person) => ({ person, order: alphabetical(person) }));
  return people.sort(by(({ order }) => order)).map(({ person }) => {
    const { employee, frequency, payCampus, primaryCampus, payStatus } = person;
    const name = nameOf(person);
    const words = ['', ...wordsOf(name), employee, Number(employee)].join(' ');
    return { employee, frequency, payCampus, primaryCampus, payStatus, name, words };
  });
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
