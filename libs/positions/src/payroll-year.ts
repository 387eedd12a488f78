import { type District, type Frequency, loadDistrict, type PayDate, payDates } from '@pecan/district';
import { SalaryTables } from '@pecan/employment';
import { indexBy } from '@pecan/kernel';
import { plannedOf, withPlan } from '@pecan/plan';
import { contractsToDate, dutiesToDate, total, type Totals } from '@pecan/postings';
import { keyText, type Snapshot } from '@pecan/read-store';
import { Lookup, type Table } from '@pecan/records';
import {
  type Distribution,
  distributions,
  extraDuties,
  type ExtraDuty,
  isSalaried,
  type Job,
  jobs,
  type WorkdayCalendar,
  workdayCalendars,
} from '@pecan/staff';

/** A year's records of one table, by employee and code. One that is current hides its twin in the plan. */
export class Held<R extends { readonly employee: string }> {
  private readonly byEmployee: ReadonlyMap<string, readonly R[]>;

  private constructor(
    private readonly table: Table<R>,
    readonly all: readonly R[],
    private readonly current: ReadonlySet<R>,
    private readonly planned: Lookup<R>,
  ) {
    this.byEmployee = Map.groupBy(all, (record) => record.employee);
  }

  static async load<R extends { readonly employee: string }>(
    snapshot: Snapshot,
    table: Table<R>,
    schoolYear: number,
    isAhead: boolean,
  ): Promise<Held<R>> {
    const current = await snapshot.find(table, { schoolYear });
    const planned = isAhead ? await snapshot.find(plannedOf(table), { schoolYear }) : [];
    const keyed = indexBy([...planned, ...current], (record) => keyText(table.keyOf(record)));
    return new Held(table, [...keyed.values()], new Set(current), new Lookup(table, planned));
  }

  of(employee: string): readonly R[] {
    return this.byEmployee.get(employee) ?? [];
  }

  get(employee: string, code: string | undefined): R | undefined {
    return this.of(employee).find((record) => this.table.keyOf(record).at(-1) === code);
  }

  isCurrent(record: R): boolean {
    return this.current.has(record);
  }

  /** The twin of a current record that was moved in the summer: it has the new fiscal year's accounts, until that begins. */
  waitingFor(record: R | undefined): R | undefined {
    return record && this.isCurrent(record) ? this.planned.get(...this.table.keyOf(record)) : undefined;
  }

  /** The table that the record is in. */
  homeOf(record: R): Table<R> {
    return this.isCurrent(record) ? this.table : plannedOf(this.table);
  }
}

/** Payroll's side of one school year. For a year after the district's, that takes in the plan. */
export interface PayrollYear {
  readonly schoolYear: number;
  readonly district: District;
  readonly isAhead: boolean;
  readonly salaries: SalaryTables;
  readonly jobs: Held<Job>;
  readonly distributions: Held<Distribution>;
  readonly stipends: Held<ExtraDuty>;
  calendar(code: string | undefined): WorkdayCalendar | undefined;
  regularDates(frequency: Frequency): readonly PayDate[];
  paidOn(record: Job | ExtraDuty): Totals | undefined;
}

export async function loadPayrollYear(snapshot: Snapshot, schoolYear: number): Promise<PayrollYear> {
  const district = await loadDistrict(snapshot);
  const isAhead = schoolYear > district.schoolYear;
  const tables = isAhead ? withPlan(snapshot) : snapshot;
  const calendars = indexBy(await tables.find(workdayCalendars, { schoolYear }), ({ code }) => code);
  const dates = Map.groupBy(await tables.find(payDates, { run: 'Regular' }), ({ frequency }) => frequency);
  const year = { year: schoolYear };
  const contracts = indexBy(await snapshot.find(contractsToDate, year), (row) => keyText([row.employee, row.job]));
  const duties = indexBy(await snapshot.find(dutiesToDate, year), (row) => keyText([row.employee, row.code]));
  return {
    ...{ schoolYear, district, isAhead },
    salaries: await SalaryTables.load(tables),
    jobs: await Held.load(snapshot, jobs, schoolYear, isAhead),
    distributions: await Held.load(snapshot, distributions, schoolYear, isAhead),
    stipends: await Held.load(snapshot, extraDuties, schoolYear, isAhead),
    calendar: (code) => calendars.get(code ?? ''),
    regularDates: (frequency) => dates.get(frequency) ?? [],
    paidOn: (record) =>
      ('job' in record
        ? contracts.get(keyText([record.employee, record.job]))
        : duties.get(keyText([record.employee, record.code]))
      )?.totals,
  };
}

/** It has been paid on, here or before Pecan took over, or has earned days at an earlier salary. */
export function hasBegun(year: PayrollYear, record: Job | ExtraDuty): boolean {
  if (!('job' in record)) return total(year.paidOn(record), 'dutyPayments') > 0;
  const isPaid = total(year.paidOn(record), 'payments') > 0;
  const { openingBalance, openingPayments, earlierEarnings } = record;
  return isSalaried(record) && (isPaid || (openingBalance ?? openingPayments ?? earlierEarnings) !== undefined);
}
