import { accrualPostings } from '@pecan/accruals';
import { type AccountCode, by, type IsoDate } from '@pecan/kernel';
import { loadChecks, type PaySelection, typeOf } from '@pecan/payroll';
import { type Line, type Totals, totalsOf } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import type { Source } from '@pecan/reporting';

/** What one posting, or the sum of several, put in one of an employee's accounts. */
export interface Movement {
  readonly employee: string;
  readonly account: AccountCode;
  readonly totals: Totals;
  readonly date?: IsoDate;
  readonly type?: string;
  readonly commit?: number;
  readonly from?: Source;
}

/** The account under which a line is wanted, if it is. `schoolYear` is that of its posting. */
export type AccountOf = (line: Line, schoolYear: number) => AccountCode | undefined;

/** From paychecks, and from the accruals that were posted outside a payroll. Oldest first. */
export async function loadMovements(
  snapshot: Snapshot,
  asked: PaySelection,
  accountOf: AccountOf,
): Promise<Movement[]> {
  const split = (head: Omit<Movement, 'account' | 'totals'>, lines: readonly Line[], schoolYear: number): Movement[] =>
    [...Map.groupBy(lines, (line) => accountOf(line, schoolYear))].flatMap(([account, own]) =>
      account ? { ...head, account, totals: totalsOf(own) } : [],
    );
  const paid = await loadChecks(snapshot, asked, (check) => {
    const { employee, payDate, frequency, adjNbr, postedIn: commit } = check;
    const from = { kind: 'paycheck', given: { payDate, frequency, employee, adjNbr } } as const;
    return split({ employee, date: payDate, type: typeOf(check), commit, from }, check.lines, check.periods.schoolYear);
  });
  const where = {
    employee: asked.employee,
    frequency: asked.frequency,
    date: { from: asked.fromPayDate, through: asked.toPayDate },
  };
  const posted = (await snapshot.find(accrualPostings, where)).map(
    ({ employee, date, cause, commit, lines, schoolYear }) =>
      split({ employee, date, type: cause, commit, from: { kind: 'posting', given: { commit } } }, lines, schoolYear),
  );
  return [...paid, ...posted].flat().sort(
    by(
      (row) => row.date ?? '',
      (row) => row.commit ?? 0,
    ),
  );
}

export function added(movements: readonly Pick<Movement, 'totals'>[]): Totals {
  const sums: Record<string, number> = {};
  for (const { totals } of movements)
    for (const [kind, amount] of Object.entries(totals)) sums[kind] = (sums[kind] ?? 0) + amount;
  return sums;
}

/** One for each employee and account. */
export function summedByAccount(movements: readonly Movement[]): Movement[] {
  return [...Map.groupBy(movements, ({ employee, account }) => employee + account).values()].flatMap((own) =>
    own.slice(0, 1).map(({ employee, account }) => ({ employee, account, totals: added(own) })),
  );
}
