import { by, type Cents, type IsoDate, sumOf, type Thousandths } from '@pecan/kernel';
import type { CodeToDate, Line, Posting } from '@pecan/postings';
import { defineCollection, type Key } from '@pecan/read-store';

/** One way in which some of an absence was met: from a balance, by a dock, or not at all. Its figures are signed. */
export interface AbsencePart extends Pick<Line, 'reason' | 'job' | 'withBalance' | 'tier' | 'dockRate' | 'dockYear'> {
  readonly kind: 'leaveUsed' | 'leaveDocked' | 'leaveUncovered';
  readonly code: string;
  readonly amount: Thousandths;
  readonly covers: Thousandths;
  readonly dockCents: Cents;
}

export interface AbsenceKey {
  readonly employee: string;
  readonly leaveDate: IsoDate;
  readonly asked: string;
}

/** What stands of an absence, after its voids and refunds. */
export interface Absence extends AbsenceKey {
  readonly parts: readonly AbsencePart[];
}

export interface AbsenceEntry extends AbsenceKey {
  readonly part: AbsencePart;
  readonly givenBack: boolean;
}

export interface TierToDate extends CodeToDate {
  readonly year: number;
  /** Zero for a type that had no tiers. */
  readonly tier: number;
}

export const absences = defineCollection<Absence>('absences', ['employee', 'leaveDate', 'asked']);
export const tiersToDate = defineCollection<TierToDate>('tiers-to-date', ['year', 'employee', 'code', 'tier']);
/** So that an increment, which outlives a void, is given once for a pay date. */
export const incrementsGiven = defineCollection<CodeToDate & { readonly payDate: IsoDate }>('increments-given', [
  'payDate',
  'employee',
  'code',
]);

export const absenceKey = ({ employee, leaveDate, asked }: AbsenceKey): Key => [employee, leaveDate, asked];

/** What a posting's lines say of absences. */
export function absenceEntries({ employee, periods, lines }: Posting): AbsenceEntry[] {
  const entries: AbsenceEntry[] = [];
  for (const line of lines) {
    if (line.kind !== 'leaveUsed' && line.kind !== 'leaveDocked' && line.kind !== 'leaveUncovered') continue;
    const { kind, code, date, amount, reason, job, withBalance, tier, dockRate } = line;
    if (!code || !date) continue;
    const signed = (figure: number): number => (amount < 0 ? 0 - figure : figure);
    const dockYear = kind === 'leaveDocked' ? (line.dockYear ?? periods.schoolYear) : undefined;
    const figures = { amount, covers: signed(line.covers ?? Math.abs(amount)), dockCents: signed(line.dockCents ?? 0) };
    const part = { kind, code, reason, job, withBalance, tier, dockRate, dockYear, ...figures };
    entries.push({ employee, leaveDate: date, asked: line.asked ?? code, part, givenBack: line.givenBack ?? false });
  }
  return entries;
}

const likeness = ({ kind, code, reason, job, withBalance, tier, dockRate, dockYear }: AbsencePart): string =>
  [kind, code, reason, job, withBalance, tier, dockRate, dockYear].join();

/** Like parts added up, in an order that does not depend on theirs. A part and its reverse leave nothing. */
export function netted(parts: readonly AbsencePart[]): AbsencePart[] {
  return [...Map.groupBy(parts, likeness)].sort(by(([name]) => name)).flatMap(([, [first, ...rest]]) => {
    if (!first) return [];
    const sum = (name: 'amount' | 'covers' | 'dockCents'): number => first[name] + sumOf(rest, (part) => part[name]);
    const part = { ...first, amount: sum('amount'), covers: sum('covers'), dockCents: sum('dockCents') };
    return part.amount === 0 && part.covers === 0 && part.dockCents === 0 ? [] : [part];
  });
}

/** The absences of which more would have been given back than was taken, if this were posted. */
export function overRefunded(posting: Posting, standing: readonly Absence[]): AbsenceKey[] {
  const name = (absence: AbsenceKey): string => absenceKey(absence).join();
  return [...Map.groupBy(absenceEntries(posting), name)].flatMap(([own, entries]) => {
    const before = standing.find((absence) => name(absence) === own)?.parts ?? [];
    const after = netted([...before, ...entries.map(({ part }) => part)]);
    return after.some(({ amount, dockCents }) => amount < 0 || dockCents < 0) ? entries.slice(0, 1) : [];
  });
}
