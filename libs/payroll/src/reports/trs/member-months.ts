import { by, distinct, indexBy, type IsoMonth, sumOf } from '@pecan/kernel';
import { type Kind, type Line, sumOfKind, total, TRS_CHARGES, type TrsMonth, trsMonths } from '@pecan/postings';
import type { TrsRates } from '@pecan/rates';
import { holds, type Snapshot } from '@pecan/read-store';
import type { TrsStanding } from '@pecan/trs';
import { paychecks } from '../../paycheck';
import { payrolls } from '../../payroll';
import { headOf } from '../items';
import { type CheckHead, loadPayrolls, type PaySelection } from '../pay-history';

/** Lines of a TRS month, and the paycheck that they were posted with. */
export interface MonthPosting extends CheckHead {
  readonly lines: readonly Line[];
  readonly isSelected: boolean;
}

interface MonthCheck extends MonthPosting {
  readonly standing: TrsStanding;
  readonly rates?: TrsRates;
}

/** One member's whole TRS month, whichever of its pay dates were asked for. */
export interface MemberMonth {
  readonly employee: string;
  readonly month: IsoMonth;
  /** By position. */
  readonly held: readonly TrsMonth[];
  /** In the order of posting. The last one's standing and rates decided the charges. */
  readonly checks: readonly MonthCheck[];
  readonly trueUp?: MonthPosting;
}

/** Every member of each TRS month that the selected pay dates count in. */
export async function* memberMonths(snapshot: Snapshot, asked: PaySelection): AsyncGenerator<MemberMonth> {
  const selected = await loadPayrolls(snapshot, asked);
  const dates = new Set(selected.map((run) => run.payDate));
  for (const month of distinct(selected.map((run) => run.periods.trsMonth))) {
    const runs = indexBy(await snapshot.find(payrolls, { 'periods.trsMonth': month }), (run) => run.commit);
    const checks: MonthCheck[] = [];
    for (const payDate of distinct([...runs.values()].map((run) => run.payDate))) {
      for (const check of await snapshot.find(paychecks, { payDate, employee: asked.employee })) {
        if (check.periods.trsMonth !== month) continue;
        checks.push({
          ...headOf(check),
          lines: check.lines.filter((line) => line.position !== undefined),
          isSelected: dates.has(payDate) && holds(asked.frequency, check.frequency),
          standing: check.trs,
          rates: runs.get(check.calculatedIn)?.rates.trs,
        });
      }
    }
    const checksOf = Map.groupBy(checks.sort(by((check) => check.postedIn)), (check) => check.employee);
    const heldOf = Map.groupBy(
      await snapshot.find(trsMonths, { month, employee: asked.employee }),
      (row) => row.employee,
    );
    for (const employee of new Set([...checksOf.keys(), ...heldOf.keys()])) {
      const [held, own] = [heldOf.get(employee) ?? [], checksOf.get(employee) ?? []];
      yield { employee, month, held, checks: own, trueUp: trueUpOf(held, own) };
    }
  }
}

const CHARGES: ReadonlySet<Kind> = new Set(TRS_CHARGES);

/**
 * A void, a reissue or a move puts the month's charges right in a posting that is no paycheck. Those postings come to
 * what the month holds beyond its paychecks, and they go with its last correction.
 */
function trueUpOf(held: readonly TrsMonth[], checks: readonly MonthCheck[]): MonthPosting | undefined {
  const posted = checks.flatMap((check) => check.lines);
  // Someone who may not see all of the month's paychecks would take the hidden ones for a true-up.
  if (sumOfKind(posted, 'trsGross') !== sumOf(held, ({ totals }) => total(totals, 'trsGross'))) return undefined;
  const beyond: Line[] = posted.flatMap((line) => (CHARGES.has(line.kind) ? { ...line, amount: -line.amount } : []));
  for (const { position, byAccount = {} } of held) {
    for (const [account, totals] of Object.entries(byAccount))
      for (const kind of TRS_CHARGES) if (totals[kind]) beyond.push({ kind, amount: totals[kind], account, position });
  }
  const lines = [...Map.groupBy(beyond, ({ kind, account, position }) => [kind, account, position].join()).values()]
    .map((same) => same.reduce((sum, line) => ({ ...sum, amount: sum.amount + line.amount })))
    .filter((line) => line.amount !== 0);
  const last = checks.findLast(({ action }) => action !== 'Paycheck') ?? checks.at(-1);
  return last && lines.length > 0 ? { ...headOf(last), isSelected: last.isSelected, lines } : undefined;
}
