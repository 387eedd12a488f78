import { by, distinct, headingOf } from '@pecan/kernel';
import { rowsOf, type Table } from '@pecan/records';
import { isAdded, type ReportDefinition } from '@pecan/reporting';
import { employeeColumn, employees } from '@pecan/staff';
import { KINDS } from './kinds';
import { lookUp, named, plain } from './names';
import { columnsOf, type Item, itself, type Part, type Source } from './source';
import { joinedParts, nameIn, ownParts } from './table-parts';

const USUAL_COLUMNS = 10;
const EMP_NBR = employeeColumn.label;
const NAMES = [employees.columns.lastName, employees.columns.firstName].flatMap((field) => field?.label ?? []);

/** The key and whatever must be filled in, then others while there is room, with a name beside each number. */
function usualIn(table: Table): string[] {
  const fields = Object.entries(table.columns).filter(([, { type }]) => !type.secret);
  const first = fields.toSorted(by(([field, { required }]) => (required || table.key.includes(field) ? 0 : 1)));
  const withNames = (own: typeof fields): string[] =>
    distinct(
      own.flatMap(([field]) => [
        nameIn(table, field),
        ...(field === 'employee' && table.key.includes(field) ? NAMES : []),
      ]),
    );
  const kept = withNames(first).slice(0, USUAL_COLUMNS);
  return withNames(fields).filter((name) => kept.includes(name));
}

function tableSource(table: Table, tables: readonly Table[]): Source {
  const key = Object.fromEntries(table.key.map((field) => [field, table.columns[field]?.label]));
  const others = tables.filter((other) => other !== table);
  return {
    ...{ name: table.name, title: headingOf(table.name), kind: 'table', needs: `read ${table.topic}`, parameters: {} },
    rowName: table.layout === 'row' ? table.noun : 'row',
    columns: columnsOf([
      ...ownParts(table),
      ...joinedParts(key, others, (row) => row.employee, table.layout === 'row'),
    ]),
    usual: usualIn(table),
    identity: table.layout === 'row' ? table.key.map((field) => nameIn(table, field)) : undefined,
    rows: async (snapshot) => (await snapshot.find(table)).flatMap(rowsOf),
  };
}

function reportSource(report: ReportDefinition, tables: readonly Table[]): Source {
  const { code, title, needs, parameters, identity } = report;
  // A report shows a secret masked, as plain text, so only its heading says what it is.
  const secrets = tables.flatMap(({ columns }) => Object.values(columns).filter(({ type }) => type.secret));
  const own: Part = {
    ...{ title, needs, open: itself },
    columns: report.columns.map((column) => ({
      name: column.name,
      kind: KINDS[column.type],
      total: isAdded(column),
      isSecret: secrets.some(({ label }) => column.name.includes(label)),
      value: (row) => column.value(row),
    })),
  };
  const number = own.columns.find(({ name }) => name === EMP_NBR);
  const joined = number
    ? joinedParts({ employee: EMP_NBR }, tables, (row) => number.value(row), identity?.join() === EMP_NBR)
    : [];
  const columns = columnsOf([own, ...joined]);
  const printed = report.stacks?.flat() ?? report.columns.map(({ name }) => name);
  // What the report itself stresses, such as net pay, stays even where it comes late.
  const stressed = report.columns
    .filter(({ name, strong }) => strong && printed.includes(name))
    .map(({ name }) => name);
  const kept = distinct([...stressed, ...(number ? [EMP_NBR] : []), ...printed]).slice(0, USUAL_COLUMNS);
  const shown = columns.filter((_, at) => kept.includes(report.columns[at]?.name ?? ''));
  return {
    ...{ title, kind: 'report', needs, parameters, identity, columns },
    name: lookUp(code, tables) ? `${code}-report` : code,
    rowName: typeof report.rowName === 'string' ? report.rowName : 'row',
    usual: shown.map(({ name }) => name),
    rows: async (snapshot, values) => (await report.rows(snapshot, values)) as readonly Item[],
  };
}

interface Catalogue {
  readonly tables: readonly Table[];
  readonly reports: readonly ReportDefinition[];
}

/** Every table, and every report with columns of its own. The catalogue lists this area too, so it is asked late. */
export class Sources {
  private known: readonly Source[] | undefined;

  constructor(private readonly catalogue: () => Catalogue) {}

  all(): readonly Source[] {
    const { tables, reports } = this.catalogue();
    return (this.known ??= [
      ...tables.map((table) => tableSource(table, tables)),
      // A shaped report may need more than its one permission, and a source would not ask for that.
      ...reports.filter((report) => !('shape' in report)).map((report) => reportSource(report, tables)),
    ]);
  }

  /** By its name, or by a report's title. */
  named(given = employees.name): Source {
    const all = this.all();
    return (
      lookUp(given, all) ?? all.find(({ title }) => plain(title) === plain(given)) ?? named(given, all, 'a source')
    );
  }
}
