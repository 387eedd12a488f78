import type { Rank } from './kinds';

/** One way to test a value against what a filter gives. */
export interface Comparison {
  /** As it is written, and as a form offers it. */
  readonly name: string;
  readonly label: string;
  readonly spellings?: readonly string[];
  /** `letters` are looked for in the value as it is printed. The others are read by the column's type. */
  readonly takes: 'nothing' | 'value' | 'list' | 'letters';
  holds(value: Rank | undefined, given: readonly Rank[]): boolean;
}

type Test = Comparison['holds'];

const isAmong: Test = (value, given) => value !== undefined && given.includes(value);
const isBlank: Test = (value) => value === undefined;
const contains: Test = (value = '', [part]) => String(value).includes(String(part));
const startsWith: Test = (value = '', [part]) => String(value).startsWith(String(part));

function not(test: Test): Test {
  return (value, given) => !test(value, given);
}

function ordered(test: (value: Rank, bound: Rank) => boolean): Test {
  return (value, [bound]) => value !== undefined && typeof value === typeof bound && test(value, bound as Rank);
}

export const COMPARISONS: readonly Comparison[] = [
  { name: '=', label: 'is', takes: 'value', holds: isAmong },
  { name: 'not', label: 'is not', spellings: ['is not', '<>', '!='], takes: 'value', holds: not(isAmong) },
  { name: '<', label: 'is below or before', takes: 'value', holds: ordered((value, bound) => value < bound) },
  { name: '<=', label: 'is at most', takes: 'value', holds: ordered((value, bound) => value <= bound) },
  { name: '>', label: 'is above or after', takes: 'value', holds: ordered((value, bound) => value > bound) },
  { name: '>=', label: 'is at least', takes: 'value', holds: ordered((value, bound) => value >= bound) },
  { name: 'one of', label: 'is one of', spellings: ['is one of'], takes: 'list', holds: isAmong },
  { name: 'not one of', label: 'is none of', spellings: ['is not one of'], takes: 'list', holds: not(isAmong) },
  { name: 'contains', label: 'contains', takes: 'letters', holds: contains },
  {
    name: 'does not contain',
    label: 'does not contain',
    spellings: ['not contains'],
    takes: 'letters',
    holds: not(contains),
  },
  { name: 'starts with', label: 'starts with', takes: 'letters', holds: startsWith },
  {
    name: 'does not start with',
    label: 'does not start with',
    spellings: ['not starts with'],
    takes: 'letters',
    holds: not(startsWith),
  },
  { name: 'is blank', label: 'is blank', takes: 'nothing', holds: isBlank },
  { name: 'is not blank', label: 'is not blank', spellings: ['not blank'], takes: 'nothing', holds: not(isBlank) },
];
