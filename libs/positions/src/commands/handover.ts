import { Rows } from '@pecan/importing';
import { dividedBy, type Notice, type Problem, warning } from '@pecan/kernel';
import { payCutIn, plannedOf } from '@pecan/plan';
import type { Table } from '@pecan/records';
import {
  contractAmountOf,
  distributions,
  extraDuties,
  isSalaried,
  type Job,
  jobs,
  placeOfEmployee,
  terminationOf,
} from '@pecan/staff';
import { accountsDiffer, compareJob, compareStipend } from '../differences';
import { hasBegun, type PayrollYear } from '../payroll-year';
import type { Holder } from '../roster';
import { problemsOf } from './job-problems';

const STEPS = ['step', 'stateStep'] as const;
const PRICED_BY = ['annualSalary', 'daysEmployed', 'contractDays', 'annualPayments', 'beginDate'];

/** Part of a year is spread evenly over its payments, as at a hire. */
function withPayRate(job: Job): Job {
  if (job.contractDays === undefined) return { ...job, rateBegins: undefined, payRate: undefined };
  return { ...job, rateBegins: job.beginDate, payRate: dividedBy(contractAmountOf(job), job.annualPayments ?? 1) };
}

/** Occupants on their way into payroll. */
export class Handover {
  readonly rows = new Rows();
  readonly problems: Problem[] = [];
  /** Contracts and stipends under way, whose terms would have changed. */
  readonly begun: (Problem & { readonly employee: string })[] = [];
  readonly notices: Notice[] = [];
  readonly sent = { current: 0, planned: 0, removed: 0 };
  private readonly written = new Set<Job>();
  private readonly primaries: Holder[] = [];

  constructor(
    private readonly year: PayrollYear,
    private readonly allowsPayCuts: boolean,
  ) {}

  sendJob(holder: Holder): void {
    const { year } = this;
    const compared = compareJob(year, holder);
    const { held, wanted, fields } = compared;
    const place = placeOfEmployee(holder.person);
    const terms = fields.filter((name) => name !== 'primary');
    if (held && terms.length > 0 && hasBegun(year, held)) {
      this.refuseBegun(holder, `Job ${held.job}`, jobs, terms, 'Use staff change');
      return;
    }
    const [isChanged, hasNewAccounts] = [!held || fields.length > 0, accountsDiffer(year, holder)];
    if (!isChanged && !hasNewAccounts) return;
    const problems = isChanged ? [...problemsOf(year, holder, compared)] : [];
    const cut = problems.length === 0 && year.isAhead && payCutIn(wanted, held);
    if (cut && !this.allowsPayCuts) {
      const cause = `Job ${wanted.job} would pay ${cut[0]}, and is planned at ${cut[1]}.`;
      problems.push(
        `${cause} Correct the occupant; or, if the plan is right, use positions build with Refresh. If it is meant, give Allow Pay Cuts.`,
      );
    }
    this.problems.push(...problems.map((message) => ({ place, message })));
    if (problems.length > 0) return;
    const lowered = STEPS.filter(
      (name) => year.isAhead && held?.grade === wanted.grade && (wanted[name] ?? -1) < (held?.[name] ?? -1),
    );
    if (lowered.length > 0) {
      const cause = `Job ${wanted.job} has a lower ${lowered.map((name) => jobs.columns[name]?.label).join(' and ')} in the forecast than in the plan.`;
      this.notices.push(warning('STEP_LOWERED', `${cause} To keep a step-up, forecast with Step Up.`, wanted.employee));
    }
    const isCurrent = held ? year.jobs.isCurrent(held) : this.isCurrent(holder);
    const isRepriced = isSalaried(wanted) && (!held || fields.some((name) => PRICED_BY.includes(name)));
    if (isChanged) this.rows.put(this.into(jobs, isCurrent), isRepriced ? withPayRate(wanted) : wanted, place);
    const { schoolYear, employee, job } = wanted;
    const isWaiting = year.distributions.waitingFor(year.distributions.get(employee, job)) !== undefined;
    if (hasNewAccounts)
      this.rows.put(
        this.into(distributions, isCurrent && !isWaiting),
        { schoolYear, employee, job, rows: holder.shares },
        place,
      );
    if (held && isChanged) this.written.add(held);
    if (wanted.primary) this.primaries.push(holder);
    this.sent[isCurrent ? 'current' : 'planned']++;
  }

  sendStipend(holder: Holder): void {
    const { held, wanted, fields } = compareStipend(this.year, holder);
    if (held && fields.length === 0) return;
    const terms = fields.filter((name) => name !== 'account');
    if (held && terms.length > 0 && hasBegun(this.year, held)) {
      this.refuseBegun(holder, `Extra duty ${held.code}`, extraDuties, terms, 'Change it in extra-duty.csv');
      return;
    }
    const isCurrent = held ? this.year.stipends.isCurrent(held) : this.isCurrent(holder);
    this.rows.put(this.into(extraDuties, isCurrent), wanted, placeOfEmployee(holder.person));
    this.sent[isCurrent ? 'current' : 'planned']++;
  }

  /** What is only planned for someone who has left goes, or a budget would count both them and their vacancy. */
  withdraw({ person, position }: Holder): void {
    const { year, rows } = this;
    const place = placeOfEmployee(person);
    const job = year.jobs.get(person.employee, position.job);
    const stipend = year.stipends.get(person.employee, position.duty);
    if (job && !year.jobs.isCurrent(job)) {
      const shares = year.distributions.get(person.employee, job.job);
      if (shares) rows.remove(year.distributions.homeOf(shares), shares, place);
      rows.remove(plannedOf(jobs), job, place);
      this.written.add(job);
      this.sent.removed++;
    } else if (stipend && !year.stipends.isCurrent(stipend)) {
      rows.remove(plannedOf(extraDuties), stipend, place);
      this.sent.removed++;
    } else if ((job ?? stipend) && !terminationOf(person)) {
      const cause = `${place} has left position ${position.position}, and its pay stays on file.`;
      const remedy = 'If it goes on, end it with staff terminate, or in jobs.csv or extra-duty.csv.';
      this.notices.push(warning('PAY_GOES_ON', `${cause} ${remedy}`, person.employee));
    }
  }

  /** A new primary job takes the mark from whichever had it. */
  settlePrimaries(): void {
    for (const { person, position } of this.primaries)
      for (const job of this.year.jobs.of(person.employee))
        if (job.primary && job.job !== position.job && !this.written.has(job))
          this.rows.put(this.year.jobs.homeOf(job), { ...job, primary: false }, placeOfEmployee(person));
  }

  /** Someone whose new year has been moved out of the plan is paid from the current tables. */
  private isCurrent({ person }: Holder): boolean {
    const { isAhead, jobs: held } = this.year;
    return !isAhead || held.of(person.employee).some((job) => held.isCurrent(job));
  }

  private into<R extends object>(table: Table<R>, isCurrent: boolean): Table<R> {
    return isCurrent ? table : plannedOf(table);
  }

  private refuseBegun({ person }: Holder, what: string, table: Table, fields: readonly string[], remedy: string): void {
    const labels = fields.map((name) => table.columns[name]?.label).join(', ');
    const cause = `${what} has begun to be paid, and the occupant differs in ${labels}.`;
    const message = `${cause} ${remedy}; or, if payroll is right, positions build with Refresh.`;
    this.begun.push({ employee: person.employee, place: placeOfEmployee(person), message });
  }
}
