import { columnsOf, type Entry, implied } from '@pecan/importing';
import { type Notice, present, type Problem, Refusal, typed, warning } from '@pecan/kernel';
import { leaveBalances, type LeaveEntry, LeaveUpdated } from '@pecan/leave';
import type { LedgerEvent, Occasion, Upload } from '@pecan/ledger';
import { plannedOf } from '@pecan/plan';
import type { Line } from '@pecan/postings';
import { changedFields, rowsOf, type Table } from '@pecan/records';
import { type Employee, placeOfEmployee } from '@pecan/staff';

function entryOf(table: Table, row: Record<string, unknown>, fields: readonly string[]): Entry {
  return Object.fromEntries(fields.map((name) => [name, typed(present(table.columns[name], name), row[name])]));
}

/** All that one mass update comes to. Each record is a file named after its employee, so a problem names them too. */
export class Changes {
  readonly files: Upload[] = [];
  readonly notices: Notice[] = [];
  readonly tables = new Set<string>();
  readonly employees = new Set<string>();
  private readonly events: LedgerEvent[] = [];
  private readonly leave = new Map<string, Line[]>();
  private readonly problems: (Problem & { readonly code: string })[] = [];

  constructor(private readonly isOfPlan: boolean) {}

  /** Adds a record, or changes the one that was there. */
  save<R extends object>(person: Employee, table: Table<R>, before: R | undefined, after: R): void {
    const changed = before && changedFields(before, after);
    if (changed?.length === 0) return;
    // The plan may not hold the record yet, and a group is replaced whole.
    const isPart = changed && !this.isOfPlan && table.layout === 'row';
    const fields = isPart ? [...table.key, ...changed] : Object.keys(table.columns);
    this.write(
      person,
      table,
      rowsOf(after).map((row) => entryOf(table, row, fields)),
    );
  }

  remove<R extends object>(person: Employee, table: Table<R>, record: R): void {
    this.write(person, table, [{ ...entryOf(table, record as Record<string, unknown>, table.key), remove: 'Y' }]);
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
  refuse(person: Employee, code: string, message: string): void {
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

  private write(person: Employee, live: Table, entries: readonly Entry[]): void {
    const table = this.isOfPlan ? plannedOf(live) : live;
    const columns = columnsOf(table);
    const labels = Object.fromEntries(
      Object.keys(entries[0] ?? {}).map((name) => [name, columns[name]?.label ?? name]),
    );
    const job = entries[0]?.job;
    this.files.push(implied(`${placeOfEmployee(person)}${job ? `, job ${job}` : ''}`, { table, labels }, entries));
    this.tables.add(live.name);
    this.employees.add(person.employee);
  }
}

export function nothingChanged(code: string, problems: readonly Problem[]): Refusal {
  return new Refusal(code, 'Nothing was changed. Correct these, or leave them out of the selection.', problems);
}
