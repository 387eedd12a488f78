import { jobCodes, loadDistrict } from '@pecan/district';
import { by, indexBy } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import type { RecordOf, Table } from '@pecan/records';
import { type Job, jobs, type StaffParameters, type StaffRow, StaffSelection } from '@pecan/staff';
import { type Demographics, demographics, emergencyContacts } from './records/demographics';
import { specialtyAreas, specialtyCodes } from './records/credentials';
import { employmentInfo, type Experience, experience } from './records/employment-info';

type Described<R> = R & { readonly description?: string };

/** What the personnel office keeps on one employee. */
export interface PersonnelFile extends StaffRow {
  readonly employee: string;
  readonly demographics?: Demographics;
  readonly employment?: RecordOf<typeof employmentInfo>;
  readonly experience?: Experience;
  readonly emergencyContact?: RecordOf<typeof emergencyContacts>;
  readonly specialties: readonly Described<RecordOf<typeof specialtyAreas>>[];
  /** Of one school year, the primary one first. */
  readonly jobs: readonly Described<Job>[];
}

/** Reads a table once, and answers with one employee's records. */
export async function loadByEmployee<R extends { readonly employee: string }>(
  snapshot: Snapshot,
  table: Table<R>,
  where: { readonly employee?: readonly string[]; readonly schoolYear?: number },
): Promise<(employee: string) => R[]> {
  const records = Map.groupBy(await snapshot.find(table, where), (record) => record.employee);
  return (employee) => records.get(employee) ?? [];
}

/** The selected employees' files, in the report's order. With no school year, the jobs are of the district's. */
export async function loadPersonnelFiles(
  snapshot: Snapshot,
  parameters: StaffParameters & { readonly schoolYear?: number },
): Promise<PersonnelFile[]> {
  const staff = (await StaffSelection.load(snapshot, parameters)).everyone();
  if (staff.length === 0) return [];
  const own = { employee: parameters.employee };
  const schoolYear = parameters.schoolYear ?? (await loadDistrict(snapshot)).schoolYear;
  const jobsOf = await loadByEmployee(snapshot, jobs, { schoolYear, ...own });
  const demographicsOf = await loadByEmployee(snapshot, demographics, own);
  const employmentOf = await loadByEmployee(snapshot, employmentInfo, own);
  const experienceOf = await loadByEmployee(snapshot, experience, own);
  const contactOf = await loadByEmployee(snapshot, emergencyContacts, own);
  const specialtiesOf = await loadByEmployee(snapshot, specialtyAreas, own);
  const jobNames = indexBy(await snapshot.find(jobCodes), (row) => row.code);
  const specialtyNames = indexBy(await snapshot.find(specialtyCodes), (row) => row.code);
  return staff.map((row) => ({
    ...row,
    demographics: demographicsOf(row.employee)[0],
    employment: employmentOf(row.employee)[0],
    experience: experienceOf(row.employee)[0],
    emergencyContact: contactOf(row.employee)[0],
    specialties: specialtiesOf(row.employee).map((area) => ({
      ...area,
      description: specialtyNames.get(area.code)?.description,
    })),
    jobs: jobsOf(row.employee)
      .map((job) => ({ ...job, description: jobNames.get(job.job)?.description }))
      .sort(by((job) => (job.primary ? 0 : 1))),
  }));
}

export function phoneOf({ demographics: own }: PersonnelFile): string | undefined {
  return own?.homePhone ?? own?.cellPhone;
}
