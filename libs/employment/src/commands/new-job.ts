import { FREQUENCIES, loadDistrict } from '@pecan/district';
import {
  counted,
  dividedBy,
  exact,
  invalidInput,
  printedDate,
  printedMoney,
  printedRate,
  printedSchoolYear,
  Refusal,
  type Values,
} from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import {
  contractAmountOf,
  contractOf,
  type Employee,
  isSalaried,
  type Job,
  jobs,
  type WorkdayCalendar,
  workdayCalendars,
  workdaysBetween,
  workdaysOf,
} from '@pecan/staff';
import { loadPaySchedule, payDatesLeft } from '@pecan/payroll';
import { minimumFromTables, payFromTables } from '../salaries/fill';
import { SalaryTables } from '../salaries/salary-tables';
import { givenOf, mayGive, mustGive, termInputs } from './inputs';

const contract = mayGive(jobs, ['endDate', 'daysEmployed', 'contractDays', 'annualPayments']);

export const newJobInputs = {
  ...mustGive(jobs, ['job', 'payType', 'beginDate']),
  ...mayGive(jobs, ['schoolYear']),
  ...termInputs,
  endDate: { ...contract.endDate, help: "blank is the calendar's last workday" },
  daysEmployed: { ...contract.daysEmployed, help: "in a whole year of the job; blank is the calendar's" },
  contractDays: { ...contract.contractDays, help: "from a late start on; blank counts the calendar's" },
  annualPayments: { ...contract.annualPayments, help: 'at most; blank is the pay dates that are left' },
  ...mayGive(jobs, ['payoffDate', 'contractMonths', 'accrualCode', 'trsYear']),
};

type Holder = Pick<Employee, 'employee' | 'frequency' | 'percentDay'>;

/** The job that a hire or a rehire is for, with whatever was left blank worked out. */
export async function newJob(command: Values<typeof newJobInputs>, holder: Holder, snapshot: Snapshot): Promise<Job> {
  const { schoolYear = (await loadDistrict(snapshot)).schoolYear, beginDate } = command;
  if (beginDate > `${schoolYear}-08-31`) {
    const message = `It is after school year ${printedSchoolYear(schoolYear)}. Correct it, or give the School Year.`;
    throw invalidInput([{ place: 'Begin Date', message }]);
  }
  const given = { ...givenOf(newJobInputs, command), schoolYear, employee: holder.employee, primary: true } as Job;
  const calendar = await calendarOf(given, snapshot);
  const job = isSalaried(given) ? withDays(given, calendar) : withCalendarDays(given, calendar);
  const tables = await SalaryTables.load(snapshot);
  const hasAmount = (isSalaried(job) ? job.annualSalary : job.rate) !== undefined;
  const priced = { ...job, ...(hasAmount ? {} : payFromTables(tables, job, holder)) };
  if (!isSalaried(job)) return priced;
  const annualPayments = await paymentsOf(job, holder, snapshot);
  return {
    ...priced,
    annualPayments,
    stateMinimum: job.stateMinimum ?? minimumFromTables(tables, job, holder),
    ...(job.contractDays === undefined
      ? {}
      : { rateBegins: beginDate, payRate: dividedBy(contractAmountOf(priced), annualPayments) }),
  };
}

async function calendarOf(
  { schoolYear, calendar: code, beginDate }: Job,
  snapshot: Snapshot,
): Promise<WorkdayCalendar | undefined> {
  if (code === undefined) return undefined;
  const calendar = await snapshot.get(workdayCalendars, schoolYear, code);
  const name = `calendar ${code} of ${printedSchoolYear(schoolYear)}`;
  if (!calendar)
    throw new Refusal('NO_CALENDAR', `There is no workday ${name}. Correct it, or add it to workday-calendars.csv.`);
  if (workdaysBetween(calendar, beginDate) > 0) return calendar;
  throw new Refusal(
    'NO_WORKDAYS',
    `From ${printedDate(beginDate)} on, ${name} has no workday. Correct the Begin Date, or the School Year.`,
  );
}

/** They pay nothing on an hourly job, but TSDS asks for them. */
function withCalendarDays(job: Job, calendar?: WorkdayCalendar): Job {
  return calendar ? { ...job, daysEmployed: job.daysEmployed ?? String(workdaysOf(calendar).length) } : job;
}

function withDays(job: Job, calendar?: WorkdayCalendar): Job {
  if (!calendar) {
    // The whole salary must never be paid for part of the year by default.
    const isLate = job.beginDate > `${job.schoolYear - 1}-09-01`;
    if (job.daysEmployed !== undefined && (job.contractDays !== undefined || !isLate)) return job;
    const wanted = isLate
      ? 'the Days Employed of a whole year and the Contract Days that are left'
      : 'the Days Employed';
    throw new Refusal('NO_CALENDAR', `The days of job ${job.job} cannot be counted. Give its Calendar, or ${wanted}.`);
  }
  const whole = workdaysOf(calendar);
  const { daysEmployed = String(whole.length), endDate = whole.at(-1) } = job;
  const left = workdaysBetween(calendar, job.beginDate, endDate);
  const isPart = left < whole.length && exact(daysEmployed).greaterThan(left);
  return { ...job, daysEmployed, endDate, contractDays: job.contractDays ?? (isPart ? String(left) : undefined) };
}

async function paymentsOf(job: Job, { frequency }: Holder, snapshot: Snapshot): Promise<number> {
  const left = payDatesLeft(await loadPaySchedule(snapshot, frequency), job)?.length;
  const most = job.annualPayments ?? FREQUENCIES[frequency].periods;
  if (left) return Math.min(most, left);
  if (job.annualPayments !== undefined || job.contractDays === undefined) return most;
  const cause = `The unposted pay dates of frequency ${frequency} do not reach the end of this contract.`;
  throw new Refusal('NO_PAYMENT_LEFT', `${cause} Add them to pay-dates.csv, or give the Annual Payments.`);
}

/** `job TCHR from 01-05-2026: 100 days at 320.856 are 32,085.60, in 8 payments of 4,010.70` */
export function jobInWords(job: Job): string {
  const start = `job ${job.job} from ${printedDate(job.beginDate)}`;
  if (!isSalaried(job)) return `${start} at ${printedRate(job.rate ?? '0')} ${job.payType === 4 ? 'a day' : 'an hour'}`;
  const { balance, dailyRate, payRate, remainingPayments } = contractOf(job);
  const days = job.contractDays === undefined ? '' : `${job.contractDays} days at ${dailyRate} are `;
  return `${start}: ${days}${printedMoney(balance)}, in ${counted(remainingPayments, 'payment')} of ${printedMoney(payRate)}`;
}
