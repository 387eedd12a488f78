import { type Frequency, jobCode, payDates, workersCompCode } from '@pecan/district';
import { type IsoDate, optional, printedDate, types } from '@pecan/kernel';
import { hoursTransmittals, payrolls } from '@pecan/payroll';
import { keyText } from '@pecan/read-store';
import * as staff from '@pecan/staff';
import type { Changes } from '../changes';
import { filledIn, plannable, refuseInput } from '../inputs';
import { defineMassUpdate, type Scope } from '../mass-update';
import { hasBegun, type HeldJob, heldJobs, recordsOf } from './records';

const { date, wholeNumber } = types;

/** A job's code is part of its key, so the job and its distribution are made anew. */
async function loadRecoding(scope: Scope, changes: Changes): Promise<(held: HeldJob, after: staff.Job) => void> {
  const [all, shares] = [await recordsOf(staff.jobs, scope), await recordsOf(staff.distributions, scope)];
  const earlier = await staff.EarlierValues.load(scope.current, scope.employee);
  const hours = scope.plan ? [] : await scope.current.find(hoursTransmittals, { employee: scope.employee });
  const worked = Map.groupBy(hours, ({ employee, job }) => keyText([employee, job]));
  const taken = new Set([...all.values()].flat().map(({ employee, job }) => keyText([employee, job])));
  return (held, after) => {
    const { person, job, paid } = held;
    const key = keyText([person.employee, after.job]);
    const hasHistory = earlier.ofJob(job).length + earlier.ofDistribution(job).length > 0;
    const hasHours = worked.get(keyText([job.employee, job.job]))?.some(({ payDate }) => payDate >= job.beginDate);
    if (hasBegun(held) || paid || hasHours || job.openingAccrued || hasHistory) {
      const cause = `Job ${job.job} has pay, hours, accruals or dated changes under its code, and is left as it is.`;
      changes.warn(person, 'CONTRACT_BEGUN', `${cause} Change the code in next year's plan.`);
    } else if (taken.has(key)) {
      changes.refuse(person, 'ALREADY_ON_FILE', `Job ${job.job} would be a second job ${after.job}. Keep one of them.`);
    } else {
      taken.add(key);
      changes.remove(person, staff.jobs, job);
      changes.save(person, staff.jobs, undefined, after);
      const distribution = shares.get(person.employee)?.find((row) => row.job === job.job);
      if (!distribution) return;
      changes.remove(person, staff.distributions, distribution);
      changes.save(person, staff.distributions, undefined, { ...distribution, job: after.job });
    }
  };
}

/** Refuses a Payoff Date that no coming regular payroll falls on. It answers whether the job can have it. */
async function loadPayoffCheck(
  { snapshot }: Scope,
  payDate: IsoDate,
  changes: Changes,
): Promise<(held: HeldJob) => boolean> {
  const frequenciesOf = (rows: readonly { frequency: Frequency }[]): Set<Frequency> =>
    new Set(rows.map((row) => row.frequency));
  const paying = frequenciesOf(await snapshot.find(payDates, { payDate, run: 'Regular' }));
  const posted = frequenciesOf(await snapshot.find(payrolls, { payDate, run: 'regular' }));
  return ({ person, job, paid }) => {
    const cause = `Job ${job.job} would be paid off on ${printedDate(payDate)}`;
    const isOwed = staff.isSalaried(job) && staff.contractOf(job, paid).balance > 0;
    if (!paying.has(person.frequency))
      changes.refuse(
        person,
        'UNKNOWN_PAY_DATE',
        `${cause}, which is no regular pay date of frequency ${person.frequency}. Correct it, or add the pay date.`,
      );
    else if (isOwed && posted.has(person.frequency) && job.payoffDate !== payDate)
      changes.refuse(
        person,
        'ALREADY_POSTED',
        `${cause}, which is posted, so the next payroll would pay its whole balance. Give a coming pay date.`,
      );
    else return true;
    return false;
  };
}

/** What a job can be without, by its name in Clear. */
const CLEARABLE = {
  ...({
    'end-date': 'endDate',
    'payoff-date': 'payoffDate',
    'accrual-code': 'accrualCode',
    calendar: 'calendar',
  } as const),
  ...({
    'state-min-days': 'stateMinimumDays',
    'dock-rate': 'dockRate',
    'accrual-rate': 'accrualRate',
    'wc-code': 'workersComp',
  } as const),
};

const clearable = types.choice(Object.keys(CLEARABLE) as (keyof typeof CLEARABLE)[]);

const movesBalance = (held: HeldJob, after: staff.Job): boolean =>
  staff.isSalaried(after) && hasBegun(held) && staff.contractAmountOf(after) !== staff.contractAmountOf(held.job);

export const updateJobs = defineMassUpdate({
  name: 'jobs',
  title: 'Update jobs',
  description: "Change the code, dates, days, calendar or placement of a group's jobs",
  isOfJobs: true,
  inputs: {
    newJob: optional('New Job Code', jobCode),
    newBeginDate: optional('New Begin Date', date),
    newEndDate: optional('New End Date', date),
    newPayoffDate: optional('New Payoff Date', date, "a pay date of the employee's frequency"),
    newContractMonths: optional('New Contract Months', wholeNumber(1, 13)),
    newAccrualCode: optional('New Accrual Code', staff.accrualCode),
    newPayGrade: optional('New Pay Grade', staff.payGrade, 'a salary calculation then sets the pay'),
    step: optional('New Pay Step', staff.payStep),
    schedule: optional('New Pay Schedule', staff.paySchedule),
    stateStep: optional('New State Step', staff.payStep),
    percentOfMidpoint: optional('New Percent of Midpoint', types.positive(3, 200)),
    daysEmployed: optional('New Days Employed', types.positive(2, 366)),
    stateMinimumDays: optional('New State Min Days', wholeNumber(187, 366)),
    calendar: optional('New Calendar', staff.calendarCode),
    hoursPerDay: optional('New Hours per Day', types.positive(3, 24)),
    workersComp: optional('New WC Code', workersCompCode),
    trsYear: optional('New TRS Year', types.yesNo),
    clear: optional(
      'Clear',
      { ...types.listOf(clearable), hint: 'column,...' },
      `makes these blank; any of ${Object.keys(CLEARABLE).join(', ')}`,
    ),
    ...plannable,
  },
  async work(given, scope, changes) {
    const { step, schedule, daysEmployed, stateMinimumDays, calendar, hoursPerDay, workersComp, trsYear } = given;
    const values = filledIn({
      ...{ job: given.newJob, beginDate: given.newBeginDate, endDate: given.newEndDate },
      ...{ payoffDate: given.newPayoffDate, contractMonths: given.newContractMonths },
      ...{ accrualCode: given.newAccrualCode, grade: given.newPayGrade, stateStep: given.stateStep },
      percentOfMidpoint: given.percentOfMidpoint,
      ...{ step, schedule, daysEmployed, stateMinimumDays, calendar, hoursPerDay, workersComp, trsYear },
    });
    const cleared = (given.clear ?? []).map((name) => CLEARABLE[name]);
    if (cleared.some((field) => field in values))
      refuseInput('Clear', 'It names a column that is given a new value. Keep one of them.');
    const blanks: Partial<staff.Job> = Object.fromEntries(cleared.map((field) => [field, undefined]));
    if (Object.keys(values).length + cleared.length === 0)
      refuseInput('New Job Code', 'Nothing is named to change. Give a new value.');
    const canPayOff = values.payoffDate ? await loadPayoffCheck(scope, values.payoffDate, changes) : undefined;
    const recode = values.job === undefined ? undefined : await loadRecoding(scope, changes);
    for (const held of await heldJobs(scope)) {
      const { person, job } = held;
      const after = { ...job, ...values, ...blanks };
      if (canPayOff && !canPayOff(held)) continue;
      if (movesBalance(held, after)) {
        const cause = `Job ${job.job} has begun to be paid and this would change its balance, so it is left as it is.`;
        changes.warn(person, 'CONTRACT_BEGUN', `${cause} Use staff change.`);
      } else if (recode && after.job !== job.job) recode(held, after);
      else changes.save(person, staff.jobs, job, after);
    }
  },
});
