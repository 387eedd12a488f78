import { by, defaulted, optional, printedSchoolYear, types } from '@pecan/kernel';
import { calendarYtd, schoolYtd, type YearToDate } from '@pecan/postings';
import type { Collection, Snapshot } from '@pecan/read-store';
import { defineReport, type Source } from '@pecan/reporting';
import {
  campusColumns,
  staffColumns,
  type StaffParameters,
  staffParameters,
  type StaffRow,
  StaffSelection,
} from '@pecan/staff';
import { amountColumns, openingColumn } from '../amount-columns';
import { otherPayRecap } from '../registers/other-pay';
import { detailColumns, districtTotals, unprinted, withDetails } from './school-year-details';

async function yearRows(
  snapshot: Snapshot,
  collection: Collection<YearToDate>,
  parameters: StaffParameters & { readonly year?: number },
  title: (year: number) => string,
): Promise<(YearToDate & StaffRow)[]> {
  const years = await snapshot.find(collection, { year: parameters.year, employee: parameters.employee });
  return (await StaffSelection.load(snapshot, parameters))
    .arrange(years)
    .map((row) => ({ ...row, group: [title(row.year), row.group].filter(Boolean).join(' · ') }))
    .sort(by((row) => row.year));
}

const ofYears = {
  rowName: 'employee year',
  identity: ['Calendar Year', 'School Year', 'Emp Nbr'],
  source: ({ employee, year }: YearToDate): Source => ({ kind: 'movements', given: { employee, year } }),
};

const figures = [...staffColumns, ...campusColumns, openingColumn, ...amountColumns];

export const calendarYearToDate = defineReport({
  code: 'HRS3000',
  title: 'Calendar Year To Date Report',
  description: "Each employee's wages, taxes and plans for a calendar year, opening balances included",
  needs: 'read pay',
  ...ofYears,
  parameters: { year: optional('Year', types.year), ...staffParameters },
  rows: (snapshot, parameters) => yearRows(snapshot, calendarYtd, parameters, (year) => `Calendar year ${year}`),
  columns: [{ name: 'Calendar Year', type: 'code', value: (row) => String(row.year) }, ...figures],
  stacks: [
    ['Employee Name', 'Emp Nbr'],
    ['Gross', 'Opening Gross'],
    ['FIT Wages', 'Income Tax'],
    ['Social Security Wages', 'Social Security'],
    ['Medicare Wages', 'Medicare'],
    ['TRS Deposit', 'TRS Care'],
    ['Dependent Care', 'Taxable Dependent Care'],
    ['403b', '457'],
    ['Roth', 'HSA'],
    ['Imputed Income', 'Non-Taxable Allowance'],
    ['Cafe 125', 'Unemployment Wages'],
  ],
});

export const schoolYearToDate = defineReport({
  code: 'HRS3050',
  title: 'School Year To Date Report',
  description: "Each employee's pay, accruals and costs to the district for a school year",
  needs: 'read pay',
  ...ofYears,
  parameters: {
    year: optional('School Year', types.year, 'the year it ends in'),
    ...staffParameters,
    breakdown: defaulted('Breakdown', types.yesNo, false, "pay by pay type, and the district's contributions by plan"),
  },
  async rows(snapshot, parameters) {
    const rows = await yearRows(snapshot, schoolYtd, parameters, (year) => `School year ${printedSchoolYear(year)}`);
    return withDetails(snapshot, rows, parameters);
  },
  columns: [{ name: 'School Year', type: 'code', value: (row) => String(row.year) }, ...figures, ...detailColumns],
  stacks: [
    ['Employee Name', 'Emp Nbr'],
    ['Primary Campus', 'Accrual Code'],
    ['Standard Gross', 'Unit Pay', 'Overtime'],
    ['Other Pay', 'Dock', 'Gross'],
    ['Regular Hours', 'Days Paid', 'Overtime Hours'],
    ['Income Tax', 'Social Security', 'Medicare'],
    ['TRS Gross', 'TRS Deposit', 'TRS Care'],
    ['Employer FICA', 'Employer TRS Care', 'Employer Contributions'],
    ['District TRS Charges', 'Workers Comp', 'Unemployment Tax'],
    ['Accrued Pay', 'Accrued Benefits', 'Opening Gross'],
    ['Other Deductions', 'Net'],
  ],
  headline: ['Gross', 'Net', 'Employer Contributions', 'District TRS Charges', 'Accrued Pay'],
  details: (row) => [{ label: 'Of which', items: unprinted([row]) }].filter(({ items }) => items.length > 0),
  recaps: (rows) => [districtTotals(rows), otherPayRecap(rows)],
});
