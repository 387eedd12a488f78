import { type Cents, exact, printedSchoolYear, Refusal, roundCents } from '@pecan/kernel';
import { type Employee, isSalaried, type Job } from '@pecan/staff';
import { conceptOf, type Pay, type SalaryTables } from './salary-tables';
import { annualSalaries, hourlyAndDailyRates, midpoints } from './tables';

type Holder = Pick<Employee, 'percentDay'>;

const TABLES = { Annual: annualSalaries, 'Hourly/Daily': hourlyAndDailyRates, Midpoint: midpoints };

/** For a command that was given no amount. */
export function payFromTables(tables: SalaryTables, job: Job, holder: Holder): Pay {
  const pay = tables.payOf(job, holder);
  if (pay) return isSalaried(job) ? { annualSalary: pay.annualSalary } : { rate: pay.rate };
  const concept = conceptOf(job);
  const step = concept === 'Midpoint' ? '' : `, step ${job.step ?? 'blank'}, schedule ${job.schedule ?? 'blank'}`;
  const cause = `${TABLES[concept].name}.csv has no row for job ${job.job}: grade ${job.grade ?? 'blank'}${step}, in ${printedSchoolYear(job.schoolYear)}.`;
  throw new Refusal(
    'NO_SALARY_ROW',
    `${cause} Correct these, add the row, or give the ${isSalaried(job) ? 'Annual Salary' : 'Rate'}.`,
  );
}

/** A contract of part of the year has that part of the minimum, since its payments stand for the whole of it. */
export function minimumFromTables(tables: SalaryTables, job: Job, holder: Holder): Cents | undefined {
  if (job.stateStep === undefined || !isSalaried(job)) return undefined;
  const whole = tables.stateMinimumOf(job, holder);
  if (whole === undefined) {
    const cause = `There is no state minimum schedule for ${printedSchoolYear(job.schoolYear)}.`;
    throw new Refusal(
      'NO_STATE_SCHEDULE',
      `${cause} Import state-minimums.csv with that year, or give the State Min Salary.`,
    );
  }
  const { contractDays, daysEmployed = '1' } = job;
  return contractDays === undefined ? whole : roundCents(exact(whole).times(contractDays).dividedBy(daysEmployed));
}
