import type { Cell, ColumnType, Heading, Recap } from './columns';
import type { Form } from './form';

export type { Cell, ColumnType, Heading, Recap };

/** A labelled run of small items under a printed row, such as a paycheck's deductions. */
export interface Detail {
  readonly label: string;
  readonly items: readonly { readonly text: string; readonly cents?: number }[];
}

/** Where the amounts of a row come from, for someone who clicks one. */
export interface Source {
  /** A paycheck by its key, this report narrowed to an employee, a commit, or another report. */
  readonly kind: 'paycheck' | 'movements' | 'posting' | 'report';
  readonly code?: string;
  readonly given: Readonly<Record<string, string | number | undefined>>;
  /** What some columns add to that. */
  readonly byColumn?: Readonly<Record<string, Source['given']>>;
}

/** A command that someone who reads a row on the screen may want next. */
export interface Action {
  /** The link's one word, and what it is done to. */
  readonly verb: string;
  readonly object: string;
  readonly command: string;
  /** Where the link goes, if not to the command's own form. */
  readonly page?: string;
  readonly given: Source['given'];
}

export interface SheetRow {
  /** The same for this row at any moment. */
  readonly id?: string;
  readonly source?: Source;
  readonly action?: Action;
  /** One for each of the sheet's columns. */
  readonly cells: readonly Cell[];
  readonly details?: readonly Detail[];
  /** Neighbouring rows with the same group stand under that title, above their subtotal. */
  readonly group?: string;
  /** The row starts a new page. */
  readonly newPage?: boolean;
}

/** A report that has been run: all that any format needs, and nothing of how it was found. */
export interface Sheet {
  readonly code: string;
  readonly title: string;
  readonly district: { readonly name: string; readonly number: string };
  /** The commit that the figures reflect. Number 0, with no time or hash, is the empty ledger. */
  readonly commit: { readonly number: number; readonly time?: string; readonly hash?: string };
  /** When it was run, as an ISO time. */
  readonly runAt: string;
  /** What was asked for, in words: `Pay Date 09-25-2025`. */
  readonly selection: readonly string[];
  /** What a report that tests something has found, in a sentence. */
  readonly verdict?: string;
  readonly columns: readonly Heading[];
  /**
   * The printed table, left to right. Each entry names the columns that stand one above the other in a row.
   * A column named nowhere is only in the data formats. By default every column stands alone.
   */
  readonly stacks?: readonly (readonly string[])[];
  readonly rows: readonly SheetRow[];
  /** What a row is, for counts: `paycheck`. */
  readonly rowName: string;
  /** Columns whose totals open the first page as headline figures. */
  readonly headline?: readonly string[];
  readonly recaps: readonly Recap[];
  /** Each group starts a page, and is named in the header of its pages. */
  readonly pagePerGroup?: boolean;
  /** HTML and PDF print these in place of the table. */
  readonly forms?: readonly Form[];
}

export const FORMATS = ['text', 'csv', 'json', 'html', 'pdf', 'xlsx'] as const;
export type Format = (typeof FORMATS)[number];
