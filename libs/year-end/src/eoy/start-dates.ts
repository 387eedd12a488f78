import {
  type District,
  districtOptions,
  FREQUENCIES,
  frequency,
  type Frequency,
  fullDayOf,
  jobCodes,
} from '@pecan/district';
import { by, type DecimalText, distinct, exact, optional, present, type Values } from '@pecan/kernel';
import { defineQuery } from '@pecan/ledger';
import type { Snapshot } from '@pecan/read-store';
import { Lookup, OPTIONS } from '@pecan/records';
import { type Job, jobs, workdayCalendars, workdaysBetween } from '@pecan/staff';
import { loadCandidates, yearEndBefore } from './candidates';
import { eoyTable, type Estimate, newSchoolYear, tableTypeOf } from './tables';

/** A job's days or hours up to the year end, by its workday calendar. Nothing, if it has none. */
export async function loadCounter(
  snapshot: Snapshot,
  schoolYear: number,
  district: District,
): Promise<(job: Job) => DecimalText[]> {
  const yearEnd = yearEndBefore(schoolYear, district);
  const calendars = await Lookup.load(snapshot, workdayCalendars, { schoolYear });
  const codes = await Lookup.load(snapshot, jobCodes);
  return (job) => {
    const calendar = job.calendar === undefined ? undefined : calendars.get(schoolYear, job.calendar);
    if (!calendar) return [];
    const perDay = tableTypeOf(job) === 'Daily' ? 1 : (job.hoursPerDay ?? fullDayOf(codes.get(job.job), district));
    return [
      exact(workdaysBetween(calendar, job.beginDate, yearEnd))
        .times(perDay)
        .toDecimalPlaces(2)
        .toString(),
    ];
  };
}

/** A day on which jobs of the new year begin, or which the accrual table has. */
export interface StartDate extends Pick<Estimate, 'schoolYear' | 'frequency' | 'type' | 'startDate'> {
  readonly jobs: number;
  /** A payroll before the year end pays all of them. */
  readonly isPaid: boolean;
  readonly byCalendar: readonly DecimalText[];
  readonly estimates: readonly DecimalText[];
  /** The job codes that have no estimate. */
  readonly missing: readonly string[];
  readonly note: string;
}

export const startDateParameters = {
  schoolYear: optional(newSchoolYear.label, newSchoolYear.type, 'the new one; blank is the latest'),
  frequency: optional('Frequency', frequency),
};

const ascending = (units: readonly DecimalText[]): DecimalText[] => distinct(units).sort(by(Number));

export async function loadStartDates(
  snapshot: Snapshot,
  asked: Values<typeof startDateParameters>,
): Promise<StartDate[]> {
  const district = await snapshot.get(districtOptions, OPTIONS);
  const [latest] = await snapshot.find(jobs, {}, { sort: [{ field: 'schoolYear', descending: true }], limit: 1 });
  const schoolYear = asked.schoolYear ?? latest?.schoolYear;
  if (!district || !schoolYear) return [];
  const countOf = await loadCounter(snapshot, schoolYear, district);
  const dates: StartDate[] = [];
  for (const frequency of asked.frequency ? [asked.frequency] : (Object.keys(FREQUENCIES).map(Number) as Frequency[])) {
    const table = await snapshot.find(eoyTable, { schoolYear, frequency });
    const begun = (await loadCandidates(snapshot, frequency, yearEndBefore(schoolYear, district))).map((one) => ({
      ...one,
      type: tableTypeOf(one.job),
      startDate: one.job.beginDate,
    }));
    for (const own of Map.groupBy([...begun, ...table], (row) => row.type + row.startDate).values()) {
      const { type, startDate } = present(own[0], 'a start date');
      const [held, estimates] = [own.filter((row) => 'person' in row), own.filter((row) => 'units' in row)];
      const isPaid = held.length > 0 && held.every((row) => row.isNonStandard);
      dates.push({
        ...{ schoolYear, frequency, type, startDate, isPaid },
        jobs: held.length,
        byCalendar: ascending(held.flatMap(({ job }) => countOf(job))),
        estimates: ascending(estimates.map((row) => row.units)),
        missing: distinct(held.map(({ job }) => job.job)).filter((job) => !estimates.some((row) => row.job === job)),
        note: held.length === 0 ? 'No job begins then: delete it' : isPaid ? 'Paid before the year end' : '',
      });
    }
  }
  return dates.sort(by((row) => `${row.frequency} ${row.type} ${row.startDate}`));
}

export const eoyStartDates = defineQuery({
  name: 'eoy start-dates',
  description: "The dates on which the new year's jobs begin, with their estimates and what their calendars count",
  needs: 'read staff',
  parameters: startDateParameters,
  answer: ({ snapshot }, asked) => loadStartDates(snapshot, asked),
});
