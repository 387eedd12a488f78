import { Rows } from '@pecan/importing';
import { type Notice, type Problem, Refusal, warning } from '@pecan/kernel';
import { leaveBalances, type LeaveEntry, LeaveUpdated } from '@pecan/leave';
import type { LedgerEvent, Occasion } from '@pecan/ledger';
import { plannedOf } from '@pecan/plan';
import type { Line } from '@pecan/postings';
import { changedFields, type Table } from '@pecan/records';
import { type Employee, placeOfEmployee } from '@pecan/staff';

type Obstacle =
  | 'ACCOUNT_INACTIVE'
  | 'ALREADY_ON_FILE'
  | 'ALREADY_POSTED'
  | 'NO_PAYMENT_LEFT'
  | 'UNKNOWN_ACCOUNT'
  | 'UNKNOWN_PAY_DATE';

/** All that one mass update comes to. Each record is a file named after its employee, so a problem names them too. */
export class Changes {
  readonly files: Rows[] = [];
  readonly notices: Notice[] = [];
  readonly tables = new Set<string>();
  readonly employees = new Set<string>();
  private readonly events: LedgerEvent[] = [];
  private readonly leave = new Map<string, Line[]>();
  private readonly problems: (Problem & { readonly code: Obstacle })[] = [];

  constructor(private readonly isOfPlan: boolean) {}

  /** Adds a record, or changes the one that was there. */
  save<R extends object>(person: Employee, table: Table<R>, before: R | undefined, after: R): void {
    const changed = before && changedFields(before, after);
    if (changed?.length === 0) return;
    // The plan may not hold the record yet, and a group is replaced whole.
    const isPart = changed && !this.isOfPlan && table.layout === 'row';
    const rows = this.rowsFor(person, table, after);
    if (!isPart) rows.put(this.written(table), after);
    else
      rows.change(
        table,
        Object.fromEntries([...table.key, ...changed].map((name) => [name, Reflect.get(after, name)])),
      );
  }

  remove<R extends object>(person: Employee, table: Table<R>, record: R): void {
    this.rowsFor(person, table, record).remove(this.written(table), record);
  }

  /** For what no file can say, such as a leave balance that changes together with postings. */
  record(person: Employee, table: Table, event: LedgerEvent): void {
    this.events.push(event);
    this.tables.add(table.name);
    this.employees.add(person.employee);
  }

  /** A line of nothing changes nobody, but still records that the year's update has been had. */
  post({ employee }: Employee, lines: readonly Line[]): void {
    if (lines.length === 0) return;
    this.leave.set(employee, [...(this.leave.get(employee) ?? []), ...lines]);
    this.tables.add(leaveBalances.name);
    if (lines.some(({ amount }) => amount !== 0)) this.employees.add(employee);
  }

  get isEmpty(): boolean {
    return this.tables.size === 0;
  }

  /** A warning about the update as a whole. */
  note(code: string, message: string): void {
    this.notices.push(warning(code, message));
  }

  warn(person: Employee, code: string, message: string): void {
    this.notices.push(warning(code, `${placeOfEmployee(person)}: ${message}`, person.employee));
  }

  /** The work goes on, so that one refusal names everyone. */
  refuse(person: Employee, code: Obstacle, message: string): void {
    this.problems.push({ code, place: placeOfEmployee(person), message });
  }

  refuseIfFaulty(): void {
    const [first] = this.problems;
    if (first)
      throw nothingChanged(
        first.code,
        this.problems.map(({ place, message }) => ({ place, message })),
      );
  }

  eventsOn({ commit, today: date }: Occasion, about: Pick<LeaveEntry, 'reason' | 'schoolYear'>): LedgerEvent[] {
    const posted = [...this.leave].map(([employee, lines]) =>
      LeaveUpdated.of({ employee, commit, date, ...about, periods: {}, lines }),
    );
    return [...this.events, ...posted];
  }

  private written<R extends object>(table: Table<R>): Table<R> {
    return this.isOfPlan ? plannedOf(table) : table;
  }

  private rowsFor(person: Employee, table: Table, { job }: { readonly job?: string }): Rows {
    const rows = new Rows(`${placeOfEmployee(person)}${job ? `, job ${job}` : ''}`);
    this.files.push(rows);
    this.tables.add(table.name);
    this.employees.add(person.employee);
    return rows;
  }
}

export function nothingChanged(code: Obstacle | 'IMPORT_REFUSED', problems: readonly Problem[]): Refusal {
  return new Refusal(code, 'Nothing was changed. Correct these, or leave them out of the selection.', problems);
}
