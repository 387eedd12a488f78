import { accounts, districtOptions, funds } from '@pecan/district';
import { clearingOf, entriesFor } from '@pecan/finance';
import { type AccountCode, type Fields, fundOf, indexBy, printedAccount, type Values, without } from '@pecan/kernel';
import { amount, arranged, recapBy, underEachEmployee, type WithTotals } from '@pecan/payroll';
import { ACCRUALS, chargedTo, type Line, totalsOf } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { OPTIONS } from '@pecan/records';
import { type Column, defineReport, type ReportDefinition } from '@pecan/reporting';
import { staffColumns, staffParameters, type StaffParameters } from '@pecan/staff';
import { fundYearOf } from '../describe';

export const accrualColumns: readonly Column<WithTotals>[] = [
  amount('Accrued Pay', 'Accrued Pay', 'accruedPay'),
  amount('Accrued FICA', 'FICA', 'accruedFica'),
  amount('Accrued Grant Deposit', 'Fed Grant', 'accruedGrantDeposit'),
  amount('Accrued Grant Care', 'Fed Care', 'accruedGrantCare'),
  amount('Accrued Employer Care', 'Emplr Care', 'accruedEmployerCare'),
  { ...amount('Total Accrued', 'Total', ...ACCRUALS), strong: true },
];

export const accountColumn: Column<{ readonly account: AccountCode }> = {
  name: 'Account Code',
  type: 'account',
  value: (row) => row.account,
};
export const jobColumn: Column<{ readonly job: string }> = { name: 'Job Code', type: 'code', value: (row) => row.job };
export const frequencyColumn: Column<{ readonly frequency: number }> = {
  name: 'Frequency',
  short: 'Freq',
  type: 'code',
  value: (row) => String(row.frequency),
};

/** The staff filters of a report that has an order of its own. */
export const staffFilters = without(staffParameters, 'sort');

/** Gives the title of an account's group. */
export async function accountTitles(snapshot: Snapshot): Promise<(row: { readonly account: AccountCode }) => string> {
  const chart = indexBy(await snapshot.find(accounts), (row) => row.account);
  return ({ account }) => `${printedAccount(account)} ${chart.get(account)?.description ?? '(not in the chart)'}`;
}

export interface JobLines {
  readonly employee: string;
  readonly frequency: number;
  readonly job: string;
  readonly lines: readonly Line[];
}

/** A job's lines under each account that bears their expense. */
export function byAccount<T extends JobLines>(
  items: readonly T[],
): (T & WithTotals & { readonly account: AccountCode })[] {
  return items.flatMap((item) =>
    [...Map.groupBy(item.lines, (line) => chargedTo(line) ?? '')].map(([account, lines]) => ({
      ...item,
      account,
      totals: totalsOf(lines),
    })),
  );
}

/** Accrual lines that have yet to be posted, or have been, and what picks them. */
export interface Extract<F extends Fields> {
  readonly parameters: F;
  load(
    snapshot: Snapshot,
    asked: Values<F> & Pick<StaffParameters, 'frequency' | 'employee'>,
  ): Promise<readonly JobLines[]>;
}

type Naming = Pick<ReportDefinition, 'code' | 'title' | 'description'>;

export function distributionReport<F extends Fields>(
  naming: Naming,
  extract: Extract<F>,
  sort: 'account' | 'name',
): ReportDefinition {
  const report = defineReport({
    ...naming,
    needs: 'read pay',
    rowName: 'line',
    parameters: { ...staffFilters, ...extract.parameters },
    async rows(snapshot, parameters) {
      const asked = parameters as Values<F> & Values<typeof staffFilters>;
      const shares = byAccount(await extract.load(snapshot, asked));
      if (sort === 'name') return underEachEmployee(await arranged(snapshot, asked, shares, 'A'));
      return arranged(snapshot, asked, shares, await accountTitles(snapshot));
    },
    identity: ['Emp Nbr', 'Job Code', 'Account Code'],
    columns: [frequencyColumn, ...staffColumns, jobColumn, accountColumn, ...accrualColumns],
    headline: ['Accrued Pay', 'Total Accrued'],
    recaps: (rows) => [recapBy('Fund/Yr', rows, ({ account }) => fundYearOf(account), accrualColumns)],
  });
  return report;
}

/** The journal that the lines come to. With `inExpenseYear` the liability is in the expense's fiscal year too. */
export function journalReport<F extends Fields>(
  naming: Naming,
  extract: Extract<F>,
  { inExpenseYear = false } = {},
): ReportDefinition {
  const { frequency, employee } = staffParameters;
  const sides: Column<{ readonly cents: number }>[] = [
    { name: 'Debit', type: 'money', value: ({ cents }) => Math.max(0, cents) },
    { name: 'Credit', type: 'money', value: ({ cents }) => Math.max(0, -cents) },
  ];
  const report = defineReport({
    ...naming,
    needs: 'read finance',
    rowName: 'line',
    parameters: { frequency, employee, ...extract.parameters },
    async rows(snapshot, parameters) {
      const district = await snapshot.get(districtOptions, OPTIONS);
      const lines = (await extract.load(snapshot, parameters as Parameters<Extract<F>['load']>[1]))
        .flatMap((item) => item.lines)
        .map((line) => (inExpenseYear ? { ...line, account: chargedTo(line) } : line));
      const names = indexBy(await snapshot.find(funds), (row) => row.fund);
      return (district ? entriesFor(lines, clearingOf(district)) : []).map(([account, cents]) => ({
        ...{ account, cents },
        group: `Fund ${fundOf(account)} ${names.get(fundOf(account))?.description ?? ''}`,
      }));
    },
    identity: ['Account Code'],
    columns: [{ name: 'Fund/Yr', type: 'code', value: ({ account }) => fundYearOf(account) }, accountColumn, ...sides],
    headline: ['Debit', 'Credit'],
  });
  return report;
}
