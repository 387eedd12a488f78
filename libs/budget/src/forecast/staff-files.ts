import { isDeepStrictEqual } from 'node:util';
import type { PayDate } from '@pecan/district';
import type { IsoDate, Thousandths } from '@pecan/kernel';
import { type JobFile, payDatesOf, type Setting, type StaffFile } from '@pecan/payroll';
import { type Distribution, isPaidFrom, isSalaried, type Job } from '@pecan/staff';
import { scheduledUnits, unitsByPayDate } from './hours';
import type { RunningTotals } from './running-totals';
import type { Prospect, Supposing, Terms } from './terms';

const NONE = [] as const;

/** Makes the file that each payroll would load for an employee. It has no transmittals but the scheduled hours. */
export class StaffFiles {
  readonly terms: Terms;
  private readonly units = new Map<Job, Map<IsoDate, Thousandths>>();
  private readonly takenOver = new Map<Job, IsoDate>();
  private readonly supposed = new Map<Job, Job>();

  constructor(
    private readonly prospect: Prospect,
    private readonly supposing: Supposing,
    private readonly totals: RunningTotals,
  ) {
    const { terms, lastYear, person, schedule } = prospect;
    const { duties = terms.duties, deductions = terms.deductions } = supposing;
    this.terms = { jobs: terms.jobs, duties, deductions };
    const coming = (): Setting['payDate'][] => schedule.settings.map(({ payDate }) => payDate);
    const [setting] = schedule.settings;
    for (const job of [...lastYear.jobs, ...terms.jobs]) {
      // Remaining Payments without a Contract Balance is a whole contract whose payments were reset.
      if (job.openingBalance !== undefined && job.openingPayments !== undefined && !totals.ofJob(job).totals.payments)
        this.takenOver.set(job, payDatesOf({ past: [], coming: coming() }, job)[0]?.payDate ?? '');
      if (isSalaried(job) || !setting) continue;
      const each =
        job.schoolYear === prospect.schoolYear && supposing.units?.job === job.job ? supposing.units.each : undefined;
      const units = each ?? scheduledUnits(this.revised(job), person, setting);
      if (units === undefined) continue;
      const parts = unitsByPayDate(units, job, schedule.dates);
      this.units.set(job, each === undefined ? parts : new Map([...parts.keys()].map((date) => [date, each])));
    }
  }

  /** Whether anything of the school year can be paid by then. */
  hasBegun({ payDate, periods }: Setting): boolean {
    return (
      this.terms.jobs.some((job) => isPaidFrom(job, payDate)) ||
      this.terms.duties.some(({ beginDate, schoolYear }) =>
        beginDate ? beginDate <= payDate.payDate : schoolYear <= periods.schoolYear,
      )
    );
  }

  /** The plan year of benefits begins in September, so a July or August contract is first paid at the old premiums. */
  takesNewDeductions({ payDate }: Setting): boolean {
    const { schoolYear, lastYear } = this.prospect;
    return payDate.payDate >= `${schoolYear - 1}-09-01` || lastYear.jobs.length === 0 || !!this.supposing.deductions;
  }

  hasHours(job: Job): boolean {
    return this.units.has(job);
  }

  /** With last year's jobs and extra duty, and with the school year's too if `isWhole`. */
  on(setting: Setting, isWhole: boolean, deductions: Terms['deductions']): StaffFile {
    const { person, lastYear, earlier, summer } = this.prospect;
    const { payDate, endDate } = setting.payDate;
    const held = isWhole ? [...lastYear.jobs, ...this.terms.jobs] : lastYear.jobs;
    const primary = this.terms.jobs.find((job) => job.primary);
    const own = this.terms.duties.map((duty) => (summer.includes(payDate) ? summer.duty(duty, primary) : duty));
    const duties = isWhole ? [...lastYear.duties, ...own] : lastYear.duties;
    const onFile = held.filter((job) => payDate >= (this.takenOver.get(job) ?? ''));
    // Extra duty is charged through the primary job, so it waits for one that is yet to be taken over.
    const isWaiting = held.some((job) => job.primary) && !onFile.some((job) => job.primary);
    const hours = held.flatMap((job) => {
      const units = this.units.get(job)?.get(payDate);
      const rows = [{ units: units ?? 0, overtimeHours: 0, date: undefined }];
      return units && !this.isSucceeded(job, endDate) ? { payDate, employee: job.employee, job: job.job, rows } : [];
    });
    const then = earlier.employeeOn(person, endDate);
    const employee = (isWhole && this.supposing.person?.(then)) || then;
    return {
      employee,
      jobs: onFile.map((job) => this.jobFile(job, setting.payDate)),
      deductions,
      stipends: isWaiting ? NONE : duties.map((stipend) => ({ stipend, toDate: this.totals.ofDuty(stipend) })),
      hours,
      transmittals: employee.payStatus === 'Active' ? hours.map(({ job }) => job) : NONE,
      ...this.totals.before(setting),
      ...NOTHING_ELSE,
    };
  }

  /** Hours name a job by its code, and so go to the newer of two years' jobs once that has begun. */
  private isSucceeded(job: Job, day: IsoDate): boolean {
    return this.terms.jobs.some((next) => next !== job && next.job === job.job && next.beginDate <= day);
  }

  private jobFile(newest: Job, date: PayDate): JobFile {
    return {
      job: this.revised(this.prospect.earlier.jobOn(newest, date.endDate)),
      distribution: this.distributionOn(newest, date),
      toDate: this.totals.ofJob(newest),
    };
  }

  private distributionOn(held: Job, { payDate, endDate }: PayDate): Distribution | undefined {
    const { earlier, distributions, summer, schoolYear } = this.prospect;
    const shares = distributions.find((row) => row.job === held.job && row.schoolYear === held.schoolYear);
    if (!shares) return undefined;
    const isSummer = held.schoolYear === schoolYear && summer.includes(payDate);
    return earlier.distributionOn(isSummer ? summer.distribution(shares) : shares, endDate);
  }

  /**
   * Accruals come to nothing over a contract, so most need no calendar. But where its accounts change on the way, they
   * decide which of them bear the pay that is drawn later.
   */
  private accrues(job: Job): boolean {
    const { accrualCode, annualPayments } = job;
    if (!accrualCode || job.schoolYear !== this.prospect.schoolYear) return false;
    const paying = this.prospect.schedule.settings
      .filter(({ payDate }) => isPaidFrom(job, payDate))
      .slice(0, annualPayments);
    const [first, last] = [paying[0], paying.at(-1)].map((one) => one && this.distributionOn(job, one.payDate)?.rows);
    return (
      !isDeepStrictEqual(first, last) &&
      paying.every(({ tables, payDate }) =>
        tables.accrualCalendars.get(payDate.frequency, payDate.payDate, accrualCode),
      )
    );
  }

  revised(job: Job): Job {
    const known = this.supposed.get(job);
    if (known) return known;
    const { schoolYear, person } = this.prospect;
    const changed = (job.schoolYear === schoolYear && this.supposing.job?.(job, person)) || job;
    const costed = this.accrues(changed) ? changed : { ...changed, accrualCode: undefined };
    this.supposed.set(job, costed);
    return costed;
  }
}

const NOTHING_ELSE = {
  ...{ prenotes: NONE, extraDuty: NONE, nonTrs: NONE, extraDeductions: NONE, refunds: NONE },
  ...{ leaveBalances: NONE, leaveToDate: NONE, tiersToDate: NONE, incrementsGiven: NONE, absences: NONE },
  ...{ leave: NONE, absenceRefunds: NONE, compTime: NONE, leavePayouts: NONE, substitutions: NONE },
};
