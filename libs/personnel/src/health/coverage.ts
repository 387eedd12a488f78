import { deductionCode, deductionCodes } from '@pecan/district';
import type { ImportRule } from '@pecan/importing';
import { optional, printedDate, required, types } from '@pecan/kernel';
import { keyText } from '@pecan/read-store';
import { defineTable, type RecordOf } from '@pecan/records';
import { employeeColumn, toEmployee } from '@pecan/staff';
import { dateColumns, dateFaults, ofEmployee, phone } from '../records/columns';

export const companyCode = types.code(5);
const companyColumn = required('Insurance Company', companyCode);

export const insuranceCompanies = defineTable({
  name: 'insurance-companies',
  noun: 'insurance company',
  topic: 'tables',
  columns: {
    company: companyColumn,
    name: required('Company Name', types.text(60)),
    groupNumber: optional('Group Nbr', types.text(20)),
    phone: optional('Company Phone', phone),
  },
  key: ['company'],
  removable: true,
});

export const healthCoverage = defineTable({
  name: 'health-coverage',
  noun: 'health coverage',
  columns: {
    employee: employeeColumn,
    code: required('Deduction Code', deductionCode, 'the deduction that pays for it'),
    company: companyColumn,
    plan: optional('Plan', types.text(40)),
    tier: required(
      'Coverage Tier',
      types.choice(['Employee', 'Spouse', 'Children', 'Family']),
      'the employee alone, or with whom',
    ),
    ...dateColumns,
  },
  key: ['employee', 'code', 'beginDate'],
  ...ofEmployee,
  references: (row) => [
    toEmployee(row),
    { column: 'code', table: deductionCodes, key: [row.code] },
    { column: 'company', table: insuranceCompanies, key: [row.company] },
  ],
  affects: ({ employee }) => [`coverage-of/${employee}`],
  checkedAgainst: ({ employee }) => [`coverage-of/${employee}`],
  faults: dateFaults,
});

export type Coverage = RecordOf<typeof healthCoverage>;

export const deductionKey = ({ employee, code }: Pick<Coverage, 'employee' | 'code'>): string =>
  keyText([employee, code]);

/** One deduction pays for one coverage at a time. */
export const checkCoverage: ImportRule = (review) => {
  const changes = review.changesTo(healthCoverage);
  const held = Map.groupBy(changes.length > 0 ? review.all(healthCoverage) : [], deductionKey);
  const reaches = ({ endDate }: Coverage, other: Coverage): boolean => !endDate || other.beginDate <= endDate;
  for (const change of changes) {
    const { after } = change;
    const twin =
      after &&
      held.get(deductionKey(after))?.find((other) => other !== after && reaches(other, after) && reaches(after, other));
    if (!twin) continue;
    const cause = `These dates overlap the coverage under deduction ${twin.code} that begins on ${printedDate(twin.beginDate)}.`;
    review.refuse(change, 'beginDate', `${cause} End the earlier one before the later one begins.`);
  }
};
