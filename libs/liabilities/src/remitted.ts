import { deductionCodes } from '@pecan/district';
import { by, type Cents, indexBy, type IsoDate } from '@pecan/kernel';
import { paychecks } from '@pecan/payroll';
import type { Snapshot } from '@pecan/read-store';
import { type Deduction, deductions, plainLetters } from '@pecan/staff';
import { dueSubject, isOwedToVendor, sharesOf } from './dues';
import type { VendorCheck } from './load-checks';

/** What one check pays for one employee, under one code and for one pay date. */
export interface Remitted {
  readonly check: VendorCheck;
  readonly code: string;
  readonly description: string;
  readonly employee: string;
  readonly name: string;
  readonly payDate: IsoDate;
  /** The commit of the first paycheck in it. */
  readonly postedIn: number;
  readonly caseNumber?: string;
  readonly withheld: Cents;
  readonly contributed: Cents;
}

/** Goes back to the paychecks, a payroll at a time. An employee's void and reissue in one check come to one row. */
export async function loadRemitted(snapshot: Snapshot, checks: readonly VendorCheck[]): Promise<Remitted[]> {
  const codes = indexBy(await snapshot.find(deductionCodes), (row) => row.code);
  const paidBy = new Map(checks.flatMap((check) => check.dues.map((due) => [dueSubject(due), check])));
  const dues = checks.flatMap((check) => check.dues);
  const rows = new Map<string, Remitted>();
  for (const { payDate, frequency } of indexBy(dues, (due) => `${due.payDate} ${due.frequency}`).values()) {
    for (const { employee, name, postedIn, lines } of await snapshot.find(paychecks, { payDate, frequency })) {
      for (const line of lines.filter(isOwedToVendor)) {
        const { code = '' } = line;
        const check = paidBy.get(dueSubject({ postedIn, frequency, payDate, code }));
        if (!check) continue;
        const key = [check.stock, check.number, code, employee, payDate].join();
        const about = {
          check,
          code,
          description: codes.get(code)?.description ?? '',
          employee,
          name,
          payDate,
          postedIn,
        };
        const row = rows.get(key) ?? { ...about, withheld: 0, contributed: 0 };
        const { withheld, contributed } = sharesOf(line);
        rows.set(key, { ...row, withheld: row.withheld + withheld, contributed: row.contributed + contributed });
      }
    }
  }
  const paid = [...rows.values()].filter((row) => row.withheld !== 0 || row.contributed !== 0);
  const cases = await caseNumbersOf(
    snapshot,
    paid.filter(({ code }) => codes.get(code)?.garnishment),
  );
  const places = new Map(checks.map((check, at) => [check, at]));
  return paid
    .map((row) => ({
      ...row,
      caseNumber: cases.get(row),
      order: [row.code, plainLetters(row.name), row.employee, row.payDate].join('\t'),
    }))
    .sort(
      by(
        (row) => places.get(row.check) ?? 0,
        (row) => row.order,
      ),
    );
}

const isSameOrder = (then: Deduction, now: Deduction): boolean =>
  then.beginDate === now.beginDate && then.orderDate === now.orderDate;

/** Today's, so that a mistyped one can be put right. An order that has since been removed or replaced keeps its own. */
async function caseNumbersOf(
  snapshot: Snapshot,
  rows: readonly Remitted[],
): Promise<Map<Remitted, string | undefined>> {
  const cases = new Map<Remitted, string | undefined>();
  for (const [commit, own] of Map.groupBy(rows, (row) => row.postedIn)) {
    const keys = own.map(({ employee, code }) => [employee, code]);
    const [before, after] = [
      await snapshot.asOf(commit).getEach(deductions, keys),
      await snapshot.getEach(deductions, keys),
    ];
    own.forEach((row, at) => {
      const [then, now] = [before[at], after[at]];
      cases.set(row, (then && !(now && isSameOrder(then, now)) ? then : now)?.caseNumber);
    });
  }
  return cases;
}
