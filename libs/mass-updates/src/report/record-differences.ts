import { capitalised, indexBy, present, printedAccount, printedMoney, printedPercent } from '@pecan/kernel';
import { contractsToDate, deductionsToDate, total, type Totals } from '@pecan/postings';
import { keyText, type Snapshot } from '@pecan/read-store';
import { cellText, changedFields, storyOf, type Table } from '@pecan/records';
import * as staff from '@pecan/staff';
import { type Change, type Comparison, type Difference, type Pair, paired, presence } from './difference';

export type Owned = object & { readonly employee: string };

const storedChanges = <R extends object>(table: Table<R>, { record, before, after }: Pair<R>): Change[] =>
  storyOf(table, record, before, after).changes.map(({ label, before: from, after: to }) => ({
    column: label,
    from,
    to,
  }));

/** A job that is given a new code is removed and added. The clerk sees one job, whose code changed. */
function joinRecoded<R extends Owned>(pairs: readonly Pair<R>[]): Pair<R>[] {
  return [...Map.groupBy(pairs, ({ record }) => record.employee).values()].flatMap((own) => {
    const [gone, come] = [own.find(({ after }) => !after), own.find(({ before }) => !before)];
    if (!gone || !come) return own;
    return [...own.filter((pair) => pair !== gone && pair !== come), { ...come, before: gone.before }];
  });
}

async function compared<R extends Owned>(
  table: Table<R>,
  { before, after, employee }: Comparison,
  read = (snapshot: Snapshot): Promise<R[]> => snapshot.find(table, { employee }),
): Promise<Pair<R>[]> {
  return paired(await read(before), await read(after), (record) => keyText(table.keyOf(record))).filter(
    (pair) => !pair.before || !pair.after || changedFields(pair.before, pair.after).length > 0,
  );
}

/** The heading has the school year, and the row the employee. */
function listed<R extends Owned>(
  table: Table<R>,
  pairs: Pair<R>[],
  changesOf: (pair: Pair<R>) => Change[],
): Difference[] {
  const named = table.key.filter((field) => field !== 'employee' && field !== 'schoolYear');
  return pairs.flatMap((pair) => {
    const cells = pair.record as Record<string, unknown>;
    const key = named.map((field) => cellText(present(table.columns[field], field), cells[field]));
    const about = { employee: pair.record.employee, record: [capitalised(table.noun), ...key].join(' ') };
    return [...presence(pair), ...changesOf(pair)].map((change) => ({ ...about, ...change }));
  });
}

/** What a clerk reads off a contract, none of which is stored as it is read. */
function standingOf(job: staff.Job | undefined, paid: Totals | undefined): Record<string, string | undefined> {
  if (!job || !staff.isSalaried(job)) return {};
  const { payRate, dailyRate, remainingPayments } = staff.contractOf(job, paid);
  return {
    'Pay Rate': printedMoney(payRate),
    'Daily Rate': dailyRate,
    'Remaining Payments': String(remainingPayments),
    'WC Remaining Payments': job.workersComp && String(staff.workersCompLeft(job, remainingPayments)),
  };
}

/** The stored columns from which those follow. */
const WORKINGS = ['payRate', 'openingPayments', 'addedPayments'] as const;

async function ofJobs(comparison: Comparison): Promise<Difference[]> {
  const { update, after: now, employee } = comparison;
  const posted = update.plan ? [] : await now.find(contractsToDate, { year: update.schoolYear, employee });
  const toDate = indexBy(posted, (row) => keyText([row.employee, row.job]));
  const hidden = WORKINGS.map((field) => staff.jobs.columns[field]?.label);
  return listed(staff.jobs, joinRecoded(await compared(staff.jobs, comparison)), (pair) => {
    const { record, before, after } = pair;
    const paid = toDate.get(keyText([record.employee, record.job]))?.totals;
    const [was, is] = [standingOf(before, paid), standingOf(after, paid)];
    return [
      { column: 'Job Code', from: before?.job, to: after?.job },
      ...storedChanges(staff.jobs, pair).filter(({ column }) => !hidden.includes(column)),
      ...Object.keys(is).map((column) => ({ column, from: was[column], to: is[column] })),
    ].filter(({ from, to }) => from !== to);
  });
}

const sharesIn = (distribution?: staff.Distribution): string[] =>
  distribution?.rows.map(({ account, share }) => `${printedAccount(account)} ${printedPercent(share)}`) ?? [];

/** A row for each account that changed, and none for those that stay. */
async function ofDistributions(comparison: Comparison): Promise<Difference[]> {
  const pairs = joinRecoded(await compared(staff.distributions, comparison));
  return listed(staff.distributions, pairs, ({ before, after }) => {
    const [was, is] = [sharesIn(before), sharesIn(after)];
    const [gone, come] = [was.filter((share) => !is.includes(share)), is.filter((share) => !was.includes(share))];
    const length = Math.max(gone.length, come.length);
    return Array.from({ length }, (_, at) => ({
      column: length > 1 ? `Account ${at + 1}` : 'Account',
      from: gone[at],
      to: come[at],
    }));
  });
}

/** Remaining Payments is shown as what is left, and not as the count that was entered. */
async function ofDeductions(comparison: Comparison): Promise<Difference[]> {
  const { update, employee } = comparison;
  const read = async (snapshot: Snapshot): Promise<staff.Deduction[]> => {
    const posted = update.plan ? [] : await snapshot.find(deductionsToDate, { employee });
    const toDate = indexBy(posted, (row) => keyText([row.employee, row.code]));
    return (await snapshot.find(staff.deductions, { employee })).map((row) => {
      const taken = total(toDate.get(keyText([row.employee, row.code]))?.totals, 'deductionPayments');
      return row.payments === staff.OPEN_ENDED ? row : { ...row, payments: Math.max(0, row.payments - taken) };
    });
  };
  const pairs = await compared(staff.deductions, comparison, read);
  return listed(staff.deductions, pairs, (pair) => storedChanges(staff.deductions, pair));
}

export async function recordDifferences(table: Table<Owned>, comparison: Comparison): Promise<Difference[]> {
  if (table === staff.jobs) return ofJobs(comparison);
  if (table === staff.distributions) return ofDistributions(comparison);
  if (table === staff.deductions) return ofDeductions(comparison);
  return listed(table, await compared(table, comparison), (pair) => storedChanges(table, pair));
}
