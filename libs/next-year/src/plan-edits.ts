import { Rows } from '@pecan/importing';
import { indexBy } from '@pecan/kernel';
import { plannedOf } from '@pecan/plan';
import { keyText, type Snapshot } from '@pecan/read-store';
import { changedFields, type Table } from '@pecan/records';
import {
  type Deduction,
  deductions,
  type Distribution,
  distributions,
  type Employee,
  extraDuties,
  type ExtraDuty,
  type Job,
  jobs,
  placeOfEmployee,
} from '@pecan/staff';
import type { Drift } from './drift/drift';
import type { Own } from './drift/staff-drift';

/** One planned table, as it is and as it will be. */
class Edited<R extends Own> {
  private readonly before: ReadonlyMap<string, R>;
  private readonly after: Map<string, R>;

  constructor(
    private readonly table: Table<R>,
    records: readonly R[],
  ) {
    this.before = indexBy(records, (record) => this.keyOf(record));
    this.after = new Map(this.before);
  }

  get all(): R[] {
    return [...this.after.values()];
  }

  put(record: R): void {
    this.after.set(this.keyOf(record), record);
  }

  removeIf(test: (record: R) => boolean): void {
    for (const [key, record] of this.after) if (test(record)) this.after.delete(key);
  }

  follow(drifts: readonly Drift<R>[], overrides: boolean): void {
    for (const { planned, followed, overridden } of drifts) {
      const record = overrides ? overridden : followed;
      if (record) this.put(record);
      else if (planned) this.after.delete(this.keyOf(planned));
    }
  }

  writeTo(rows: Rows, placeOf: (record: Own) => string): void {
    for (const [key, record] of this.after) {
      const before = this.before.get(key);
      if (!before || changedFields(before, record).length > 0) rows.put(this.table, record, placeOf(record));
    }
    for (const [key, record] of this.before) if (!this.after.has(key)) rows.remove(this.table, record, placeOf(record));
  }

  private keyOf(record: R): string {
    return keyText(this.table.keyOf(record));
  }
}

/** Changes to the planned records of some staff, which leave each job with its distribution, and one of them primary. */
export class PlanEdits {
  private constructor(
    private readonly people: ReadonlyMap<string, Employee>,
    readonly jobs: Edited<Job>,
    readonly distributions: Edited<Distribution>,
    readonly duties: Edited<ExtraDuty>,
    readonly deductions: Edited<Deduction>,
  ) {}

  static async of(
    snapshot: Snapshot,
    readsPay: Snapshot,
    schoolYear: number,
    staff: readonly Employee[],
  ): Promise<PlanEdits> {
    const people = indexBy(staff, ({ employee }) => employee);
    const load = async <R extends Own>(table: Table<R>, from = snapshot): Promise<Edited<R>> => {
      const planned = await from.find(plannedOf(table), table.key.includes('schoolYear') ? { schoolYear } : {});
      return new Edited(
        plannedOf(table),
        planned.filter(({ employee }) => people.has(employee)),
      );
    };
    return new PlanEdits(
      people,
      await load(jobs),
      await load(distributions),
      await load(extraDuties),
      await load(deductions, readsPay),
    );
  }

  /** Takes out all that is planned for them. */
  drop(employees: ReadonlySet<string>): void {
    for (const edited of [this.jobs, this.distributions, this.duties, this.deductions])
      edited.removeIf(({ employee }) => employees.has(employee));
  }

  /** A job that leaves the plan takes its distribution with it. */
  followJobs(drifts: readonly Drift<Job>[], overrides: boolean): void {
    const keys = (): Set<string> => new Set(this.jobs.all.map((job) => keyText(jobs.keyOf(job))));
    const before = keys();
    this.jobs.follow(drifts, overrides);
    const gone = before.difference(keys());
    this.distributions.removeIf((record) => gone.has(keyText(distributions.keyOf(record))));
  }

  /** `isPrimaryNow` settles which it is, where there would be several or none. */
  settlePrimaries(isPrimaryNow: (job: Job) => boolean): void {
    for (const own of Map.groupBy(this.jobs.all, ({ employee }) => employee).values()) {
      if (own.filter(({ primary }) => primary).length === 1) continue;
      const chosen = own.find(isPrimaryNow) ?? own.find(({ primary }) => primary) ?? own[0];
      for (const job of own) this.jobs.put({ ...job, primary: job === chosen });
    }
  }

  /** With the employees whose plan changes. */
  drafted(): { readonly rows: Rows; readonly changed: number } {
    const [rows, changed] = [new Rows(), new Set<string>()];
    const placeOf = ({ employee }: Own): string => {
      const person = this.people.get(employee);
      changed.add(employee);
      return person ? placeOfEmployee(person) : employee;
    };
    for (const edited of [this.jobs, this.distributions, this.duties, this.deductions]) edited.writeTo(rows, placeOf);
    return { rows, changed: changed.size };
  }
}
