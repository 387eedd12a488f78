import type { IsoDate } from '@pecan/kernel';
import { hasEnded } from '@pecan/plan';
import { keyText } from '@pecan/read-store';
import { type Employee, terminationOf } from '@pecan/staff';
import type { Billet, Occupant, Position } from './tables';

type InBillet = Pick<Billet, 'schoolYear' | 'position' | 'billet'>;

export const billetKey = ({ schoolYear, position, billet }: InBillet): string =>
  keyText([schoolYear, position, billet]);

export const billetInWords = ({ position, billet }: InBillet): string => `position ${position}, billet ${billet}`;

export const isContract = ({ payType }: Position): boolean => payType !== undefined && payType <= 2;

export const firstDayOf = ({ movedIn, beginDate }: Occupant): IsoDate => movedIn ?? beginDate;

/** The last day of someone who does not see the year out. A termination frees a billet with no further entry. */
export function leavingOf({ vacated, endDate }: Occupant, person: Employee | undefined): IsoDate | undefined {
  const terminated = person && terminationOf(person);
  return vacated ?? (terminated && terminated < endDate ? terminated : undefined);
}

/** The last day on which an occupant fills the billet, if that is before the year is out. A term may end in December. */
export function freedAfter({ occupant, leaving }: { occupant: Occupant; leaving?: IsoDate }): IsoDate | undefined {
  return leaving ?? (hasEnded(occupant) ? occupant.endDate : undefined);
}
