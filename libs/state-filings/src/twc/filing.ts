import {
  type Cents,
  type DecimalText,
  type IsoDate,
  type Notice,
  plainMoney,
  printedMoney,
  printedPercent,
  type Quarter,
  sumOf,
  times,
  warning,
} from '@pecan/kernel';
import { defineEvent, type Details, type LedgerEvent, type Sealed, type Story } from '@pecan/ledger';
import { defineCollection, type Snapshot } from '@pecan/read-store';
import type { Wages } from './wages';

export interface QuarterTotals {
  /** Those with wages. */
  readonly employees: number;
  readonly wages: Cents;
  readonly taxable: Cents;
  readonly rate: DecimalText;
  readonly tax: Cents;
}

/** The tax is rounded once, on the district's taxable wages. */
export function totalsOf(rows: readonly Wages[], rate: DecimalText): QuarterTotals {
  const taxable = sumOf(rows, (row) => row.taxable);
  const employees = rows.filter(({ wages }) => wages !== 0).length;
  return { employees, wages: sumOf(rows, (row) => row.wages), taxable, rate, tax: times(taxable, rate) };
}

/** A quarter's report or an adjustment to it, with the quarter's totals as TWC then has them. */
export interface Filing extends QuarterTotals {
  readonly quarter: Quarter;
  readonly commit: number;
  readonly kind: 'Report' | 'Adjustment';
  readonly filedOn: IsoDate;
  /** A keyed hash of a report's file, by which a copy is known to be exact. */
  readonly fingerprint?: string;
  /** Its commit was undone. It is remembered, because TWC may have it. */
  readonly withdrawn?: boolean;
}

interface LineKey {
  readonly quarter: Quarter;
  readonly employee: string;
  readonly commit: number;
}

/** An adjustment's line holds the correct figures, and takes the place of the employee's earlier one. */
export interface FiledLine extends LineKey, Wages {
  readonly ssn?: Sealed;
  /** In a report: whether the employee is in each month's head count, like `011`. */
  readonly months?: string;
}

export const twcFilings = defineCollection<Filing>('twc-filings', ['quarter', 'commit']);
export const twcLines = defineCollection<FiledLine>('twc-lines', ['quarter', 'employee', 'commit']);

/** Those that stand, oldest first. */
export async function loadFilings(snapshot: Snapshot, quarter?: Quarter): Promise<Filing[]> {
  return (await snapshot.find(twcFilings, { quarter })).filter(({ withdrawn }) => !withdrawn);
}

export function stillWithTwc({ commit, kind, quarter }: Filing): Notice {
  const what = `Commit ${commit} recorded the TWC ${kind.toLowerCase()} of ${quarter}, and an undo does not recall it.`;
  return warning('FILING_OUTSIDE', `${what} If it was sent, TWC still has it: keep it, and use twc adjust.`);
}

const storyOf = (filing: Filing): Story => ({
  subject: `TWC ${filing.kind.toLowerCase()} of ${filing.quarter}, with wages of ${printedMoney(filing.wages)}`,
  permission: 'read finance',
  action: filing.withdrawn ? 'removed' : 'added',
  changes: [],
});

/** The filing of a TWC wage report was undone. */
export const TwcReportWithdrawn = defineEvent<Filing>('TwcReportWithdrawn', { story: storyOf });

/** A quarter's TWC wage report, or its correction, was filed. */
export const TwcReportFiled = defineEvent<Filing>('TwcReportFiled', {
  story: storyOf,
  undoing: {
    // It rests on no pay, so that a filing never stands in the way of a correction.
    provides: ({ quarter }) => [`twc/${quarter}`],
    restsOn: ({ quarter }) => [`twc/${quarter}`],
    inverse: (filing) => [TwcReportWithdrawn.of({ ...filing, withdrawn: true })],
    caution: stillWithTwc,
  },
});

/** The report of one employee's wages to TWC was undone. */
export const TwcWagesWithdrawn = defineEvent<LineKey>('TwcWagesWithdrawn');

/** One employee's wages for a quarter were reported to TWC. */
export const TwcWagesReported = defineEvent<FiledLine>('TwcWagesReported', {
  undoing: {
    provides: () => [],
    restsOn: () => [],
    inverse: ({ quarter, employee, commit }) => [TwcWagesWithdrawn.of({ quarter, employee, commit })],
  },
});

export function describeFiling(events: readonly LedgerEvent[]): Details {
  const [filing] = TwcReportFiled.in(events);
  if (!filing) return {};
  const { quarter, employees, wages, taxable, rate, tax } = filing;
  return {
    ...{ quarter, employees, totalWages: plainMoney(wages), taxableWages: plainMoney(taxable) },
    ...{ rate: printedPercent(rate), tax: plainMoney(tax) },
  };
}
