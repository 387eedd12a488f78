import { accounts, type District, type Frequency, loadDistrict } from '@pecan/district';
import {
  type AccountCode,
  distinct,
  type Notice,
  printedAccount,
  printedDate,
  printedMoney,
  type Problem,
  warning,
} from '@pecan/kernel';
import { loadPaySchedule, type PaySchedule } from '@pecan/payroll';
import { payCutIn, plannedOf } from '@pecan/plan';
import { contractsToDate, type Totals } from '@pecan/postings';
import { keyText, type Snapshot } from '@pecan/read-store';
import { Lookup } from '@pecan/records';
import {
  contractOf,
  type Distribution,
  distributions,
  type Employee,
  extraDuties,
  type ExtraDuty,
  isPaidFrom,
  isSalaried,
  type Job,
  jobs,
  placeOfEmployee,
  workdayCalendars,
} from '@pecan/staff';
import { isPaidBy } from './first-paid';
import { firstDayOfFiscalYear, summerAccount } from './fiscal-year';
import type { PlannedMember } from './planned-group';

interface Setting {
  readonly district: District;
  readonly schedules: ReadonlyMap<Frequency, PaySchedule>;
  readonly paid: ReadonlyMap<string, Totals>;
  readonly current: Lookup<Job>;
  readonly shares: Lookup<Distribution>;
  readonly currentShares: Lookup<Distribution>;
  readonly duties: ReadonlyMap<string, readonly ExtraDuty[]>;
  readonly hasCalendar: (job: Job) => boolean;
  readonly isOpen: (account: AccountCode) => boolean;
}

interface Allowed {
  readonly replace: boolean;
  readonly allowPayCuts: boolean;
}

/** A group's way from the plan to the current year: what is written, what leaves the plan, and what stands in the way. */
export class StaffMove {
  readonly jobs: Job[] = [];
  readonly distributions: Distribution[] = [];
  readonly duties: ExtraDuty[] = [];
  /** Planned records that stay, for the day that the fiscal year turns. */
  readonly waiting = new Set<Distribution | ExtraDuty>();
  readonly planned = { distributions: [] as Distribution[], duties: [] as ExtraDuty[] };
  readonly problems: Problem[] = [];
  readonly notices: Notice[] = [];

  private constructor(
    private readonly setting: Setting,
    private readonly allowed: Allowed,
  ) {}

  static async of(
    snapshot: Snapshot,
    year: number,
    members: readonly PlannedMember[],
    allowed: Allowed,
  ): Promise<StaffMove> {
    const schedules = new Map<Frequency, PaySchedule>();
    for (const frequency of distinct(members.map(({ person }) => person.frequency)))
      schedules.set(frequency, await loadPaySchedule(snapshot, frequency));
    const years = { schoolYear: [year - 1, year] };
    const [chart, calendars] = [await Lookup.load(snapshot, accounts), await Lookup.load(snapshot, workdayCalendars)];
    const paid = await snapshot.find(contractsToDate, { year: years.schoolYear });
    const move = new StaffMove(
      {
        district: await loadDistrict(snapshot),
        schedules,
        paid: new Map(paid.map((row) => [keyText(contractsToDate.keyOf(row)), row.totals])),
        current: await Lookup.load(snapshot, jobs, years),
        shares: await Lookup.load(snapshot, plannedOf(distributions)),
        currentShares: await Lookup.load(snapshot, distributions, { schoolYear: year }),
        duties: Map.groupBy(await snapshot.find(plannedOf(extraDuties), { schoolYear: year }), (duty) => duty.employee),
        hasCalendar: (job) => job.calendar === undefined || calendars.get(job.schoolYear, job.calendar) !== undefined,
        isOpen: (account) => chart.get(account)?.active === true,
      },
      allowed,
    );
    for (const member of members) move.add(member);
    return move;
  }

  private add({ person, planned }: PlannedMember): void {
    const faults = planned.flatMap((job) =>
      [...this.faultsOf(job, person), ...this.addShares(job, person)].map((fault) => `Job ${job.job} ${fault}`),
    );
    const isEarly = planned.some((job) => job.primary && this.isPaidInOldYear(job, person));
    for (const duty of this.setting.duties.get(person.employee) ?? []) {
      const account = duty.account && this.charged(duty.account, isEarly);
      if (account !== duty.account) this.waiting.add(duty);
      faults.push(...this.unknown(account ? [account] : []).map((fault) => `Extra duty ${duty.code} ${fault}`));
      this.planned.duties.push(duty);
      this.duties.push({ ...duty, account });
    }
    this.jobs.push(...planned);
    this.problems.push(...faults.map((message) => ({ place: placeOfEmployee(person), message })));
    for (const job of planned) {
      this.checkPay(job, person);
      if (isSalaried(job)) this.warnOfTiming(job, person);
    }
  }

  private checkPay(job: Job, person: Employee): void {
    const cut = payCutIn(job, this.setting.current.get(job.schoolYear - 1, job.employee, job.job));
    if (!cut) return;
    const cause = `Job ${job.job} pays ${cut[0]}, and this year ${cut[1]}.`;
    const remedy = 'Use next-year refresh, or correct planned-jobs. If it is meant, give Allow Pay Cuts.';
    if (this.allowed.allowPayCuts) this.notices.push(warning('PAY_LOWERED', cause, job.employee));
    else this.problems.push({ place: placeOfEmployee(person), message: `${cause} ${remedy}` });
  }

  private *faultsOf(job: Job, person: Employee): Iterable<string> {
    const { current, paid, hasCalendar } = this.setting;
    const key = jobs.keyOf(job);
    const held = current.get(...key);
    const isBegun =
      Object.values(paid.get(keyText(key)) ?? {}).some((amount) => amount !== 0) || held?.openingBalance !== undefined;
    if (held && isSalaried(held) && isBegun)
      yield `has begun this year, with ${printedMoney(contractOf(held, paid.get(keyText(key))).balance)} unpaid. Remove it from planned-jobs, and use staff change.`;
    else if (held && !this.allowed.replace)
      yield 'is in the current year already. Remove it from planned-jobs, or choose Replace.';
    if (!hasCalendar(job))
      yield `has calendar ${job.calendar ?? ''}, which the current year lacks. Move the tables first.`;
    const { past = [], coming = [] } = this.setting.schedules.get(person.frequency) ?? {};
    if (isSalaried(job) && job.payoffDate && ![...past, ...coming].some(({ payDate }) => payDate === job.payoffDate))
      yield `has Payoff Date ${printedDate(job.payoffDate)}, which is no regular pay date of frequency ${person.frequency}. Correct it, or move the pay dates first.`;
  }

  private addShares(job: Job, person: Employee): string[] {
    const planned = this.setting.shares.get(...jobs.keyOf(job));
    if (!planned)
      return this.setting.currentShares.get(...jobs.keyOf(job))
        ? []
        : ['has no distribution. Add one to planned-distributions.'];
    const isEarly = this.isPaidInOldYear(job, person);
    const rows = planned.rows.map((row) => ({ ...row, account: this.charged(row.account, isEarly) }));
    if (rows.some((row, at) => row.account !== planned.rows[at]?.account)) this.waiting.add(planned);
    this.planned.distributions.push(planned);
    this.distributions.push({ ...planned, rows });
    return this.unknown(distinct([...planned.rows, ...rows].map(({ account }) => account)));
  }

  private unknown(used: readonly AccountCode[]): string[] {
    return used
      .filter((account) => !this.setting.isOpen(account))
      .map(
        (account) =>
          `is charged to ${printedAccount(account)}, which is no active account. Correct it, or move the accounts first.`,
      );
  }

  private charged(account: AccountCode, isEarly: boolean): AccountCode {
    return isEarly ? summerAccount(account, this.setting.isOpen) : account;
  }

  private isPaidInOldYear(job: Job, { frequency }: Employee): boolean {
    const { district, schedules } = this.setting;
    const first = schedules.get(frequency)?.coming.find((date) => isPaidBy(job, date));
    return (
      district.schoolYear < job.schoolYear &&
      first !== undefined &&
      first.payDate < firstDayOfFiscalYear(job.schoolYear, district)
    );
  }

  private warnOfTiming(job: Job, { frequency }: Employee): void {
    const { past = [], coming = [] } = this.setting.schedules.get(frequency) ?? {};
    const warn = (code: string, message: string): void =>
      void this.notices.push(warning(code, `Job ${job.job} ${message}`, job.employee));
    const missed = past.find((date) => isPaidFrom(job, date));
    if (missed)
      warn(
        'FIRST_PAYROLL_PASSED',
        `should first have been paid on ${printedDate(missed.payDate)}, which is posted. Its payoff will make up for it, unless you lower its Annual Payments.`,
      );
    const old = this.setting.current.get(job.schoolYear - 1, job.employee, job.job);
    const first = coming.findIndex((date) => isPaidFrom(job, date));
    if (!old || !isSalaried(old) || first < 0) return;
    const { remainingPayments } = contractOf(old, this.setting.paid.get(keyText(jobs.keyOf(old))));
    const payDate = coming[first]?.payDate ?? '';
    if (remainingPayments > first && (old.payoffDate ?? payDate) >= payDate)
      warn(
        'TWO_CONTRACTS_PAID',
        `is first paid on ${printedDate(payDate)}, before the old contract is paid off. Both will be paid in full.`,
      );
  }
}
