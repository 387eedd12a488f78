import { type AccountCode, addTo, type Cents, clamp, dividedBy, present, sumOf, times } from '@pecan/kernel';
import { type Line, spread, total } from '@pecan/postings';
import { underBase } from '@pecan/rates';
import type { Due } from './deductions';
import type { ContractPayment } from './contracts';
import type { Earning } from './timesheet';
import { type Earnings, isTaxable } from './earnings';
import type { JobFile, Setting, StaffFile } from './inputs';
import { primaryJob, sharesOf } from './jobs';
import type { NetPay } from './net-pay';

function byAccount(pay: readonly Earning[]): Map<AccountCode, Cents> {
  const sums = new Map<AccountCode, Cents>();
  for (const { account, cents } of pay) addTo(sums, account, cents);
  return sums;
}

/** What the district pays on top, each charged to the accounts that pay the wages. */
export function employerLines(
  file: StaffFile,
  earnings: Earnings,
  dues: readonly Due[],
  net: NetPay,
  setting: Setting,
): Line[] {
  const taxable = earnings.pay.filter(isTaxable);
  const wages = byAccount(taxable.length > 0 ? taxable : earnings.pay);
  // A refund alone has costs and no pay to charge them beside.
  if (wages.size === 0 && dues.length > 0)
    for (const [account, weight] of sharesOf(100_00, primaryJob(file, setting), setting)) wages.set(account, weight);
  const lines: Line[] = [];
  for (const [account, amount] of spread(net.socialSecurity + net.medicare, wages))
    lines.push({ kind: 'employerFica', amount, account });

  // Benefits come with the job, so a stipend's account bears them only when there is no other pay.
  const jobPay = taxable.filter(({ duty, kind }) => !duty && kind !== 'dock' && kind !== 'taxableAllowance');
  const bearers = jobPay.length > 0 && jobPay.length < taxable.length ? byAccount(jobPay) : wages;
  for (const {
    code: { code, type },
    employerCents,
    employerUntaxed,
  } of dues) {
    const kind = 'employerContribution';
    for (const [account, amount] of spread(employerUntaxed, bearers)) lines.push({ kind, amount, account, code, type });
    for (const [account, amount] of spread(employerCents - employerUntaxed, bearers)) {
      lines.push({ kind, amount, account, code, type, overLimit: true });
    }
  }

  if (file.employee.unemployment) {
    const paid = sumOf(taxable, (earning) => earning.cents);
    const soFar = total(file.calendarYtd, 'unemploymentTaxable', 'openingUnemploymentWages');
    const taxed = underBase(paid, soFar, setting.rates.tax.unemploymentBase);
    lines.push({ kind: 'unemploymentWages', amount: paid }, { kind: 'unemploymentTaxable', amount: taxed });
    for (const [account, amount] of spread(times(taxed, setting.district.unemploymentRate), wages)) {
      lines.push({ kind: 'unemploymentTax', amount, account });
    }
  }
  for (const from of file.jobs) lines.push(...workersCompLines(from, earnings, setting));
  return lines;
}

/** The premium is rounded account by account. */
function workersCompLines(from: JobFile, earnings: Earnings, setting: Setting): Line[] {
  const code = from.job.workersComp;
  const bases = code && workersCompBases(from, earnings, setting);
  if (!bases) return [];
  const { rate } = present(setting.tables.workersCompCodes.get(code), `workers' comp code ${code}`);
  const lines: Line[] = [{ kind: 'workersCompWages', amount: sumOf(bases.values(), (cents) => cents), code }];
  for (const [account, cents] of bases) lines.push({ kind: 'workersComp', amount: times(cents, rate), account, code });
  return lines;
}

/** The pay of a job that bears a premium, if the job has any pay. */
export function workersCompBases(
  from: JobFile,
  { pay, contracts }: Earnings,
  setting: Setting,
): Map<AccountCode, Cents> | undefined {
  const own = pay.filter((earning) => earning.from === from && isTaxable(earning));
  if (own.length === 0) return undefined;
  const contract = contracts.find((payment) => payment.from === from);
  const ownBase = contract && baseOverOwnPayments(contract);
  const bases = byAccount(ownBase === undefined ? own : own.filter(({ kind }) => kind !== 'standardGross'));
  for (const [account, cents] of sharesOf(ownBase ?? 0, from, setting)) addTo(bases, account, cents);
  // A dock after the last of those payments finds no premium to lower.
  if (ownBase !== undefined) for (const [account, cents] of bases) bases.set(account, Math.max(0, cents));
  return bases;
}

function baseOverOwnPayments(contract: ContractPayment): Cents | undefined {
  const { workersCompPayments = 1, annualSalary = 0 } = contract.from.job;
  const due = workersCompPaymentsDue(contract);
  return due === undefined ? undefined : dividedBy(annualSalary, workersCompPayments) * due;
}

/** A job may spread its premium over fewer payments than its pay, such as the ten months that are worked. */
export function workersCompPaymentsDue({
  from: { job },
  remainingPayments,
  worth,
}: ContractPayment): number | undefined {
  const { workersCompPayments: count, annualPayments = 0 } = job;
  if (count === undefined || count === annualPayments) return undefined;
  const left = count - (annualPayments - remainingPayments);
  return clamp(left, 0, worth === remainingPayments ? left : worth);
}
