import { distinct, indexBy, invalidInput, type Problem } from '@pecan/kernel';
import { billets, occupants, positions } from '@pecan/positions';
import { keyText, type Snapshot } from '@pecan/read-store';
import { type Employee, type Job, matchesFilter } from '@pecan/staff';
import { isOfDuty, type Source } from './differences/difference';
import type { Terms } from './differences/terms';
import { type RetroParameters, retroParameters, type Seat } from './parameters';

export interface Selection {
  /** Whether anything of this employee can be selected. */
  anyOf(person: Employee): boolean;
  item(person: Employee, item: Source): boolean;
}

const SEAT_FIELDS = { job: ['position', 'billet'], duty: ['supplement', 'supplementBillet'] } as const;

/** The jobs or duties that are held through the named positions and billets, by key. Nothing if none is named. */
async function loadSeated(
  snapshot: Snapshot,
  parameters: RetroParameters,
  kind: keyof typeof SEAT_FIELDS,
): Promise<Set<string> | undefined> {
  const [whole, single] = SEAT_FIELDS[kind];
  const seats: Seat[] = [...(parameters[whole] ?? []).map((position) => ({ position })), ...(parameters[single] ?? [])];
  if (seats.length === 0) return undefined;
  const where = { position: distinct(seats.map(({ position }) => position)) };
  const found = (await snapshot.find(positions, where)).filter((position) => position[kind] !== undefined);
  const known = await snapshot.find(billets, where);
  const isIn = (seat: Seat, row: Required<Seat>): boolean =>
    row.position === seat.position && row.billet === (seat.billet ?? row.billet);
  const problems = seats.flatMap((seat): Problem[] => {
    const place = retroParameters[seat.billet === undefined ? whole : single].label;
    if (!found.some(({ position }) => position === seat.position))
      return [
        {
          place,
          message: `There is no ${kind === 'job' ? 'regular' : 'supplement'} position ${seat.position}. Check it.`,
        },
      ];
    if (seat.billet === undefined || known.some((row) => isIn(seat, row))) return [];
    return [{ place, message: `Position ${seat.position} has no billet ${seat.billet}. Check the number.` }];
  });
  if (problems.length > 0) throw invalidInput(problems);
  const byKey = indexBy(found, (position) => keyText(positions.keyOf(position)));
  return new Set(
    (await snapshot.find(occupants, where))
      .filter((row) => seats.some((seat) => isIn(seat, row)))
      .map(({ schoolYear, employee, position }) =>
        keyText([schoolYear, employee, byKey.get(keyText([schoolYear, position]))?.[kind] ?? '']),
      ),
  );
}

/** The staff filter and the positions pick jobs. Extra duty is picked by supplement, or among those jobs' holders. */
export async function loadSelection(snapshot: Snapshot, parameters: RetroParameters, now: Terms): Promise<Selection> {
  const { includeExtraDuty, extraDuty } = parameters;
  const seated = await loadSeated(snapshot, parameters, 'job');
  const supplements = await loadSeated(snapshot, parameters, 'duty');
  const isChosen = (person: Employee, job: Job | undefined): boolean =>
    matchesFilter(parameters, person, job) &&
    (!seated || (job !== undefined && seated.has(keyText([job.schoolYear, job.employee, job.job]))));
  const heldBy = ({ employee }: Employee): (Job | undefined)[] => [undefined, ...now.jobsOf(employee)];
  return {
    anyOf: (person) =>
      heldBy(person).some((job) => (supplements ? matchesFilter(parameters, person, job) : isChosen(person, job))),
    item(person, item) {
      const key = [item.schoolYear, person.employee, item.source] as const;
      if (!isOfDuty(item)) return isChosen(person, now.job(...key));
      return (supplements?.has(keyText(key)) ?? includeExtraDuty) && (extraDuty?.includes(item.source) ?? true);
    },
  };
}
