import { FREQUENCIES, periodsOf } from '@pecan/district';
import { daysFromTo, exact, monthNumberOf, printedDate, printedMoney, printedSchoolYear } from '@pecan/kernel';
import { payCutIn } from '@pecan/plan';
import {
  contractOf,
  isLeaving,
  isPaidFrom,
  isSalaried,
  isTrsYearJob,
  isWholeYear,
  type Job,
  workdaysOf,
} from '@pecan/staff';
import { driftInWords } from '../drift/staff-drift';
import { type Check, ofEveryone, ofJobs } from './check';

const ofContracts: typeof ofJobs = (words, test) =>
  ofJobs(words, (job, person, year) => isSalaried(job) && test(job, person, year));

const EDIT = 'Correct the job, or use mass jobs.';
const DAYS_IN_A_MONTH = 30.4;
const STATE_DAYS = 187;
// A four-day week works about half the days between its dates.
const LEAST_SHARE_WORKED = 0.45;

const isSummer = (date: string): boolean => [6, 7, 8].includes(monthNumberOf(date));
const monthsOf = ({ beginDate, endDate }: Job): number | undefined =>
  endDate ? daysFromTo(beginDate, endDate) / DAYS_IN_A_MONTH : undefined;

export const JOB_CHECKS: readonly Check[] = [
  ofEveryone(
    ['left-out', 'Everyone who is staying has a job in the new year', 'Use next-year start, or staff terminate.'],
    (person, jobs, { oldJobs }) =>
      jobs.length === 0 &&
      person.payStatus === 'Active' &&
      !isLeaving(person) &&
      oldJobs.has(person.employee) &&
      'Is active, and has no job in the new year.',
  ),
  ofContracts(
    ['payoff-month', 'Payoff dates are in June, July or August', EDIT],
    ({ payoffDate, contractDays }) =>
      contractDays === undefined &&
      (payoffDate ? !isSummer(payoffDate) && `is paid off on ${printedDate(payoffDate)}.` : 'has no Payoff Date.'),
  ),
  ofContracts(
    ['payoff-date', 'Payoff dates are pay dates', 'Use next-year refresh if a pay date has moved, or else mass jobs.'],
    ({ payoffDate }, { frequency }, { payDates }) =>
      payoffDate &&
      !payDates.get(frequency)?.some(({ payDate }) => payDate === payoffDate) &&
      `is paid off on ${printedDate(payoffDate)}, which is no regular pay date of frequency ${frequency}.`,
  ),
  ofJobs(['contract-dates', 'Contracts begin and end within the school year', EDIT], (job, _, { year }) => [
    job.beginDate < `${year - 1}-07-01` &&
      `begins on ${printedDate(job.beginDate)}, before ${printedSchoolYear(year)}.`,
    job.endDate
      ? job.endDate > `${year}-08-31` && `ends on ${printedDate(job.endDate)}, after ${printedSchoolYear(year)}.`
      : isSalaried(job) && 'has no End Date.',
  ]),
  ofContracts(
    ['days-employed', "Days employed are the calendar's", 'Correct the calendar or the job.'],
    (job, _, { calendars }) => {
      const calendar = job.calendar ? calendars.get(job.schoolYear, job.calendar) : undefined;
      const days = calendar && workdaysOf(calendar).length;
      return (
        days !== undefined &&
        !exact(days).equals(job.daysEmployed ?? 0) &&
        `has ${job.daysEmployed ?? 0} days, and calendar ${job.calendar ?? ''} has ${days}.`
      );
    },
  ),
  ofContracts(['contract-months', 'Contract months agree with the dates', EDIT], (job) => {
    const months = isWholeYear(job) ? monthsOf(job) : undefined;
    return (
      months !== undefined &&
      job.contractMonths !== undefined &&
      Math.abs(months - job.contractMonths) > 1 &&
      `has ${job.contractMonths} months, and its dates span ${months.toFixed(1)}.`
    );
  }),
  ofContracts(
    [
      'payments',
      'Payments agree with the pay dates up to the payoff',
      'Use mass payments, or correct the Payoff Date.',
    ],
    (job, { frequency }, { payDates }) => {
      const dates = (payDates.get(frequency) ?? []).filter(
        (date) =>
          isPaidFrom(job, date) &&
          (job.payoffDate ? date.payDate <= job.payoffDate : periodsOf(date).schoolYear <= job.schoolYear),
      );
      const { remainingPayments } = contractOf(job);
      const isOff = job.payoffDate ? dates.length !== remainingPayments : dates.length < remainingPayments;
      return (
        isOff &&
        isWholeYear(job) &&
        job.openingPayments === undefined &&
        `has ${remainingPayments} payments, and ${dates.length} pay dates.`
      );
    },
  ),
  ofContracts(['trs-year', 'TRS Year marks those who are first paid in July or August', EDIT], (job) => [
    !isTrsYearJob(job) &&
      job.beginDate < `${job.schoolYear - 1}-08-01` &&
      'begins in July, and is not paid until September.',
    isTrsYearJob(job) &&
      (job.contractMonths ?? 12) < 11 &&
      `is first paid before September, with only ${job.contractMonths ?? 0} months.`,
  ]),
  ofContracts(
    ['state-min-days', 'State Min Days are near the days employed', EDIT],
    ({ stateMinimumDays, daysEmployed }) =>
      stateMinimumDays !== undefined &&
      Math.abs(stateMinimumDays - Math.max(STATE_DAYS, Number(daysEmployed))) > 10 &&
      `has ${stateMinimumDays} State Min Days, and ${daysEmployed ?? 0} employed.`,
  ),
  ofJobs(
    ['salaries', 'Pay agrees with the salary tables', 'Use next-year step-up or mass salaries.'],
    (job, person, { salaries }) => {
      const pay = salaries.dueTo(job, person);
      if (!pay) return job.grade !== undefined && 'has a Pay Grade, and no row in its salary table.';
      if (!isSalaried(job))
        return !exact(pay.rate ?? 0).equals(job.rate ?? 0) && `pays ${job.rate ?? 0}, and its table ${pay.rate ?? 0}.`;
      return (
        pay.annualSalary !== job.annualSalary &&
        `pays ${printedMoney(job.annualSalary ?? 0)}, and its table ${printedMoney(pay.annualSalary ?? 0)}.`
      );
    },
  ),
  ofContracts(
    ['state-minimum', "State minimums are the new year's, and salaries reach them", 'Use mass salaries.'],
    (job, person, { salaries }) => {
      const { annualSalary = 0, stateMinimum = 0 } = job;
      const due = isWholeYear(job) ? salaries.stateMinimumOf(job, person) : undefined;
      return [
        due !== undefined &&
          due !== stateMinimum &&
          `has a minimum of ${printedMoney(stateMinimum)}, and the state's is ${printedMoney(due)}.`,
        annualSalary < (due ?? stateMinimum) && `pays ${printedMoney(annualSalary)}, which is below its minimum.`,
      ];
    },
  ),
  ofContracts(
    ['accrual-days', 'Accrual calendars add up to the days employed', 'Correct the accrual calendar.'],
    (job, { frequency }, { accrualCalendars }) => {
      const calendars = accrualCalendars.get(frequency);
      if (!job.accrualCode || !calendars || !isWholeYear(job)) return false;
      const days = calendars.daysOnPayDates(job).plus(isTrsYearJob(job) ? 0 : calendars.daysAtYearEnd(job));
      return (
        !days.equals(job.daysEmployed ?? 0) &&
        `has ${job.daysEmployed ?? 0} days, and accrual calendar ${job.accrualCode} has ${days.toString()}.`
      );
    },
  ),
  ofJobs(
    [
      'workers-comp',
      "Workers' comp is coded, and spread over the contract's payments",
      'Correct the job, or use mass payments.',
    ],
    (job, _, { oldJobs, workersComp }) => [
      job.workersComp &&
        exact(workersComp.get(job.workersComp)?.rate ?? 0).isZero() &&
        `has WC Code ${job.workersComp}, which has no rate.`,
      !job.workersComp &&
        oldJobs.get(job.employee)?.some((old) => old.workersComp) === true &&
        'has no WC Code, though this year has one.',
      (job.workersCompPayments ?? 0) > (job.annualPayments ?? Infinity) &&
        `has ${job.workersCompPayments ?? 0} WC Payments, and only ${job.annualPayments ?? 0} payments.`,
    ],
  ),
  ofEveryone(
    ['balances', "Both years' contracts will pay out evenly", 'See HRS6050.'],
    ({ employee, frequency }, jobs, { oldJobs, paidOn }) =>
      [...(oldJobs.get(employee) ?? []), ...jobs].filter(isSalaried).map((job) => {
        const { balance, payRate, remainingPayments } = contractOf(job, paidOn(job));
        const isUneven = Math.abs(balance - payRate * remainingPayments) >= FREQUENCIES[frequency].periods;
        return (
          isUneven &&
          `Job ${job.job} of ${printedSchoolYear(job.schoolYear)} has ${printedMoney(balance)} left, for ${remainingPayments} payments of ${printedMoney(payRate)}.`
        );
      }),
  ),
  ofEveryone(
    ['up-to-date', "The plan has this year's later changes", 'Use next-year refresh.'],
    ({ employee }, _, { drift }) => (drift.get(employee) ?? []).map(driftInWords),
  ),
  ofJobs(
    ['pay-cut', "Nobody's pay is below this year's", 'Use next-year refresh, or correct the job.'],
    (job, _, { oldJobs }) => {
      const cut = payCutIn(
        job,
        oldJobs.get(job.employee)?.find((old) => old.job === job.job),
      );
      return cut && `pays ${cut[0]}, and this year ${cut[1]}.`;
    },
  ),
  ofContracts(
    ['budget', "Salaries are within their billets' budgets", 'Correct the job, or the Budgeted Amount in billets.'],
    ({ employee, job, annualSalary = 0 }, _, { budgets }) =>
      budgets.get(employee)?.some((billet) => billet.job === job && billet.budgeted < annualSalary) === true &&
      `pays ${printedMoney(annualSalary)}, which is more than its billet's budget.`,
  ),
  ofContracts(
    ['short-year', 'Days employed fill the contract dates', 'Give the days, salary and payments of the whole year.'],
    (job) => {
      const isShort =
        job.endDate &&
        isWholeYear(job) &&
        Number(job.daysEmployed) < LEAST_SHARE_WORKED * daysFromTo(job.beginDate, job.endDate);
      return isShort === true && `has only ${job.daysEmployed ?? 0} days between its dates.`;
    },
  ),
];
