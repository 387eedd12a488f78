import { defaulted, optional, present, printedSchoolYear, types } from '@pecan/kernel';
import { masked } from '@pecan/ledger';
import { type Column, defineReport, type Form, type FormPart } from '@pecan/reporting';
import { nameOf, staffColumns, staffParameters, type StaffRow, StaffSelection } from '@pecan/staff';
import { balanceOf, type ServiceRecord, serviceRecords, STATE_LEAVE, type StateLeave } from './service-records';

const PARTS = ['Prior', 'Earned', 'Used', 'Balance'] as const;
const STATEMENT =
  "I certify that this is a true account of the employee's service and state leave, as our records have it.";

function leaveColumns(kind: StateLeave, word: string): Column<ServiceRecord>[] {
  return PARTS.map((part) => ({
    name: `State ${word} ${part}`,
    short: `${word} ${part}`,
    type: 'units',
    total: false,
    strong: part === 'Balance',
    value: (row) => (part === 'Balance' ? balanceOf(row, kind) : row[`${kind}${part}`]),
  }));
}

const yearColumn: Column<ServiceRecord> = {
  name: 'School Year',
  type: 'code',
  value: (row) => printedSchoolYear(row.schoolYear),
};

const serviceColumns: readonly Column<ServiceRecord>[] = [
  { name: 'District', type: 'text', value: (row) => row.district },
  { name: 'Position Held', type: 'text', value: (row) => row.position },
  { name: 'Grades Taught', short: 'Grades', type: 'code', value: (row) => row.grades },
  { name: 'Yrs Experience', short: 'Yrs Exp', type: 'count', value: (row) => row.years },
  { name: 'Percent Day Employed', short: '% Day', type: 'count', value: (row) => row.percentDay },
  { name: 'Days Employed', short: 'Days', type: 'code', value: (row) => row.days },
  { name: 'Full Semester', short: 'Full Sem', type: 'code', value: (row) => (row.fullSemester ? 'Y' : undefined) },
  { name: 'Begin Date', type: 'date', value: (row) => row.beginDate },
  { name: 'End Date', type: 'date', value: (row) => row.endDate },
];

const stateLeaveColumns = [...leaveColumns('sick', 'Sick'), ...leaveColumns('personal', 'Personal')];

function tableOf(title: string, own: readonly Column<ServiceRecord>[], records: readonly ServiceRecord[]): FormPart {
  const columns = [yearColumn, ...own];
  return {
    kind: 'table',
    title,
    columns,
    rows: records.map((record) => columns.map((column) => column.value(record))),
  };
}

function formOf(records: readonly (ServiceRecord & StaffRow)[]): Form {
  const { person } = present(records[0], 'a service record');
  const withLeave = records.filter((record) => STATE_LEAVE.some((kind) => balanceOf(record, kind) !== undefined));
  const fields = [
    { label: 'Name', value: nameOf(person) },
    { label: 'Emp Nbr', value: person.employee },
    { label: 'SSN', value: person.ssn && masked(person.ssn) },
  ];
  return {
    key: person.employee,
    about: `${nameOf(person)} · Emp Nbr ${person.employee}`,
    parts: [
      { kind: 'fields', fields },
      tableOf('Service', serviceColumns, records),
      tableOf('State leave, in days', stateLeaveColumns, withLeave),
      { kind: 'signature', statement: STATEMENT, labels: ['Authorized signature', 'Title', 'Date'] },
    ],
  };
}

export const serviceRecordReport = defineReport({
  code: 'service-record',
  title: 'Service Record',
  description: "An employee's years of service and state leave, to sign and send to their next district",
  needs: 'read staff',
  rowName: 'record',
  parameters: {
    ...staffParameters,
    pageBreak: defaulted('Page Break', types.yesNo, true, staffParameters.pageBreak.help),
    schoolYear: optional('School Year', types.listOf(types.year), 'blank is every year'),
  },
  async rows(snapshot, parameters) {
    const { employee, schoolYear } = parameters;
    const staff = await StaffSelection.load(snapshot, parameters);
    return staff.arrange(await snapshot.find(serviceRecords, { employee, schoolYear })).map((row) => ({
      ...row,
      group: [nameOf(row.person), row.employee, row.person.ssn && `SSN ${masked(row.person.ssn)}`, row.group]
        .filter(Boolean)
        .join(' · '),
    }));
  },
  identity: ['Emp Nbr', 'School Year', 'Row Nbr'],
  columns: [
    ...staffColumns,
    yearColumn,
    { name: 'Row Nbr', type: 'count', value: (row) => row.row },
    ...serviceColumns,
    ...stateLeaveColumns,
  ],
  stacks: [
    ['School Year'],
    ['District', 'Position Held'],
    ['Yrs Experience', 'Grades Taught'],
    ['Percent Day Employed'],
    ['Days Employed', 'Full Semester'],
    ['Begin Date', 'End Date'],
    ...PARTS.map((part) => [`State Sick ${part}`, `State Personal ${part}`]),
  ],
  forms: (rows) => [...Map.groupBy(rows, (row) => row.employee).values()].map(formOf),
});
