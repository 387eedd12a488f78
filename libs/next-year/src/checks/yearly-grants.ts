import { leaveAdjustments, leaveBalances } from '@pecan/leave';
import { payrolls } from '@pecan/payroll';
import { experience } from '@pecan/personnel';
import { planOptions } from '@pecan/plan';
import type { Snapshot } from '@pecan/read-store';
import { Lookup } from '@pecan/records';

/** The commit that started the plan for that year. */
export async function planStartedIn(snapshot: Snapshot, year: number): Promise<number | undefined> {
  return (await snapshot.history(planOptions, {})).findLast(({ document }) => document?.schoolYear === year)?.since;
}

/** Those who have no more years than when the plan was started. */
export async function loadExperienceUnchanged(snapshot: Snapshot, year: number): Promise<Set<string>> {
  const started = await planStartedIn(snapshot, year);
  if (started === undefined || started > snapshot.commit) return new Set();
  const before = await Lookup.load(snapshot.asOf(started), experience);
  const unchanged = (await snapshot.find(experience)).filter((now) => {
    const then = before.get(now.employee);
    return then && now.professional + now.nonProfessional <= then.professional + then.nonProfessional;
  });
  return new Set(unchanged.map(({ employee }) => employee));
}

/** Those who hold leave, and have had none for that year from a mass update or a payroll. */
export async function loadLeaveNotGiven(snapshot: Snapshot, schoolYear: number): Promise<Set<string>> {
  const runs = await snapshot.find(payrolls);
  if (runs.some(({ periods, increments }) => periods.schoolYear === schoolYear && increments?.length)) return new Set();
  const holders = await snapshot.sum(leaveBalances, { by: ['employee'], sum: [] });
  const given = (await snapshot.find(leaveAdjustments, { schoolYear })).filter(({ lines }) =>
    lines.some(({ kind }) => kind === 'leaveEarned'),
  );
  return new Set(holders.map(({ by }) => String(by[0]))).difference(new Set(given.map(({ employee }) => employee)));
}
