import { accounts } from '@pecan/district';
import { type AccountCode, indexBy, printedAccount } from '@pecan/kernel';
import { plannedOf } from '@pecan/plan';
import { contractsToDate, total, type Totals } from '@pecan/postings';
import { keyText } from '@pecan/read-store';
import type { Table } from '@pecan/records';
import { type Employee, type Job, jobs } from '@pecan/staff';
import type { Changes } from '../changes';
import type { Scope } from '../mass-update';

/** The year's records by employee. An update of the plan leaves alone what has been moved out of it. */
export async function recordsOf<R extends { readonly employee: string }>(
  table: Table<R>,
  scope: Scope,
): Promise<Map<string, R[]>> {
  const { current, plan, schoolYear, employee } = scope;
  return Map.groupBy(
    await current.find(plan ? plannedOf(table) : table, { schoolYear, employee }),
    (row) => row.employee,
  );
}

export interface HeldJob {
  readonly person: Employee;
  readonly job: Job;
  readonly paid?: Totals;
}

/** Each selected job, with what has been posted on it. */
export async function heldJobs(scope: Scope): Promise<HeldJob[]> {
  const { current, schoolYear: year, employee, members } = scope;
  const planned = scope.plan ? await recordsOf(jobs, scope) : undefined;
  const posted = scope.plan ? [] : await current.find(contractsToDate, { year, employee });
  const toDate = indexBy(posted, (row) => keyText([row.employee, row.job]));
  return members.flatMap(({ person, jobs: own }) =>
    own
      .filter(({ job }) => !planned || planned.get(person.employee)?.some((other) => other.job === job))
      .map((job) => ({ person, job, paid: toDate.get(keyText([job.employee, job.job]))?.totals })),
  );
}

/** It has been paid on, by Pecan or before it, or has days at an earlier salary. */
export function hasBegun({ job, paid }: HeldJob): boolean {
  const isPaid = total(paid, 'payments') !== 0 || total(paid, 'standardGross') !== 0;
  return isPaid || job.openingBalance !== undefined || job.earlierEarnings !== undefined;
}

/** Refuses an account that could not be charged, under the employee's name. */
export async function loadAccountCheck(
  { snapshot, plan }: Scope,
  changes: Changes,
): Promise<(person: Employee, of: string, account: AccountCode) => void> {
  const chart = indexBy(await snapshot.find(accounts), (row) => row.account);
  const file = `${(plan ? plannedOf(accounts) : accounts).name}.csv`;
  return (person, of, account) => {
    const found = chart.get(account);
    if (found?.active) return;
    const cause = `${of} would be charged to ${printedAccount(account)}`;
    if (found) changes.refuse(person, 'ACCOUNT_INACTIVE', `${cause}, which is inactive. Make it active in ${file}.`);
    else changes.refuse(person, 'UNKNOWN_ACCOUNT', `${cause}, which is not in the chart. Add it to ${file}.`);
  };
}
