import type { Frequency } from '@pecan/district';
import { type Pay, revalued } from '@pecan/employment';
import { dividedBy, printedMoney, printedRate } from '@pecan/kernel';
import type { Holder } from '@pecan/positions';
import { total, type Totals } from '@pecan/postings';
import { contractOf, type Employee, type ExtraDuty, isSalaried, type Job } from '@pecan/staff';
import type { Source } from '../differences/difference';
import type { Terms } from '../differences/terms';
import type { Finding } from '../finding';
import type { Dates } from '../setting';
import { type Offer, salaryOrRateOf, type Seated } from './offers';

/** A new rate that retro pay itself puts on a job or a recurring extra duty. */
export interface Raise {
  readonly source: Source;
  readonly holder: Holder;
  readonly offer: Offer;
  readonly job?: { readonly old: Job; readonly raised: Job };
  readonly duty?: { readonly old: ExtraDuty; readonly raised: ExtraDuty };
}

export interface Raises {
  readonly raises: readonly Raise[];
  readonly passedOver: readonly (Finding & { readonly employee: string })[];
}

export const NO_RAISES: Raises = { raises: [], passedOver: [] };

interface Standing {
  readonly onFile: Terms;
  readonly dates: ReadonlyMap<Frequency, Dates>;
  isSelected(person: Employee, source: Source): boolean;
  paidOf(employee: string, source: Source): Totals | undefined;
}

const payOf = (job: Job): Pay => (isSalaried(job) ? { annualSalary: job.annualSalary } : { rate: job.rate });
const inWords = ({ annualSalary, rate = '0' }: Pay): string =>
  annualSalary === undefined ? printedRate(rate) : printedMoney(annualSalary);

/** The selected offers that are above what payroll has, and why any other is not taken. */
export function raisesAmong(seated: readonly Seated[], standing: Standing): Raises {
  const raises: Raise[] = [];
  const passedOver: Raises['passedOver'][number][] = [];
  for (const one of seated) {
    const { position, occupant, person } = one.holder;
    const { schoolYear, employee, billet } = occupant;
    const source: Source = position.duty
      ? { schoolYear, source: position.duty, kind: 'Extra duty' }
      : { schoolYear, source: position.job ?? '', kind: 'Salary' };
    if (!standing.isSelected(person, source)) continue;
    const result = 'offer' in one ? raiseOf(source, one.holder, one.offer, standing) : one.lack;
    if (typeof result === 'object') raises.push(result);
    if (typeof result !== 'string') continue;
    const what = `${position.duty ? 'Extra duty' : 'Job'} ${source.source}, in ${position.position}/${billet},`;
    const remedy = `Correct the position, or enter the raise ${position.duty ? 'in extra-duty.csv' : 'with staff change'}.`;
    passedOver.push({ employee, code: 'RATE_NOT_TAKEN', message: `${what} keeps its pay: ${result}. ${remedy}` });
  }
  return { raises, passedOver };
}

/** Or the reason for none. Nothing where payroll has that pay already. */
function raiseOf(source: Source, holder: Holder, offer: Offer, standing: Standing): Raise | string | undefined {
  const { onFile, dates } = standing;
  const { employee, frequency } = holder.person;
  const key = [source.schoolYear, employee, source.source] as const;
  const [job, duty] = holder.position.duty ? [undefined, onFile.duty(...key)] : [onFile.job(...key)];
  const held = job ? payOf(job) : { annualSalary: duty?.annualAmount };
  const [from, to = 0] = [salaryOrRateOf(held), salaryOrRateOf(offer.pay)];
  if (from === undefined) return 'payroll has none to raise';
  if (to === from) return undefined;
  if (to < from) return `the position gives ${inWords(offer.pay)}, which is less than payroll's ${inWords(held)}`;
  const paid = standing.paidOf(employee, source);
  if (duty) {
    if (total(paid, 'dutyPayments') >= duty.payments) return 'it has no payment left';
    return { source, holder, offer, duty: { old: duty, raised: { ...duty, annualAmount: to } } };
  }
  if (!job) return undefined;
  const next = dates.get(frequency)?.next;
  if (next && salaryOrRateOf(payOf(onFile.earlier.jobOn(job, next.endDate))) !== from)
    return 'a later raise is waiting';
  if (isSalaried(job) && contractOf(job, paid).remainingPayments <= 0) return 'it has no payment left';
  return { source, holder, offer, job: { old: job, raised: raised(job, offer, paid) } };
}

/** The payments left share the new balance, so a contract is paid evenly even if its retro pay is held up. */
function raised(job: Job, { pay, occupant }: Offer, paid: Totals | undefined): Job {
  const { grade, step, schedule, percentOfMidpoint } = occupant;
  const placed = { ...job, grade, step, schedule, percentOfMidpoint };
  if (!isSalaried(job)) return { ...placed, ...pay };
  const contract = { ...placed, ...revalued(job, pay), accrualRate: undefined, catchUp: undefined };
  const { balance, remainingPayments } = contractOf(contract, paid);
  const isUntouched = job.payRate === undefined && job.openingBalance === undefined && !total(paid, 'payments');
  return isUntouched ? contract : { ...contract, payRate: dividedBy(balance, remainingPayments) };
}
