import { loadDistrict } from '@pecan/district';
import {
  type Collection,
  type Group,
  type Grouping,
  type Key,
  keyText,
  type Moment,
  pageOf,
  type Query,
  type Reader,
  type Snapshot,
  type Version,
  type Where,
} from '@pecan/read-store';
import { OPTIONS } from '@pecan/records';
import { planFor, planOptions } from './tables';

class PlanLaidOver implements Reader {
  constructor(private readonly base: Reader) {}

  async get<D extends object>(at: Moment, collection: Collection<D>, keys: readonly Key[]): Promise<(D | undefined)[]> {
    const plan = planFor(collection);
    const current = await this.base.get(at, collection, keys);
    if (!plan) return current;
    return (await this.base.get(at, plan, keys)).map((planned, index) => planned ?? current[index]);
  }

  async find<D extends object>(at: Moment, collection: Collection<D>, query: Query): Promise<D[]> {
    const plan = planFor(collection);
    if (!plan) return this.base.find(at, collection, query);
    const { where } = query;
    const [current, planned] = [
      await this.base.find(at, collection, { where }),
      await this.base.find(at, plan, { where }),
    ];
    const found = new Set(planned.map((record) => keyText(plan.keyOf(record))));
    const others = current.filter((record) => !found.has(keyText(collection.keyOf(record))));
    // A planned record that the query passes over still hides its current twin.
    const hidden = await this.base.get(
      at,
      plan,
      others.map((record) => collection.keyOf(record)),
    );
    return pageOf(collection, [...others.filter((_, index) => !hidden[index]), ...planned], query);
  }

  sum(at: Moment, collection: Collection, grouping: Grouping): Promise<Group[]> {
    return this.base.sum(at, collection, grouping);
  }

  history<D extends object>(at: Moment, collection: Collection<D>, where: Where): Promise<Version<D>[]> {
    return this.base.history(at, collection, where);
  }
}

/** The records as they will be once the whole plan is moved. Sums and histories stay those of the current year. */
export const withPlan = (snapshot: Snapshot): Snapshot => snapshot.through((reader) => new PlanLaidOver(reader));

/** The year that the plan is for. Before one is started, that is the year after the district's. */
export async function plannedYear(snapshot: Snapshot): Promise<number> {
  return (await snapshot.get(planOptions, OPTIONS))?.schoolYear ?? (await loadDistrict(snapshot)).schoolYear + 1;
}
