import { type Drafted, Rows } from '@pecan/importing';
import { type IsoDate, type Notice, plusDays, printedDate, typed, warning } from '@pecan/kernel';
import type { Table } from '@pecan/records';
import {
  datedColumns,
  type Distribution,
  distributions,
  earlierDistributions,
  earlierEmployeeValues,
  earlierJobValues,
  type EarlierValue,
  type EarlierValues,
  type Employee,
  employees,
  type Job,
  jobs,
  recordOn,
} from '@pecan/staff';
import type { Share } from './inputs';

/** New values from a day on. The old ones of `dated` columns are kept for the days before it. */
interface Revision<R> {
  readonly from: IsoDate;
  readonly dated?: Partial<R>;
  readonly undated?: Partial<R>;
}

const keyOf = (table: Table, record: object): object =>
  Object.fromEntries(Object.entries(record).filter(([name]) => table.key.includes(name)));

/** The rows that a command comes to. */
export class Amendment {
  readonly rows = new Rows();
  private readonly notices: Notice[] = [];
  private readonly replaced: { readonly through: IsoDate; readonly what: string }[] = [];

  constructor(
    private readonly employee: string,
    private readonly earlier: EarlierValues,
  ) {}

  warn(code: string, message: string): void {
    this.notices.push(warning(code, message, this.employee));
  }

  reviseEmployee(person: Employee, revision: Revision<Employee>): void {
    this.revise(employees, earlierEmployeeValues, person, this.earlier.ofEmployee(person), revision);
  }

  reviseJob(job: Job, revision: Revision<Job>): void {
    this.revise(jobs, earlierJobValues, job, this.earlier.ofJob(job), revision);
  }

  removeJob(job: Job): void {
    for (const row of this.earlier.ofJob(job)) this.rows.remove(earlierJobValues, row);
    for (const row of this.earlier.ofDistribution(job)) this.rows.remove(earlierDistributions, row);
    this.rows.remove(distributions, job);
    this.rows.remove(jobs, job);
  }

  distribute(job: Job, shares: readonly Share[], from: IsoDate, stored?: Distribution): void {
    const key = keyOf(distributions, job);
    this.rows.change(distributions, { ...key, rows: shares });
    if (!stored) return;
    const through = plusDays(from, -1);
    const held = this.earlier.ofDistribution(job);
    for (const row of held.filter((row) => row.through >= from))
      this.replace(earlierDistributions, row, 'the distribution');
    const { rows } = this.earlier.distributionOn(stored, through);
    const isSame =
      rows.length === shares.length &&
      rows.every((row) => shares.some(({ account, share }) => account === row.account && share === row.share));
    if (!isSame) this.rows.change(earlierDistributions, { ...key, through, rows });
  }

  drafted(summary: string): Drafted {
    for (const [through, own] of Map.groupBy(this.replaced, (change) => change.through)) {
      const cause = `This replaces the change from ${printedDate(plusDays(through, 1))} of ${own.map(({ what }) => what).join(', ')}.`;
      this.warn('LATER_CHANGE_REPLACED', `${cause} Enter that again if it still holds.`);
    }
    return {
      files: [this.rows],
      notices: this.notices,
      summary,
      unchanged: `Employee ${this.employee} is on file like that already`,
    };
  }

  private revise<R extends object>(
    table: Table<R>,
    earlierTable: Table,
    record: R,
    earlier: readonly EarlierValue[],
    { from, dated = {}, undated = {} }: Revision<R>,
  ): void {
    const key = keyOf(table, record);
    const values = { ...undated, ...dated };
    if (Object.keys(values).length === 0) return;
    this.rows.change(table, { ...key, ...values });
    const through = plusDays(from, -1);
    const until = recordOn(table, record, earlier, through);
    for (const [name, field] of datedColumns(table).filter(([name]) => name in values)) {
      for (const row of earlier.filter((row) => row.column === field.label && row.through >= from))
        this.replace(earlierTable, row, field.label);
      const value = typed(field, Reflect.get(until, name));
      if (name in dated && value !== typed(field, Reflect.get(dated, name)))
        this.rows.change(earlierTable, { ...key, through, column: field.label, value });
    }
  }

  private replace(table: Table, row: { readonly through: IsoDate }, what: string): void {
    this.rows.remove(table, row);
    this.replaced.push({ through: row.through, what });
  }
}
