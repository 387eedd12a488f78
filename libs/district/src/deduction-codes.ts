import { defaulted, optional, required, types } from '@pecan/kernel';
import { defineTable, type RecordOf } from '@pecan/records';
import { description } from './chart';
import { vendorNumber, vendors } from './vendors';

/** A yearly total that a deduction counts toward. */
export type Plan =
  | 'deferred403b'
  | 'roth403b'
  | 'ficaAlternative403b'
  | 'deferred457'
  | 'roth457'
  | 'dependentCare'
  | 'healthSavings'
  | 'healthFsa';

export interface DeductionType {
  readonly name: string;
  /** The liability's object and sub-object. */
  readonly liability: string;
  /** The object of the district's expense for its own part. */
  readonly expense: string;
  /** Whether the Cafe 125 flag, which lowers FICA and income tax wages, may or must be set. */
  readonly cafeteria?: 'allowed' | 'required';
  /** It lowers income tax wages, and not FICA wages. */
  readonly deferred?: boolean;
  readonly plan?: Plan;
  /** Its amount is a percent of taxable gross. */
  readonly percent?: boolean;
  /** The district's part is taxable to the employee. */
  readonly imputed?: boolean;
}

const other = { liability: '215900', expense: '6149' };
const insurance = { liability: '215300', expense: '6142' };
const cafeteria = 'allowed';

export const DEDUCTION_TYPES = {
  AN: { name: '403(b) annuity', ...other, deferred: true, plan: 'deferred403b' },
  A3: { name: '403(b) FICA alternative', ...other, deferred: true, plan: 'ficaAlternative403b', percent: true },
  D1: { name: '457, percent of pay', ...other, deferred: true, plan: 'deferred457', percent: true },
  D2: { name: '457, fixed amount', ...other, deferred: true, plan: 'deferred457' },
  R1: { name: 'Roth 403(b)', ...other, plan: 'roth403b' },
  R2: { name: 'Roth 457(b)', ...other, plan: 'roth457' },
  AC: { name: 'TRS health insurance', ...insurance, cafeteria },
  HI: { name: 'Health insurance', ...insurance, cafeteria },
  HS: { name: 'Health savings account', ...other, expense: '6142', cafeteria, plan: 'healthSavings' },
  DC: { name: 'Dependent care', ...other, expense: '6148', cafeteria: 'required', plan: 'dependentCare' },
  LI: { name: 'Life insurance', ...insurance, cafeteria },
  IR: { name: 'Income replacement', ...other, cafeteria },
  M1: { name: 'Miscellaneous 1', ...other, cafeteria },
  M2: { name: 'Miscellaneous 2', ...other, cafeteria },
  M3: { name: 'Miscellaneous 3', ...other, cafeteria },
  TC: { name: 'Employer whole life', ...insurance, imputed: true },
  TI: { name: 'Employer group life over 50,000', ...insurance, imputed: true },
  RI: { name: 'Retiree TRS-Care surcharge', liability: '215507', expense: '6146' },
  TR: { name: 'TRS service buy-back', ...other },
  CU: { name: 'Credit union', ...other, liability: '215400' },
  SB: { name: 'Savings bond', ...other },
  TS: { name: 'TSTA dues', ...other },
  UD: { name: 'Union dues', ...other },
  UF: { name: 'United Fund', ...other },
  WH: { name: 'Extra withholding', ...other, liability: '215100' },
} as const satisfies Record<string, DeductionType>;

export type DeductionTypeCode = keyof typeof DEDUCTION_TYPES;

export function deductionType(type: DeductionTypeCode): DeductionType {
  return DEDUCTION_TYPES[type];
}

/** In the order of their claims on pay. */
export const GARNISHMENTS = ['Child Support', 'Tax Levy', 'Student Loan', 'Other'] as const;

export const deductionCode = types.digits(3);

/** The undo subject for what kind of deduction a code is, which decides how its amounts are read. */
export const deductionKindSubject = (code: string): string => `kind-of-deduction/${code}`;

export const deductionCodes = defineTable({
  name: 'deduction-codes',
  noun: 'deduction code',
  topic: 'tables',
  columns: {
    code: required('Deduction Code', deductionCode),
    description,
    type: required('Type', types.choice(Object.keys(DEDUCTION_TYPES) as DeductionTypeCode[])),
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
    healthFsa &&
      !/^(HI|M\d)$/.test(type) && ['healthFsa', 'A health FSA needs type HI, M1, M2 or M3. Change one of them.'],
    garnishment !== undefined &&
      !/^M\d$/.test(type) && ['garnishment', 'A garnishment needs type M1, M2 or M3. Change one of them.'],
  ],
});

export type DeductionCode = RecordOf<typeof deductionCodes>;
