import { by, clamp, sumOf, type Thousandths } from '@pecan/kernel';
import type { DockTier } from './tables';

export const DOCK_FACTORS = { F: '1', H: '0.5' };

export interface TierShare {
  /** Absent for a type that has no tiers. */
  readonly tier?: DockTier;
  readonly units: Thousandths;
}

const lengthOf = ({ duration = 0 }: DockTier): Thousandths => (duration > 0 ? duration : Infinity);

/**
 * Fills the tiers in order. `docked` is the school year's units by the tier that took them, so the room that a refund
 * or a void frees is filled first, and the year costs what it would have without that absence.
 */
export function overTiers(
  units: Thousandths,
  tiers: readonly DockTier[],
  docked: ReadonlyMap<number, Thousandths>,
): TierShare[] {
  if (tiers.length === 0) return [{ units }];
  const held = (tier: DockTier): Thousandths => clamp(docked.get(tier.order) ?? 0, 0, lengthOf(tier));
  // Docked before the type had these tiers. They count from the first tier on.
  let unplaced = Math.max(0, sumOf(docked.values(), (each) => each) - sumOf(tiers, held));
  let rest = units;
  return tiers.toSorted(by((tier) => tier.order)).flatMap((tier) => {
    const free = lengthOf(tier) - held(tier);
    const placed = Math.min(free, unplaced);
    const taken = Math.min(free - placed, rest);
    unplaced -= placed;
    rest -= taken;
    return taken > 0 ? [{ tier, units: taken }] : [];
  });
}
