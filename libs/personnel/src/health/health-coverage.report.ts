import { deductionCodes } from '@pecan/district';
import { by, defaulted, indexBy, invalidInput, optional, sumOf, types } from '@pecan/kernel';
import { payDateParameters } from '@pecan/payroll';
import { defineReport } from '@pecan/reporting';
import {
  campusColumns,
  type DeductionAmount,
  STAFF_SORTS,
  staffColumns,
  staffParameters,
  StaffSelection,
} from '@pecan/staff';
import { companyCode, insuranceCompanies } from './coverage';
import { loadEnrollments } from './enrollments';

const SORTS = { ...STAFF_SORTS, I: 'by insurance company' };

const inDollars = (amount: DeductionAmount | undefined): number | undefined =>
  typeof amount === 'number' ? amount : undefined;

const NO_COVERAGE = 'No coverage on file';

const companyOf = ({ company, companyName }: { company?: string; companyName?: string }): string =>
  company ? `${company} ${companyName ?? ''}` : NO_COVERAGE;

export const healthInsuranceCoverage = defineReport({
  code: 'HRS6450',
  title: 'Health Insurance Coverage',
  description: 'Who is enrolled with each insurer, and what they and the district have paid',
  needs: 'read pay',
  rowName: 'enrollment',
  parameters: {
    ...staffParameters,
    sort: defaulted('Sort', types.namedChoice(SORTS), 'A', types.choicesInWords(SORTS)),
    company: optional('Insurance Company', types.listOf(companyCode)),
    fromCoverageDate: optional('From Coverage Date', types.date, 'leaves out coverage that ended before it'),
    toCoverageDate: optional('To Coverage Date', types.date, 'leaves out coverage that begins after it'),
    fromPayDate: payDateParameters.fromPayDate,
    toPayDate: payDateParameters.toPayDate,
  },
  async rows(snapshot, parameters) {
    const { sort, company, pageBreak, fromCoverageDate: from, toCoverageDate: to } = parameters;
    if (from && to && to < from)
      throw invalidInput([{ place: 'To Coverage Date', message: 'It is before the From Coverage Date. Swap them.' }]);
    const staff = await StaffSelection.load(snapshot, { ...parameters, sort: sort === 'I' ? 'A' : sort });
    const companies = indexBy(await snapshot.find(insuranceCompanies), (row) => row.company);
    const plans = indexBy(await snapshot.find(deductionCodes), (row) => row.code);
    const enrollments = (await loadEnrollments(snapshot, parameters))
      .filter(({ beginDate, endDate }) => !(from && endDate && endDate < from) && !(to && beginDate && to < beginDate))
      .filter((row) => company?.includes(row.company ?? '') ?? true)
      .map((row) => ({
        ...row,
        companyName: companies.get(row.company ?? '')?.name,
        description: plans.get(row.code)?.description ?? '',
      }));
    const rows = staff.arrange(enrollments);
    if (sort !== 'I') return rows;
    return rows.sort(by((row) => row.company ?? '')).map((row, at) => ({
      ...row,
      group: companyOf(row),
      newPage: pageBreak && row.employee !== rows[at - 1]?.employee,
    }));
  },
  identity: ['Emp Nbr', 'Deduction Code', 'Begin Date'],
  columns: [
    ...staffColumns,
    ...campusColumns,
    { name: 'Insurance Company', short: 'Company', type: 'code', value: (row) => row.company },
    { name: 'Company Name', type: 'text', value: (row) => row.companyName },
    { name: 'Plan', type: 'text', value: (row) => row.plan },
    { name: 'Coverage Tier', short: 'Tier', type: 'text', value: (row) => row.tier },
    { name: 'Deduction Code', short: 'Ded', type: 'code', value: (row) => row.code },
    { name: 'Begin Date', type: 'date', value: (row) => row.beginDate },
    { name: 'End Date', type: 'date', value: (row) => row.endDate },
    // They are for one paycheck, and paychecks of different frequencies do not add up.
    { name: 'Member Contrib', type: 'money', total: false, value: (row) => inDollars(row.deduction?.amount) },
    { name: 'District Contrib', type: 'money', total: false, value: (row) => inDollars(row.deduction?.employerAmount) },
    { name: 'First Pay Date', type: 'date', value: (row) => row.payDates[0] },
    { name: 'Last Pay Date', type: 'date', value: (row) => row.payDates.at(-1) },
    { name: 'First Paid to Insurer', type: 'date', value: (row) => row.remittedOn[0] },
    { name: 'Last Paid to Insurer', type: 'date', value: (row) => row.remittedOn.at(-1) },
    { name: 'Member Paid', type: 'money', value: (row) => row.member },
    { name: 'District Paid', type: 'money', value: (row) => row.district },
    { name: 'Total Paid', type: 'money', strong: true, value: (row) => row.member + row.district },
    { name: 'Insurer', type: 'text', value: (row) => row.companyName ?? NO_COVERAGE },
    { name: 'Deduction', type: 'text', value: (row) => `${row.code} ${row.description}` },
  ],
  stacks: [
    ['Emp Nbr'],
    ['Employee Name'],
    ['Insurer', 'Plan'],
    ['Deduction', 'Coverage Tier'],
    ['Begin Date', 'End Date'],
    ['Member Contrib', 'District Contrib'],
    ['First Pay Date', 'Last Pay Date'],
    ['First Paid to Insurer', 'Last Paid to Insurer'],
    ['Member Paid', 'District Paid'],
    ['Total Paid'],
  ],
  recaps: (rows) => [
    {
      title: 'By insurance company',
      columns: [
        { name: 'Insurance Company', type: 'text' },
        { name: 'Enrollments', type: 'count', total: true },
        { name: 'Member Paid', type: 'money' },
        { name: 'District Paid', type: 'money' },
      ],
      rows: [...Map.groupBy(rows, companyOf)]
        .sort(by(([name]) => name))
        .map(([name, own]) => [name, own.length, sumOf(own, (row) => row.member), sumOf(own, (row) => row.district)]),
    },
  ],
});
