import { present } from '@pecan/kernel';
import { added, type Figures, isBlank, isSame, type PayRecord } from '../team-records';

/** What TRS holds once it has taken in a record and its adjustments. Nothing, after a deletion. */
export function standingOf(sent: readonly PayRecord[]): PayRecord | undefined {
  const last = sent.at(-1);
  if (!last || last.adjustment === 'D') return undefined;
  return { ...last, figures: sent.reduce<Figures>((sum, { figures }) => added(sum, figures), {}) };
}

function adjustmentOf(due: PayRecord | undefined, held: PayRecord | undefined): PayRecord[] {
  if (!due && !held) return [];
  const { type, month, position, terms } = present(due ?? held, 'a record');
  const isRetiree = type.startsWith('ER');
  if (due && !held) return [{ ...due, type: isRetiree ? 'ER25' : 'RP25', adjustment: 'A' }];
  const figures = added(due?.figures ?? {}, held?.figures ?? {}, -1);
  // A schedule or a reason that alone has changed is no error in what was reported.
  if (isBlank(figures) && (!due || isSame(terms, held?.terms))) return [];
  return [
    {
      type: isRetiree ? 'ER27' : 'RP25',
      month,
      position,
      figures,
      zeroDaysReason: due ? due.zeroDaysReason : 'D',
      adjustment: due ? 'E' : 'D',
      terms,
      was: held?.terms,
    },
  ];
}

/** The records that take TRS from what was sent of one employee's month to what is due. */
export function adjustmentsOf(due: readonly PayRecord[], sent: readonly PayRecord[]): PayRecord[] {
  // A retiree has one record, whose position can itself be corrected.
  const keyOf = ({ type, position }: PayRecord): string => (type.startsWith('ER') ? '' : position);
  const [dueBy, sentBy] = [Map.groupBy(due, keyOf), Map.groupBy(sent, keyOf)];
  return [...new Set([...dueBy.keys(), ...sentBy.keys()])]
    .sort()
    .flatMap((key) => adjustmentOf(dueBy.get(key)?.[0], standingOf(sentBy.get(key) ?? [])));
}
