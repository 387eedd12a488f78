import { defaulted, optional, required, types } from '@pecan/kernel';
import { defineTable, type RecordOf } from '@pecan/records';
import { description } from './chart';
import { DEDUCTION_TYPES, type DeductionType, deductionType, type DeductionTypeCode } from './deduction-types';
import { vendorNumber, vendors } from './vendors';

/** In the order of their claims on pay. */
export const GARNISHMENTS = ['Child Support', 'Tax Levy', 'Student Loan', 'Other'] as const;

const TYPE_CODES = Object.keys(DEDUCTION_TYPES) as DeductionTypeCode[];

export const deductionCode = types.digits(3);

/** The undo subject for what kind of deduction a code is, which decides how its amounts are read. */
export const deductionKindSubject = (code: string): string => `kind-of-deduction/${code}`;

function needsType(what: string, trait: keyof DeductionType): string {
  const fitting = TYPE_CODES.filter((type) => deductionType(type)[trait]);
  return `${what} needs type ${fitting.join(', ').replace(/, (?=\w+$)/, ' or ')}. Change one of them.`;
}

export const deductionCodes = defineTable({
  name: 'deduction-codes',
  noun: 'deduction code',
  topic: 'tables',
  columns: {
    code: required('Deduction Code', deductionCode),
    description,
    type: required('Type', types.choice(TYPE_CODES)),
    healthFsa: defaulted('Health FSA', types.yesNo, false, 'it stops at the yearly limit for a health FSA'),
    ficaAlternative: defaulted(
      'FICA Alternative',
      types.yesNo,
      false,
      'it stands in for Social Security, so every run takes it',
    ),
    garnishment: optional(
      'Garnishment',
      types.choice(GARNISHMENTS),
      'held to its legal limit, and taken before other deductions in this order',
    ),
    order: optional('Order', types.wholeNumber(1, 999), 'the lowest is taken first when pay falls short'),
    extractCode: optional(
      'Extract Deduction Code',
      types.pattern(/^[A-Za-z\d]{1,6}$/, 'DENTAL'),
      "its code in the benefits administrator's files",
    ),
    vendor: optional('Vendor Nbr', vendorNumber, 'who is paid what is withheld'),
  },
  key: ['code'],
  incidental: ['description', 'order', 'extractCode', 'vendor'],
  references: ({ vendor }) => [{ column: 'vendor', table: vendors, key: [vendor] }],
  affects: ({ code }) => [deductionKindSubject(code)],
  faults: ({ code, type, healthFsa, ficaAlternative, garnishment }) => [
    ficaAlternative &&
      !deductionType(type).percent && [
        'ficaAlternative',
        'A FICA alternative needs type D1 or A3. Change one of them.',
      ],
    code === '001' &&
      type !== 'WH' && ['type', 'Code 001 is kept for extra withholding. Make it WH, or use another code.'],
    healthFsa && !deductionType(type).mayBeHealthFsa && ['healthFsa', needsType('A health FSA', 'mayBeHealthFsa')],
    garnishment !== undefined &&
      !deductionType(type).mayBeGarnishment && ['garnishment', needsType('A garnishment', 'mayBeGarnishment')],
  ],
});

export type DeductionCode = RecordOf<typeof deductionCodes>;
