import { present } from '@pecan/kernel';
import { EARNINGS, grossOf, type Kind, total, type Totals, TRS_CHARGES, WITHHELD } from '@pecan/postings';
import type { Column } from '@pecan/reporting';

export interface WithTotals {
  readonly totals: Totals;
}

export function amount(name: string, short: string, ...kinds: Kind[]): Column<WithTotals> {
  return { name, short, type: 'money', value: ({ totals }) => total(totals, ...kinds) };
}

export function units(name: string, short: string, kind: Kind): Column<WithTotals> {
  return { ...amount(name, short, kind), type: 'units' };
}

export const grossColumn: Column<WithTotals> = {
  name: 'Gross',
  type: 'money',
  strong: true,
  value: ({ totals }) => grossOf(totals),
};
export const netColumn: Column<WithTotals> = { ...amount('Net', 'Net Pay', 'net'), strong: true };

export const DUTY_KINDS: readonly Kind[] = ['extraDuty', 'taxableAllowance', 'nonTaxableAllowance'];

/** Whatever has no place of its own on a printed register, so that what is printed always adds up to the gross. */
const OTHER_PAY = EARNINGS.filter(
  (kind) => !['standardGross', 'unitPay', 'overtime', 'dock', 'openingGross'].includes(kind),
);

/** One set of amounts for every register and year-to-date report, so that they cannot drift apart. */
export const amountColumns: readonly Column<WithTotals>[] = [
  amount('Standard Gross', 'Standard', 'standardGross'),
  amount('Unit Pay', 'Unit Pay', 'unitPay'),
  amount('Overtime', 'Overtime', 'overtime'),
  amount('Extra Duty', 'Extra Duty', ...DUTY_KINDS),
  amount('Absence Refund', 'Abs Refund', 'absenceRefund'),
  amount('Leave Payout', 'Lv Payout', 'leavePayout'),
  amount('Dock', 'Dock', 'dock'),
  grossColumn,
  amount('FIT Wages', 'FIT Wages', 'fitWages'),
  amount('Income Tax', 'Income Tax', 'incomeTax'),
  amount('Social Security Wages', 'SS Wages', 'socialSecurityWages'),
  amount('Social Security', 'Soc Security', 'socialSecurity'),
  amount('Medicare Wages', 'Med Wages', 'medicareWages'),
  amount('Medicare', 'Medicare', 'medicare', 'additionalMedicare'),
  amount('TRS Gross', 'TRS Gross', 'trsGross'),
  amount('TRS Deposit', 'TRS Deposit', 'trsDeposit'),
  amount('TRS Care', 'TRS Care', 'trsCare'),
  amount('Other Deductions', 'Deductions', 'deduction'),
  amount('Total Withheld', 'Withheld', ...WITHHELD),
  netColumn,
  amount('Employer FICA', 'Emplr FICA', 'employerFica'),
  amount('Employer TRS Care', 'Emplr Care', 'employerTrsCare'),
  amount('Accrued Pay', 'Accrued Pay', 'accruedPay'),
  amount('Employer Contributions', 'Emplr Contrib', 'employerContribution'),
  amount('District TRS Charges', 'TRS Charges', ...TRS_CHARGES),
  amount('Workers Comp', "Workers' Comp", 'workersComp'),
  amount('Unemployment Wages', 'TWC Wages', 'unemploymentWages', 'openingUnemploymentWages'),
  amount('Unemployment Tax', 'Unemployment', 'unemploymentTax'),
  amount(
    'Accrued Benefits',
    'Accrued Ben',
    'accruedFica',
    'accruedEmployerCare',
    'accruedGrantDeposit',
    'accruedGrantCare',
  ),
  amount('Cafe 125', 'Cafe 125', 'cafeteria'),
  amount('403b', '403(b)', 'deferred403b', 'ficaAlternative403b'),
  amount('457', '457', 'deferred457'),
  amount('Roth', 'Roth', 'roth403b', 'roth457'),
  amount('Dependent Care', 'Dep Care', 'dependentCare'),
  amount('Taxable Dependent Care', 'Taxed Dep Care', 'taxedDependentCare'),
  amount('HSA', 'HSA', 'healthSavings'),
  amount('Imputed Income', 'Imputed', 'imputedIncome'),
  amount('Taxable Allowance', 'Tax Allow', 'taxableAllowance'),
  amount('Non-Taxable Allowance', 'Non-Tax Allow', 'nonTaxableAllowance'),
  units('Regular Hours', 'Reg Hrs', 'regularHours'),
  units('Days Paid', 'Days', 'regularDays'),
  units('Overtime Hours', 'Ovtm Hrs', 'overtimeHours'),
  amount('Other Pay', 'Duty & Other', ...OTHER_PAY),
];

export function amountsNamed(...names: readonly string[]): Column<WithTotals>[] {
  return names.map((name) =>
    present(
      amountColumns.find((column) => column.name === name),
      `a column named ${name}`,
    ),
  );
}

export const openingColumn = amount('Opening Gross', 'Before Pecan', 'openingGross');

export const HEADLINE = ['Gross', 'Total Withheld', 'Net'];
