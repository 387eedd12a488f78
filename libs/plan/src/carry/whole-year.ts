import { FREQUENCIES } from '@pecan/district';
import { type Cents, type DecimalText, dividedBy, exact, plainUnits, priceOf, roundCents } from '@pecan/kernel';
import { type Employee, isSalaried, type Job, type WorkdayCalendar, workdaysOf } from '@pecan/staff';

export interface Working {
  readonly person: Employee;
  readonly job: Job;
}

export type Term = Pick<Job, 'beginDate' | 'endDate' | 'daysEmployed' | 'annualPayments' | 'payoffDate'>;

export function termOf({ beginDate, endDate, daysEmployed, annualPayments, payoffDate }: Job): Term {
  return { beginDate, endDate, daysEmployed, annualPayments, payoffDate };
}

export const beganLate = ({ beginDate, schoolYear }: Pick<Job, 'beginDate' | 'schoolYear'>): boolean =>
  beginDate > `${schoolYear - 1}-09-30`;

const looksWhole = (job: Job): boolean => !beganLate(job) && job.contractDays === undefined;
const kindOf = ({ person, job }: Working): string => `${person.frequency} ${job.job} ${isSalaried(job)}`;

export function scaled(cents: Cents | undefined, from: DecimalText, to: DecimalText): Cents | undefined {
  return cents && Number(from) > 0 ? roundCents(exact(cents).times(to).dividedBy(from)) : cents;
}

/** A prorated amount has lost its fractions of a cent. Where a whole number of dollars prorates to it, that was the year's. */
export function ofWholeYear(cents: Cents | undefined, days: DecimalText, wholeDays: DecimalText): Cents | undefined {
  const whole = scaled(cents, days, wholeDays);
  if (!whole || !exact(wholeDays).greaterThan(days)) return whole;
  const round = dividedBy(whole, 100) * 100;
  const byDailyRate = priceOf(days, plainUnits(dividedBy(round * 10, wholeDays)));
  return scaled(round, wholeDays, days) === cents || byDailyRate === cents ? round : whole;
}

/** What a whole year of each job code is: the term that most of its holders have. */
export class UsualTerms {
  private readonly terms = new Map<string, Term>();

  constructor(everyone: readonly Working[]) {
    const whole = everyone.filter(({ job }) => looksWhole(job));
    for (const [kind, held] of Map.groupBy(whole, kindOf)) {
      const alike = Map.groupBy(held, ({ job }) => JSON.stringify(termOf(job)));
      const [first] = [...alike.values()].reduce((most, one) => (one.length > most.length ? one : most));
      if (first) this.terms.set(kind, termOf(first.job));
    }
  }

  of(working: Working): Term | undefined {
    return this.terms.get(kindOf(working));
  }

  /** A start in September is late only beside colleagues who began sooner and work more days. */
  isPartYear(working: Working): boolean {
    const [{ job }, usual] = [working, this.of(working)];
    if (!looksWhole(job)) return true;
    const isLater =
      usual !== undefined && job.beginDate > `${job.schoolYear - 1}-09-01` && job.beginDate > usual.beginDate;
    return isLater && Number(job.daysEmployed) < Number(usual.daysEmployed);
  }
}

function termOfCalendar({ person, job }: Working, calendar: WorkdayCalendar): Term | undefined {
  const days = workdaysOf(calendar);
  const [beginDate, endDate] = [days[0], days.at(-1)];
  const annualPayments = FREQUENCIES[person.frequency].periods;
  return beginDate
    ? { ...termOf(job), beginDate, endDate, daysEmployed: String(days.length), annualPayments }
    : undefined;
}

/** A job that ran for part of the year, as if for all of it. Nothing if neither colleagues nor a calendar say how. */
export function asWholeYear(working: Working, usual?: Term, calendar?: WorkdayCalendar): Job | undefined {
  const { job } = working;
  const ofCalendar = calendar && termOfCalendar(working, calendar);
  const isLikeOthers = usual && (!ofCalendar || Number(usual.daysEmployed) === Number(ofCalendar.daysEmployed));
  const term = isLikeOthers ? usual : ofCalendar;
  if (!term) return undefined;
  if (!isSalaried(job)) return { ...job, beginDate: term.beginDate };
  const [own, whole] = [job.daysEmployed ?? '0', term.daysEmployed ?? '0'];
  // With Contract Days, the salary and the days employed are already those of a whole year.
  if (job.contractDays !== undefined || Number(own) >= Number(whole)) return { ...job, ...term, daysEmployed: own };
  const [annualSalary, stateMinimum] = [job.annualSalary, job.stateMinimum].map((cents) =>
    ofWholeYear(cents, own, whole),
  );
  return { ...job, ...term, annualSalary, stateMinimum };
}
