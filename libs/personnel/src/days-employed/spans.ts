import { distinct, type IsoDate, plusDays } from '@pecan/kernel';
import type { Employee, Job } from '@pecan/staff';
import { type DaysEmployedRow, isReported, percentDayOf } from './table';

export type Span = Pick<DaysEmployedRow, 'percentDay' | 'days' | 'beginDate' | 'endDate'>;

/** One employee's records, as an import leaves them. */
export interface Standing {
  readonly person: Employee;
  /** Of the district's school year and later ones, oldest first. */
  readonly primaries: readonly Job[];
  /** In date order. */
  readonly rows: readonly DaysEmployedRow[];
  /** A figure that the import leaves alone keeps the dates that earlier changes gave it. */
  readonly changes: { readonly percentDay: boolean; readonly days: boolean };
}

export const dayAfter = (date: IsoDate | undefined): IsoDate | undefined => date && plusDays(date, 1);

/** A Termination Date before the Latest Re-Employ Date ended an earlier spell. */
function isEmployedOn(
  date: IsoDate,
  { employmentDate = '', reEmploymentDate = '', terminationDate }: Employee,
): boolean {
  if (date < employmentDate) return false;
  if (!terminationDate) return reEmploymentDate <= date;
  if (terminationDate < reEmploymentDate) return date <= terminationDate || reEmploymentDate <= date;
  return reEmploymentDate <= date && date <= terminationDate;
}

function figuresOn(date: IsoDate, standing: Standing): Pick<Span, 'percentDay' | 'days'> | undefined {
  const { person, primaries, rows, changes } = standing;
  const job = primaries.findLast(({ beginDate }) => beginDate <= date);
  const last = rows.findLast(({ beginDate }) => beginDate <= date);
  const inForce = last?.endDate === undefined || date < last.endDate ? last : undefined;
  // Until the primary job begins, the days stay what they were.
  const days = job && (changes.days || !inForce) ? job.daysEmployed : last?.days;
  const percentDay = inForce && !changes.percentDay ? inForce.percentDay : percentDayOf(person);
  return days && percentDay > 0 && isReported(person) && isEmployedOn(date, person) ? { percentDay, days } : undefined;
}

/** The set as it should be: left alone before a day, and from that day on as the employee and the jobs now say. */
export function spansFrom(asked: IsoDate, standing: Standing): Span[] {
  const { employmentDate, reEmploymentDate = '', terminationDate } = standing.person;
  // The record no longer says when an earlier spell ended, so that spell's rows stand.
  const knowsEarlierSpell = terminationDate !== undefined && terminationDate < reEmploymentDate;
  const from = asked < reEmploymentDate && !knowsEarlierSpell ? reEmploymentDate : asked;
  const spans: Span[] = standing.rows
    .filter(({ beginDate }) => beginDate < from)
    .map(({ percentDay, days, beginDate, endDate = from }) => ({
      percentDay,
      days,
      beginDate,
      endDate: endDate < from ? endDate : from,
    }));
  const begins = [...standing.primaries, ...standing.rows].map(({ beginDate }) => beginDate);
  const turns = distinct([from, employmentDate, reEmploymentDate, dayAfter(terminationDate), ...begins])
    .flatMap((date) => (date && date >= from ? date : []))
    .sort();
  turns.forEach((beginDate, at) => {
    const figures = figuresOn(beginDate, standing);
    if (!figures) return;
    const last = spans.at(-1);
    const endDate = turns[at + 1];
    const goesOn = last?.endDate === beginDate && last.percentDay === figures.percentDay && last.days === figures.days;
    if (goesOn) spans[spans.length - 1] = { ...last, endDate };
    else spans.push({ ...figures, beginDate, endDate });
  });
  return spans;
}
