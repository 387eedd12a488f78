import { defaulted, optional, printedSchoolYear, types } from '@pecan/kernel';
import { masked } from '@pecan/ledger';
import { type Column, defineReport } from '@pecan/reporting';
import { nameOf, staffColumns, staffParameters, StaffSelection } from '@pecan/staff';
import { balanceOf, type ServiceRecord, serviceRecords, type StateLeave } from './service-records';

const PARTS = ['Prior', 'Earned', 'Used', 'Balance'] as const;
const SIGNATURE = ['Authorized signature', 'Title', 'Date'].map((what) => ({
  text: `${what} ${'_'.repeat(what === 'Date' ? 16 : 36)}`,
}));

const ROOM_TO_SIGN = { label: '', items: [{ text: '' }] };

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
    return staff.arrange(await snapshot.find(serviceRecords, { employee, schoolYear })).map((row, at, rows) => ({
      ...row,
      group: [nameOf(row.person), row.employee, row.person.ssn && `SSN ${masked(row.person.ssn)}`, row.group]
        .filter(Boolean)
        .join(' · '),
      isLast: rows[at + 1]?.employee !== row.employee,
    }));
  },
  identity: ['Emp Nbr', 'School Year', 'Row Nbr'],
  columns: [
    ...staffColumns,
    { name: 'School Year', type: 'code', value: (row) => printedSchoolYear(row.schoolYear) },
    { name: 'Row Nbr', type: 'count', value: (row) => row.row },
    { name: 'District', type: 'text', value: (row) => row.district },
    { name: 'Position Held', type: 'text', value: (row) => row.position },
    { name: 'Grades Taught', short: 'Grades', type: 'code', value: (row) => row.grades },
    { name: 'Yrs Experience', short: 'Yrs Exp', type: 'count', value: (row) => row.years },
    { name: 'Percent Day Employed', short: '% Day', type: 'count', value: (row) => row.percentDay },
    { name: 'Days Employed', short: 'Days', type: 'code', value: (row) => row.days },
    { name: 'Full Semester', short: 'Full Sem', type: 'code', value: (row) => (row.fullSemester ? 'Y' : undefined) },
    { name: 'Begin Date', type: 'date', value: (row) => row.beginDate },
    { name: 'End Date', type: 'date', value: (row) => row.endDate },
    ...leaveColumns('sick', 'Sick'),
    ...leaveColumns('personal', 'Personal'),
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
  details: ({ isLast }) => (isLast ? [ROOM_TO_SIGN, ROOM_TO_SIGN, { label: 'Certified by', items: SIGNATURE }] : []),
});
