import type { Fields, Permission, Values } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import type { Form } from './form';
import type { Action, Cell, Detail, Heading, Recap, Sheet, Source } from './sheet';

export interface Column<Row> extends Heading {
  value(row: Row): Cell;
}

/** A row may say where it is printed. */
export interface Placed {
  readonly group?: string;
  readonly newPage?: boolean;
}

interface RowNamer<Row> {
  nameOf(rows: readonly Row[]): string;
}

/** All that a report is. The engine adds its flags, as-of, totals, pages and formats. */
export interface ReportDefinition<F extends Fields = Fields, Row extends Placed = Placed> extends Pick<
  Sheet,
  'code' | 'title' | 'stacks' | 'headline' | 'pagePerGroup'
> {
  readonly description: string;
  readonly needs: Permission;
  /** What a row is, for counts. */
  readonly rowName: string | RowNamer<NoInfer<Row>>['nameOf'];
  /** None is required: with no filter a report covers everything posted. */
  readonly parameters: F;
  rows(snapshot: Snapshot, parameters: Values<F>): Promise<readonly Row[]>;
  /** What the heading says beyond the parameters, such as the year that a blank one stood for. */
  about?(snapshot: Snapshot, parameters: NoInfer<Values<F>>): Promise<readonly string[]> | readonly string[];
  /** It opens the heading, and stands in place of the rows when there are none. */
  verdict?(rows: readonly NoInfer<Row>[]): string;
  readonly columns: readonly Column<NoInfer<Row>>[];
  /** The columns that say which row it is, when two moments are compared. By default, all that have no total. */
  readonly identity?: readonly string[];
  source?(row: NoInfer<Row>): Source | undefined;
  action?(row: NoInfer<Row>): Action | undefined;
  details?(row: NoInfer<Row>): readonly Detail[];
  recaps?(rows: readonly NoInfer<Row>[], parameters: NoInfer<Values<F>>): readonly Recap[];
  /** On paper the report is these documents, one for each row or person. The other formats and the screen keep the rows. */
  forms?(rows: readonly NoInfer<Row>[], parameters: Values<F>): readonly Form[];
}

export function defineReport<F extends Fields, Row extends Placed = never>(
  definition: ReportDefinition<F, Row>,
): ReportDefinition<F, Row> {
  return definition;
}
