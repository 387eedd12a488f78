import { districtOptions } from '@pecan/district';
import type { Change, ImportRule, Review } from '@pecan/importing';
import { by, distinct, indexBy, type IsoDate } from '@pecan/kernel';
import type { LedgerEvent } from '@pecan/ledger';
import { changedFields, OPTIONS } from '@pecan/records';
import { type Employee, employees, type Job, jobs } from '@pecan/staff';
import { dayAfter, type Span, spansFrom, type Standing } from './spans';
import { daysEmployed, type DaysEmployedRow, isReported, percentDayOf } from './table';

/** What an import changes, of all that an employee's set follows. */
interface Causes {
  readonly personal?: Change<Employee>;
  readonly ofJobs: readonly Change<Job>[];
}

function bearsOnSet({ before, record }: Change<Employee>): boolean {
  return (
    !before ||
    figuresDiffer(before, record) ||
    before.terminationDate !== record.terminationDate ||
    before.reEmploymentDate !== record.reEmploymentDate
  );
}

const figuresDiffer = (before: Employee, after: Employee): boolean =>
  isReported(before) !== isReported(after) || percentDayOf(before) !== percentDayOf(after);

const primaryDays = (job: Job | undefined): string | undefined => (job?.primary ? (job.daysEmployed ?? '') : undefined);

/** The first day that the changes bear on. Those that bring no date of their own take the effective one. */
function firstDayOf({ personal, ofJobs }: Causes, { person, rows }: Standing, effective: IsoDate): IsoDate {
  if (rows.length === 0) return '';
  const before = personal?.before ?? person;
  const dates = figuresDiffer(before, person) ? [effective] : [];
  const isLeaving = before.terminationDate !== person.terminationDate;
  if (isLeaving) dates.push(...[before, person].flatMap((record) => dayAfter(record.terminationDate) ?? []));
  if (before.reEmploymentDate !== person.reEmploymentDate) dates.push(person.reEmploymentDate ?? effective);
  // A new job dates itself, unless that would write over the row that is in force.
  const inForceSince = rows.findLast(({ beginDate }) => beginDate <= effective)?.beginDate ?? '';
  const added = ofJobs.flatMap(({ before: old, record }) =>
    !old && record.beginDate >= inForceSince ? record.beginDate : [],
  );
  // A leaver's contract is cut to the days worked, which is no change of schedule.
  const undated = ofJobs.length > 0 && !isLeaving ? [effective] : [];
  return [...dates, ...(added.length > 0 ? added : undated)].sort()[0] ?? effective;
}

function eventsFor(
  spans: readonly Span[],
  { person: { employee }, rows }: Standing,
  module: DaysEmployedRow['module'],
): LedgerEvent[] {
  let number = Math.max(0, ...rows.map(({ row }) => row));
  const saved = spans.flatMap((span) => {
    const before = rows.find(({ beginDate }) => beginDate === span.beginDate);
    const after = { employee, row: before?.row ?? ++number, ...span, module: before?.module ?? module };
    return before && changedFields(before, after).length === 0 ? [] : daysEmployed.Saved.of({ before, after });
  });
  const gone = rows.filter((row) => !spans.some(({ beginDate }) => beginDate === row.beginDate));
  return [...gone.map((before) => daysEmployed.Removed.of({ before })), ...saved];
}

function warnOfZero(review: Review, change: Change, { person, primaries }: Standing): void {
  const lacking =
    percentDayOf(person) === 0
      ? 'a Percent Day Employed above 0'
      : primaries.some((job) => !job.daysEmployed) && 'Days Employed on the primary job';
  if (lacking && isReported(person))
    review.warn(
      change,
      'DAYS_EMPLOYED_MISSING',
      `The TSDS days employed of employee ${person.employee} need ${lacking}. Give it.`,
    );
}

/** Closes and opens rows as the percent of day, the primary job's days, the status and the dates of employment change. */
export const keepUpDaysEmployed: ImportRule = (review) => {
  const schoolYear = review.find(districtOptions, OPTIONS)?.schoolYear ?? 0;
  const isCurrent = (job: Job): boolean => job.schoolYear >= schoolYear;
  const personal = indexBy(review.changesTo(employees).filter(bearsOnSet), (change) => change.record.employee);
  const ofJobs = Map.groupBy(
    review
      .changesTo(jobs)
      .filter(({ before, after, record }) => isCurrent(record) && primaryDays(before) !== primaryDays(after)),
    (change) => change.record.employee,
  );
  if (personal.size + ofJobs.size === 0) return;
  const primaries = Map.groupBy(
    review.all(jobs).filter((job) => job.primary && isCurrent(job)),
    (job) => job.employee,
  );
  const sets = Map.groupBy(review.all(daysEmployed), (row) => row.employee);
  const byHand = new Set(review.changesTo(daysEmployed).map((change) => change.record.employee));

  for (const employee of distinct([...personal.keys(), ...ofJobs.keys()])) {
    const person = review.find(employees, employee);
    if (!person || byHand.has(employee) || (!isReported(person) && !sets.has(employee))) continue;
    const causes = { personal: personal.get(employee), ofJobs: ofJobs.get(employee) ?? [] };
    const standing = {
      person,
      primaries: (primaries.get(employee) ?? []).sort(by((job) => job.schoolYear)),
      rows: (sets.get(employee) ?? []).sort(by((row) => row.beginDate)),
      changes: {
        percentDay: percentDayOf(causes.personal?.before ?? person) !== percentDayOf(person),
        days: causes.ofJobs.length > 0,
      },
    };
    const cause = causes.personal ?? causes.ofJobs[0];
    if (cause) warnOfZero(review, cause, standing);
    review.dated.push((effective) =>
      eventsFor(
        spansFrom(firstDayOf(causes, standing, effective), standing),
        standing,
        causes.personal ? 'Employees' : 'Jobs',
      ),
    );
  }
};
