import { capitalised, indexBy, present } from '@pecan/kernel';
import {
  CarryOver,
  hasEnded,
  loadTimelines,
  loadYearTables,
  plannedOf,
  sharesNextYear,
  type Timeline,
  withPlan,
} from '@pecan/plan';
import { keyText, type Snapshot, type Where } from '@pecan/read-store';
import type { Table } from '@pecan/records';
import {
  type Deduction,
  deductions,
  type Distribution,
  distributions,
  type Employee,
  employees,
  extraDuties,
  type ExtraDuty,
  isLeaving,
  type Job,
  jobs,
} from '@pecan/staff';
import { type Drift, driftOf, type Kinship, setsOf } from './drift';

export interface Own {
  readonly employee: string;
}

export interface OwnDrift<R extends object = object> extends Drift<R>, Own {
  /** `Job TCHR` */
  readonly subject: string;
}

export interface StaffDrift {
  readonly jobs: readonly OwnDrift<Job>[];
  readonly distributions: readonly OwnDrift<Distribution>[];
  readonly duties: readonly OwnDrift<ExtraDuty>[];
}

const JOB_SETS = setsOf(
  jobs,
  [
    [
      ...(['payType', 'annualSalary', 'rate', 'daysEmployed', 'grade', 'step', 'schedule', 'salaryConcept'] as const),
      ...(['percentOfMidpoint', 'percentAssigned'] as const),
    ],
    ['stateStep', 'stateMinimum', 'stateMinimumDays'],
  ],
  // A change to these is about this year's contract alone.
  ['beginDate', 'endDate', 'payoffDate', 'annualPayments', 'trsYear'],
);

const DEDUCTIONS: Kinship<Deduction> = {
  table: deductions,
  sets: setsOf(deductions, [['payments', 'beginDate', 'endDate']]),
  carried: (record) => record,
};

function owned<R extends Own>(table: Table<R>, record: R, drift: Drift<R>): OwnDrift<R> {
  return {
    ...drift,
    employee: record.employee,
    subject: `${capitalised(table.noun)} ${table.keyOf(record).at(-1) ?? ''}`,
  };
}

/** Of a table that has the School Year first in its key, or none. */
class Lives<R extends Own> {
  private constructor(
    private readonly table: Table<R>,
    readonly plan: ReadonlyMap<string, Timeline<R>>,
    private readonly source: ReadonlyMap<string, Timeline<R>>,
  ) {}

  static async load<R extends Own>(
    snapshot: Snapshot,
    table: Table<R>,
    where: Where,
    year?: number,
  ): Promise<Lives<R>> {
    const inYear = async (own: Table<R>, schoolYear?: number): Promise<Map<string, Timeline<R>>> => {
      const lives = await loadTimelines(snapshot, own, schoolYear ? { ...where, schoolYear } : where);
      return indexBy(lives.values(), ({ versions }) => keyText(versions[0]?.key.slice(-2) ?? []));
    };
    const plan = await inYear(plannedOf(table), year);
    return new Lives(table, plan, plan.size > 0 || year ? await inYear(table, year && year - 1) : new Map());
  }

  isChangedAfter(plannedIn: ReadonlyMap<string, number>): boolean {
    return this.source
      .values()
      .some(({ versions, changedIn }) => changedIn > (plannedIn.get(String(versions[0]?.key.at(-2))) ?? Infinity));
  }

  /** `plannedIn` has those who are wanted. With `adds`, what they were given after that commit is missing from the plan. */
  drifts(kin: Kinship<R>, plannedIn: ReadonlyMap<string, number>, adds: boolean): OwnDrift<R>[] {
    return [...this.source].flatMap(([key, source]) => {
      const plan = this.plan.get(key);
      const record = plan ? plan.now : source.now;
      const since = record && plannedIn.get(record.employee);
      if (!record || since === undefined) return [];
      const added = !plan && adds && source.addedIn > since ? kin.carried(record) : undefined;
      const drift = plan
        ? driftOf(kin, plan, source)
        : added && { followed: added, overridden: added, behind: `was added in commit ${source.addedIn}` };
      return drift ? owned(this.table, record, drift) : [];
    });
  }
}

export async function loadDeductionDrift(
  snapshot: Snapshot,
  planned: readonly Deduction[],
): Promise<OwnDrift<Deduction>[]> {
  if (planned.length === 0) return [];
  const people = new Map(planned.map(({ employee }) => [employee, 0]));
  const lives = await Lives.load(snapshot, deductions, { code: [...new Set(planned.map(({ code }) => code))] });
  return lives.drifts(DEDUCTIONS, people, false);
}

/** What has changed this year for those of these staff who have a job in the plan, and are staying. */
export async function loadStaffDrift(
  snapshot: Snapshot,
  year: number,
  staff: readonly Employee[],
): Promise<StaffDrift> {
  const staying = indexBy(
    staff.filter((person) => !isLeaving(person)),
    ({ employee }) => employee,
  );
  const ofJobs = await Lives.load(snapshot, jobs, {}, year);
  const plannedIn = new Map<string, number>();
  for (const { now, addedIn } of ofJobs.plan.values())
    if (now && staying.has(now.employee))
      plannedIn.set(now.employee, Math.min(addedIn, plannedIn.get(now.employee) ?? Infinity));
  const none = { jobs: [], distributions: [], duties: [] };
  if (plannedIn.size === 0) return none;
  const ofShares = await Lives.load(snapshot, distributions, {}, year);
  const ofDuties = await Lives.load(snapshot, extraDuties, {}, year);
  if (![ofJobs, ofShares, ofDuties].some((lives) => lives.isChangedAfter(plannedIn))) return none;

  const carry = await loadCarryOver(snapshot, year);
  const personOf = ({ employee }: Own): Employee => present(staying.get(employee), `employee ${employee}`);
  const kin = {
    jobs: (job: Job) => (hasEnded(job) ? undefined : carry.job({ person: personOf(job), job })),
    shares: (record: Distribution) => ({ ...record, schoolYear: year, rows: sharesNextYear(record.rows) }),
    duties: (duty: ExtraDuty) => carry.duty(duty, personOf(duty).frequency),
  };
  const dutySets = setsOf(extraDuties, [['annualAmount', 'payments']], ['beginDate']);
  const drifted = ofJobs.drifts({ table: jobs, sets: JOB_SETS, carried: kin.jobs }, plannedIn, true);
  const added = new Set(
    drifted.flatMap(({ planned, followed }) =>
      followed && !planned ? keyText([followed.employee, followed.job]) : [],
    ),
  );
  const hasJob = ({ employee, job }: Distribution): boolean =>
    added.has(keyText([employee, job])) || ofJobs.plan.get(keyText([employee, job]))?.now !== undefined;
  return {
    jobs: drifted,
    distributions: ofShares
      .drifts({ table: distributions, sets: [['rows']], carried: kin.shares }, plannedIn, true)
      // One that is removed goes with its job, if that goes.
      .filter(({ overridden }) => overridden && hasJob(overridden)),
    duties: ofDuties.drifts({ table: extraDuties, sets: dutySets, carried: kin.duties }, plannedIn, true),
  };
}

async function loadCarryOver(snapshot: Snapshot, year: number): Promise<CarryOver> {
  const people = indexBy(await snapshot.find(employees), ({ employee }) => employee);
  const everyone = (await snapshot.find(jobs, { schoolYear: year - 1 })).map((job) => ({
    job,
    person: present(people.get(job.employee), `employee ${job.employee}`),
  }));
  return new CarryOver(everyone, await loadYearTables(withPlan(snapshot)));
}

export const allOf = (drift: StaffDrift): OwnDrift[] => [...drift.jobs, ...drift.distributions, ...drift.duties];

/** `Job TCHR has had a change of Annual Salary since it was planned.` */
export function driftInWords({ subject, behind, clash }: OwnDrift): string {
  return [
    behind && `${subject} ${behind}, which the plan lacks.`,
    clash && `${subject} ${clash}, and the plan has an edit of its own.`,
  ]
    .filter(Boolean)
    .join(' ');
}
