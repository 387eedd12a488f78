import { agreeIn, type Timeline } from '@pecan/plan';
import type { Table } from '@pecan/records';

type Fields<R> = readonly (keyof R & string)[];

/** How a planned record comes from one of this year's. */
export interface Kinship<R extends object> {
  readonly table: Table<R>;
  /** Those that follow this year's. The fields of a set make sense only together, so they follow or clash as one. */
  readonly sets: readonly Fields<R>[];
  /** What the plan would have for it. Nothing, if it does not go on. */
  carried(record: R): R | undefined;
}

/** A planned record whose source has changed since it was planned. */
export interface Drift<R extends object> {
  /** Nothing, if the source is newer than the plan. */
  readonly planned?: R;
  /** With each change that the planner has not edited. Nothing, if it should leave the plan. */
  readonly followed?: R;
  /** With every change. */
  readonly overridden?: R;
  /** What has happened this year, in words: that which the plan can follow, and that which the planner edited too. */
  readonly behind?: string;
  readonly clash?: string;
}

/** Every field but those named, each in a set of its own unless it is in one of these. */
export function setsOf<R extends object>(
  table: Table<R>,
  sets: readonly Fields<R>[],
  but: Fields<R> = [],
): Fields<R>[] {
  const placed = new Set<string>([...table.key, ...sets.flat(), ...but]);
  const others = Object.keys(table.columns).filter((field) => !placed.has(field)) as (keyof R & string)[];
  return [...sets, ...others.map((field) => [field])];
}

function withFields<R extends object>(record: R, from: R, fields: Fields<R>): R {
  return { ...record, ...Object.fromEntries(fields.map((field) => [field, from[field]])) };
}

/**
 * A three-way merge of the plan with this year. The base of a field is what the source held when the plan last set
 * that field, which the ledger remembers, so nothing is stored for it.
 */
export function driftOf<R extends object>(
  kin: Kinship<R>,
  plan: Timeline<R>,
  source?: Timeline<R>,
): Drift<R> | undefined {
  const planned = plan.now;
  if (!planned || !source || source.changedIn <= plan.addedIn) return undefined;
  const carried = new Map<R, R | undefined>();
  const carriedAt = (commit: number): R | undefined => {
    const record = source.at(commit);
    return record && carried.getOrInsertComputed(record, () => kin.carried(record));
  };
  const now = carriedAt(source.changedIn);
  if (!now) {
    const later = source.versions.map(({ since }) => since).filter((since) => since > plan.addedIn);
    const last = [plan.addedIn, ...later].map(carriedAt).findLast(Boolean);
    if (!last) return undefined;
    const words = `was ${source.now ? 'ended' : 'removed'} in commit ${source.changedIn}`;
    const isEdited =
      !agreeIn(kin.sets.flat(), planned, carriedAt(plan.addedIn)) && !agreeIn(kin.sets.flat(), planned, last);
    return isEdited ? { planned, followed: planned, clash: words } : { planned, behind: words };
  }
  const changed = kin.sets
    .filter((fields) => !agreeIn(fields, planned, now))
    .map((fields) => ({ fields, base: carriedAt(plan.setIn(fields)) }))
    .filter(({ fields, base }) => !base || !agreeIn(fields, base, now))
    .map(({ fields, base }) => ({
      fields,
      isEdited: !base || !agreeIn(fields, planned, base),
      labels: fields
        .filter((field) => !agreeIn([field], base ?? planned, now))
        .map((field) => kin.table.columns[field]?.label ?? 'Accounts'),
    }));
  if (changed.length === 0) return undefined;
  const [edited, unedited] = [changed.filter((one) => one.isEdited), changed.filter((one) => !one.isEdited)];
  const merged = (sets: typeof changed): R =>
    withFields(
      planned,
      now,
      sets.flatMap(({ fields }) => fields),
    );
  const inWords = (sets: typeof changed): string | undefined =>
    sets.length > 0 ? `has had a change of ${sets.flatMap(({ labels }) => labels).join(', ')}` : undefined;
  return {
    planned,
    followed: merged(unedited),
    overridden: merged(changed),
    behind: inWords(unedited),
    clash: inWords(edited),
  };
}
