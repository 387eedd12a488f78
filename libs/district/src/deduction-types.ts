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
  /** It is health coverage, for the W-2's box 12 DD and the report of who is covered. */
  readonly health?: boolean;
  /** What the W-2 takes the district's part for. */
  readonly districtPaid?: 'groupLife' | 'employer403b' | 'employer457';
  /** Texas measures child support against pay after it: dues, and medical and disability cover. */
  readonly beforeSupport?: boolean;
  readonly mayBeHealthFsa?: boolean;
  readonly mayBeGarnishment?: boolean;
}

const other = { liability: '215900', expense: '6149' };
const insurance = { liability: '215300', expense: '6142' };
const cafeteria = 'allowed';
const health = { ...insurance, cafeteria, health: true, beforeSupport: true } as const;
const miscellaneous = { ...other, cafeteria, mayBeHealthFsa: true, mayBeGarnishment: true } as const;
const in403b = { ...other, deferred: true, districtPaid: 'employer403b' } as const;
const in457 = { ...other, deferred: true, districtPaid: 'employer457', plan: 'deferred457' } as const;

export const DEDUCTION_TYPES = {
  AN: { name: '403(b) annuity', ...in403b, plan: 'deferred403b' },
  A3: { name: '403(b) FICA alternative', ...in403b, plan: 'ficaAlternative403b', percent: true },
  D1: { name: '457, percent of pay', ...in457, percent: true },
  D2: { name: '457, fixed amount', ...in457 },
  R1: { name: 'Roth 403(b)', ...other, plan: 'roth403b' },
  R2: { name: 'Roth 457(b)', ...other, plan: 'roth457' },
  AC: { name: 'TRS health insurance', ...health },
  HI: { name: 'Health insurance', ...health, mayBeHealthFsa: true },
  HS: { name: 'Health savings account', ...other, expense: '6142', cafeteria, plan: 'healthSavings' },
  DC: { name: 'Dependent care', ...other, expense: '6148', cafeteria: 'required', plan: 'dependentCare' },
  LI: { name: 'Life insurance', ...insurance, cafeteria },
  IR: { name: 'Income replacement', ...other, cafeteria, beforeSupport: true },
  M1: { name: 'Miscellaneous 1', ...miscellaneous },
  M2: { name: 'Miscellaneous 2', ...miscellaneous },
  M3: { name: 'Miscellaneous 3', ...miscellaneous },
  TC: { name: 'Employer whole life', ...insurance, imputed: true },
  TI: { name: 'Employer group life over 50,000', ...insurance, imputed: true, districtPaid: 'groupLife' },
  RI: { name: 'Retiree TRS-Care surcharge', liability: '215507', expense: '6146' },
  TR: { name: 'TRS service buy-back', ...other },
  CU: { name: 'Credit union', ...other, liability: '215400' },
  SB: { name: 'Savings bond', ...other },
  TS: { name: 'TSTA dues', ...other, beforeSupport: true },
  UD: { name: 'Union dues', ...other, beforeSupport: true },
  UF: { name: 'United Fund', ...other },
  WH: { name: 'Extra withholding', ...other, liability: '215100' },
} as const satisfies Record<string, DeductionType>;

export type DeductionTypeCode = keyof typeof DEDUCTION_TYPES;

export function deductionType(type: DeductionTypeCode): DeductionType {
  return DEDUCTION_TYPES[type];
}
