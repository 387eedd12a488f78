import { reportProgress } from '@pecan/kernel';
import * as postings from '@pecan/postings';
import type { Collection, Snapshot, Where } from '@pecan/read-store';
import { deductions, distributions, EarlierValues, type Employee, extraDuties, jobs } from '@pecan/staff';
import type { Opening } from './running-totals';
import { loadSchedule, recordsFor, type Schedule } from './schedule';
import { loadSummer } from './summer';
import type { Prospect } from './terms';

/** Up to this many, employees are asked for by number. */
const FEW = 200;

type Load = <D extends { readonly employee: string }>(
  from: Snapshot,
  collection: Collection<D>,
  where?: Where,
) => Promise<(employee: string) => D[]>;

function loaderFor(employee: readonly string[] | undefined): Load {
  return async (from, collection, where) => {
    const groups = Map.groupBy(await from.find(collection, { ...where, employee }), (row) => row.employee);
    return (number) => groups.get(number) ?? [];
  };
}

async function loadOpenings(
  load: Load,
  { before, settings }: Schedule,
  schoolYear: number,
): Promise<(employee: string) => Opening> {
  const { calendarYear = schoolYear, trsYear = schoolYear, trsMonth = '' } = settings[0]?.periods ?? {};
  const calendarYears = await load(before, postings.calendarYtd, { year: [calendarYear - 1, calendarYear] });
  const trsYears = await load(before, postings.trsYtd, { year: trsYear });
  const trsMonths = await load(before, postings.trsMonths, { month: trsMonth });
  const contracts = await load(before, postings.contractsToDate, { year: schoolYear - 1 });
  const duties = await load(before, postings.dutiesToDate, { year: schoolYear - 1 });
  const deductionsToDate = await load(before, postings.deductionsToDate);
  return (employee) => ({
    calendarYears: calendarYears(employee),
    trsYears: trsYears(employee),
    trsMonths: trsMonths(employee),
    contracts: contracts(employee),
    duties: duties(employee),
    deductionsToDate: deductionsToDate(employee),
  });
}

/** Those of these people who have a job in the school year, planned or already moved, in the same order. */
export async function loadProspects(
  snapshot: Snapshot,
  people: readonly Employee[],
  schoolYear: number,
): Promise<Prospect[]> {
  if (people.length === 0) return [];
  const planned = await recordsFor(snapshot, schoolYear);
  const named = people.length <= FEW ? people.map(({ employee }) => employee) : undefined;
  const load = loaderFor(named);
  const years = { schoolYear: [schoolYear - 1, schoolYear] };
  const jobsOf = await load(planned, jobs, years);
  const distributionsOf = await load(planned, distributions, years);
  const dutiesOf = await load(planned, extraDuties, years);
  const deductionsOf = await load(planned, deductions);
  const earlier = await EarlierValues.load(snapshot, named);
  const isOwn = (record: { readonly schoolYear: number }): boolean => record.schoolYear === schoolYear;
  const staff = people.filter(({ employee }) => jobsOf(employee).some(isOwn));

  const prospects = new Map<Employee, Prospect>();
  for (const [frequency, own] of Map.groupBy(staff, (person) => person.frequency)) {
    const schedule = await loadSchedule(snapshot, frequency, schoolYear);
    const openingOf = await loadOpenings(load, schedule, schoolYear);
    const summer = await loadSummer(snapshot, schedule, { schoolYear, employee: named });
    const deductionsBefore = await load(schedule.before, deductions);
    for (const person of own) {
      const { employee } = person;
      const shares = distributionsOf(employee);
      // One that payroll cannot pay would stop every paycheck of the school year too.
      const lastJobs = jobsOf(employee).filter(
        (job) => !isOwn(job) && shares.some((row) => !isOwn(row) && row.job === job.job),
      );
      const lastDuties = lastJobs.length > 0 ? dutiesOf(employee).filter((duty) => !isOwn(duty)) : [];
      prospects.set(person, {
        ...{ person, schoolYear, earlier, schedule, summer, distributions: shares, opening: openingOf(employee) },
        terms: {
          jobs: jobsOf(employee).filter(isOwn),
          duties: dutiesOf(employee).filter(isOwn),
          deductions: deductionsOf(employee),
        },
        lastYear: { jobs: lastJobs, duties: lastDuties, deductions: deductionsBefore(employee) },
      });
    }
  }
  return staff.flatMap((person) => prospects.get(person) ?? []);
}

/** Like `map`, for work that takes a year of payrolls each. */
export function withProgress<T, R>(items: readonly T[], work: (item: T) => R): R[] {
  return items.map((item, done) => {
    reportProgress('Costing the year', done, items.length);
    return work(item);
  });
}
