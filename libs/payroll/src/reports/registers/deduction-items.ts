import { deductionCodes } from '@pecan/district';
import { by, indexBy, negate, sumOf } from '@pecan/kernel';
import { type Kind, type Line, sumOfKind } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { deductions } from '@pecan/staff';
import { refuseUnknown } from '../arrangement';
import { calculationsOf, headOf, type Item } from '../items';
import type { PaySelection } from '../pay-history';

export type DeductionFigure = 'deducted' | 'refunded' | 'inIncomeTax' | 'district' | 'arrears';

/** A deduction on a paycheck. Dependent care past the limit is a second one. */
export interface DeductionLine extends Item<DeductionFigure> {
  readonly code: string;
  readonly description?: string;
  readonly type?: string;
  readonly cafeteria: boolean;
  readonly overLimit: boolean;
  /** Whether its payroll asked for SSNs on the register. */
  readonly printsSsn: boolean;
}

const KINDS: ReadonlySet<Kind> = new Set(['deduction', 'incomeTax', 'employerContribution', 'arrears']);

function figuresOf(lines: readonly Line[], isVoid: boolean): Record<DeductionFigure, number> {
  const own = lines.filter(({ kind }) => kind === 'deduction' || kind === 'incomeTax');
  // A void turns every sign, and the void of a deduction is no refund.
  const isRefund = ({ amount }: Line): boolean => amount < 0 !== isVoid;
  return {
    deducted: sumOf(own, (line) => (isRefund(line) ? 0 : line.amount)),
    refunded: negate(sumOf(own, (line) => (isRefund(line) ? line.amount : 0))),
    inIncomeTax: sumOfKind(lines, 'incomeTax'),
    district: sumOfKind(lines, 'employerContribution'),
    arrears: sumOfKind(lines, 'arrears'),
  };
}

export async function* deductionLines(
  snapshot: Snapshot,
  asked: PaySelection & { readonly deductionCode?: readonly string[] },
): AsyncGenerator<DeductionLine> {
  const known = indexBy(await snapshot.find(deductionCodes), (row) => row.code);
  await refuseUnknown(snapshot, deductionCodes, asked.deductionCode);
  const isWanted = ({ kind, code }: Line): boolean =>
    KINDS.has(kind) && code !== undefined && (asked.deductionCode?.includes(code) ?? true);

  for await (const { payroll, checks, employee, records } of calculationsOf(snapshot, asked)) {
    const held = await records.find(deductions, { employee });
    const flagged = new Set(held.flatMap((row) => (row.cafeteria ? row.employee + row.code : [])));
    for (const check of checks) {
      const parts = Map.groupBy(
        check.lines.filter(isWanted),
        ({ code = '', overLimit }) => code + (overLimit ? '+' : ''),
      );
      for (const [, lines] of [...parts].sort(by(([key]) => key))) {
        const { code = '', overLimit = false, type = known.get(code)?.type } = lines[0] ?? {};
        yield {
          ...headOf(check),
          ...{ code, type, overLimit, description: known.get(code)?.description },
          cafeteria: !overLimit && flagged.has(check.employee + code),
          printsSsn: payroll?.printing.printSsn === true,
          totals: figuresOf(lines, check.action === 'Void'),
        };
      }
    }
  }
}
