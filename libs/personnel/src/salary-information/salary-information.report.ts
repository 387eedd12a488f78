import { printedSchoolYear, sumOf } from '@pecan/kernel';
import { type Column, defineReport, printedCell } from '@pecan/reporting';
import { staffColumns } from '@pecan/staff';
import { contactColumns, ofPerson } from '../reports/columns';
import { JOB, PERSONAL, SALARY, type SheetField } from './fields';
import { LIST_SECTIONS, listOf, type ListSection } from './lists';
import { includes, type Section, sheetParameters } from './parameters';
import { loadSalaryFiles, type SalaryFile, type Terms } from './salary-file';
import { salarySheet } from './sheet';

/** One job. What is the employee's and could be added up is on their first row only. */
interface Row extends SalaryFile {
  readonly own?: Terms;
  readonly isFirst: boolean;
}

function columnsOf<From>(fields: readonly SheetField<From>[], from: (row: Row) => From | undefined): Column<Row>[] {
  return fields.map((field) => ({
    ...field,
    value(row) {
      const source = from(row);
      return source !== undefined && (field.isAsked?.(row.asked) ?? true) ? field.value(source) : undefined;
    },
  }));
}

const jobIn = (section: Section) => (row: Row) => (includes(row.asked, section) ? row.own : undefined);

function dutyTotal(section: Section, isTrsPay: boolean): Column<Row> {
  return {
    name: `${section} Amount`,
    short: section,
    type: 'money',
    value: ({ isFirst, asked, duties }) =>
      isFirst && includes(asked, section)
        ? sumOf(duties, (duty) => (duty.isTrsPay === isTrsPay ? duty.annualAmount : 0))
        : undefined,
  };
}

/** `01 Local, Beginning 5.000, Earned 0.000, ...`, for each line of the section. */
function inWords(row: Row, section: ListSection): string[] {
  const { columns, rows } = listOf(row, section);
  return (row.isFirst ? rows : []).map((cells) =>
    columns
      .flatMap(({ name, type }, at) =>
        cells[at] === undefined ? [] : `${at > 0 ? `${name} ` : ''}${printedCell(cells[at], type)}`,
      )
      .join(', '),
  );
}

export const salaryInformation = defineReport({
  code: 'HRS1650',
  title: 'Employee Salary Information',
  description: 'A sheet for each employee to check and sign: their jobs, salary, deductions, leave and bank accounts',
  needs: 'read pay',
  rowName: 'record',
  parameters: sheetParameters,
  async rows(snapshot, parameters): Promise<Row[]> {
    return (await loadSalaryFiles(snapshot, parameters)).flatMap((file) => {
      const [primary, ...others] = file.terms;
      return [
        { ...file, own: primary, isFirst: true },
        ...others.map((own) => ({ ...file, own, isFirst: false, newPage: false })),
      ];
    });
  },
  identity: ['Emp Nbr', 'Job Code'],
  columns: [
    ...staffColumns,
    { name: 'School Year', type: 'code', value: (row) => printedSchoolYear(row.schoolYear) },
    { name: 'Job Code', type: 'code', value: ({ own }) => own?.job.job },
    { name: 'Job', type: 'text', value: ({ own }) => own?.job.description },
    ...columnsOf(JOB, jobIn('Job')),
    ...columnsOf(SALARY, jobIn('Salary')),
    ...[dutyTotal('XTRA Duty', true), dutyTotal('Miscellaneous Pay', false)],
    ...[...contactColumns, ofPerson('email', 'text')],
    ...columnsOf(PERSONAL, (row) => row),
    ...LIST_SECTIONS.map((name): Column<Row> => ({
      name,
      type: 'text',
      value: (row) => inWords(row, name).join('; ') || undefined,
    })),
  ],
  stacks: [
    ['Emp Nbr', 'School Year'],
    ['Employee Name', 'Job'],
    ['Pay Grade', 'Pay Step'],
    ['Begin Date', 'End Date'],
    ['Contract Amount', 'Contract Balance'],
    ['Annual Salary', 'Pay Rate'],
    ['Daily Rate', 'Hourly Rate'],
    ['XTRA Duty Amount', 'Miscellaneous Pay Amount'],
  ],
  forms: (rows) => rows.filter(({ isFirst }) => isFirst).map(salarySheet),
});
