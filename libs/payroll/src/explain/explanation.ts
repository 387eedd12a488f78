export interface PaycheckAmount {
  /** Safe in a URL, and stable: `gross`, `incomeTax`, `deduction.004`, `standardGross.1001`. */
  id: string;
  label: string;
  /** Cents, thousandths of an hour or a day, or a number of payments. */
  amount: number;
  unit: 'money' | 'units' | 'count';
}

export interface PaycheckSection {
  title: string;
  amounts: PaycheckAmount[];
}

export interface ExplainedInput {
  label: string;
  value: string;
  /** The id of another amount of this paycheck, if it is one. */
  amount?: string;
  /** Where it is kept: `Job 1001 of 2025-26`. */
  source?: string;
  /** The commit that gave this field this value. For a running total, the last that moved it. */
  commit?: number;
}

export interface Explanation extends PaycheckAmount {
  /** In words. */
  formula: string;
  /** The last one's result is the amount. There are none when they would not arrive at it, and a note says why. */
  steps: { label: string; working: string; result: string }[];
  inputs: ExplainedInput[];
  /** The accounts that it was charged to or, for what is withheld or paid out, credited to. */
  accounts: { account: string; amount: number }[];
  notes: string[];
}
