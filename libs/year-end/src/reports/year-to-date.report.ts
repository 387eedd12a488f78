import { amount, payDateRange, type WithTotals } from '@pecan/payroll';
import { chargedTo, EARNINGS, EMPLOYER_COSTS, grossOf, type Kind, total } from '@pecan/postings';
import { defineReport } from '@pecan/reporting';
import { accrualColumns } from './accrual-lines';
import { loadMovements } from './history';
import { ACCRUED, atLevel, gross, hasAccruals, layout, parameters } from './levels';

const accrualDistribution = defineReport({
  code: 'HRS3300',
  title: 'YTD Accrual Payroll Account Distribution',
  description: 'Accrued pay and benefits between two dates, by the account that holds them',
  parameters: { ...payDateRange, ...parameters },
  async rows(snapshot, asked) {
    const movements = await loadMovements(snapshot, asked, ({ kind, account }) =>
      ACCRUED.has(kind) ? account : undefined,
    );
    const { fromPayDate, toPayDate, frequency } = asked;
    return atLevel(
      snapshot,
      asked,
      movements,
      { code: 'HRS3300', given: { fromPayDate, toPayDate, frequency } },
      hasAccruals,
    );
  },
  ...layout(accrualColumns),
  headline: ['Accrued Pay', 'Total Accrued'],
});

// The grant charges are paid by the month and not by the paycheck, so their accruals are left out with them.
const ACCRUED_BENEFITS = ['accruedFica', 'accruedEmployerCare'] as const;
const COSTS = new Set<Kind>([...EARNINGS, ...EMPLOYER_COSTS, 'accruedPay', ...ACCRUED_BENEFITS]);

const expenditure = defineReport({
  code: 'HRS3325',
  title: 'YTD Expenditure Payroll Account Distribution',
  description:
    'What was paid plus what accrued between two dates, by the salary account that bears it, without the monthly TRS charges',
  parameters: { ...payDateRange, ...parameters },
  async rows(snapshot, asked) {
    const movements = await loadMovements(snapshot, asked, (line) =>
      COSTS.has(line.kind) ? chargedTo(line) : undefined,
    );
    const { fromPayDate, toPayDate, frequency } = asked;
    const isShown = ({ totals }: WithTotals): boolean => Object.values(totals).some(Boolean);
    return atLevel(
      snapshot,
      asked,
      movements,
      { code: 'HRS3325', given: { fromPayDate, toPayDate, frequency } },
      isShown,
    );
  },
  about: () => ['Without the monthly TRS charges, paid or accrued'],
  ...layout([
    gross,
    amount('Accrued Pay', 'Accrued Pay', 'accruedPay'),
    {
      name: 'Salary Expense',
      short: 'Salaries',
      type: 'money',
      value: ({ totals }) => grossOf(totals) + total(totals, 'accruedPay'),
    },
    amount('Benefits Paid', 'Benefits', ...EMPLOYER_COSTS),
    amount('Accrued Benefits', 'Accrued Ben', ...ACCRUED_BENEFITS),
    {
      name: 'Expenditure',
      type: 'money',
      strong: true,
      value: ({ totals }) => grossOf(totals) + total(totals, ...EMPLOYER_COSTS, 'accruedPay', ...ACCRUED_BENEFITS),
    },
  ]),
  headline: ['Salary Expense', 'Expenditure'],
});

export const yearToDateReports = [accrualDistribution, expenditure];
