import type { Deduction, Distribution, EarlierValues, Employee, ExtraDuty, Job } from '@pecan/staff';
import type { Opening } from './running-totals';
import type { Schedule } from './schedule';
import type { Summer } from './summer';

/** What is paid for one school year. */
export interface Terms {
  readonly jobs: readonly Job[];
  readonly duties: readonly ExtraDuty[];
  readonly deductions: readonly Deduction[];
}

/** All that one employee's year is forecast from. */
export interface Prospect {
  readonly person: Employee;
  readonly isVacancy?: boolean;
  readonly schoolYear: number;
  readonly terms: Terms;
  /** What is left of the year before is paid first, since yearly limits and the unemployment base go by the calendar. */
  readonly lastYear: Terms;
  readonly distributions: readonly Distribution[];
  readonly summer: Summer;
  readonly earlier: EarlierValues;
  readonly opening: Opening;
  readonly schedule: Schedule;
}

/** A change that is only supposed. It is laid over each record as that stands on each pay date. */
export interface Supposing {
  readonly job?: (job: Job, person: Employee) => Job;
  readonly person?: (person: Employee) => Employee;
  readonly duties?: readonly ExtraDuty[];
  readonly deductions?: readonly Deduction[];
  /** Hours, or a substitute's days, on each paycheck of this job. */
  readonly units?: { readonly job: string; readonly each: number };
}
