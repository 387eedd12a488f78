import { eoyAccruals, eoyBatches } from '@pecan/accruals';
import { FREQUENCIES, type Frequency } from '@pecan/district';
import { VOUCHER_NUMBERING } from '@pecan/finance';
import { type Cents, defaulted, printedSchoolYear, Refusal, sumOf, types, type Values, warning } from '@pecan/kernel';
import { defineCommand, taking } from '@pecan/ledger';
import { type Forecast, forecastAccruals } from '@pecan/payroll';
import { ACCRUALS, total, type Totals } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { extractInputs, loadRelease, refuseStrangers, schoolYearAsked } from './balances';
import { correct, type Correction, describeCorrection, loadBooks, postingInputs } from './correct';
import { loadStranded } from './stranded';

export const varianceInputs = {
  ...extractInputs,
  threshold: defaulted('Variance', types.money, 0, 'leave out employees whose variances are all smaller'),
};

/** Its lines are the correction. A variance below zero is under-accrued. */
export interface Variance extends Correction, Pick<Forecast, 'payDates' | 'failure'> {
  readonly schoolYear: number;
  /** Absent where no payroll accrues it. */
  readonly held?: Forecast['job'];
  readonly history: Totals;
  readonly variance: Totals;
}

const BENEFIT_TOLERANCE = 5;

/** Benefits are rounded payroll by payroll. When the pay comes out, that much of them is no variance. */
function reported(atEnd: Totals): Totals {
  const isRounding = ACCRUALS.every(
    (kind) => Math.abs(total(atEnd, kind)) <= (kind === 'accruedPay' ? 0 : BENEFIT_TOLERANCE),
  );
  return isRounding ? {} : Object.fromEntries(ACCRUALS.map((kind) => [kind, total(atEnd, kind)]));
}

const largestOf = (own: readonly Variance[]): Cents =>
  Math.max(...ACCRUALS.map((kind) => Math.abs(sumOf(own, ({ variance }) => total(variance, kind)))));

/** The jobs whose EOY accrual has yet to reach the master, and would be mistaken for a variance. */
async function loadAwaited(snapshot: Snapshot, schoolYear: number): Promise<Set<string>> {
  const batch = (await snapshot.find(eoyBatches, { schoolYear })).flatMap((one) => (one.postedIn ? [] : one.batch));
  const accruals = batch.length > 0 ? await snapshot.find(eoyAccruals, { schoolYear, batch }) : [];
  return new Set(accruals.map(({ employee, job }) => employee + job));
}

/** What has accrued plus what will, for each job with an accrual code. A job that cannot be followed has a failure. */
export async function loadVariances(snapshot: Snapshot, asked: Values<typeof varianceInputs>): Promise<Variance[]> {
  const schoolYear = await schoolYearAsked(snapshot, asked);
  const release = await loadRelease(snapshot);
  const awaited = await loadAwaited(snapshot, schoolYear);
  const stranded = await loadStranded(snapshot, schoolYear, asked);
  const all = stranded.map((one): Variance => ({ ...one, schoolYear, payDates: [], variance: {} }));
  for (const frequency of asked.frequency ? [asked.frequency] : (Object.keys(FREQUENCIES).map(Number) as Frequency[])) {
    for (const { job: held, now, atEnd, payDates, ...forecast } of await forecastAccruals(
      snapshot,
      frequency,
      schoolYear,
      asked.employee,
    )) {
      const { employee, job } = held;
      const failure = awaited.has(employee + job)
        ? `The EOY accrual of job ${job} is not posted to master. Post it first.`
        : forecast.failure;
      const variance = failure ? {} : reported(atEnd.totals);
      const lines = Object.keys(variance).length > 0 ? release(atEnd) : [];
      all.push({ employee, frequency, job, schoolYear, held, payDates, failure, history: now.totals, variance, lines });
    }
  }
  return [...Map.groupBy(all, ({ employee }) => employee).values()].flatMap((own) =>
    largestOf(own) >= asked.threshold ? own : own.filter(({ failure }) => failure),
  );
}

export const postVariance = defineCommand({
  name: 'accruals variance',
  description: "Post the accrual variances of report HRS8350, so that each contract's accruals will come out at zero",
  input: taking({ ...varianceInputs, ...postingInputs }),
  needs: 'post',
  mayNeedApproval: 'posting',
  numbering: VOUCHER_NUMBERING,
  async load(command, sources) {
    await refuseStrangers(sources.snapshot, command);
    return {
      schoolYear: await schoolYearAsked(sources.snapshot, command),
      variances: await loadVariances(sources.snapshot, command),
      books: await loadBooks(sources, command.interface),
    };
  },
  decide({ schoolYear, variances, books }, command, { commit, today }) {
    const year = printedSchoolYear(schoolYear);
    const corrections = variances.filter(({ lines }) => lines.length > 0);
    const failed = variances.flatMap(({ employee, failure }) =>
      failure ? warning('NO_FUTURE_ACCRUALS', failure, employee) : [],
    );
    if (corrections.length === 0) {
      const problems = failed.map(({ employee = '', message }) => ({ place: `Employee ${employee}`, message }));
      throw new Refusal(
        'NOTHING_TO_CORRECT',
        `Nobody selected has such a variance in ${year}. See report HRS8350.`,
        problems,
      );
    }
    const posting = { cause: 'Variance', schoolYear, commit, date: command.transactionDate ?? today } as const;
    const decision = correct(corrections, posting, `Accrual variances of ${year}`, books, command);
    return { ...decision, notices: [...(decision.notices ?? []), ...failed] };
  },
  describe: describeCorrection,
});
