import { by, distinct, exact, roundCents, sumOf, type Thousandths } from '@pecan/kernel';
import type { AbsencePart } from './absences';
import type { AbsenceRefund } from './tables';

/** A share of a part, and the part as it stood. */
export interface Returned extends AbsencePart {
  readonly of: AbsencePart;
}

/** Takes units from each part in turn. A share is worked from what still stands, so the shares never pass the whole. */
function takeFrom(parts: readonly AbsencePart[], units: Thousandths): { returned: Returned[]; rest: Thousandths } {
  const returned: Returned[] = [];
  let rest = units;
  for (const part of parts) {
    const covers = Math.min(part.covers, rest);
    if (covers <= 0) continue;
    const share = (whole: number): number => roundCents(exact(whole).times(covers).dividedBy(part.covers));
    const amount = share(part.amount);
    if (amount > 0) returned.push({ ...part, covers, amount, dockCents: share(part.dockCents), of: part });
    rest -= covers;
  }
  return { returned, rest };
}

/**
 * Takes back the end of an absence: the dock from its last tier, then leave from the last type drawn on. `order` is
 * the drawing order, and `rest` is what was asked for beyond all that stands.
 */
export function giveBack(
  { units, giveBack: wanted }: Pick<AbsenceRefund, 'units' | 'giveBack'>,
  parts: readonly AbsencePart[],
  order: readonly string[],
): { returned: Returned[]; rest: Thousandths } {
  const lastFirst = parts.toSorted(
    by(
      ({ code }) => -order.indexOf(code),
      ({ tier = 0 }) => -tier,
    ),
  );
  const used = lastFirst.filter(({ kind }) => kind === 'leaveUsed');
  const beside = lastFirst.filter(({ withBalance }) => withBalance);
  const beyond = lastFirst.filter(({ kind, withBalance }) => kind !== 'leaveUsed' && !withBalance);
  if (wanted === 'Leave') return takeFrom(used, units);
  if (wanted === 'Dock') return takeFrom([...beyond.filter(({ kind }) => kind === 'leaveDocked'), ...beside], units);

  const { returned, rest } = takeFrom([...beyond, ...used], units);
  // Under Dock With Balance a day is both used and docked, so its dock comes back with it.
  const docks = distinct(beside.map(({ code }) => code)).flatMap((code) => {
    const restored = sumOf(returned, (part) => (part.kind === 'leaveUsed' && part.code === code ? part.covers : 0));
    return takeFrom(
      beside.filter((part) => part.code === code),
      restored,
    ).returned;
  });
  return { returned: [...returned, ...docks], rest };
}
