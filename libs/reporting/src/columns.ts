/** How a value is held and shown. Money is in cents, units in thousandths, dates in ISO form, accounts unpunctuated. */
export type ColumnType = 'text' | 'code' | 'date' | 'account' | 'count' | 'money' | 'units';
export type Cell = string | number | undefined;

export interface Heading {
  /** The header in CSV, XLSX and JSON, on which users' programs rely. */
  readonly name: string;
  /** A shorter heading for the printed page. */
  readonly short?: string;
  readonly type: ColumnType;
  /** Whether groups and the report add the column up. By default money and units are added, and nothing else. */
  readonly total?: boolean;
  /** Printed in a heavier type, like net pay. */
  readonly strong?: boolean;
}

/** A small table printed after the totals, such as deductions by code. */
export interface Recap {
  readonly title: string;
  readonly columns: readonly Heading[];
  readonly rows: readonly (readonly Cell[])[];
}
