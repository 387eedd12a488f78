import { loadDistrict } from '@pecan/district';
import { exact, type Thousandths } from '@pecan/kernel';
import {
  inUnit,
  leaveAdjustments,
  leaveBalances,
  type LeaveEntry,
  leaveLeft,
  loadLeaveTypes,
  roundUnits,
  unitOf,
} from '@pecan/leave';
import { payrolls } from '@pecan/payroll';
import { type CodeToDate, leaveToDate, negated, total, totalsOf } from '@pecan/postings';
import { keyText, type Snapshot } from '@pecan/read-store';

/** One leave type of one employee, over one school year. */
export interface YearOfLeave {
  readonly opening: Thousandths;
  readonly used: Thousandths;
  readonly closing: Thousandths;
}

export type LeaveOf = (employee: string, code: string) => YearOfLeave | undefined;

/** By employee and type, the commit before the first zeroing for that year, where it came before its first payroll. */
function earlyZeroings(year: number, then: Snapshot, entries: readonly LeaveEntry[]): Map<string, number> {
  const ends = new Map<string, number>();
  for (const { employee, commit, schoolYear, lines } of entries)
    for (const { kind, code = '' } of schoolYear === year && commit <= then.commit ? lines : []) {
      const key = keyText([employee, code]);
      if (kind.startsWith('cleared') && !ends.has(key)) ends.set(key, commit - 1);
    }
  return ends;
}

/**
 * A July or August group's year of leave begins when it is zeroed. A mass update counts in the year that it names,
 * on whichever side of the beginning it was made.
 */
async function totalsBefore(
  year: number,
  then: Snapshot,
  entries: readonly LeaveEntry[],
  employee?: readonly string[],
): Promise<CodeToDate[]> {
  const ends = earlyZeroings(year, then, entries);
  const endOf = (key: string): number => ends.get(key) ?? then.commit;
  const tallies = new Map<string, CodeToDate>();
  for (const commit of new Set([then.commit, ...ends.values()]))
    for (const row of await then.asOf(commit).find(leaveToDate, { employee })) {
      const key = keyText(leaveToDate.keyOf(row));
      if (endOf(key) === commit) tallies.set(key, row);
    }
  for (const { employee: number, commit, schoolYear, lines } of entries)
    for (const line of lines) {
      const code = line.code ?? '';
      const key = keyText([number, code]);
      const isCounted = commit <= endOf(key);
      if (schoolYear === undefined || isCounted === schoolYear < year) continue;
      const totals = totalsOf(isCounted ? negated([line]) : [line], tallies.get(key)?.totals);
      tallies.set(key, { employee: number, code, totals });
    }
  return [...tallies.values()];
}

/** Leave is one running total, so a year's part is what moved between its first payroll and the next year's first. */
export async function loadYearOfLeave(
  snapshot: Snapshot,
  schoolYear: number,
  employee?: readonly string[],
): Promise<LeaveOf> {
  const posted = await snapshot.find(payrolls);
  const before = (year: number): Snapshot => {
    const commits = posted.filter(({ periods }) => periods.schoolYear >= year).map(({ commit }) => commit - 1);
    return snapshot.asOf(Math.min(snapshot.commit, ...commits));
  };
  const byEmployee = <T extends { employee: string }>(rows: T[]): Map<string, T[]> =>
    Map.groupBy(rows, (row) => row.employee);
  const [start, end] = [before(schoolYear), before(schoolYear + 1)];
  const balances = byEmployee(await end.find(leaveBalances, { employee }));
  const entries = await snapshot.find(leaveAdjustments, { employee });
  const atStart = byEmployee(await totalsBefore(schoolYear, start, entries, employee));
  const atEnd = byEmployee(await totalsBefore(schoolYear + 1, end, entries, employee));

  const known = await loadLeaveTypes(snapshot);
  const { hoursPerDay } = await loadDistrict(snapshot);

  return (number, code) => {
    // A service record is in days, however the leave is kept.
    const inDays = (units: Thousandths): Thousandths =>
      roundUnits(inUnit(exact(units), unitOf(known.get(code)), 'Days', () => exact(hoursPerDay)));
    const [first = [], last = []] = [atStart.get(number), atEnd.get(number)];
    const left = (toDate: CodeToDate[]): Thousandths | undefined =>
      leaveLeft(balances.get(number) ?? [], toDate).get(code);
    const used = (toDate: CodeToDate[]): Thousandths =>
      total(toDate.find((row) => row.code === code)?.totals, 'leaveUsed');
    const closing = left(last);
    return closing === undefined
      ? undefined
      : { opening: inDays(left(first) ?? 0), used: inDays(used(last) - used(first)), closing: inDays(closing) };
  };
}
