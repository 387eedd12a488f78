import { campuses, campusId, districtOptions } from '@pecan/district';
import type { ImportRule } from '@pecan/importing';
import { optional, printedDate, required, types } from '@pecan/kernel';
import { defineTable, OPTIONS, type Table } from '@pecan/records';
import { employeeColumn, employees, toEmployee } from '@pecan/staff';
import { dateColumns, type Dated, dateFaults, ofEmployee } from './columns';
import { certifications } from './credentials';

export const responsibilities = defineTable({
  name: 'responsibilities',
  noun: 'responsibility',
  columns: {
    employee: employeeColumn,
    schoolYear: optional('School Year', types.year, "blank is the district's School Year for PEIMS Codes"),
    campus: required('Campus', campusId),
    classification: required('Staff Classification', types.digits(3), 'the PEIMS code of the role'),
    service: required('Staff Service', types.code(8), 'the PEIMS service ID'),
    ...dateColumns,
    sharedService: optional('Co-op/SSA LEA', types.digits(6), 'its county-district number'),
    population: optional('Population Served', types.digits(2)),
    monthlyMinutes: optional('Monthly Minutes', types.wholeNumber(0, 44_640)),
    students: optional('Nbr of Students', types.wholeNumber(0, 999)),
  },
  key: ['employee', 'schoolYear', 'campus', 'classification', 'service', 'beginDate'],
  ...ofEmployee,
  keyDefaults(records) {
    const district = records.find(districtOptions, OPTIONS);
    return { schoolYear: district?.peimsYear ?? district?.schoolYear };
  },
  references: (row) => [toEmployee(row), { column: 'campus', table: campuses, key: [row.campus] }],
  faults: dateFaults,
});

export const auxiliaryRoles = defineTable({
  name: 'auxiliary-roles',
  noun: 'auxiliary role',
  columns: {
    employee: employeeColumn,
    role: required('Auxiliary Role ID', types.digits(3), 'the PEIMS code'),
    ...dateColumns,
  },
  key: ['employee', 'role', 'beginDate'],
  ...ofEmployee,
  faults: dateFaults,
});

/** The state goes on counting an assignment until it has an end date. */
export const warnOfOpenAssignments: ImportRule = (review) => {
  const leavers = review
    .changesTo(employees)
    .filter(
      ({ before, after }) => before && after?.terminationDate && after.terminationDate !== before.terminationDate,
    );
  if (leavers.length === 0) return;
  const open = <R extends Dated & { employee: string }>(
    table: Table<R>,
    counts: (row: R) => boolean = () => true,
  ): { employee: string; name: string }[] =>
    review
      .all(table)
      .filter((row) => !row.endDate && counts(row))
      .map(({ employee }) => ({ employee, name: table.name }));
  const unended = Map.groupBy(
    [
      ...open(responsibilities),
      ...open(auxiliaryRoles),
      ...open(certifications, (row) => row.type === 'Paraprofessional'),
    ],
    (row) => row.employee,
  );
  for (const change of leavers) {
    const { employee, terminationDate = '' } = change.record;
    const names = new Set(unended.get(employee)?.map((row) => row.name));
    if (names.size === 0) continue;
    const cause = `Employee ${employee} leaves on ${printedDate(terminationDate)}, and has rows with no End Date`;
    review.warn(change, 'ASSIGNMENTS_STILL_OPEN', `${cause} in ${[...names].join(', ')}. Give each one.`);
  }
};
