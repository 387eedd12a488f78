import { accrualCalendars } from '@pecan/accruals';
import { accounts, payDates, workersCompCodes } from '@pecan/district';
import { annualSalaries, hourlyAndDailyRates, midpoints, stateMinimums } from '@pecan/employment';
import { present, required, types } from '@pecan/kernel';
import { substituteRates } from '@pecan/leave';
import { trsRates } from '@pecan/rates';
import type { Collection } from '@pecan/read-store';
import { defineOptions, defineTwin, OPTIONS, type Records, type Table } from '@pecan/records';
import { deductions, distributions, extraDuties, inDistrictYear, jobs, workdayCalendars } from '@pecan/staff';

export const planOptions = defineOptions({
  name: 'plan-options',
  noun: 'plan options',
  topic: 'tables',
  columns: { schoolYear: required('Planned School Year', types.year, 'next-year start sets it') },
});

/** In an order in which each follows those that it names. */
export const TABLES_TO_PLAN: readonly Table[] = [
  ...[accounts, workersCompCodes, payDates, accrualCalendars, workdayCalendars],
  ...[annualSalaries, hourlyAndDailyRates, midpoints, stateMinimums, substituteRates, trsRates],
];
const STAFF_TO_PLAN: readonly Table[] = [jobs, distributions, extraDuties, deductions];
const TO_PLAN = [...TABLES_TO_PLAN, ...STAFF_TO_PLAN];

function plannedYearIn(records: Records): number | undefined {
  const { schoolYear } = inDistrictYear(records);
  return records.find(planOptions, OPTIONS)?.schoolYear ?? (schoolYear && schoolYear + 1);
}

function plan(table: Table): Table {
  const { schoolYear } = table.columns;
  const hasDefault = schoolYear !== undefined && 'keyDefaults' in table;
  return defineTwin(table, {
    name: `planned-${table.name}`,
    noun: `planned ${table.noun}`,
    forPlanning: true,
    // A clerk may plan accounts. Only moving them opens them, which is for whoever keeps the chart.
    topic: table === accounts ? 'tables' : table.topic,
    columns: hasDefault
      ? { ...table.columns, schoolYear: { ...schoolYear, help: "blank is the plan's" } }
      : table.columns,
    keyDefaults: hasDefault
      ? (records) => ({ ...table.keyDefaults?.(records), schoolYear: plannedYearIn(records) })
      : undefined,
    // The others may be met by the plan or by the current year: see checkPlan.
    references: (row) => table.references?.(row).filter((named) => !TO_PLAN.includes(named.table)) ?? [],
  });
}

const PLANNED = new Map<Collection, Table>(TO_PLAN.map((table) => [table, plan(table)]));

export const plannedTables = [...PLANNED.values()];

export function planFor<R extends object>(collection: Collection<R>): Table<R> | undefined {
  return PLANNED.get(collection) as Table<R> | undefined;
}

/** Where next year's records of a table wait to be moved. No payroll reads them. */
export function plannedOf<R extends object>(table: Table<R>): Table<R> {
  return present(planFor(table), `a plan for ${table.name}`);
}
