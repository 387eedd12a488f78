import { MOST_ON_A_PAGE, tables } from '@pecan/app';
import { headingOf } from '@pecan/kernel';
import type { Table } from '@pecan/records';
import type { Visitor } from '../http/visitor';
import { type RecordRows, recordRows } from './record-rows';
import { recordLink, recordsOf } from './table-access';

const IN_THE_FIRST_VIEW = new Set(['employees', 'jobs', 'distributions', 'deductions', 'bank-accounts']);
const OTHERS = tables.filter(
  ({ key, name, byPayDate }) => key.includes('employee') && !byPayDate && !IN_THE_FIRST_VIEW.has(name),
);
const DAYS_EMPLOYED = 'days-employed';
const TITLES: Readonly<Record<string, string>> = {
  'extra-duty': 'Recurring Extra Duty',
  'leave-balances': 'Beginning Leave Balances',
  [DAYS_EMPLOYED]: 'TSDS Days Employed Set',
};

interface Part extends RecordRows {
  readonly title: string;
  /** The form for a new record, or for the only one. */
  readonly href: string;
  readonly isSingle: boolean;
  readonly mayChange: boolean;
}

/** A row's Update DTS is in the log and not in its record, so it comes from the report of the same name. */
async function withUpdateTimes({ rows }: RecordRows, employee: string, visitor: Visitor): Promise<RecordRows> {
  const window = { skip: 0, limit: Infinity };
  const { columns, table } = await visitor.read({
    kind: 'screen',
    code: DAYS_EMPLOYED,
    window,
    ...visitor.asking({ employee }),
  });
  const label = 'Update DTS';
  const [number = 0, time = 0] = ['Row Nbr', label].map((name) => columns.findIndex((column) => column.name === name));
  const times = new Map(table.entries.map(({ cells = [] }) => [cells[number]?.toString(), cells[time]?.toString()]));
  const timed = rows.map(({ edit, cells }) => ({
    edit,
    cells: [...cells, { name: 'updated', label, text: times.get(cells.find(({ name }) => name === 'row')?.text) }],
  }));
  return { heads: timed[0]?.cells, rows: timed };
}

async function partOf(table: Table, employee: string, visitor: Visitor): Promise<Part> {
  const { items } = await recordsOf(table, visitor, { employee, limit: MOST_ON_A_PAGE });
  const rows = recordRows(table, items, 'employee');
  return {
    ...(table.name === DAYS_EMPLOYED && items.length > 0 ? await withUpdateTimes(rows, employee, visitor) : rows),
    title: TITLES[table.name] ?? headingOf(table.name),
    isSingle: table.key.length === 1 && table.layout === 'row',
    href: recordLink(table, { employee }),
    mayChange: visitor.mayNow(`change ${table.topic}`),
  };
}

/** The employee's records in every table that the first view of their page leaves out. */
export async function otherRecords(employee: string, visitor: Visitor): Promise<object> {
  const parts = [];
  for (const table of OTHERS.filter(({ topic }) => visitor.may(`read ${topic}`))) {
    const part = await partOf(table, employee, visitor);
    // Earlier values are left by a dated change, so nobody is invited to add one.
    if (part.heads || !table.name.startsWith('earlier-')) parts.push(part);
  }
  return { held: parts.filter(({ heads }) => heads), empty: parts.filter(({ heads }) => !heads) };
}
