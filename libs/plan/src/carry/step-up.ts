import type { SalaryTables } from '@pecan/employment';
import { type Notice, warning } from '@pecan/kernel';
import type { Job } from '@pecan/staff';
import { earnedAYear } from '../creditable-year';
import type { Working } from './whole-year';

const TOP_STATE_STEP = 20;

export interface Stepping {
  readonly payStep: boolean;
  readonly stateStep: boolean;
  readonly tables: SalaryTables;
  readonly notices: Notice[];
}

/** Next year's job, a step above this year's, so that a second run raises nobody twice. The top step holds. */
export function steppedUp(next: Job, working: Working, { payStep, stateStep, tables, notices }: Stepping): Job {
  const { person, job: now } = working;
  if ((now.step ?? now.stateStep) === undefined) return next;
  if (!earnedAYear(now, person)) {
    const cause = `Job ${now.job} has not earned a year of service, and keeps its steps.`;
    notices.push(warning('NO_CREDITABLE_YEAR', cause, now.employee));
    return next;
  }
  const isSameGrade = next.grade === now.grade && next.schedule === now.schedule;
  const above = { ...next, step: Math.max(next.step ?? 0, (now.step ?? 0) + 1) };
  const job = payStep && isSameGrade && now.step !== undefined && tables.payOf(above, person) ? above : next;
  if (!stateStep || now.stateStep === undefined || now.stateStep >= TOP_STATE_STEP) return job;
  return { ...job, stateStep: Math.max(next.stateStep ?? 0, now.stateStep + 1) };
}
