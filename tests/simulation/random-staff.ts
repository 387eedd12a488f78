import {
  DUTY_CODES,
  HEALTH,
  LOAN,
  OPEN_ENDED,
  PAY_DATES,
  type Person,
  type Roster,
  type Row,
  type Transmittal,
} from './model/requests';
import type { Random } from '@pecan/demo';

// The ranges keep the model small: the least pay covers the greatest dock and both deductions.

const PEOPLE = 7;
/** The first four are there from the start: a teacher and a driver of each frequency. */
export const FOUNDERS = 4;

export function randomRoster(random: Random): Roster {
  const people = Array.from({ length: PEOPLE }, (_, index): Person => {
    const frequency = index % 2 === 0 ? 6 : 5;
    const isSalaried = index < FOUNDERS ? index < 2 : random.percent(70);
    const baseCents = isSalaried ? random.between(1_500_000, 4_000_000) : random.between(1_100, 2_900);
    const contract = {
      payments: random.between(2, PAY_DATES[frequency].length),
      days: random.between(110, 187),
      minimumCents: random.between(1_000_000, 2_500_000),
    };
    return {
      employee: String(index + 1).padStart(6, '0'),
      frequency,
      fica: random.pick(['Y', 'M', 'M', 'N']),
      trs: random.pick(['member', 'member', 'member', 'new member', 'none']),
      contract: isSalaried ? contract : undefined,
      baseCents,
    };
  });
  return new Map(people.map((person) => [person.employee, person]));
}

/** A new value for each record that an employee can have. */
export function randomRecords(random: Random, { employee, baseCents }: Person) {
  const grantShare = random.pick([0, 50_000, 100_000, random.between(1, 99_999), random.between(1, 99_999)]);
  const deduction = (code: string, payments: number) =>
    ({ table: 'deductions', employee, code, cents: random.between(1, 3_000), payments }) as const;
  return {
    job: { table: 'jobs', employee, cents: baseCents + random.between(0, Math.floor(baseCents / 25)) },
    split: { table: 'distributions', employee, grantShare },
    leave: { table: 'leave-balances', employee, days: 500 * random.between(0, 6) },
    loan: deduction(LOAN, random.between(1, 3)),
    health: deduction(HEALTH, OPEN_ENDED),
    bank: { table: 'bank-accounts', employee },
  } satisfies Record<string, Row>;
}

export function randomHire(random: Random, person: Person): Row[] {
  const { job, split, leave, ...others } = randomRecords(random, person);
  const some = Object.values(others).filter(() => random.percent(60));
  return [{ table: 'employees', employee: person.employee, active: true }, job, split, leave, ...some];
}

export function randomTransmittals(random: Random, { employee, contract }: Person, payDate: string): Transmittal[] {
  const own = { employee, payDate };
  const [hours, overtime] = [250 * random.between(40, 320), 250 * random.pick([0, random.between(1, 30)])];
  const chances: [number, Transmittal][] = [
    [contract ? 0 : 80, { table: 'hours-transmittals', ...own, hours, overtime }],
    [40, { table: 'leave-transmittals', ...own, days: 500 * random.between(1, 5) }],
    [50, { table: 'extra-duty-transmittals', ...own, code: random.pick(DUTY_CODES), cents: random.between(1e4, 9e4) }],
  ];
  const rows = chances.filter(([chance]) => random.percent(chance)).map(([, row]) => row);
  return rows.length > 0 ? rows : [chances.at(-1)![1]];
}
