// What can be asked, and what can be answered. Nothing in this folder imports the product.
// A request holds whole numbers: cents, and thousandths of a day, an hour or a percent.

export type Frequency = 5 | 6;

/** Both cross the new year. The semimonthly one has two runs in each TRS month, and they share a date. */
export const PAY_DATES: Record<Frequency, readonly string[]> = {
  5: ['2025-11-14', '2025-11-28', '2025-12-15', '2025-12-31', '2026-01-15', '2026-01-30', '2026-02-13', '2026-02-27'],
  6: ['2025-10-24', '2025-11-28', '2025-12-19', '2026-01-23', '2026-02-25', '2026-03-25'],
};

/** What no import changes. Everyone is exempt from income tax, and reaches no yearly limit but the unemployment base. */
export interface Person {
  readonly employee: string;
  readonly frequency: Frequency;
  readonly fica: 'Y' | 'M' | 'N';
  readonly trs: 'member' | 'new member' | 'none';
  /** A teacher's. Someone without one drives a bus by the hour. */
  readonly contract?: { readonly payments: number; readonly days: number; readonly minimumCents: number };
  /** The salary or the hourly rate, before any raise. */
  readonly baseCents: number;
}

export type Roster = ReadonlyMap<string, Person>;

export const HEALTH = '025';
export const LOAN = '004';
export const OPEN_ENDED = 99;
export const UNEMPLOYMENT_PERCENT = 2n;
/** Flagged Expense 373, not flagged, and a reimbursement of type T. */
export const DUTY_CODES = ['G', 'U', 'T'] as const;

interface Dated {
  readonly payDate: string;
  readonly remove?: true;
}

export type Transmittal = { readonly employee: string } & Dated &
  (
    | { readonly table: 'hours-transmittals'; readonly hours: number; readonly overtime: number }
    | { readonly table: 'extra-duty-transmittals'; readonly code: (typeof DUTY_CODES)[number]; readonly cents: number }
    | { readonly table: 'leave-transmittals'; readonly days: number }
  );

export type Row =
  | Transmittal
  | ({ readonly employee: string } & (
      | { readonly table: 'employees'; readonly active: boolean }
      | { readonly table: 'jobs'; readonly cents: number }
      | { readonly table: 'distributions'; readonly grantShare: number }
      | { readonly table: 'bank-accounts' }
      | { readonly table: 'leave-balances'; readonly days: number }
      | { readonly table: 'deductions'; readonly code: string; readonly cents: number; readonly payments: number }
    ));

export const FLAWS = ['unknown heading', 'bad amount', 'unknown employee', 'not a pay date', 'open quote'] as const;

export interface Import {
  readonly kind: 'import';
  readonly rows: readonly Row[];
  /** Whether employees.csv has every column, or only Pay Status. */
  readonly hires?: boolean;
  /** A bad file that comes with the good ones. */
  readonly flaw?: (typeof FLAWS)[number];
  /** The district's own tables come too. */
  readonly founding?: boolean;
}

export interface Payroll {
  readonly frequency: Frequency;
  readonly payDate: string;
}

export interface Run extends Payroll {
  readonly kind: 'run';
  readonly supplemental?: boolean;
  readonly unpaid?: boolean;
  readonly employee?: string;
}

export interface Correction extends Payroll {
  readonly kind: 'void' | 'reissue';
  readonly employee: string;
  readonly adjNbr?: number;
  readonly recalculate?: boolean;
}

export interface Interface {
  readonly kind: 'interface';
  /** Without one, all. */
  readonly payDate?: string;
}

export interface Undo {
  readonly kind: 'undo';
  readonly commit: number;
  readonly cascade: boolean;
}

export type Command = Import | Run | Correction | Interface | Undo;

export interface Request {
  readonly command: Command;
  readonly key?: string;
  readonly dryRun?: boolean;
}

export interface Answer {
  /** `committed`, `previewed`, `unchanged`, `repeated`, or a refusal's code. */
  readonly result: string;
  readonly commit?: number;
  /** Each as `employee #adjNbr paidBy number gross net`. */
  readonly paychecks?: readonly string[];
  readonly undone?: readonly number[];
  readonly restored?: readonly number[];
  readonly notices?: readonly string[];
  readonly message?: string;
}

export const isTransmittal = (row: Row): row is Transmittal => 'payDate' in row;

export const keyOf = (row: Row) =>
  [row.table, row.employee, 'payDate' in row && row.payDate, 'code' in row && row.code].filter(Boolean).join(' ');

export const same = (one: unknown, other: unknown) => JSON.stringify(one) === JSON.stringify(other);
