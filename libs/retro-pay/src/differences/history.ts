import { addTo, type Cents, dollars, type IsoDate, roundDollars, sumOf } from '@pecan/kernel';
import { DUTY_KINDS, type EarningsAgain, type Paycheck, type RetroItem, type RetroPayment } from '@pecan/payroll';
import { type Kind, type Line, total, type Totals } from '@pecan/postings';
import type { ExtraDuty, Job } from '@pecan/staff';
import { type Difference, Differences, type Source, sourceKey } from './difference';
import { dutyOnTime, type Instalment, salaryOnTime, type Start } from './on-time';
import type { Terms } from './terms';

/** The earnings that go by a rate, and which the payroll's own calculation therefore works out again. */
export const BY_RATE: Partial<Record<Kind, RetroItem['kind']>> = {
  unitPay: 'Hours',
  overtime: 'Overtime',
  dock: 'Dock',
  absenceRefund: 'Dock',
};

export const DUTY_PAY: readonly Kind[] = [...new Set(Object.values(DUTY_KINDS))];

type Series<T> = Map<string, { readonly source: Source; readonly instalments: Instalment<T>[] }>;

function extend<T>(series: Series<T>, source: Source, instalment: Instalment<T>): void {
  const key = sourceKey(source);
  if (!series.get(key)?.instalments.push(instalment)) series.set(key, { source, instalments: [instalment] });
}

/** One employee's differences, with what the reports and the new pay rates need beside them. */
export interface Reckoning {
  readonly differences: readonly Difference[];
  /** By source: as the first of the paychecks had them. */
  readonly oldJobs: ReadonlyMap<string, Job>;
  readonly oldDuties: ReadonlyMap<string, ExtraDuty>;
  readonly onTimeRates: ReadonlyMap<string, Cents | undefined>;
  readonly failures: readonly { readonly paidOn: IsoDate; readonly message: string }[];
}

/** Takes one employee's standing paychecks, oldest first, and keeps only what retro pay needs of them. */
export class History {
  private readonly differences = new Differences();
  private readonly contracts: Series<Job> = new Map();
  private readonly duties: Series<ExtraDuty> = new Map();
  private readonly oldJobs = new Map<string, Job>();
  private readonly docks = { was: new Map<string, Cents>(), wouldBe: new Map<string, Cents>() };
  private readonly failures: Reckoning['failures'][number][] = [];

  constructor(private readonly now: Terms) {}

  addInstalments({ employee, payDate: paidOn, lines }: Paycheck, then: Terms, lastDay: IsoDate): void {
    const sum = (isOwn: (line: Line) => boolean): Cents => sumOf(lines, (line) => (isOwn(line) ? line.amount : 0));
    for (const { kind, amount: payments, job = '', code = '', contractYear = 0, dutyYear = 0 } of lines) {
      if (kind === 'payments') {
        const old = then.job(contractYear, employee, job);
        const own = old && this.now.counterpartOf(old);
        if (!own) continue;
        const paid = sum(
          (line) => line.kind === 'standardGross' && line.job === job && line.contractYear === contractYear,
        );
        const terms = { then: then.earlier.jobOn(old, lastDay), now: this.now.earlier.jobOn(own, lastDay) };
        extend(
          this.contracts,
          { schoolYear: contractYear, source: job, kind: 'Salary' },
          { paidOn, paid, payments, ...terms },
        );
        this.noteOld(terms.then);
      } else if (kind === 'dutyPayments') {
        const [old, own] = [then.duty(dutyYear, employee, code), this.now.duty(dutyYear, employee, code)];
        if (!old || !own) continue;
        const paid = sum((line) => DUTY_PAY.includes(line.kind) && line.code === code && line.dutyYear === dutyYear);
        extend(
          this.duties,
          { schoolYear: dutyYear, source: code, kind: 'Extra duty' },
          { paidOn, paid, payments, then: old, now: own },
        );
      }
    }
  }

  addEarnings({ payDate: paidOn }: Paycheck, again: EarningsAgain): void {
    if ('failure' in again) {
      this.failures.push({ paidOn, message: again.failure });
      return;
    }
    for (const [side, column] of [
      ['was', 'paid'],
      ['wouldBe', 'wouldBe'],
    ] as const) {
      for (const {
        kind,
        cents,
        from: { job },
      } of again[side].pay) {
        const named = BY_RATE[kind];
        if (!named) continue;
        this.differences.add({ paidOn, schoolYear: job.schoolYear, source: job.job, kind: named }, { [column]: cents });
        if (side === 'was') this.noteOld(job);
      }
    }
    this.addRefunds(paidOn, again);
  }

  /** A refund gives back what was docked. Had the dock been larger, so would its refund. */
  private addRefunds(paidOn: IsoDate, again: Exclude<EarningsAgain, { failure: string }>): void {
    for (const { givenBack, job, date, dockCents } of again.was.units) {
      const [was, wouldBe] = [this.docks.was.get(`${job} ${date}`), this.docks.wouldBe.get(`${job} ${date}`)];
      const refund = again.was.pay.find(({ kind, from }) => kind === 'absenceRefund' && from.job.job === job);
      if (!givenBack || !dockCents || !was || !refund) continue;
      const more =
        roundDollars(
          dollars(dockCents)
            .times(wouldBe ?? 0)
            .dividedBy(was),
        ) - dockCents;
      const { schoolYear, job: source } = refund.from.job;
      this.differences.add({ paidOn, schoolYear, source, kind: 'Dock' }, { wouldBe: more });
    }
    for (const side of ['was', 'wouldBe'] as const) {
      for (const { givenBack, job, date, dockCents } of again[side].units)
        if (dockCents && !givenBack) addTo(this.docks[side], `${job} ${date}`, dockCents);
    }
  }

  private noteOld(job: Job): void {
    const key = sourceKey({ schoolYear: job.schoolYear, source: job.job, kind: 'Salary' });
    this.oldJobs.getOrInsert(key, job);
  }

  /** `given` is the retro pay for the same pay dates, and `paidOf` gives a contract's or a duty's totals today. */
  reckon(given: RetroPayment['items'], paidOf: (source: Source) => Totals | undefined): Reckoning {
    for (const item of given) this.differences.add(item, { given: item.amount });
    const startOf = (source: Source, instalments: readonly Instalment<unknown>[]): Start => {
      const own = given.filter((item) => item.kind === source.kind && sourceKey(item) === sourceKey(source));
      const since = sumOf(instalments, ({ paid }) => paid) + sumOf(own, ({ amount }) => amount);
      return {
        paid: total(paidOf(source), 'standardGross', ...DUTY_PAY) - since,
        payments: total(paidOf(source), 'payments', 'dutyPayments') - sumOf(instalments, ({ payments }) => payments),
      };
    };
    const add = (source: Source, instalments: readonly Instalment<unknown>[], amounts: readonly Cents[]): void => {
      for (const [at, { paidOn, paid }] of instalments.entries())
        this.differences.add({ ...source, paidOn }, { paid, wouldBe: amounts[at] });
    };
    const onTimeRates = new Map<string, Cents | undefined>();
    for (const [key, { source, instalments }] of this.contracts) {
      const { amounts, payRate } = salaryOnTime(instalments, startOf(source, instalments));
      add(source, instalments, amounts);
      onTimeRates.set(key, payRate);
    }
    const oldDuties = new Map<string, ExtraDuty>();
    for (const [key, { source, instalments }] of this.duties) {
      add(source, instalments, dutyOnTime(instalments, startOf(source, instalments)));
      if (instalments[0]) oldDuties.set(key, instalments[0].then);
    }
    const { oldJobs, failures } = this;
    return { differences: this.differences.all(), oldJobs, oldDuties, onTimeRates, failures };
  }
}
