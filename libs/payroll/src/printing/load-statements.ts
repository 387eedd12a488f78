import { type Cents, distinct, type IsoDate } from '@pecan/kernel';

import { calendarYtd, type Totals } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { lastOfTheirLine, type Paycheck, paychecks } from '../paycheck';
import { type Payroll, payrolls } from '../payroll';
import { type CheckRow, checkRow, loadPayrolls } from '../reports/pay-history';
import { checkDateOf, dayOf } from './check-date';
import { loadPayeeAddresses } from './payee-address';
import { loadStatementLeave, type StatementLeave } from './statement-leave';
import { addByCode, type StatementLine, type StatementLines, StatementWording } from './statement-lines';
import { type Worked, workedFor } from './units';

/** A paycheck that is to be printed. */
export interface Printable {
  readonly employee: string;
  readonly check: Paycheck;
  /** The run that it was calculated in, if it was calculated. */
  readonly payroll?: Payroll;
  readonly isVoid: boolean;
}

/** A paycheck with the year's figures and the leave as they stood once it was posted. */
export interface Statement extends CheckRow, Omit<Printable, 'check'>, Pick<Paycheck, 'name' | 'deposits'> {
  readonly address: readonly string[];
  /** What the check bears. */
  readonly date: IsoDate;
  readonly ytd: Totals;
  readonly lines: Omit<StatementLines, 'earnings'> & { readonly earnings: readonly (StatementLine & Worked)[] };
  readonly leave: readonly StatementLeave[];
}

/** The paychecks that are wanted, without the entries that void some of them. */
export async function loadPrintable(
  snapshot: Snapshot,
  asked: Parameters<typeof loadPayrolls>[1],
  isWanted: (item: Printable) => boolean,
): Promise<Printable[]> {
  const found: Printable[] = [];
  for (const [payDate, runs] of Map.groupBy(await loadPayrolls(snapshot, asked), (run) => run.payDate)) {
    const checks = await snapshot.find(paychecks, { payDate, frequency: asked.frequency, employee: asked.employee });
    for (const [employee, history] of Map.groupBy(checks, (check) => check.employee)) {
      const standing = lastOfTheirLine(history, 'standing');
      for (const check of history.filter(({ action }) => action !== 'Void')) {
        const payroll = runs.find((run) => run.commit === check.calculatedIn && run.frequency === check.frequency);
        const item = { employee, check, payroll, isVoid: !standing.includes(check) };
        if (isWanted(item)) found.push(item);
      }
    }
  }
  return found;
}

const employeesOf = (items: readonly Printable[]): string[] => distinct(items.map((item) => item.employee));

/** In the order given. */
export async function loadStatements<T extends Printable>(
  snapshot: Snapshot,
  items: readonly T[],
): Promise<(Statement & Omit<T, 'check'>)[]> {
  const wording = await StatementWording.load(snapshot);
  const addressOf = await loadPayeeAddresses(snapshot, employeesOf(items));

  const byCode = await yearsByCode(snapshot, items);
  const made = new Map<T, Statement & Omit<T, 'check'>>();
  for (const [commit, posted] of Map.groupBy(items, (item) => item.check.postedIn)) {
    const then = snapshot.asOf(commit);
    const years = await then.getEach(
      calendarYtd,
      posted.map(({ check }) => [check.periods.calendarYear, check.employee]),
    );
    const madeOn = await dayOf(snapshot, commit);
    const leaveOf = await loadStatementLeave(then, employeesOf(posted));
    posted.forEach((item, at) => {
      const { check, ...rest } = item;
      const [row, ytd] = [checkRow(check), years[at]?.totals ?? {}];
      const current = { totals: row.totals, byCode: addByCode(new Map(), check) };
      const lines = wording.linesOf(current, { totals: ytd, byCode: byCode.get(item) ?? new Map() });
      const earnings = lines.earnings.map((line) => ({ ...line, ...workedFor(line, check) }));
      const [leave, date] = [leaveOf(check), checkDateOf(check, madeOn)];
      const payee = { name: check.name, deposits: check.deposits, address: addressOf(check), date };
      const { payroll, isVoid } = item;
      made.set(item, { ...rest, ...row, ...payee, payroll, isVoid, ytd, lines: { ...lines, earnings }, leave });
    });
  }
  return items.flatMap((item) => made.get(item) ?? []);
}

/** For each paycheck, the sums by job and code of all in its year that were posted no later. It reads a pay date at a time. */
async function yearsByCode(
  snapshot: Snapshot,
  items: readonly Printable[],
): Promise<Map<Printable, Map<string, Cents>>> {
  const sums = new Map(items.map((item) => [item, new Map<string, Cents>()]));
  const runs = await snapshot.find(payrolls);
  for (const [year, own] of Map.groupBy(sums, ([{ check }]) => check.periods.calendarYear)) {
    const byEmployee = Map.groupBy(own, ([item]) => item.employee);
    const last = own.reduce((most, [{ check }]) => Math.max(most, check.postedIn), 0);
    const earlier = runs.filter((run) => run.periods.calendarYear === year && run.commit <= last);
    for (const payDate of distinct(earlier.map((run) => run.payDate))) {
      for (const other of await snapshot.find(paychecks, { payDate, employee: [...byEmployee.keys()] })) {
        for (const [{ check }, sum] of byEmployee.get(other.employee) ?? []) {
          if (other.postedIn <= check.postedIn) addByCode(sum, other);
        }
      }
    }
  }
  return sums;
}
