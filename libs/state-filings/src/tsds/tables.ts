import type { ImportRule } from '@pecan/importing';
import { defaulted, optional, required, types } from '@pecan/kernel';
import { ofEmployee } from '@pecan/personnel';
import { defineOptions, defineTable } from '@pecan/records';
import { employeeColumn } from '@pecan/staff';

const descriptor = types.pattern(
  /^uri:\/\/[!-"$-~]{1,200}#[ -~]{1,50}$/,
  'uri://namespace/EmploymentStatusDescriptor#code',
);

/** TEA's values for these were not found, so the district gives them. */
export const tsdsOptions = defineOptions({
  name: 'tsds-options',
  noun: 'TSDS options',
  topic: 'tables',
  columns: {
    status: required('Employment Status Descriptor', descriptor, "as the district's TSDS records have it"),
    extension: defaulted('Extension Name', types.pattern(/^[A-Za-z]\w{0,39}$/, 'tx'), 'tx', 'the key under _ext'),
  },
});

export const tsdsStaff = defineTable({
  name: 'tsds-staff',
  noun: 'TSDS staff record',
  columns: {
    employee: employeeColumn,
    uniqueId: optional('Texas Unique Staff ID', types.pattern(/^\d{10}$/, '1234567890')),
    status: optional('Employment Status Descriptor', descriptor, 'blank is the one in the TSDS options'),
    doNotReport: defaulted('Do Not Report', types.yesNo, false),
  },
  key: ['employee'],
  ...ofEmployee,
});

export const checkUniqueIds: ImportRule = (review) => {
  const changes = review.changesTo(tsdsStaff);
  const holders = Map.groupBy(changes.length > 0 ? review.all(tsdsStaff) : [], (row) => row.uniqueId);
  for (const change of changes) {
    const { uniqueId, employee } = change.after ?? {};
    const twin = uniqueId && holders.get(uniqueId)?.find((other) => other.employee !== employee);
    if (twin) review.refuse(change, 'uniqueId', `Employee ${twin.employee} has it too. Correct one of them.`);
  }
};
