import { invalidInput, type IsoMonth, optional, printedDate, printedMonth, types } from '@pecan/kernel';
import { recapBy } from '@pecan/payroll';
import type { Snapshot } from '@pecan/read-store';
import {
  type Action,
  type Column,
  defineReport,
  type Detail,
  printedCell,
  type ReportDefinition,
} from '@pecan/reporting';
import { staffColumns, staffParameters, type StaffRow, StaffSelection } from '@pecan/staff';
import { COLUMNS, type RecordRow, recordRows, TYPES } from '../fields';
import { trsExtracts, trsRecords } from '../extracts';
import { FILES, isPayRecord, type TeamFile } from '../team-records';

export const monthParameter = { trsMonth: optional('TRS Month', types.month, 'blank is every month') };

/** An adjustment is corrected in the month that it is about. */
export const correctionOf = (employee: string, trsMonth: IsoMonth): Action => ({
  verb: 'Correct…',
  object: `the records of ${employee}`,
  command: 'trs extract',
  page: '/filings/records',
  given: { trsMonth, employee },
});

export function monthRange(
  from?: IsoMonth,
  through?: IsoMonth,
  place = 'To Report Date',
): { from?: IsoMonth; through?: IsoMonth } {
  if (from && through && through < from)
    throw invalidInput([{ place, message: 'It is before the first month. Swap them.' }]);
  return { from, through };
}

/** Whether a month's file is frozen, for a heading. */
export async function standingOf(snapshot: Snapshot, file: TeamFile, month?: IsoMonth): Promise<string[]> {
  if (!month) return [];
  const extract = await snapshot.get(trsExtracts, file, month);
  if (!extract) return [`The ${file} file for ${printedMonth(month)} is not extracted`];
  return [
    extract.submitted
      ? `${file} as submitted on ${printedDate(extract.submitted.date)}`
      : `${file} as extracted in commit ${extract.commit}, not submitted`,
  ];
}

/** What the printed table has no room for, so that paper holds the whole record. */
export function otherFields(row: RecordRow, columns: readonly Column<RecordRow>[], label: string): Detail[] {
  const items = columns.flatMap((column) => {
    const cell = column.value(row);
    return cell ? { text: `${column.name} ${printedCell(cell, column.type)}` } : [];
  });
  return items.length > 0 ? [{ label, items }] : [];
}

const STACKS: Readonly<Record<TeamFile, string[][]>> = {
  ED: [['Employee Name'], ['Emp Nbr'], ['Record'], ['SSN'], ['Birth Date'], ['Sex'], ['Report Month']],
  RP: [
    ['Employee Name', 'Emp Nbr', 'SSN'],
    ['Record', 'TRS Position', 'Adjusted Month'],
    ['Days Worked', 'Hours Worked', 'Hours Scheduled'],
    ['Total Gross', 'TRS Gross', 'State Minimum'],
    ['TRS Deposit', 'TRS Care', 'Employer TRS Care'],
    ['Grant Gross', 'Grant Deposit', 'Grant Care'],
    ['TRS 373', 'PEEC', 'New Member'],
  ],
  ER: [
    ['Employee Name', 'Emp Nbr'],
    ['Record', 'Adjusted Month'],
    ['TRS Position', 'Employment Type'],
    ['Begin Date', 'End Date'],
    ['Days Worked', 'Hours Worked'],
    ['Total Gross'],
    ['Pension Surcharge'],
    ['Care Surcharge'],
  ],
};

const HEADLINES = {
  ED: [],
  RP: ['Total Gross', 'TRS Gross', 'TRS Deposit'],
  ER: ['Total Gross', 'Pension Surcharge', 'Care Surcharge'],
};
const REPEATED = /^(Street.*|New Street.*|TRS Gross Less.*|Report Month|(Last|First|Middle) Name|Generation)$/;

export function recordsReport(file: TeamFile): ReportDefinition {
  const columns = COLUMNS[file];
  const printed = STACKS[file].flat();
  const rest = columns.filter(({ name }) => !printed.includes(name) && !REPEATED.test(name));
  const names = columns.filter(({ name }) => /^((Last|First|Middle) Name|Generation)$/.test(name));
  const amounts = columns.filter(({ name }) => (HEADLINES[file] as string[]).includes(name));
  const parameters = {
    ...monthParameter,
    record: optional('Record', types.listOf(types.choice(TYPES[file]))),
    ...staffParameters,
  };
  return defineReport<typeof parameters, RecordRow & StaffRow>({
    code: `trs-${file.toLowerCase()}`,
    title: `TRS ${FILES[file]} (${file}) Records`,
    description: `The ${TYPES[file].join(', ')} records as they were extracted or submitted, with SSNs masked`,
    needs: 'read pay',
    rowName: 'record',
    parameters,
    about: (snapshot, { trsMonth }) => standingOf(snapshot, file, trsMonth),
    async rows(snapshot, asked) {
      const filed = await snapshot.find(trsRecords, { file, month: asked.trsMonth, employee: asked.employee });
      const rows = recordRows(filed).filter(({ record }) => asked.record?.includes(record.type) ?? true);
      return (await StaffSelection.load(snapshot, asked)).arrange(rows);
    },
    identity: ['Report Month', 'Emp Nbr', 'Record', 'Adjusted Month', 'TRS Position', 'Begin Date'],
    source: ({ employee, record }) =>
      isPayRecord(record)
        ? { kind: 'report', code: 'trs-months', given: { employee, trsMonth: record.month } }
        : undefined,
    action: ({ employee, month, record }) => correctionOf(employee, isPayRecord(record) ? record.month : month),
    columns: [...staffColumns, ...columns],
    stacks: STACKS[file],
    details: (row) => [
      ...(row.record.type === 'ED25' || row.filedAs.lastName !== row.person.lastName
        ? otherFields(row, names, 'Known as')
        : []),
      ...otherFields(row, rest, row.record.type),
    ],
    headline: HEADLINES[file],
    recaps: (rows) => [
      recapBy('Record', rows, ({ month, record }) => `${month} ${record.type}`, [
        { name: 'Records', type: 'count', value: () => 1 },
        ...amounts,
      ]),
    ],
  });
}
