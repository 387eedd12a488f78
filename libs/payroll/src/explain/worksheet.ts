import { type Exact, exact, present, printedMoney, plainUnits, shown, withThousands } from '@pecan/kernel';
import { calendarYtd, type Kind, type Tally, total } from '@pecan/postings';
import { taxRates, type TaxRates, trsRates, type TrsRates } from '@pecan/rates';
import type { Collection, Key } from '@pecan/read-store';
import type { Table } from '@pecan/records';
import { type Employee, employees } from '@pecan/staff';
import type { Workings } from '../calculation/calculate';
import type { Setting, StaffFile } from '../calculation/inputs';
import type { Calculated, Paycheck } from '../paycheck';
import type { AmountKind } from './amount-kinds';
import { type Amount, idOf } from './amounts';
import type { Explanation, PaycheckAmount } from './explanation';
import { found, type Recalculation } from './recalculation';
import { type Input, recordName } from './sources';
import { figure, type Term, ZERO } from './terms';

/** Writes out how one amount was reached, and gives the arithmetic of the last step. */
export type Rule = (sheet: Worksheet, amount: Amount) => Term;
export type Rules = Partial<Record<AmountKind, Rule>>;

export const PLACES = { money: 2, units: 3, count: 0 };
const PRINTED = { money: printedMoney, units: plainUnits, count: String };
export const printedAmount = ({ amount, unit }: Pick<PaycheckAmount, 'amount' | 'unit'>): string =>
  PRINTED[unit](amount);

/** A running total as the calculation found it. */
export interface RunningTotal {
  readonly collection: Collection<Tally>;
  readonly key: Key;
  readonly totals: Tally['totals'] | undefined;
  readonly source: string;
}

interface RowOptions<Row> {
  readonly by?: readonly (keyof Row)[];
  readonly label?: string;
  readonly asOf?: number;
  readonly show?: typeof asItIs;
}

const asItIs = (text: string): string => text;
const rounded = (value: Exact, places: number): string => withThousands(exact(value.toFixed(places)).toFixed(places));

/** An explanation in the making. Whatever is read through it is listed as an input. */
export class Worksheet {
  formula = 'The amount that was posted.';
  readonly steps: Explanation['steps'] = [];
  readonly inputs: Input[] = [];
  readonly notes: string[] = [];

  /** For a void, `amounts` are those of the paycheck that it voids. */
  constructor(
    readonly check: Paycheck,
    readonly amounts: readonly Amount[],
    readonly again: Recalculation,
  ) {}

  get setting(): Setting {
    return this.again.setting;
  }

  get file(): StaffFile {
    return found(this.again.file);
  }

  /** The paycheck as its records give it, before any move to another TRS month. */
  get calculated(): Calculated {
    return found(this.again.paycheck);
  }

  get workings(): Workings {
    return found(this.again.workings);
  }

  /** Rounds half away from zero, and gives the result to go on with. A bare figure needs no step. */
  step(label: string, term: Term, places = PLACES.money): Term {
    return term.form === 'figure' ? term : this.state(label, term.text, figure(rounded(term.value, places)));
  }

  /** A step that is a choice or a look-up. */
  state(label: string, working: string, result: Term): Term {
    const step = { label, working, result: result.text };
    if (!this.steps.some((other) => JSON.stringify(other) === JSON.stringify(step))) this.steps.push(step);
    return result;
  }

  /** A step for a figure that was taken as it stood. */
  copy(label: string, result: Term): Term {
    const from = this.inputs.find(({ value }) => value === result.text);
    const working = from ? `the same as ${from.label}${from.source ? ` (${from.source})` : ''}` : 'as above';
    this.steps.push({ label, working, result: result.text });
    return result;
  }

  /** Passes on what the payroll warned of. */
  noteWarning(code: string): void {
    this.notes.push(...this.again.notices.filter((notice) => notice.code === code).map(({ message }) => message));
  }

  /** Another amount of this paycheck, as it was posted. One that the paycheck lacks is zero. */
  amount(kind: AmountKind, code?: string): Term {
    const other = this.amounts.find(({ id }) => id === idOf(kind, code));
    if (!other) return ZERO;
    return figure(this.list({ label: other.label, value: printedAmount(other), amount: other.id }));
  }

  each(...kinds: readonly AmountKind[]): Term[] {
    return this.amounts.filter(({ kind }) => kinds.includes(kind)).map(({ kind, code }) => this.amount(kind, code));
  }

  /** A field that decides something. */
  cite<R extends object>(table: Table<R>, record: R, name: keyof R & string, show = asItIs): string {
    const column = present(table.columns[name], `the column ${name}`);
    const pick = (version: R | null): unknown => version && [version[name]];
    const origin = { collection: table, key: table.keyOf(record), pick, read: record };
    return this.list({
      label: column.label,
      value: show(shown(column, record[name])),
      source: recordName(table, record),
      origin,
    });
  }

  /** A field that is a figure. */
  read<R extends object>(table: Table<R>, record: R, name: keyof R & string, show = asItIs): Term {
    found(record[name]);
    return figure(this.cite(table, record, name, show));
  }

  /** A field of one row of a group. In other versions the row is known by the fields in `by`, wherever it stands. */
  citeRow<Row extends object, R extends { readonly rows: readonly Row[] }>(
    table: Table<R>,
    record: R & { readonly rows: readonly Row[] },
    row: Row,
    name: keyof Row & string,
    { by = [], label, asOf, show = asItIs }: RowOptions<Row> = {},
  ): string {
    const column = present(table.columns[name], `the column ${name}`);
    const isSame = (other: Row): boolean => [name, ...by].every((field) => other[field] === row[field]);
    const pick = (version: R | null): number => version?.rows.filter(isSame).length ?? 0;
    const input = { label: label ?? column.label, value: show(shown(column, row[name])) };
    if (table.byPayDate && this.setting.typed)
      return this.list({ ...input, source: 'Typed for the issued check', commit: this.check.calculatedIn });
    const origin = { collection: table, key: table.keyOf(record), pick, asOf, read: record };
    return this.list({ ...input, source: recordName(table, record), origin });
  }

  employee(name: keyof Employee): string {
    return this.cite(employees, this.file.employee, name);
  }

  taxRate(name: keyof TaxRates): Term {
    return this.read(taxRates, this.setting.rates.tax, name);
  }

  trsRate(name: keyof TrsRates): Term {
    return this.read(trsRates, this.setting.rates.trs, name);
  }

  soFar(label: string, from: RunningTotal, kinds: readonly Kind[], unit: PaycheckAmount['unit'] = 'money'): Term {
    const { collection, key, totals, source } = from;
    const origin = { collection, key, pick: (version: Tally | null) => total(version?.totals, ...kinds) };
    return figure(
      this.list({ label, value: printedAmount({ amount: total(totals, ...kinds), unit }), source, origin }),
    );
  }

  thisYear(label: string, ...kinds: readonly Kind[]): Term {
    const year = this.setting.periods.calendarYear;
    const from = { collection: calendarYtd, key: [year, this.check.employee], totals: this.file.calendarYtd };
    return this.soFar(`${label} before this paycheck`, { ...from, source: `Calendar ${year} to date` }, kinds);
  }

  /** What the clerk chose for the run. */
  option(label: string, value: string): void {
    this.list({ label, value, source: 'Options of the payroll', commit: this.check.calculatedIn });
  }

  list(input: Input): string {
    const { label, value, source } = input;
    if (!this.inputs.some((other) => other.label === label && other.value === value && other.source === source))
      this.inputs.push(input);
    return value;
  }
}
