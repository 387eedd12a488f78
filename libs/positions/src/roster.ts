import { districtOptions } from '@pecan/district';
import { type AccountCode, by, type Cents, type DecimalText, indexBy, type IsoDate, present } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { OPTIONS } from '@pecan/records';
import { type Employee, employees } from '@pecan/staff';
import {
  type Billet,
  billetDistributions,
  billets,
  type Occupant,
  occupants,
  type Position,
  positions,
  type Shares,
} from './tables';
import { billetKey, firstDayOf, freedAfter, leavingOf } from './tenure';

/** A billet, with all that is on file about it. */
export interface Seat {
  readonly position: Position;
  readonly billet: Billet;
  readonly shares: Shares;
  /** In the order in which they came. */
  readonly holders: readonly Holder[];
}

export interface Holder extends Omit<Seat, 'holders'> {
  readonly occupant: Occupant;
  readonly person: Employee;
  readonly leaving?: IsoDate;
}

export async function yearOrDistricts(snapshot: Snapshot, schoolYear?: number): Promise<number> {
  return schoolYear ?? (await snapshot.get(districtOptions, OPTIONS))?.schoolYear ?? 0;
}

/** A school year's billets, in order. */
export async function loadSeats(snapshot: Snapshot, schoolYear: number, position?: readonly string[]): Promise<Seat[]> {
  const where = { schoolYear, position };
  const numbered = indexBy(await snapshot.find(positions, where), (record) => record.position);
  if (numbered.size === 0) return [];
  const shared = indexBy(await snapshot.find(billetDistributions, where), billetKey);
  const held = Map.groupBy((await snapshot.find(occupants, where)).toSorted(by(firstDayOf)), billetKey);
  const people = indexBy(await snapshot.find(employees), (person) => person.employee);
  return (await snapshot.find(billets, where)).map((billet) => {
    const position = present(numbered.get(billet.position), `position ${billet.position}`);
    const seat = { position, billet, shares: shared.get(billetKey(billet))?.rows ?? [] };
    const holders = (held.get(billetKey(billet)) ?? []).map((occupant) => {
      const person = present(people.get(occupant.employee), `employee ${occupant.employee}`);
      return { ...seat, occupant, person, leaving: leavingOf(occupant, person) };
    });
    return { ...seat, holders };
  });
}

/** Nobody is to see the year out in it. With a day: nobody has it then. */
export function isVacant({ billet, holders }: Seat, day?: IsoDate): boolean {
  const holds = (holder: Holder): boolean =>
    day === undefined ? !freedAfter(holder) : firstDayOf(holder.occupant) <= day && day <= (freedAfter(holder) ?? day);
  return billet.status !== 'Inactive' && !holders.some(holds);
}

export interface Vacancy {
  readonly position: string;
  readonly billet: number;
  readonly title: string;
  readonly status: Billet['status'];
  /** A regular position has a job code, and a supplement an extra duty code. */
  readonly job?: string;
  readonly duty?: string;
  readonly payType?: Position['payType'];
  readonly workersComp?: string;
  readonly frequency: Position['frequency'];
  readonly campus: string;
  readonly annualCents: Cents;
  /** None, if the billet has no distribution. */
  readonly accounts: readonly { readonly account: AccountCode; readonly share: DecimalText }[];
}

/** The active and proposed billets that a budget must provide for, beside the staff on file. */
export async function loadVacancies(snapshot: Snapshot, schoolYear: number): Promise<Vacancy[]> {
  const vacant = (await loadSeats(snapshot, schoolYear)).filter((seat) => isVacant(seat));
  return vacant.map(
    ({ position: { position, title, job, duty, payType, workersComp, frequency }, billet, shares }) => ({
      ...{ position, billet: billet.billet, title, status: billet.status, job, duty, payType, workersComp, frequency },
      ...{ campus: billet.campus, annualCents: billet.budgeted, accounts: shares },
    }),
  );
}
