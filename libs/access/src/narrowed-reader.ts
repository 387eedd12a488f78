import { noticesRaised } from '@pecan/ledger';
import {
  type Collection,
  type Group,
  type Grouping,
  holds,
  isList,
  type Key,
  type KeyValue,
  type Moment,
  type Query,
  type Reader,
  type Snapshot,
  type Version,
  type Where,
} from '@pecan/read-store';
import { employees, staffDirectory } from '@pecan/staff';
import { ownPartOf } from './own-part';
import type { Reach } from './reach';

/**
 * A reader that has never heard of anyone outside a reach. Every report and query reads through it, so none can
 * forget a limit. People are placed by today's records, also in a look at the past.
 */
export class NarrowedReader implements Reader {
  constructor(
    private readonly reader: Reader,
    private readonly reach: Reach,
    private readonly today: Snapshot,
  ) {}

  async get<D extends object>(at: Moment, collection: Collection<D>, keys: readonly Key[]): Promise<(D | undefined)[]> {
    const place = collection.key.indexOf('employee');
    const named = place < 0 ? undefined : keys.map((key) => key[place] ?? '');
    const where = await this.narrowed(collection, { employee: named });
    const own = await this.ownPart(at, collection);
    const found = (await this.reader.get(at, collection, keys)).map((one) => one && own(one));
    return keys.map((key, index) =>
      collection.key.every((field, part) => holds(where[field], key[part])) ? found[index] : undefined,
    );
  }

  async find<D extends object>(at: Moment, collection: Collection<D>, query: Query): Promise<D[]> {
    const found = await this.reader.find(at, collection, {
      ...query,
      where: await this.narrowed(collection, query.where),
    });
    return found.map(await this.ownPart(at, collection));
  }

  async sum(at: Moment, collection: Collection, grouping: Grouping): Promise<Group[]> {
    return this.reader.sum(at, collection, { ...grouping, where: await this.narrowed(collection, grouping.where) });
  }

  async history<D extends object>(at: Moment, collection: Collection<D>, where: Where): Promise<Version<D>[]> {
    return this.reader.history(at, collection, await this.narrowed(collection, where));
  }

  private async ownPart<D extends object>(at: Moment, collection: Collection<D>): Promise<(document: D) => D> {
    const { onlyEmployee } = this.reach;
    return onlyEmployee ? ownPartOf(onlyEmployee, collection, this.reader, at) : (document) => document;
  }

  private async narrowed(collection: Collection, where: Where = {}): Promise<Where> {
    const narrowed = { ...where };
    const { frequencies } = this.reach;
    if (frequencies && collection.key.includes('frequency'))
      narrowed.frequency = frequencies.filter((frequency) => holds(where.frequency, frequency));
    // A notice that names nobody is about the whole payroll, which is for the office.
    const isOwnNotices = collection === noticesRaised && this.reach.onlyEmployee !== undefined;
    if (collection.key.includes('employee') || isOwnNotices) narrowed.employee = await this.visible(where.employee);
    return narrowed;
  }

  private async visible(asked: Where[string]): Promise<KeyValue[]> {
    const { onlyEmployee } = this.reach;
    if (onlyEmployee) return holds(asked, onlyEmployee) ? [onlyEmployee] : [];
    const named = isList(asked) ? asked : typeof asked === 'object' || asked === undefined ? undefined : [asked];
    const people = named
      ? await this.today.getEach(
          employees,
          named.map((employee) => [employee]),
        )
      : (await staffDirectory(this.today)).filter(({ employee }) => holds(asked, employee));
    return people.flatMap((person) => (person && this.reach.covers(person) ? person.employee : []));
  }
}
