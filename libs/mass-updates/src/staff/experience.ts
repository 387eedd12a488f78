import { counted, defaulted, type Field, indexBy, printedSchoolYear, types } from '@pecan/kernel';
import { experience, serviceRecords } from '@pecan/personnel';
import { earnedAYear } from '@pecan/plan';
import { keyText } from '@pecan/read-store';
import { changedFields } from '@pecan/records';
import { type Employee, type Job, jobs, terminationOf } from '@pecan/staff';
import type { Changes } from '../changes';
import { massUpdates } from '../header';
import { forNewYear, refuseInput } from '../inputs';
import { defineMassUpdate, type Scope } from '../mass-update';

const flag = (label: string, help = 'add a year'): Field<boolean> => defaulted(label, types.yesNo, false, help);

const COUNTS = [
  'professional',
  'professionalHere',
  'nonProfessional',
  'nonProfessionalHere',
  'priorTeaching',
  'traTeaching',
] as const;

/** The commit that incremented each employee's count for the year, by what the year's earlier updates changed. */
async function incrementsMade({ snapshot, schoolYear, employee }: Scope): Promise<Map<string, number>> {
  const made = new Map<string, number>();
  for (const { commit } of await snapshot.find(massUpdates, { command: 'mass experience', schoolYear })) {
    const before = indexBy(await snapshot.asOf(commit - 1).find(experience, { employee }), (row) => row.employee);
    for (const after of await snapshot.asOf(commit).find(experience, { employee }))
      for (const count of changedFields(before.get(after.employee) ?? after, after))
        made.set(keyText([after.employee, count]), commit);
  }
  return made;
}

/** A district that came to Pecan this summer has no jobs of that year, so there the dates of employment decide. */
function earnedYear(person: Employee, held: readonly Job[] | undefined, year: number): boolean {
  if (held) return held.some((job) => earnedAYear(job, person));
  const [began = '', lastDay] = [person.reEmploymentDate ?? person.employmentDate, terminationOf(person)];
  return began < `${year}-07-01` && (lastDay === undefined || lastDay >= `${year - 1}-09-01`);
}

/** A service record takes the years of experience as they stand, so it is made before they go up. */
async function noteServiceRecords(
  { snapshot, employee, schoolYear }: Scope,
  served: string[],
  changes: Changes,
): Promise<void> {
  const made = new Set(
    (await snapshot.find(serviceRecords, { employee, schoolYear: schoolYear - 1 })).map((row) => row.employee),
  );
  const count = served.filter((number) => changes.employees.has(number) && !made.has(number)).length;
  if (count === 0) return;
  const cause = `${counted(count, 'employee has', 'employees have')} no service record of ${printedSchoolYear(schoolYear - 1)}, and one made later would show a year too many.`;
  changes.note('NO_SERVICE_RECORD', `${cause} Use service-records make first.`);
}

export const incrementExperience = defineMassUpdate({
  name: 'experience',
  title: 'Increment experience',
  description: "Add a year to a group's experience, once for each school year",
  inputs: {
    ...forNewYear,
    professional: flag('Prof Total'),
    professionalHere: flag('Prof In District'),
    nonProfessional: flag('Non-Prof Total'),
    nonProfessionalHere: flag('Non-Prof In District'),
    priorTeaching: flag('Prior Teaching', 'add a year; pick the teachers by Job Code'),
    traTeaching: flag('TRA Teaching', 'add a year, for the Teacher Retention Allotment'),
    partYear: flag('Part Year', 'also for those who did not work a creditable year'),
  },
  async work(given, scope, changes) {
    const counts = COUNTS.filter((count) => given[count]);
    if (counts.length === 0) refuseInput('Prof Total', 'No kind of experience is named. Say which to increment.');
    if ((given.professional || given.professionalHere) && (given.nonProfessional || given.nonProfessionalHere))
      refuseInput(
        'Non-Prof Total',
        'A year is professional or it is not. Increment each group in an update of its own.',
      );
    const { snapshot, employee, schoolYear } = scope;
    const records = indexBy(await snapshot.find(experience, { employee }), (row) => row.employee);
    const made = await incrementsMade(scope);
    const lastYear = schoolYear - 1;
    const held = Map.groupBy(await snapshot.find(jobs, { schoolYear: lastYear, employee }), (job) => job.employee);
    for (const { person } of scope.members) {
      if (!given.partYear && !earnedYear(person, held.get(person.employee), lastYear)) {
        const cause = `${printedSchoolYear(lastYear)} was no creditable year here, so the experience stays.`;
        changes.warn(person, 'NO_CREDITABLE_YEAR', `${cause} To count it, give Part Year.`);
        continue;
      }
      const before = records.get(person.employee);
      if (!before) {
        changes.warn(person, 'NO_EXPERIENCE_RECORD', 'There is no experience to add to. Enter it in experience.csv.');
        continue;
      }
      const after = { ...before };
      for (const count of counts) {
        const commit = made.get(keyText([person.employee, count]));
        if (commit) {
          const cause = `${experience.columns[count]?.label ?? count} was incremented for ${printedSchoolYear(schoolYear)} in commit ${commit}`;
          changes.warn(person, 'ALREADY_INCREMENTED', `${cause}, and is left as it is.`);
        } else after[count] = (before[count] ?? 0) + 1;
      }
      changes.save(person, experience, before, after);
    }
    await noteServiceRecords(scope, [...held.keys()], changes);
  },
});
