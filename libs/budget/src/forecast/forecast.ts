import { counted, type IsoDate, printedDate } from '@pecan/kernel';
import { calculate, type Setting } from '@pecan/payroll';
import type { Line } from '@pecan/postings';
import { contractOf, isSalaried } from '@pecan/staff';
import { Cost } from './cost';
import { RunningTotals } from './running-totals';
import { StaffFiles } from './staff-files';
import type { Prospect, Supposing } from './terms';

export interface Forecast {
  readonly cost: Cost;
  /** Why the cost may be less than a whole year's. */
  readonly notes: readonly string[];
}

export interface ForecastPaycheck {
  readonly payDate: IsoDate;
  readonly lines: readonly Line[];
}

/**
 * Pays an employee's school year in memory, by the payroll's own calculation. Of a paycheck that also pays the year
 * before, it counts what this year's jobs and extra duty add. `seen` is shown each paycheck that counts.
 */
export function forecast(
  prospect: Prospect,
  supposing: Supposing = {},
  seen?: (paycheck: ForecastPaycheck) => void,
): Forecast {
  const { person, schoolYear, lastYear, opening, schedule } = prospect;
  if (prospect.isVacancy && prospect.distributions.length === 0)
    return { cost: new Cost(), notes: ['The billet has no accounts. Give them in billet-distributions.csv.'] };
  const totals = new RunningTotals(person.employee, opening);
  const files = new StaffFiles(prospect, supposing, totals);
  const cost = new Cost();
  const skipped: string[] = [];
  let failing: { readonly from: string; readonly message: string } | undefined;
  let hasBegun = false;
  let { deductions } = lastYear;
  let owesLastYear = lastYear.jobs.length > 0;
  for (const setting of schedule.settings) {
    hasBegun ||= files.hasBegun(setting);
    if (hasBegun && deductions !== files.terms.deductions && files.takesNewDeductions(setting)) {
      totals.changeDeductions(deductions, files.terms.deductions);
      ({ deductions } = files.terms);
    }
    const old = owesLastYear ? calculate(files.on(setting, false, deductions), setting).paycheck : undefined;
    if (!old && setting.periods.schoolYear >= schoolYear) owesLastYear = false;
    if (!hasBegun) {
      if (old) totals.post(old.lines, setting);
      continue;
    }
    const { paycheck, notices } = calculate(files.on(setting, true, deductions), setting);
    const failure = notices.find(({ level }) => level === 'failure');
    if (failure) {
      failing ??= { from: printedDate(setting.payDate.payDate), message: failure.message };
      if (old) totals.post(old.lines, setting);
      continue;
    }
    if (!paycheck && isOver(setting, prospect) && unpaid(prospect, files, totals).length === 0) break;
    if (!paycheck) continue;
    if (failing)
      skipped.push(`Not costed from ${failing.from} until ${printedDate(setting.payDate.payDate)}. ${failing.message}`);
    failing = undefined;
    totals.post(paycheck.lines, setting);
    cost.add(paycheck.lines, setting, 1);
    if (old) cost.add(old.lines, setting, -1);
    seen?.({ payDate: setting.payDate.payDate, lines: paycheck.lines });
  }
  if (failing) return { cost, notes: [...skipped, `Not costed from ${failing.from}. ${failing.message}`] };
  const unscheduled = prospect.terms.jobs
    .filter((job) => job.payType === 3 && !files.hasHours(job))
    .map(({ job }) => `Job ${job} is hourly and is not costed. Give it Days Employed or a Calendar.`);
  if (person.payStatus !== 'Active') return { cost, notes: ['Nothing is costed while the Pay Status is Inactive.'] };
  return { cost, notes: [...skipped, ...unpaid(prospect, files, totals), ...unscheduled] };
}

function isOver({ periods, payDate }: Setting, { schoolYear, terms }: Prospect): boolean {
  return periods.schoolYear > schoolYear && terms.duties.every(({ beginDate = '' }) => beginDate <= payDate.payDate);
}

function unpaid({ terms }: Prospect, files: StaffFiles, totals: RunningTotals): string[] {
  return terms.jobs.filter(isSalaried).flatMap((job) => {
    const left = contractOf(files.revised(job), totals.ofJob(job).totals).remainingPayments;
    return left > 0
      ? `Job ${job.job} has ${counted(left, 'payment')} with no pay date. Check its dates and payments.`
      : [];
  });
}
