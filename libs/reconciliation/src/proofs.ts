/** Each proof holds one kind of record against another. They are shown in this order. */
export const PROOFS = {
  payments: { title: 'Net pay', first: 'Gross less withheld', second: 'Checks and deposits' },
  calendarYtd: { title: 'Calendar YTD', first: 'Paychecks', second: 'Calendar YTD' },
  schoolYtd: { title: 'School YTD', first: 'Paychecks', second: 'School YTD' },
  contracts: { title: 'Contracts', first: 'Paychecks', second: 'Contract balances' },
  trsMonths: { title: 'TRS months', first: 'Paychecks', second: 'TRS month' },
  trsYears: { title: 'TRS years', first: 'Paychecks', second: 'TRS year' },
  bankFiles: { title: 'Bank files', first: 'Deposits', second: 'Files less reversals' },
  bankLists: { title: 'Bank lists', first: 'Deposits', second: 'Lists' },
  bankChecks: { title: 'Checks to banks', first: 'Deposits', second: 'Checks' },
  payrollJournals: { title: 'Payroll journals', first: 'Paychecks', second: 'Ledger' },
  trsJournals: { title: 'TRS journals', first: 'TRS month', second: 'Ledger' },
  liabilityJournals: { title: 'Liability check journals', first: 'Checks', second: 'Ledger' },
  accrualJournals: { title: 'Accrual journals', first: 'Posted to master', second: 'Ledger' },
  manualJournals: { title: 'Manual journals', first: 'What is behind them', second: 'Entered' },
  controlAccounts: { title: 'Control accounts', first: 'Running totals', second: 'Ledger' },
  accruedBalances: { title: 'Accrued wages and benefits', first: 'Contract balances', second: 'Ledger' },
  receivables: { title: 'Receivables', first: 'Open invoices', second: 'Ledger' },
  funds: { title: 'Funds', first: 'Debits', second: 'Credits' },
} as const;

export type Proof = keyof typeof PROOFS;
