import type { Collection, Key, Snapshot, Where } from '@pecan/read-store';
import { isTable, subjectOf } from '@pecan/records';

export type OfEmployee<D> = (employee: string) => readonly D[];
export const NONE: readonly never[] = [];

/** Where tables are read, and where running totals are. A plain reissue checks old records against today's totals. */
export type Snapshots = Readonly<Record<'records' | 'totals', Snapshot>>;

/** Reads a collection for all the staff of a run at once. Of transmittals it keeps those that are the run's to pay. */
export class StaffLoader {
  private readonly due = new Map<string, string[]>();

  constructor(
    readonly snapshots: Snapshots,
    readonly named: readonly string[] | undefined,
    private readonly isDue: (transmittal: string) => boolean,
  ) {}

  async load<D extends { readonly employee: string }>(
    collection: Collection<D>,
    where: Where = {},
    only = this.named,
    isWanted: (row: D) => boolean = () => true,
  ): Promise<OfEmployee<D>> {
    const snapshot = this.snapshots[isTable(collection) ? 'records' : 'totals'];
    const found = only?.length === 0 ? [] : await snapshot.find(collection, { ...where, employee: only });
    const isTransmittal = isTable(collection) && collection.byPayDate;
    const groups = Map.groupBy(
      isTransmittal ? found.filter((row) => isWanted(row) && this.takes(collection, row)) : found,
      (row) => row.employee,
    );
    return (employee) => groups.get(employee) ?? NONE;
  }

  /** The running total of each item. By key, since a search would pass every version that payrolls have made. */
  async totalsOf<D extends object, Item>(
    collection: Collection<D>,
    items: readonly Item[],
    keyOf: (item: Item) => Key,
  ): Promise<(item: Item) => D | undefined> {
    const found = await this.snapshots.totals.getEach(collection, items.map(keyOf));
    const totals = new Map(items.map((item, at) => [item, found[at]]));
    return (item) => totals.get(item);
  }

  /** The subjects of the transmittals that have been loaded for an employee. */
  transmittalsOf(employee: string): readonly string[] {
    return this.due.get(employee) ?? NONE;
  }

  private takes<D extends { readonly employee: string }>(table: Collection<D>, row: D): boolean {
    const subject = subjectOf(table, table.keyOf(row));
    if (!this.isDue(subject)) return false;
    this.due.set(row.employee, [...this.transmittalsOf(row.employee), subject]);
    return true;
  }
}
