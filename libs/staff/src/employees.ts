import { campuses, campusId, frequency } from '@pecan/district';
import { defaulted, type FieldType, type IsoDate, optional, required, types } from '@pecan/kernel';
import { defineTable, type RecordOf, type Reference } from '@pecan/records';

const { text, choice, explained, date, money, yesNo } = types;

export const employeeNumber = types.digits(6);
export const employeeColumn = required('Emp Nbr', employeeNumber);
export const payStatus = choice(['Active', 'Inactive'], { a: 'Active', i: 'Inactive', 1: 'Active', 2: 'Inactive' });

/** The undo subject for all of an employee's records that decide their pay. */
export const staffSubject = (employee: string): string => `staff/${employee}`;

/** The undo subject for an employee's voids, which free a contract or a balance to be lowered. */
export const voidsSubject = (employee: string): string => `voids/${employee}`;

const TRS_STATUSES = {
  1: 'eligible',
  2: 'non-eligible',
  3: 'substitute',
  4: 'retirement waived',
  5: 'retired',
  6: 'other',
};

const EMPLOYEE_STATUSES = {
  1: 'active professional',
  2: 'active auxiliary',
  3: 'retired',
  4: 'resigned',
  5: 'on leave',
  6: 'substitute',
  7: 'substitute retired',
  8: 'temporary',
  9: 'other',
  A: 'long-term substitute',
};

export const extractId = types.capitals(/^[A-Z\d]{1,3}$/, 'BUS');

/** The undo subject for an extract ID. Its table is optional, so an employee cannot simply refer to it. */
export const extractIdSubject = (id: string): string => `extract-id/${id}`;

export const filingStatus = explained(choice(['S', 'M', 'H'], { single: 'S', married: 'M' }), {
  S: 'Single',
  M: 'Married',
  H: 'Head of household',
});

const w4Form: FieldType<2019 | 2020> = {
  hint: 'year of the form',
  parse: (given) => (types.wholeNumber(1950, 2199).parse(given) < 2020 ? 2019 : 2020),
};

export const employees = defineTable({
  name: 'employees',
  noun: 'employee',
  topic: 'staff',
  columns: {
    employee: employeeColumn,
    lastName: required('Last Name', text(60)),
    firstName: required('First Name', text(60)),
    middleName: optional('Middle Name', text(60)),
    generation: optional(
      'Generation',
      choice(['Jr', 'Sr', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX'], { 'jr.': 'Jr', 'sr.': 'Sr' }),
    ),
    ssn: optional('SSN', types.ssn),
    birthDate: optional('Birth Date', date, 'decides catch-up limits'),
    sex: optional('Sex', choice(['F', 'M'], { female: 'F', male: 'M' })),
    address: optional('Address', text(80)),
    city: optional('City', text(40)),
    state: optional('State', types.state),
    zip: optional('ZIP', types.zip),
    alternateAddress: optional('Alternate Address', text(80), 'for pay dates marked Print Alternate Address'),
    alternateCity: optional('Alternate City', text(40)),
    alternateState: optional('Alternate State', types.state),
    alternateZip: optional('Alternate ZIP', types.zip),
    email: optional('Email', types.email, 'at work'),
    employmentDate: optional('Employment Date', date, 'the original one'),
    reEmploymentDate: optional('Latest Re-Employ Date', date),
    terminationDate: optional('Termination Date', date, 'the last day employed'),
    terminationReason: optional('Termination Reason', text(60)),
    employeeStatus: optional(
      'Employee Status',
      explained(choice(['1', '2', '3', '4', '5', '6', '7', '8', '9', 'A']), EMPLOYEE_STATUSES),
    ),
    percentDay: optional('Percent Day Employed', types.wholeNumber(0, 100), 'blank is 100'),
    extractId: optional('Extract ID', extractId, 'a group that reports can select'),
    frequency: required('Frequency', frequency),
    payStatus: required('Pay Status', payStatus),
    payCampus: required('Pay Campus', campusId),
    primaryCampus: required('Primary Campus', campusId),
    fica: required(
      'FICA Eligibility',
      explained(choice(['Y', 'M', 'N']), { Y: 'Social Security and Medicare', M: 'Medicare only', N: 'Neither' }),
      'Social Security and Medicare, Medicare only, neither',
    ),
    trsStatus: required(
      'TRS Status',
      explained(choice([1, 2, 3, 4, 5, 6]), TRS_STATUSES),
      types.choicesInWords(TRS_STATUSES),
    ),
    trsBeginDate: optional('TRS Begin Date', date, 'needed for status 1'),
    earlierTrsDays: optional(
      'Earlier TRS Days',
      types.wholeNumber(0, 90),
      'of the first 90, those spent with another TRS employer before the TRS Begin Date',
    ),
    end90Days: optional(
      'End 90 Day Period',
      date,
      'blank is the TRS Begin Date and 89 days, less the Earlier TRS Days',
    ),
    retireeSurcharge: defaulted('Take Retiree Surcharge', yesNo, false),
    retireeCare: defaulted('Retiree TRS-Care', yesNo, false),
    unemployment: defaulted('Unemployment Eligible', yesNo, true, 'N for student workers'),
    taxExempt: defaulted('Tax Exempt', yesNo, false),
    exemptThrough: optional('Exempt Through', date, 'after it, tax is withheld as if there were no W-4'),
    nonresidentAlien: defaulted('Nonresident Alien', yesNo, false),
    w4Form: defaulted('W4 Form', w4Form, 2020),
    filingStatus: defaulted('Filing Status', filingStatus, 'S'),
    exemptions: defaulted('Exemptions', types.wholeNumber(0, 99), 0, 'allowances on a W-4 from before 2020'),
    multipleJobs: defaulted('Multiple Jobs', yesNo, false, 'W-4 step 2'),
    children: optional('Children Under 17', types.wholeNumber(0, 99), 'W-4 step 3; tax goes by the Dependents Amt'),
    otherDependents: optional(
      'Other Dependents',
      types.wholeNumber(0, 99),
      'W-4 step 3; tax goes by the Dependents Amt',
    ),
    dependents: defaulted('Dependents Amt', money, 0, 'W-4 step 3, for a year'),
    otherExemptions: defaulted('Other Exemptions', money, 0, 'W-4 step 3, credits beside dependents'),
    otherIncome: defaulted('Other Income', money, 0, 'W-4 step 4(a)'),
    otherDeductions: defaulted('Other Deductions', money, 0, 'W-4 step 4(b)'),
    extraWithholding: defaulted('Extra Withholding', money, 0, 'W-4 step 4(c), for a paycheck'),
  },
  key: ['employee'],
  incidental: [
    ...['lastName', 'firstName', 'middleName', 'generation', 'ssn', 'sex', 'address', 'city', 'state', 'zip', 'email'],
    ...['alternateAddress', 'alternateCity', 'alternateState', 'alternateZip'],
    ...['terminationReason', 'children', 'otherDependents'],
  ],
  needs: ({ extractId }) => (extractId ? [extractIdSubject(extractId)] : []),
  affects: ({ employee }) => [staffSubject(employee)],
  references: ({ payCampus, primaryCampus }) => [
    { column: 'payCampus', table: campuses, key: [payCampus] },
    { column: 'primaryCampus', table: campuses, key: [primaryCampus] },
  ],
  faults: ({ trsStatus, trsBeginDate, end90Days, retireeSurcharge, nonresidentAlien, taxExempt, ...rest }) => [
    trsStatus === 1 && !trsBeginDate && ['trsBeginDate', 'A TRS member needs the date of first membership. Give it.'],
    end90Days !== undefined &&
      end90Days < (trsBeginDate ?? '') && ['end90Days', 'It is before the TRS Begin Date. Correct it.'],
    retireeSurcharge &&
      trsStatus !== 4 &&
      trsStatus !== 5 && ['retireeSurcharge', 'The surcharge needs TRS Status 4 or 5. Change one of them.'],
    nonresidentAlien && taxExempt && ['taxExempt', 'A nonresident alien cannot claim to be exempt. Make it N.'],
    isBefore(rest.employmentDate, rest.birthDate) && [
      'employmentDate',
      'It is before the Birth Date. Correct one of them.',
    ],
    ...(['reEmploymentDate', 'terminationDate'] as const).map(
      (field) =>
        isBefore(rest[field], rest.employmentDate) &&
        ([field, 'It is before the Employment Date. Correct one of them.'] as const),
    ),
    !rest.alternateAddress !== !rest.alternateCity && [
      'alternateAddress',
      'An alternate address needs its street and its city. Give both, or neither.',
    ],
  ],
});

function isBefore(date: IsoDate | undefined, other: IsoDate | undefined): boolean {
  return date !== undefined && other !== undefined && date < other;
}

export type Employee = RecordOf<typeof employees>;

/** The last day on file, unless a rehire came after it. */
export function terminationOf({ terminationDate, reEmploymentDate = '' }: Employee): IsoDate | undefined {
  return terminationDate && terminationDate >= reEmploymentDate ? terminationDate : undefined;
}

export const isLeaving = (person: Employee): boolean => terminationOf(person) !== undefined;

export function toEmployee({ employee }: { readonly employee?: string }): Reference {
  return { column: 'employee', table: employees, key: [employee] };
}
