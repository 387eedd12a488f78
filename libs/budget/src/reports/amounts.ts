import { benefitAccount, treatmentOf } from '@pecan/finance';
import { type AccountCode, accountParts, addTo, type Cents, distinct, exact, fundOf, roundCents } from '@pecan/kernel';
import { amount, type WithTotals } from '@pecan/payroll';
import { EARNINGS, type Line, total, totalsOf, TRS_CHARGES } from '@pecan/postings';
import type { Column, Recap } from '@pecan/reporting';
import { nameOf, type StaffRow } from '@pecan/staff';
import { type Cost, COSTS } from '../forecast/cost';

/** What one salary account bears of an employee's year. */
export interface Share extends WithTotals {
  readonly account?: AccountCode;
  readonly onBehalf: Cents;
}

export function sharesOf({ lines, onBehalf }: Cost): (Share & { readonly account: AccountCode })[] {
  const byAccount = Map.groupBy(lines, (line) => line.account ?? '');
  return distinct(lines.flatMap(({ account }) => account ?? []))
    .sort()
    .map((account) => ({
      account,
      totals: totalsOf(byAccount.get(account) ?? []),
      onBehalf: onBehalf.get(account) ?? 0,
    }));
}

/** Only net pay's treatment depends on the clearing fund, and that is no expense. */
const ANY_CLEARING = { fund: '', fiscalYear: '', cashObject: '' };

/** By the account that the payroll's journal would debit. */
export function expensesOf(lines: readonly Line[]): Map<AccountCode, Cents> {
  const sums = new Map<AccountCode, Cents>();
  for (const line of lines) {
    const object = treatmentOf(line, ANY_CLEARING)?.expense;
    if (object && line.account) addTo(sums, benefitAccount(line.account, object), line.amount);
  }
  return sums;
}

/** `199/7`. A July contract is charged to two fiscal years of one fund. */
export const fundAndYear = (account: AccountCode): string => `${fundOf(account)}/${accountParts(account).fiscalYear}`;

export const costOf = ({ totals }: WithTotals): Cents => total(totals, ...COSTS);
export const payOf = ({ totals }: WithTotals): Cents => total(totals, ...EARNINGS);

/** In thousandths of a percent, as a column of units takes it. */
export function percentChange(from: Cents, difference: Cents): number | undefined {
  return from === 0 ? undefined : roundCents(exact(difference).times(100_000).dividedBy(from));
}

export const shareColumns: readonly Column<Share>[] = [
  amount('Salary', 'Salary', 'standardGross', 'unitPay'),
  amount('Extra Duty', 'Extra Duty', 'extraDuty', 'taxableAllowance', 'nonTaxableAllowance'),
  amount('Employer FICA', 'FICA/Med', 'employerFica'),
  amount('Employer Contributions', 'Emplr Contrib', 'employerContribution'),
  amount('Workers Comp', "Workers' Comp", 'workersComp'),
  amount('Unemployment Tax', 'Unemployment', 'unemploymentTax'),
  amount('TRS 373', 'TRS 373', 'trs373'),
  amount('New Member', 'New Member', 'newMember'),
  amount('Employer TRS Care', 'Emplr Care', 'employerTrsCare'),
  amount('PEEC', 'PEEC', 'peec'),
  amount('Grant TRS', 'Grant TRS', 'grantDeposit', 'grantCare'),
  amount('Retiree Surcharges', 'Surcharges', ...TRS_CHARGES.filter((kind) => kind.endsWith('Surcharge'))),
  { name: 'Total Cost', type: 'money', strong: true, value: costOf },
  { name: 'TRS On-Behalf', short: 'On-Behalf', type: 'money', value: (share) => share.onBehalf },
];

export interface Noted extends StaffRow {
  readonly notes: readonly string[];
}

/** Whoever a total leaves out is named under it. */
export function notesRecap(staff: readonly Noted[], title = 'Not costed in full'): Recap {
  return {
    title,
    columns: [
      { name: 'Emp Nbr', type: 'code' },
      { name: 'Employee Name', type: 'text' },
      { name: 'Reason', type: 'text' },
    ],
    rows: staff.flatMap(({ person, notes }) => notes.map((note) => [person.employee, nameOf(person), note])),
  };
}
