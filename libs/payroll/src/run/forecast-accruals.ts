import { accrualCalendars } from '@pecan/accruals';
import { type Frequency, type PayDate, periodsOf } from '@pecan/district';
import { counted, indexBy, type IsoDate, present, Refusal } from '@pecan/kernel';
import { type ContractToDate, contractsToDate, type Line, tallied } from '@pecan/postings';
import { loadRates } from '@pecan/rates';
import type { Snapshot } from '@pecan/read-store';
import { Lookup } from '@pecan/records';
import {
  contractOf,
  type Distribution,
  distributions,
  EarlierValues,
  type Employee,
  employees,
  isPaidFrom,
  type Job,
  jobs,
  paymentDue,
} from '@pecan/staff';
import { accruingOf, periodAccrual } from '../calculation/accrual';
import { Failure, type Setting } from '../calculation/inputs';
import { loadPaySchedule, payDatesOf } from '../pay-schedule';
import { loadSetting } from './load-setting';

/** Where a job's accruals would end if its last payment accrued like the others, and released nothing. */
export interface Forecast {
  readonly job: Job;
  readonly now: ContractToDate;
  readonly atEnd: ContractToDate;
  /** The pay dates to come that pay it. */
  readonly payDates: readonly IsoDate[];
  /** Why it cannot be followed to its end. */
  readonly failure?: string;
}

/** A year that has no rates yet goes by the last that has. */
async function settingsOf(snapshot: Snapshot, dates: readonly PayDate[]): Promise<Map<PayDate, Setting>> {
  const settings = new Map<PayDate, Setting>();
  const [first] = dates;
  if (!first) return settings;
  const usual = await loadSetting(snapshot, first, { run: 'regular', incomeTax: 'regular', payoffDeductions: false });
  const tables = {
    ...usual.tables,
    accrualCalendars: await Lookup.load(snapshot, accrualCalendars, { frequency: first.frequency }),
  };
  let { rates } = usual;
  for (const payDate of dates) {
    const periods = periodsOf(payDate);
    try {
      rates = await loadRates(snapshot, periods.calendarYear, periods.trsYear);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
    settings.set(payDate, { ...usual, payDate, periods, rates, tables });
  }
  return settings;
}

interface Records {
  readonly person: Employee;
  readonly job: Job;
  readonly distribution?: Distribution;
  readonly earlier: EarlierValues;
}

function followed(
  { person, job, distribution, earlier }: Records,
  now: ContractToDate,
  settings: readonly Setting[],
): Forecast {
  let atEnd = now;
  const payDates: IsoDate[] = [];
  const { job: code, schoolYear: contractYear } = job;
  for (const setting of settings) {
    const { payDate, endDate } = setting.payDate;
    const employee = earlier.employeeOn(person, endDate);
    const from = {
      job: earlier.jobOn(job, endDate),
      distribution: distribution && earlier.distributionOn(distribution, endDate),
      toDate: atEnd,
    };
    const due = employee.payStatus === 'Active' && paymentDue(from.job, atEnd.totals, setting.payDate);
    if (!due) continue;
    const paid: Line[] = [
      { kind: 'standardGross', amount: due.standardGross, job: code, contractYear },
      { kind: 'payments', amount: due.payments, job: code, contractYear },
    ];
    try {
      const accruing = accruingOf({ from, ...due }, setting, () => undefined, false);
      atEnd = tallied(atEnd, [...paid, ...periodAccrual(accruing, employee, setting)]);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      return { job, now, atEnd: now, payDates: [], failure: error.message };
    }
    payDates.push(payDate);
  }
  const left = contractOf(job, atEnd.totals).remainingPayments;
  const isActive = person.payStatus === 'Active';
  if (left <= 0 || (!isActive && !atEnd.byAccount)) return { job, now, atEnd, payDates };
  // What an inactive employee's job has accrued may be wages that are still owed, which are no variance.
  const failure = isActive
    ? `Job ${code} has ${counted(left, 'payment')} with no pay date. Add them to pay-dates.csv and to its accrual calendar.`
    : `Job ${code} has ${counted(left, 'payment')} left, and the employee is Inactive. Pay what is owed, or use accruals zero.`;
  return { job, now, atEnd: now, payDates: [], failure };
}

/** Follows each job that has an accrual code through a frequency's unposted pay dates, by the payroll's own rules. */
export async function forecastAccruals(
  snapshot: Snapshot,
  frequency: Frequency,
  schoolYear: number,
  employee?: readonly string[],
): Promise<Forecast[]> {
  const staff = indexBy(await snapshot.find(employees, { frequency, employee }), (person) => person.employee);
  const accruing = (await snapshot.find(jobs, { schoolYear, employee })).filter(
    (job) => job.accrualCode && staff.has(job.employee),
  );
  if (accruing.length === 0) return [];
  const { past, coming } = await loadPaySchedule(snapshot, frequency);
  const near = coming.filter((date) => Math.abs(periodsOf(date).schoolYear - schoolYear) <= 1);
  const settings = await settingsOf(
    snapshot,
    near.filter((date) => accruing.some((job) => isPaidFrom(job, date))),
  );
  const shares = await Lookup.load(snapshot, distributions, { schoolYear, employee });
  const earlier = await EarlierValues.load(snapshot, employee);
  const contracts = indexBy(
    await snapshot.find(contractsToDate, { year: schoolYear, employee }),
    (row) => row.employee + row.job,
  );
  return accruing.map((job) => {
    const key = { year: schoolYear, employee: job.employee, job: job.job };
    return followed(
      {
        job,
        earlier,
        person: present(staff.get(job.employee), 'an employee'),
        distribution: shares.get(schoolYear, job.employee, job.job),
      },
      contracts.get(job.employee + job.job) ?? { ...key, totals: {} },
      payDatesOf({ past, coming: near }, job).flatMap((date) => settings.get(date) ?? []),
    );
  });
}
