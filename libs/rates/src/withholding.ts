import { type Cents, clamp, type DecimalText, present, sumAtRates } from '@pecan/kernel';
import type { Bracket, FILING_STATUSES, TaxRates } from './tables';

/** What an employee's Form W-4 says. Amounts are for a year, except the extra withholding. */
export interface W4 {
  readonly form: 2019 | 2020;
  readonly filingStatus: (typeof FILING_STATUSES)[number];
  readonly exemptions?: number;
  readonly multipleJobs?: boolean;
  readonly dependents?: Cents;
  readonly otherExemptions?: Cents;
  readonly otherIncome?: Cents;
  readonly otherDeductions?: Cents;
  readonly extraWithholding?: Cents;
  readonly exempt?: boolean;
  readonly nonresidentAlien?: boolean;
}

export const NO_W4: W4 = { form: 2020, filingStatus: 'S' };

interface Tables {
  readonly tax: TaxRates;
  readonly brackets: readonly Bracket[];
}

/** Where Worksheet 1A leads for these wages, and which of the year's rates it takes on the way. */
export interface WorksheetEntries {
  readonly addition?: Extract<keyof TaxRates, `nonresident${string}`>;
  readonly line1g?: 'line1gMarried' | 'line1gOther';
  readonly adjusted: Cents;
  readonly bracket: Bracket;
  readonly credits: Cents;
}

export function worksheetEntries(
  wages: Cents,
  periods: 12 | 24 | 26,
  w4: W4,
  { tax, brackets }: Tables,
): WorksheetEntries {
  const old = w4.form === 2019;
  // The old form knows no head of household, and a nonresident alien files as single.
  const filingStatus = w4.nonresidentAlien || (old && w4.filingStatus === 'H') ? 'S' : w4.filingStatus;
  const twoJobs = !old && w4.multipleJobs === true;
  const addition = w4.nonresidentAlien ? (`nonresident${w4.form}x${periods}` as const) : undefined;
  const annual = (wages + (addition ? tax[addition] : 0)) * periods;
  const line1g = old || twoJobs ? undefined : filingStatus === 'M' ? 'line1gMarried' : 'line1gOther';
  const allowed = old
    ? tax.allowance * (w4.exemptions ?? 0)
    : (w4.otherDeductions ?? 0) + (line1g ? tax[line1g] : 0) - (w4.otherIncome ?? 0);
  const adjusted = Math.max(0, annual - allowed);
  const bracket = bracketFor(adjusted, twoJobs ? 'Step 2' : 'Standard', filingStatus, brackets);
  const credits = old ? 0 : (w4.dependents ?? 0) + (w4.otherExemptions ?? 0);
  return { addition, line1g, adjusted, bracket, credits };
}

/** Worksheet 1A of Publication 15-T, in exact arithmetic and rounded once. */
export function withholding(wages: Cents, periods: 12 | 24 | 26, w4: W4, tables: Tables): Cents {
  if (w4.exempt) return 0;
  const { adjusted, bracket, credits } = worksheetEntries(wages, periods, w4, tables);
  const { atLeast, tentative, rate } = bracket;
  const yearly = [
    [adjusted - atLeast, rate],
    [1_00, tentative],
    [credits, '-1'],
  ] as const;
  return Math.max(0, sumAtRates(yearly, periods)) + (w4.extraWithholding ?? 0);
}

function bracketFor(wage: Cents, schedule: string, filingStatus: string, brackets: readonly Bracket[]): Bracket {
  let found: Bracket | undefined;
  for (const row of brackets) {
    const applies = row.atLeast <= wage && row.filingStatus === filingStatus && row.schedule === schedule;
    if (applies && row.atLeast >= (found?.atLeast ?? 0)) found = row;
  }
  return present(found, 'a withholding bracket');
}

/** Past the yearly threshold the mandatory rate holds, whatever the W-4 says. */
export function flatWithholding(wages: Cents, soFar: Cents, rate: DecimalText, tax: TaxRates): Cents {
  const above = clamp(soFar + wages - tax.mandatoryAbove, 0, wages);
  return sumAtRates([
    [wages - above, rate],
    [above, tax.mandatoryRate],
  ]);
}
