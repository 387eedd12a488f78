import { type Cents, type DecimalText, exact, type Notice, present, times, warning } from '@pecan/kernel';
import { CarryOver, ofWholeYear, steppedUp, termOf, type Working, type YearTables } from '@pecan/plan';
import { isSalaried, type Job } from '@pecan/staff';
import { compareJob } from '../differences';
import { impliedEnd, impliedPayoff, termsOfStipend } from '../from-payroll';
import type { PayrollYear } from '../payroll-year';
import type { Holder, Seat } from '../roster';
import type { Occupant } from '../tables';
import { jobOf, picked, stipendOf } from '../terms';

export interface Increase {
  readonly stepUp: boolean;
  readonly raise?: DecimalText;
}

/** Occupants as the next year finds them. Their jobs are carried over as the plan's are, so that the two agree. */
export class NextTerms {
  readonly notices: Notice[] = [];
  private readonly working: ReadonlyMap<Holder, Working>;
  private readonly carry: CarryOver;

  constructor(
    last: PayrollYear,
    private readonly next: PayrollYear,
    tables: YearTables,
    seats: readonly Seat[],
    private readonly increase: Increase,
  ) {
    const regular = seats.flatMap(({ holders }) => holders).filter(({ position }) => position.job);
    this.working = new Map(
      regular.map((holder) => [holder, { person: holder.person, job: compareJob(last, holder).wanted }]),
    );
    this.carry = new CarryOver([...this.working.values()], tables);
  }

  /** A budget that was a short year's salary becomes a whole year's. */
  budgetOf({ position, billet, holders }: Seat): Cents {
    if (position.duty) return billet.budgeted;
    const working = holders
      .flatMap((holder) => this.working.get(holder) ?? [])
      .find(({ job }) => job.annualSalary === billet.budgeted);
    return this.raised((working && this.wholeYear(working).annualSalary) ?? billet.budgeted);
  }

  occupant(holder: Holder): Occupant {
    const occupant = { ...holder.occupant, schoolYear: this.next.schoolYear, daysOff: undefined, movedIn: undefined };
    if (holder.position.duty) {
      const duty = this.carry.duty(stipendOf(holder), holder.person.frequency);
      return { ...occupant, ...picked(termsOfStipend(duty, holder.billet.budgeted), ['beginDate', 'endDate']) };
    }
    const working = present(this.working.get(holder), "an occupant's job");
    const job = this.wholeYear(working);
    const { ownSalary, rate, daysEmployed, stateStep, stateMinimum, increaseEligible } = occupant;
    const stepping = { payStep: increaseEligible, stateStep: true, tables: this.next.salaries, notices: this.notices };
    const next = {
      ...occupant,
      ...picked(this.increase.stepUp ? steppedUp(job, working, stepping) : job, ['step', 'stateStep', 'beginDate']),
      endDate: job.endDate ?? impliedEnd(this.next, job),
      payoffDate: job.payoffDate ?? (isSalaried(job) ? impliedPayoff(this.next, job, holder.person) : undefined),
      daysEmployed: daysEmployed && job.daysEmployed,
      remainingPayments: job.annualPayments,
      ownSalary: ownSalary && this.raised(job.annualSalary ?? ownSalary),
      rate:
        rate &&
        exact(this.increase.raise ?? 0)
          .plus(1)
          .times(rate)
          .toDecimalPlaces(4)
          .toString(),
      stateMinimum: stateStep === undefined ? stateMinimum && job.stateMinimum : undefined,
    };
    if (!this.planned(working)) this.notices.push(...this.carry.notices(working, 'occupants'));
    this.warnOfPart(holder, next);
    return next;
  }

  private planned({ job }: Working): Job | undefined {
    const planned = this.next.jobs.get(job.employee, job.job);
    return planned && isSalaried(planned) === isSalaried(job) ? planned : undefined;
  }

  /** Where the plan has the job already, its dates, days and payments stand, since a planner may have mended them. */
  private wholeYear(working: Working): Job {
    const [job, planned] = [this.carry.job(working), this.planned(working)];
    if (!planned) return job;
    const [annualSalary, stateMinimum] = [job.annualSalary, job.stateMinimum].map((cents) =>
      ofWholeYear(cents, job.daysEmployed ?? '0', planned.daysEmployed ?? '0'),
    );
    const isOwnGuess = this.carry.isPartYear(working) && planned.daysEmployed !== job.daysEmployed;
    return { ...job, ...termOf(planned), ...(isOwnGuess ? { annualSalary, stateMinimum } : {}) };
  }

  private raised(cents: Cents): Cents {
    return cents + times(cents, this.increase.raise ?? '0');
  }

  private warnOfPart(holder: Holder, occupant: Occupant): void {
    const { job, contractDays, daysEmployed = '0' } = jobOf(this.next, { ...holder, occupant });
    if (contractDays === undefined) return;
    const cause = `Job ${job} would be paid for ${contractDays} of its ${daysEmployed} days, since its calendar has workdays outside its dates.`;
    this.notices.push(
      warning('PART_OF_CALENDAR', `${cause} Correct the calendar, or the occupant.`, occupant.employee),
    );
  }
}
