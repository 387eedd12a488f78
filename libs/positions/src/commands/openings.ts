import type { Rows } from '@pecan/importing';
import { addTo, indexBy, type IsoDate } from '@pecan/kernel';
import type { Employee } from '@pecan/staff';
import { isVacant, type Seat } from '../roster';
import { type Billet, billets, type Position, POSITION_TERMS, positions } from '../tables';
import { freedAfter } from '../tenure';

export type Likeness = Partial<Position> & Pick<Position, 'schoolYear' | 'frequency'>;

const kindOf = (position: Likeness): string =>
  JSON.stringify((['frequency', 'job', 'payType', 'duty', ...POSITION_TERMS] as const).map((name) => position[name]));

/** Finds a place for each job that has none, and opens positions and billets where it must. */
export class Openings {
  readonly opened = new Map<'position' | 'billet', number>();
  private readonly kinds: Map<string, Position>;
  private readonly numbers: Set<string>;
  private readonly lastBillets: Map<string, number>;
  private readonly vacant: Map<string, Seat[]>;

  constructor(
    known: readonly Position[],
    seats: readonly Seat[],
    private readonly rows: Rows,
  ) {
    this.kinds = indexBy(known.toReversed(), kindOf);
    this.numbers = new Set(known.map(({ position }) => position));
    this.lastBillets = new Map(seats.map(({ billet }) => [billet.position, billet.billet]));
    this.vacant = Map.groupBy(
      seats.filter((seat) => seat.billet.status === 'Active' && isVacant(seat)),
      ({ position, billet }) => kindOf(position) + billet.campus,
    );
  }

  /** A like billet of the employee's campus that is free from that day, or else a new one. */
  take(like: Likeness, title: string, person: Employee, from: IsoDate, budgeted: number): Omit<Seat, 'holders'> {
    const campus = person.primaryCampus;
    const free = this.vacant.get(kindOf(like) + campus) ?? [];
    const at = free.findIndex(({ holders }) =>
      holders.every((holder) => (freedAfter(holder) ?? '') < from && holder.occupant.employee !== person.employee),
    );
    const [seat] = at < 0 ? [] : free.splice(at, 1);
    if (seat) return seat;
    const position = this.kinds.get(kindOf(like)) ?? this.open(like, title);
    const number = (this.lastBillets.get(position.position) ?? 0) + 1;
    this.lastBillets.set(position.position, number);
    const key = { schoolYear: like.schoolYear, position: position.position, billet: number };
    const billet: Billet = { ...key, campus, status: 'Active', budgeted };
    this.rows.put(billets, billet, `Position ${position.position}`);
    addTo(this.opened, 'billet', 1);
    return { position, billet, shares: [] };
  }

  private open(like: Likeness, title: string): Position {
    const stem = like.job ? `R${like.job}` : `S${like.duty ?? ''}`;
    let count = 1;
    while (this.numbers.has(`${stem}-${count}`)) count++;
    const position = { ...like, position: `${stem}-${count}`, title } as Position;
    this.numbers.add(position.position);
    this.kinds.set(kindOf(like), position);
    this.rows.put(positions, position, `Position ${position.position}`);
    addTo(this.opened, 'position', 1);
    return position;
  }
}
