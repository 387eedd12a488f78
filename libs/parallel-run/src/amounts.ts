import { deductionCode } from '@pecan/district';
import { type FieldType, readField, required, sumOf } from '@pecan/kernel';
import { leaveTypeCode } from '@pecan/leave';
import { amount, amountColumns } from '@pecan/payroll';
import type { Kind, Line, Totals } from '@pecan/postings';

/** A figure that a register may have, and what one of Pecan's paychecks holds for it. */
export interface Amount {
  readonly name: string;
  /** Hours, days or leave, in thousandths. Any other is in cents. */
  readonly isUnits: boolean;
  of(totals: Totals, lines: readonly Line[]): number;
}

/** ASCENDER prints each of these as one figure, where Pecan has two. Each stands after its last part. */
const JOINED: Readonly<Record<string, (typeof amountColumns)[number]>> = {
  'Unit Pay': amount('Standard Gross and Unit Pay', '', 'standardGross', 'unitPay'),
  'TRS Care': amount('TRS Deposit and Care', '', 'trsDeposit', 'trsCare'),
};

/** From gross to net. They are the earnings register's own, so the comparison cannot drift from it. */
export const AMOUNTS: readonly Amount[] = amountColumns
  .flatMap((column) => [column, JOINED[column.name] ?? []].flat())
  .map((column) => ({
    name: column.name,
    isUnits: column.type === 'units',
    of: (totals) => Number(column.value({ totals })),
  }));

/** A figure that has a column for each code, headed like `Deduction 025`. */
interface ByCode {
  readonly name: string;
  readonly code: FieldType<string>;
  readonly kinds: readonly Kind[];
  readonly isUnits: boolean;
}

const BY_CODE: readonly ByCode[] = [
  // Extra withholding that has a deduction code is listed under it, as on the earnings register.
  { name: 'Deduction', code: deductionCode, kinds: ['deduction', 'incomeTax'], isUnits: false },
  { name: 'Employer Contribution', code: deductionCode, kinds: ['employerContribution'], isUnits: false },
  { name: 'Leave Used', code: leaveTypeCode, kinds: ['leaveUsed'], isUnits: true },
];

function codedAmount({ name, kinds, isUnits }: ByCode, code: string): Amount {
  return {
    name: `${name} ${code}`,
    isUnits,
    of: (_, lines) => sumOf(lines, (line) => (line.code === code && kinds.includes(line.kind) ? line.amount : 0)),
  };
}

/** Whatever the code is: one that Pecan lacks is a difference to list, and no column to pass over. */
export function codedAmountHeaded(heading: string): Amount | undefined {
  const [, words = '', given = ''] = /^(.+) (\w+)$/.exec(heading.trim().replace(/\s+/g, ' ')) ?? [];
  const figure = BY_CODE.find(({ name }) => name.toLowerCase() === words.toLowerCase());
  const reading = figure && readField(required('Code', figure.code), given);
  return figure && reading && 'value' in reading ? codedAmount(figure, reading.value) : undefined;
}

/** For a file that has a figure by code: the names of that figure's codes that a paycheck has, and the file lacks. */
export function codesLackedBy(amounts: readonly Amount[]): (lines: readonly Line[]) => string[] {
  const names = new Set(amounts.map(({ name }) => name));
  const figures = BY_CODE.filter((figure) => amounts.some(({ name }) => name.startsWith(`${figure.name} `)));
  return (lines) =>
    figures
      .flatMap(({ name, kinds }) =>
        lines.flatMap(({ kind, code, amount }) => (code && amount && kinds.includes(kind) ? `${name} ${code}` : [])),
      )
      .filter((name) => !names.has(name));
}
