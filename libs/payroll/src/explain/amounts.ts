import { sumOf } from '@pecan/kernel';
import { masked } from '@pecan/ledger';
import { COUNTS, EARNINGS, type Kind, type Line, negated, UNITS, WITHHELD } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import type { Paycheck } from '../paycheck';
import { type AmountKind, ENTRIES } from './amount-kinds';
import type { PaycheckAmount } from './explanation';

/** An amount of a paycheck, and the lines that add up to it. */
export interface Amount extends PaycheckAmount {
  readonly kind: AmountKind;
  /** Its job, its code, or which deposit it is. Blank for a kind that a paycheck has once. */
  readonly code: string;
  readonly lines: readonly Line[];
}

export const idOf = (kind: AmountKind, code = ''): string => (code ? `${kind}.${code}` : kind);

export function isAmong<K extends string>(kinds: readonly K[], kind: string): kind is K {
  return (kinds as readonly string[]).includes(kind);
}

const TOTALS: Partial<Record<AmountKind, readonly Kind[]>> = {
  gross: EARNINGS,
  withheld: WITHHELD,
  medicare: ['medicare', 'additionalMedicare'],
};

function amountsOfKind(check: Paycheck, kind: AmountKind): Amount[] {
  const [label, codes] = ENTRIES[kind];
  const unit = isAmong(UNITS, kind) ? 'units' : isAmong(COUNTS, kind) ? 'count' : 'money';
  const made = (code: string, lines: readonly Line[]): Amount => {
    return { id: idOf(kind, code), label, amount: sumOf(lines, (line) => line.amount), unit, kind, code, lines };
  };
  if (kind === 'deposit') {
    return (check.deposits ?? []).map(({ type, number, cents }, at) => ({
      ...made(String(at + 1), []),
      label: `${label} to ${type.toLowerCase()} ${masked(number)}`,
      amount: cents,
    }));
  }
  const lines = check.lines
    .filter((line) => isAmong(TOTALS[kind] ?? [kind], line.kind))
    .flatMap((line) => (kind === 'gross' && line.kind === 'dock' ? negated([line]) : line));
  if (codes) return [...Map.groupBy(lines, (line) => line[codes.field] ?? '')].map(([code, own]) => made(code, own));
  // Why no tax was withheld from wages is as common a question as why some was.
  const isAsked =
    kind === 'gross' ||
    kind === 'net' ||
    (kind === 'incomeTax' && check.lines.some((line) => line.kind === 'fitWages'));
  return lines.length > 0 || isAsked ? [made('', lines)] : [];
}

/** In the order of their sections. The labels lack their codes. */
export function amountsOf(check: Paycheck): Amount[] {
  return (Object.keys(ENTRIES) as AmountKind[]).flatMap((kind) => amountsOfKind(check, kind));
}

/** The amounts, with each code described as it was when the paycheck was calculated. */
export async function describedAmounts(snapshot: Snapshot, check: Paycheck): Promise<Amount[]> {
  const then = snapshot.asOf(check.calculatedIn - 1);
  const amounts = amountsOf(check);
  for (const [codes, coded] of Map.groupBy(amounts, ({ kind }) => ENTRIES[kind][1])) {
    if (!codes) continue;
    const records = await then.getEach(
      codes.table,
      coded.map(({ code }) => [code]),
    );
    coded.forEach((amount, at) => {
      const name = `${amount.code} ${records[at]?.description ?? ''}`.trim();
      if (name) amount.label = amount.kind === 'deduction' ? name : `${amount.label}: ${name}`;
    });
  }
  return amounts;
}

export function published({ id, label, amount, unit }: Amount): PaycheckAmount {
  return { id, label, amount, unit };
}
