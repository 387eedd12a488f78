import { Refusal } from '@pecan/kernel';
import { type GroupFilter, loadGroup } from '@pecan/mass-updates';
import { plannedOf, planOptions, withPlan } from '@pecan/plan';
import type { Snapshot } from '@pecan/read-store';
import { OPTIONS } from '@pecan/records';
import { type Employee, type Job, jobs } from '@pecan/staff';

export interface PlannedMember {
  readonly person: Employee;
  /** All their jobs that are still in the plan. */
  readonly planned: readonly Job[];
  /** Those of them that the filter picks. */
  readonly picked: readonly Job[];
  /** The new year's jobs that it picks, moved or not. */
  readonly matching: readonly Job[];
}

export async function startedYear(snapshot: Snapshot): Promise<number> {
  const plan = await snapshot.get(planOptions, OPTIONS);
  if (plan) return plan.schoolYear;
  throw new Refusal('NO_PLAN', 'There is no plan for next year yet. Use next-year start.');
}

/** Those who have a job in the plan. */
export async function loadStillPlanned(snapshot: Snapshot, schoolYear: number): Promise<Set<string>> {
  const groups = await snapshot.sum(plannedOf(jobs), { where: { schoolYear }, by: ['employee'], sum: [] });
  return new Set(groups.map(({ by }) => String(by[0])));
}

export async function loadPlannedGroup(
  snapshot: Snapshot,
  filter: GroupFilter,
): Promise<{ year: number; members: PlannedMember[] }> {
  const year = await startedYear(snapshot);
  const plannedJobs = Map.groupBy(await snapshot.find(plannedOf(jobs), { schoolYear: year }), (job) => job.employee);
  const members = (await loadGroup(withPlan(snapshot), filter, year)).map(({ person, jobs: matching }) => {
    const planned = plannedJobs.get(person.employee) ?? [];
    return { person, planned, matching, picked: planned.filter(({ job }) => matching.some((one) => one.job === job)) };
  });
  return { year, members };
}
