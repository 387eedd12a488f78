import { by, indexBy, type IsoDate } from '@pecan/kernel';
import { daysEmployed, type DaysEmployedRow, isReported } from '@pecan/personnel';
import type { Snapshot } from '@pecan/read-store';
import { OPTIONS } from '@pecan/records';
import { type Employee, employees, jobs } from '@pecan/staff';
import { tsdsOptions, tsdsStaff } from './tables';

/** One DaysEmployedSet, with the key of its employment association. Someone who lacks any has one with no dates. */
export interface DaysEmployedSet extends Partial<
  Pick<DaysEmployedRow, 'beginDate' | 'endDate' | 'percentDay' | 'days'>
> {
  readonly employee: string;
  readonly person: Employee;
  readonly uniqueId?: string;
  readonly status?: string;
  readonly hireDate?: IsoDate;
  /** The last day of that employment. */
  readonly leftOn?: IsoDate;
}

/** The school year for which sets are sent. It opens in July, so that it holds the contracts that begin in summer. */
export const tsdsYear = (schoolYear: number): { first: IsoDate; last: IsoDate } => ({
  first: `${schoolYear - 1}-07-01`,
  last: `${schoolYear}-06-30`,
});

/** A rehire is a new association. The record keeps the dates of the first employment and of the latest. */
function employmentOn(date: IsoDate | undefined, person: Employee): Pick<DaysEmployedSet, 'hireDate' | 'leftOn'> {
  const { employmentDate, reEmploymentDate, terminationDate } = person;
  if (!reEmploymentDate) return { hireDate: employmentDate, leftOn: terminationDate };
  const isEarlier = (day: IsoDate | undefined): boolean => day !== undefined && day < reEmploymentDate;
  const leftOn = isEarlier(date) === isEarlier(terminationDate) ? terminationDate : undefined;
  return { hireDate: isEarlier(date) ? employmentDate : reEmploymentDate, leftOn };
}

/** The rows in force on any day of the year, whole, by employee number and date. */
export async function loadSets(snapshot: Snapshot, schoolYear: number): Promise<DaysEmployedSet[]> {
  const { first, last } = tsdsYear(schoolYear);
  const inYear = (await snapshot.find(daysEmployed)).filter(
    ({ beginDate, endDate }) => beginDate <= last && (endDate === undefined || endDate > first),
  );
  const rows = Map.groupBy(inYear.sort(by((row) => row.beginDate)), (row) => row.employee);
  const working = new Set((await snapshot.find(jobs, { schoolYear })).map((job) => job.employee));
  const records = indexBy(await snapshot.find(tsdsStaff), (row) => row.employee);
  const usual = (await snapshot.get(tsdsOptions, OPTIONS))?.status;
  return (await snapshot.find(employees)).flatMap((person): DaysEmployedSet[] => {
    const { employee } = person;
    const { uniqueId, status = usual, doNotReport } = records.get(employee) ?? {};
    if (doNotReport) return [];
    const whose = { employee, person, uniqueId, status };
    const own = rows.get(employee)?.map(({ beginDate, endDate, percentDay, days }) => ({
      ...{ ...whose, ...employmentOn(beginDate, person) },
      ...{ beginDate, endDate, percentDay, days },
    }));
    const latest = employmentOn(undefined, person);
    const isDue = isReported(person) && working.has(employee) && (latest.leftOn ?? first) >= first;
    return own ?? (isDue ? [{ ...whose, ...latest }] : []);
  });
}

/** Each stops the file. */
export function problemsOf({ uniqueId, hireDate, beginDate, days }: DaysEmployedSet): string[] {
  return [
    !uniqueId && 'There is no Texas Unique Staff ID. Import it in tsds-staff.csv.',
    !hireDate && 'There is no Employment Date. Import it in employees.csv.',
    !beginDate &&
      'There are no days employed in this year. Give Percent Day Employed and Days Employed above 0, or mark Do Not Report in tsds-staff.csv.',
    days?.includes('.') && `TSDS takes whole days, and ${days} is not. Correct it in days-employed.csv.`,
  ].filter((problem) => typeof problem === 'string');
}

/** How many employees' sets are not the same in the two lists. */
export function countChanged(before: readonly DaysEmployedSet[], after: readonly DaysEmployedSet[]): number {
  const textsOf = (sets: readonly DaysEmployedSet[]): Map<string, string> =>
    new Map(
      [...Map.groupBy(sets, (set) => set.employee)].map(([employee, own]) => [
        employee,
        JSON.stringify(own.map((set) => ({ ...set, person: undefined }))),
      ]),
    );
  const [then, now] = [textsOf(before), textsOf(after)];
  return [...new Set([...then.keys(), ...now.keys()])].filter((one) => then.get(one) !== now.get(one)).length;
}
