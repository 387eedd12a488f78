import { AccrualCalendars, accrualCalendars, type AccrualExpense, accrualExpense } from '@pecan/accruals';
import {
  type Account,
  accounts,
  type District,
  type Frequency,
  type Fund,
  funds,
  type JobCode,
  jobCodes,
  loadDistrict,
  type PayDate,
  payDates,
  workersCompCodes,
} from '@pecan/district';
import { SalaryTables } from '@pecan/employment';
import { type Cents, indexBy } from '@pecan/kernel';
import type { Member } from '@pecan/mass-updates';
import {
  auxiliaryRoles,
  certifications,
  daysEmployed,
  type DaysEmployedRow,
  type EmploymentInfo,
  employmentInfo,
  responsibilities,
  serviceRecords,
} from '@pecan/personnel';
import { plannedOf, withPlan } from '@pecan/plan';
import { loadSeats } from '@pecan/positions';
import { contractsToDate, type Totals } from '@pecan/postings';
import { shippedYear, type TaxRates, taxRates, type TrsRates, trsRates } from '@pecan/rates';
import { keyText, type Snapshot } from '@pecan/read-store';
import { Lookup, type RecordOf, type Table } from '@pecan/records';
import {
  type Deduction,
  deductions,
  type Distribution,
  distributions,
  type Job,
  jobs,
  type WorkdayCalendar,
  workdayCalendars,
} from '@pecan/staff';
import { trsExtracts, trsRecords } from '@pecan/trs-reporting';
import { allOf, loadDeductionDrift, loadStaffDrift, type OwnDrift } from '../drift/staff-drift';
import { loadStillPlanned } from '../planned-group';
import { loadExperienceUnchanged, loadLeaveNotGiven } from './yearly-grants';

type ByEmployee<T> = ReadonlyMap<string, readonly T[]>;

/** A row of the personnel file that runs between two dates. */
export interface Assignment {
  readonly table: string;
  readonly endDate?: string;
  readonly schoolYear?: number;
}

/** All that the checks read: the new year as it will be once the plan is moved. */
export interface NewYear {
  readonly year: number;
  readonly district: District;
  readonly staff: readonly Member[];
  /** Those who have a job still in the plan. */
  readonly planned: ReadonlySet<string>;
  readonly drift: ByEmployee<OwnDrift>;
  /** The billets that each holds, in a district that keeps positions. */
  readonly budgets: ByEmployee<{ readonly job?: string; readonly budgeted: Cents }>;
  readonly daysEmployed: ByEmployee<DaysEmployedRow>;
  readonly experienceUnchanged: ReadonlySet<string>;
  readonly leaveNotGiven: ReadonlySet<string>;
  readonly workersComp: Lookup<RecordOf<typeof workersCompCodes>>;
  readonly oldJobs: ByEmployee<Job>;
  readonly paidOn: (job: Job) => Totals | undefined;
  readonly payDates: ReadonlyMap<Frequency, readonly PayDate[]>;
  readonly accrualCalendars: ReadonlyMap<Frequency, AccrualCalendars>;
  readonly accrualExpense: readonly AccrualExpense[];
  readonly calendars: Lookup<WorkdayCalendar>;
  readonly salaries: SalaryTables;
  readonly jobCodes: Lookup<JobCode>;
  readonly distributions: Lookup<Distribution>;
  readonly accounts: Lookup<Account>;
  readonly funds: Lookup<Fund>;
  readonly plannedDeductions: ByEmployee<Deduction>;
  readonly employment: ReadonlyMap<string, EmploymentInfo>;
  readonly assignments: ByEmployee<Assignment>;
  /** Those with a service record of the old year. */
  readonly serviceRecorded: ReadonlySet<string>;
  /** Those with an ED90 in a submitted file. */
  readonly reportedGone: ReadonlySet<string>;
  readonly trs?: TrsRates;
  readonly taxYears: ReadonlyMap<number, TaxRates | undefined>;
}

async function loadAssignments(snapshot: Snapshot, days: readonly DaysEmployedRow[]): Promise<ByEmployee<Assignment>> {
  const rowsOf = async <R extends { employee: string; endDate?: string }>(
    table: Table<R>,
  ): Promise<(R & { table: string })[]> => (await snapshot.find(table)).map((row) => ({ ...row, table: table.name }));
  const rows = [
    ...[...(await rowsOf(responsibilities)), ...(await rowsOf(auxiliaryRoles))],
    ...days.map((row) => ({ ...row, table: daysEmployed.name })),
    ...(await rowsOf(certifications)).filter(({ type }) => type === 'Paraprofessional'),
  ];
  return Map.groupBy(rows, (row) => row.employee);
}

async function loadBudgets(snapshot: Snapshot, year: number): Promise<NewYear['budgets']> {
  const holders = (await loadSeats(snapshot, year)).flatMap((seat) => seat.holders).filter(({ leaving }) => !leaving);
  const budgets = holders.map(({ person, position, billet }) => ({
    ...billet,
    employee: person.employee,
    job: position.job,
  }));
  return Map.groupBy(budgets, ({ employee }) => employee);
}

async function loadReportedGone(snapshot: Snapshot, year: number): Promise<Set<string>> {
  const months = (await snapshot.find(trsExtracts, { file: 'ED', month: { from: `${year - 2}-07` } })).filter(
    ({ submitted }) => submitted,
  );
  const filed = await snapshot.find(trsRecords, { file: 'ED', month: months.map(({ month }) => month) });
  return new Set(
    filed.filter(({ records }) => records.some(({ type }) => type === 'ED90')).map(({ employee }) => employee),
  );
}

export async function loadNewYear(snapshot: Snapshot, year: number, staff: readonly Member[]): Promise<NewYear> {
  const ahead = withPlan(snapshot);
  const dates = Map.groupBy(await ahead.find(payDates, { run: 'Regular' }), (date) => date.frequency);
  const accrualDays = await ahead.find(accrualCalendars);
  const paid = indexBy(await snapshot.find(contractsToDate, { year: [year - 1, year] }), (row) =>
    keyText(contractsToDate.keyOf(row)),
  );
  const plannedDeductions = await snapshot.find(plannedOf(deductions));
  const drift = [
    ...allOf(
      await loadStaffDrift(
        snapshot,
        year,
        staff.map(({ person }) => person),
      ),
    ),
    ...(await loadDeductionDrift(snapshot, plannedDeductions)),
  ];
  const days = await snapshot.find(daysEmployed);
  const taxYears = new Map<number, TaxRates | undefined>();
  for (const own of [year - 1, year]) taxYears.set(own, (await ahead.get(taxRates, own)) ?? shippedYear(taxRates, own));
  return {
    ...{ year, taxYears, payDates: dates },
    district: await loadDistrict(snapshot),
    staff,
    planned: await loadStillPlanned(snapshot, year),
    drift: Map.groupBy(drift, ({ employee }) => employee),
    budgets: await loadBudgets(snapshot, year),
    daysEmployed: Map.groupBy(days, ({ employee }) => employee),
    experienceUnchanged: await loadExperienceUnchanged(snapshot, year, staff),
    leaveNotGiven: await loadLeaveNotGiven(snapshot, year, staff),
    workersComp: await Lookup.load(ahead, workersCompCodes),
    oldJobs: Map.groupBy(await snapshot.find(jobs, { schoolYear: year - 1 }), (job) => job.employee),
    paidOn: (job) => paid.get(keyText(jobs.keyOf(job)))?.totals,
    accrualCalendars: new Map(
      [...dates].map(([frequency, own]) => [
        frequency,
        new AccrualCalendars(
          accrualDays.filter((row) => row.frequency === frequency),
          own,
        ),
      ]),
    ),
    accrualExpense: await snapshot.find(accrualExpense),
    calendars: await Lookup.load(ahead, workdayCalendars),
    salaries: await SalaryTables.load(ahead),
    jobCodes: await Lookup.load(ahead, jobCodes),
    distributions: await Lookup.load(ahead, distributions, { schoolYear: year }),
    accounts: await Lookup.load(ahead, accounts),
    funds: await Lookup.load(ahead, funds),
    plannedDeductions: Map.groupBy(plannedDeductions, (row) => row.employee),
    employment: indexBy(await snapshot.find(employmentInfo), (row) => row.employee),
    assignments: await loadAssignments(snapshot, days),
    serviceRecorded: new Set(
      (await snapshot.find(serviceRecords, { schoolYear: year - 1 })).map(({ employee }) => employee),
    ),
    reportedGone: await loadReportedGone(snapshot, year),
    trs: (await ahead.get(trsRates, year)) ?? shippedYear(trsRates, year),
  };
}
