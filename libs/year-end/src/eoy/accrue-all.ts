import { type AccrualCalendars, daysCountedTwice, daysLeftOut } from '@pecan/accruals';
import { type Notice, Refusal, reportProgress, warning } from '@pecan/kernel';
import type { Lookup } from '@pecan/records';
import type { Distribution } from '@pecan/staff';
import { accrue, type Accrued, type EoySetting } from './accrue';
import type { Candidate } from './candidates';

export interface Basis {
  readonly setting: EoySetting;
  readonly shares: Lookup<Distribution>;
  readonly calendars: AccrualCalendars;
}

/** A failure leaves out all of that employee's jobs. */
export function accrueAll(
  selected: readonly Candidate[],
  { shares, setting, calendars }: Basis,
): { accrued: Accrued[]; notices: Notice[] } {
  const accrued: Accrued[] = [];
  const notices: Notice[] = [];
  const twice = new Map<string, string>();
  const short = new Set<string>();
  for (const [employee, own] of Map.groupBy(selected, ({ job }) => job.employee)) {
    reportProgress('Calculating accruals', accrued.length, selected.length);
    if (own.some(({ person }) => person.payStatus !== 'Active')) {
      notices.push(warning('INACTIVE', 'Left out, because the Pay Status is Inactive on that day.', employee));
      continue;
    }
    const results = own.map((candidate) => {
      const { job, isNonStandard } = candidate;
      const result = accrue(candidate, shares.get(job.schoolYear, employee, job.job), setting);
      if ('code' in result) notices.push({ level: 'failure', employee, ...result });
      else if (result.lines.length > 0) {
        const cause = job.accrualCode && daysCountedTwice(job, result.units, calendars);
        if (cause && !twice.has(cause)) twice.set(cause, `Employee ${employee}, and any like them`);
        const gap = job.accrualCode && daysLeftOut(job, result.units, calendars);
        if (gap && !short.has(gap)) {
          short.add(gap);
          notices.push(warning('ACCRUAL_DAYS_DIFFER', gap, employee));
        }
        if (isNonStandard)
          notices.push(
            warning(
              'NON_STANDARD_ACCRUED',
              `Job ${job.job} is paid before the year end. Check that these days are still unpaid.`,
              employee,
            ),
          );
      }
      return result;
    });
    const done = results.filter((result) => 'lines' in result);
    if (done.length === own.length) accrued.push(...done.filter(({ lines }) => lines.length > 0));
  }
  if (twice.size === 0) return { accrued, notices };
  throw new Refusal(
    'DAYS_ACCRUED_TWICE',
    'Some days would be accrued now, and again by a payroll.',
    [...twice].map(([message, place]) => ({ place, message })),
  );
}
