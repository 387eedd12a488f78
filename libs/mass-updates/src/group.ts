import { by, type Values } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import {
  type Employee,
  employees,
  filterInWords,
  type Job,
  jobs,
  matchesFilter,
  refuseUnknownStaff,
  staffFilter,
  staffParameters,
} from '@pecan/staff';

export const groupFilter = { ...staffFilter, extractId: staffParameters.extractId };

export type GroupFilter = Partial<Values<typeof groupFilter>>;

export const groupInWords = (filter: GroupFilter): string => filterInWords(filter, groupFilter);

/** An employee whom a filter picks, with those of their jobs that it picks. */
export interface Member {
  readonly person: Employee;
  readonly jobs: readonly Job[];
}

/**
 * By employee number. Someone with no job in that year is a member unless the filter asks something of the job.
 * With `orEarlier`, such a person goes by their last jobs before it.
 */
export async function loadGroup(
  snapshot: Snapshot,
  filter: GroupFilter,
  schoolYear: number,
  { orEarlier = false } = {},
): Promise<Member[]> {
  const { employee, extractId, payCampus, primaryCampus } = filter;
  await refuseUnknownStaff(snapshot, { employee, payCampus, primaryCampus });
  const people = await snapshot.find(employees, { employee, extractId });
  const years = orEarlier ? { through: schoolYear } : schoolYear;
  const jobsOf = Map.groupBy(await snapshot.find(jobs, { schoolYear: years, employee }), (job) => job.employee);
  return people.toSorted(by((person) => person.employee)).flatMap((person) => {
    const held = jobsOf.get(person.employee) ?? [];
    const last = Math.max(...held.map((job) => job.schoolYear));
    const own = held.filter((job) => job.schoolYear === last);
    // As in the reports, the primary job says who is a substitute.
    if (filter.payType === 'E' && own.some((job) => job.primary && job.payType === 4)) return [];
    const picked = own.filter((job) => matchesFilter(filter, person, job));
    return picked.length > 0 || (own.length === 0 && matchesFilter(filter, person)) ? { person, jobs: picked } : [];
  });
}
