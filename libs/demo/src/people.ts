import { type Cents, type IsoDate, present, sumOf } from '@pecan/kernel';
import { FIRST_NAMES, LAST_NAMES } from './names';
import { type Campus, type Funding, payOnStep, type Position, POSITIONS } from './positions';
import { Random } from './random';

export interface Person {
  readonly employee: string;
  readonly firstName: string;
  readonly lastName: string;
  readonly sex: 'F' | 'M';
  readonly position: Position;
  /** Counts the holders of the position, from 0. */
  readonly place: number;
  readonly campus: Campus;
  readonly funding: Funding;
  /** Of service, before this one. */
  readonly years: number;
  /** In a grade that has steps. */
  readonly step?: number;
  /** For a whole year, an hour or a day. */
  readonly pay: Cents;
  /** For someone who joins during the year. */
  readonly hiredOn?: IsoDate;
}

const SEED = new Random('Bluebonnet Springs');
const FIRST_NUMBER = 101;

/** A stream of chance for one matter, which is the same whatever else is drawn. */
export const chanceOf = (...matter: (string | number)[]): Random => SEED.fork(matter.join('/'));

export const isSalaried = ({ position }: Pick<Person, 'position'>): boolean => position.payType <= 2;
export const isSubstitute = ({ position }: Person): boolean => position.payType === 4;
export const teaches = ({ position }: Person): boolean => position.payType === 1 && position.trsPosition === '02';
export const fullName = ({ firstName, lastName }: Person): string => `${firstName} ${lastName}`;

function personOf(index: number, position: Position, place: number, hiredOn?: IsoDate): Person {
  const random = chanceOf('person', index);
  const inTurn = <T>(items: readonly T[], turn: number): T => present(items[turn % items.length], 'a choice');
  const sex = random.percent(68) ? 'F' : 'M';
  // A salary in multiples of 120 dollars divides evenly into 12 or 24 payments.
  const unit = isSalaried({ position }) ? 120_00 : 25;
  const years = hiredOn ? 0 : chanceOf('service', index).between(1, 24);
  const step = position.topStep && Math.min(years, position.topStep);
  const [least, most] = position.pay;
  return {
    employee: String(FIRST_NUMBER + index).padStart(6, '0'),
    // The stride shares no factor with the list's length, so no surname comes more than twice.
    lastName: inTurn(LAST_NAMES, index * 29),
    firstName: random.pick(FIRST_NAMES[sex]),
    sex,
    position,
    place,
    campus: inTurn(position.campuses, place),
    funding: inTurn(position.funding, place),
    years,
    step,
    pay:
      step === undefined
        ? unit * random.between(Math.ceil((least * 100) / unit), Math.floor((most * 100) / unit))
        : payOnStep(position, step),
    hiredOn,
  };
}

/** Everyone who works for the district in the year. */
export class Roster {
  private readonly people: Person[] = [];
  private readonly lastDays = new Map<Person, IsoDate>();

  constructor() {
    for (const position of Object.values<Position>(POSITIONS))
      for (let place = 0; place < position.count; place++)
        this.people.push(personOf(this.people.length, position, place));
  }

  get everyone(): readonly Person[] {
    return this.people;
  }

  holder(position: Position, place: number): Person {
    const found = this.people.find((person) => person.position === position && person.place === place);
    return present(found, `${position.title} ${place}`);
  }

  hire(position: Position, hiredOn: IsoDate): Person {
    const place = sumOf(this.people, (person) => (person.position === position ? 1 : 0));
    const person = personOf(this.people.length, position, place, hiredOn);
    this.people.push(person);
    return person;
  }

  part(person: Person, lastDay: IsoDate): void {
    this.lastDays.set(person, lastDay);
  }

  hasLeftBefore(person: Person, day: IsoDate): boolean {
    return (this.lastDays.get(person) ?? day) < day;
  }
}
