import { distinct, present } from '@pecan/kernel';
import { lastOfTheirLine, loadEarningsAgain, type Paycheck, paychecks, type Payroll } from '@pecan/payroll';
import type { Snapshot } from '@pecan/read-store';
import { BY_RATE, History } from './history';
import { Terms } from './terms';

/** The payrolls that are to be made up, and the terms to do it by. */
export interface Past {
  readonly snapshot: Snapshot;
  readonly runs: readonly Payroll[];
  readonly years: readonly number[];
  readonly now: Terms;
}

const byPayDate = (runs: readonly Payroll[]): Payroll[][] => [...Map.groupBy(runs, (run) => run.payDate).values()];

/** Those whose rates some payroll had otherwise. Comparing records spares reading everyone's paychecks. */
export async function loadChanged({ snapshot, runs, years, now }: Past, named?: readonly string[]): Promise<string[]> {
  const changed = new Set<string>();
  for (const ofDate of Map.groupBy(runs, (run) => `${run.payDate} ${run.frequency}`).values()) {
    for (const [at, { payDate, frequency, commit, endDate }] of ofDate.entries()) {
      // A pay date's later runs are corrections, each for a few people.
      const where = { payDate, frequency, calculatedIn: commit, employee: named };
      const employee = at === 0 ? named : distinct((await snapshot.find(paychecks, where)).map((one) => one.employee));
      if (employee?.length === 0) continue;
      const then = await Terms.load(snapshot.asOf(commit - 1), years, employee);
      for (const job of then.jobs)
        if (!changed.has(job.employee) && now.differsFrom(then, job, endDate)) changed.add(job.employee);
      for (const { schoolYear, employee: holder, code, annualAmount } of then.duties)
        if ((now.duty(schoolYear, holder, code)?.annualAmount ?? annualAmount) !== annualAmount) changed.add(holder);
    }
  }
  return [...changed];
}

/** A pay date at a time, so that only what is kept of each paycheck stays in memory. Void checks count for nothing. */
export async function loadHistories(past: Past, employee: readonly string[]): Promise<Map<string, History>> {
  const histories = new Map(employee.map((one) => [one, new History(past.now)]));
  for (const runs of employee.length > 0 ? byPayDate(past.runs) : []) {
    const all = await past.snapshot.find(paychecks, { payDate: runs[0]?.payDate, employee });
    const standing = [...Map.groupBy(all, (check) => check.employee).values()].flatMap((own) =>
      lastOfTheirLine(own, 'standing'),
    );
    const byRun = Map.groupBy(standing, (check) => check.calculatedIn);
    for (const run of runs) await addRun(past, run, byRun.get(run.commit) ?? [], histories);
  }
  return histories;
}

async function addRun(
  { snapshot, years, now }: Past,
  run: Payroll,
  checks: readonly Paycheck[],
  histories: ReadonlyMap<string, History>,
): Promise<void> {
  if (checks.length === 0) return;
  const historyOf = ({ employee }: Paycheck): History => present(histories.get(employee), 'a history');
  const then = await Terms.load(
    snapshot.asOf(run.commit - 1),
    years,
    checks.map((check) => check.employee),
  );
  for (const check of checks) historyOf(check).addInstalments(check, then, run.endDate);
  const byRate = checks.filter(({ lines }) => lines.some(({ kind }) => kind in BY_RATE));
  if (byRate.length === 0) return;
  const again = await loadEarningsAgain(snapshot, run, byRate, (from, { endDate }) => now.laidOver(from, endDate));
  for (const check of byRate) historyOf(check).addEarnings(check, again(check));
}
