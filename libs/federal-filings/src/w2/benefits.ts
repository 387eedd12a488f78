import { deductionType, type DeductionTypeCode } from '@pecan/district';
import { addTo, type Cents, distinct } from '@pecan/kernel';
import { type Line, sumOfKind } from '@pecan/postings';
import { defineCollection } from '@pecan/read-store';

/** What a W-2 needs and calendar YTD does not tell apart. */
export interface Benefits {
  readonly year: number;
  readonly employee: string;
  /** By item, with its code where that decides the box: `health 025`. Cents, except leave `used`, in thousandths. */
  readonly sums: Readonly<Record<string, number>>;
}

export const w2Benefits = defineCollection<Benefits>('w2-benefits', ['year', 'employee']);

/**
 * A paycheck holds the sum of its cafeteria deductions, and not which they were. The HSA was among them if some of
 * the others make up the rest.
 */
function taxedHealthSavings(lines: readonly Line[]): Cents {
  const byCode = new Map<string | undefined, Cents>();
  let savings = 0;
  for (const { kind, type, code, amount, overLimit } of lines) {
    if (kind !== 'deduction' || overLimit) continue;
    if (type === 'HS') savings += amount;
    else if (deductionType(type as DeductionTypeCode).cafeteria) addTo(byCode, code, amount);
  }
  const sums = [...byCode.values()].reduce((all, cents) => distinct([...all, ...all.map((sum) => sum + cents)]), [0]);
  return sums.includes(sumOfKind(lines, 'cafeteria') - savings) ? 0 : savings;
}

/** The items of one paycheck, void or withdrawal. */
export function benefitsIn(lines: readonly Line[]): Map<string, number> {
  const sums = new Map<string, number>();
  for (const { kind, type, code = '', amount } of lines) {
    const isDistricts = kind === 'employerContribution';
    const traits = type && (isDistricts || kind === 'deduction') ? deductionType(type as DeductionTypeCode) : undefined;
    const item = isDistricts && traits?.districtPaid;
    if (traits?.health) addTo(sums, `health ${code}`, amount);
    else if (item) addTo(sums, item, amount);
    else if (kind === 'leaveUsed') addTo(sums, `used ${code}`, amount);
    else if (kind === 'healthSavings') sums.set('taxedHealthSavings', taxedHealthSavings(lines));
    else if (kind === 'leavePayout') {
      // The money does not name its leave type, so it goes under all that the paycheck paid out.
      const codes = distinct(lines.flatMap((line) => (line.kind === 'leavePaidOut' ? (line.code ?? []) : [])));
      addTo(sums, ['payout', ...codes.sort()].join(' '), amount);
    }
  }
  return sums;
}

/** The sum of one kind of item, over the codes that pass. */
export function benefit(
  held: Benefits | undefined,
  item: string,
  takes: (codes: string[]) => boolean = () => true,
): number {
  let sum = 0;
  for (const [key, amount] of Object.entries(held?.sums ?? {})) {
    const [name, ...codes] = key.split(' ');
    if (name === item && takes(codes)) sum += amount;
  }
  return sum;
}
