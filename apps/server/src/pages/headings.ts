/** Headings in the order of the page, each with the names that it takes. A name goes under the first that takes it. */
type Headings = Readonly<Record<string, RegExp>>;

export const TABLE_HEADINGS: Headings = {
  Transmittals: /-transmittals$|^(actual-hours|deduction-refunds|absence-refunds|leave-payouts)$/,
  'Staff and pay': /^(employees|jobs|distributions|extra-duty|deductions|bank-accounts|opening-balances|earlier-.*)$/,
  'Personnel records':
    /^(demographics|emergency|employment|experience|service|days-employed|responsib|auxiliary|certif|specialty-areas|health)/,
  Leave: /^(leave|dock|absence)-/,
  Positions: /^(positions|billets|billet-distributions|occupants)$/,
  'Salaries and calendars':
    /^(?!planned-).*(salaries|calendars)|^(pay-dates|hourly-daily-rates|midpoints|state-minimums|substitute-rates)$/,
  Accruals: /^(eoy-|accrual-expense)/,
  'District and codes':
    /-codes$|^(district|campuses|funds|accounts|vendors|banks|workers-comp|extract-ids|insurance-.*)$/,
  Receivables: /^(customers|receivables-options)$/,
  'TRS and filings': /^(trs-time|trs-holds|retiree-months|child-nutrition|record-layouts)$/,
  'Federal filings': /^(form-941|w2)-/,
  'Tax and TRS rates': /^(tax|withholding|trs)-/,
  'State filings': /^(twc|tsds)-/,
  "Next year's plan": /^(planned-|plan-options)/,
  'Users and settings': /^(users|roles|controls|column-mappings|user-reports)$/,
};

export const REPORT_HEADINGS: Headings = {
  'Before a payroll': /^(HRS2800|pre-edit|transmittals|proof-list|actual-hours|extra-duty|HRS6(000|050|150|400))$/,
  'Payroll registers': /^(HRS22.*|paychecks|check-register|parallel-run|payroll-(changes|messages)|calculation-.*)$/,
  'Checks, statements and banks': /^(checks|statements|HRS3500|HRS2400|(print-)?bank-.*)$/,
  'Leave and substitutes': /^(HRS7|HRS2600|leave)/,
  'Year to date': /^HRS3/,
  'Retro pay': /^retro-/,
  Personnel: /^(HRS1|HRS6450|days-employed|service-record|expiring|mail-log|workday|salary)/,
  Positions: /^position/,
  'Accruals and year end': /^(HRS83|HRS99[2-5]|eoy-|variance-|zero-|no-future)/,
  Budget: /^(HRS9960|HRS6650|budget-|payroll-simulation|what-if)/,
  TRS: /^(trs-|fsp-|HRS4|HRS98)/,
  'The new year': /^(next-year|new-year)-/,
  'File layouts': /^record-/,
  'State filings': /^(twc|tsds)-/,
  'Federal filings': /^(form-941|w[23]|filing-steps)/,
  'General ledger':
    /^(general-journal|journals|account-inquiry|trial-balance|fund-transfers|chart-of-accounts|accounting-periods)$/,
  'Finance and vendors': /^((print-)?liabilit|account-|payroll-cost)/,
  'Mass updates': /^mass-update/,
  Reconciliation: /^reconciliation/,
  Receivables: /^((print-)?invoices|payment-history|customer-statements|receivables-aging)$/,
  'Your own': /^HRS9000$/,
};

export const TASK_HEADINGS: Headings = {
  Payroll: /^payroll (open|run|cancel)$/,
  Corrections: /^(payroll (issue|void|reissue|adjust|move)|undo)$/,
  'Retro pay': /^retro /,
  'Staff and leave': /^(staff|service-records|salary-information|leave adjust)/,
  'Mass updates': /^mass /,
  Positions: /^positions /,
  'Banks, vendors and Finance': /^(payroll (ach|prenote|reverse|bank-list)|liability|finance)/,
  'Accruals and year end': /^(eoy|accruals) /,
  'The new year': /^next-year /,
  TRS: /^trs /,
  Receivables: /^receivables /,
  'State filings': /^(twc|tsds) /,
  'Federal filings': /^(form-941|w2) /,
  'Importing files': /import/,
  'Users, approvals and reports': /^(access|approval|reveal|user-report)/,
};

/** A line of the partial `catalogue`. */
export interface Listed {
  readonly name: string;
  readonly title: string;
  readonly href: string;
  readonly code?: string;
  readonly description?: string;
}

const OTHER = 'Other';

/** Every item stands under exactly one heading: what none takes goes last, under Other. */
export function underHeadings(headings: Headings, items: readonly Listed[]): { heading: string; items: Listed[] }[] {
  const titles = Object.keys(headings);
  const groups = Map.groupBy(items, ({ name }) => titles.find((title) => headings[title]?.test(name)) ?? OTHER);
  return [...titles, OTHER].flatMap((heading) => {
    const own = groups.get(heading);
    return own ? { heading, items: own } : [];
  });
}
