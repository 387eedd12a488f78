import type { Cents } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import type { Employee } from '@pecan/staff';
import { loadPayrollYear } from './payroll-year';
import type { Seat } from './roster';
import type { Occupant } from './tables';
import { freedAfter } from './tenure';
import { salaryOf } from './terms';

/** A billet, with whoever is to see the year out in it. */
export interface Standing extends Seat {
  readonly state: 'Filled' | 'Vacant' | 'Proposed' | 'Inactive';
  readonly person?: Employee;
  readonly occupant?: Occupant;
  readonly salary?: Cents;
}

/** The seats are of one year. */
export async function standingsOf(snapshot: Snapshot, seats: readonly Seat[]): Promise<Standing[]> {
  if (!seats[0]) return [];
  const year = await loadPayrollYear(snapshot, seats[0].billet.schoolYear);
  return seats.map((seat) => {
    const holder = seat.holders.findLast((one) => !freedAfter(one));
    const { status } = seat.billet;
    const state = status === 'Active' ? (holder ? 'Filled' : 'Vacant') : status;
    return {
      ...seat,
      state,
      person: holder?.person,
      occupant: holder?.occupant,
      salary: holder && salaryOf(year, holder),
    };
  });
}
