import { accrualLines, type AccrualShare, type EoyAccrual } from '@pecan/accruals';
import { type District, fullDayOf, type Fund, type JobCode } from '@pecan/district';
import { type AccountCode, accountParts, type DecimalText, exact, present, priceOf, printedDate } from '@pecan/kernel';
import { benefitsOn } from '@pecan/payroll';
import { withoutZeros } from '@pecan/postings';
import type { Rates } from '@pecan/rates';
import type { Lookup } from '@pecan/records';
import { contractOf, distribute, type Distribution, isSalaried, type Job } from '@pecan/staff';
import type { Candidate } from './candidates';
import { type Estimate, type ExemptFund, tableTypeOf } from './tables';

export interface EoySetting {
  readonly district: District;
  readonly rates: Rates;
  readonly tables: {
    readonly funds: Lookup<Fund>;
    readonly jobCodes: Lookup<JobCode>;
    readonly estimates: Lookup<Estimate>;
    readonly exempt: Lookup<ExemptFund>;
  };
}

export type Accrued = Omit<EoyAccrual, 'batch' | 'calculatedIn'>;
export interface Failed {
  readonly code: string;
  readonly message: string;
}

/** For a day, or for an hour. A substitute's rate is for a day, and the table has hours. */
function rateOf(job: Job, { tables, district }: EoySetting): DecimalText {
  if (isSalaried(job)) return job.accrualRate ?? contractOf(job).dailyRate;
  const rate = present(job.rate, 'a rate');
  if (job.payType === 3) return rate;
  return exact(rate)
    .dividedBy(job.hoursPerDay ?? fullDayOf(tables.jobCodes.get(job.job), district))
    .toFixed(4);
}

/** The estimated units at the job's rate, with benefits, charged to the fiscal year before that of its accounts. */
export function accrue(
  { person, job }: Candidate,
  distribution: Distribution | undefined,
  setting: EoySetting,
): Accrued | Failed {
  const { schoolYear, employee, job: code, beginDate: startDate, accrualCode } = job;
  const { frequency } = person;
  const type = tableTypeOf(job);
  const { units } = setting.tables.estimates.get(schoolYear, frequency, type, startDate, code) ?? {};
  if (units === undefined) {
    const cause = `The ${type} table has no row for pay type ${job.payType}, job code ${code}, from ${printedDate(startDate)}.`;
    return { code: 'NO_EOY_ROW', message: `${cause} Add one, with 0 if the job accrues nothing.` };
  }
  if (!distribution)
    return { code: 'NO_DISTRIBUTION', message: `Job ${code} has no distribution. Import one in distributions.csv.` };
  const yearBefore = (account: AccountCode): string | undefined => {
    const { fund, fiscalYear } = accountParts(account);
    return setting.tables.exempt.get(schoolYear, frequency, `${fund}/${fiscalYear}`)
      ? undefined
      : String((Number(fiscalYear) + 9) % 10);
  };
  const rate = rateOf(job, setting);
  const shares = distribute(priceOf(units, rate), distribution).map(([account, cents]): AccrualShare => [
    account,
    cents,
    yearBefore(account),
  ]);
  const lines = withoutZeros(
    accrualLines({ job: code, contractYear: schoolYear }, shares, benefitsOn(person, setting)),
  );
  return { schoolYear, frequency, employee, job: code, accrualCode, startDate, type, units, rate, lines };
}
