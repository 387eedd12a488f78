import { accounts, funds } from '@pecan/district';
import { accountParts, fundOf, indexBy, optional, printedAccount, types, type Values } from '@pecan/kernel';
import { grossOf, total, TRS_CHARGES } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { type Column, defineReport } from '@pecan/reporting';
import { STAFF_SORTS, staffColumns, staffParameters, type StaffRow } from '@pecan/staff';
import { typeOf } from '../../paycheck';
import { amount, amountsNamed, type WithTotals } from '../amount-columns';
import { arranged, recapBy, refuseUnknown, sortParameter, underEachEmployee } from '../arrangement';
import { listed, listedIn, spanColumns, summed } from '../items';
import { checkColumns, ofPaychecks, payDateColumn, payDateParameters, payDateRange } from '../pay-history';
import { distribution, PAYROLL_BENEFITS, type Share } from './distribution';

const parameters = {
  ...staffParameters,
  sort: sortParameter({ C: 'by account code', A: STAFF_SORTS.A, E: STAFF_SORTS.E }, 'C'),
  fund: optional('Fund', types.listOf(types.digits(3))),
  account: optional('Account Code', types.listOf(types.accountCode), 'the salary account'),
};

type Row = Share & StaffRow & { readonly fund: string };

async function inOrder<T extends Share>(
  snapshot: Snapshot,
  asked: Values<typeof parameters>,
  shares: readonly T[],
): Promise<(T & Row)[]> {
  await refuseUnknown(snapshot, funds, asked.fund);
  await refuseUnknown(snapshot, accounts, asked.account);
  const chart = indexBy(await snapshot.find(accounts), (row) => row.account);
  const fundNames = indexBy(await snapshot.find(funds), (row) => row.fund);
  const wanted = shares
    .filter(
      ({ account }) => (asked.fund?.includes(fundOf(account)) ?? true) && (asked.account?.includes(account) ?? true),
    )
    .map((share) => {
      const { fund, fiscalYear } = accountParts(share.account);
      return { ...share, fund: `${fund}/${fiscalYear} ${fundNames.get(fund)?.description ?? ''}` };
    });
  if (asked.sort !== 'C') return underEachEmployee(await arranged(snapshot, asked, wanted, asked.sort));
  const titleOf = ({ account }: Share): string => `${printedAccount(account)} ${chart.get(account)?.description ?? ''}`;
  return arranged(snapshot, asked, wanted, titleOf);
}

const salaries = ({ totals }: WithTotals): number => grossOf(totals) + total(totals, 'accruedPay');
const benefits = ({ totals }: WithTotals): number => total(totals, ...PAYROLL_BENEFITS, ...TRS_CHARGES);

/** As the payroll cost report has them. */
const costs: readonly Column<WithTotals>[] = [
  { name: 'Salaries', type: 'money', value: salaries },
  { name: 'Benefits', type: 'money', value: benefits },
  { name: 'Cost', type: 'money', strong: true, value: (row) => salaries(row) + benefits(row) },
];

const columns: readonly Column<Row>[] = [
  ...staffColumns,
  { name: 'Fund', type: 'code', value: (row) => fundOf(row.account) },
  { name: 'Account Code', type: 'account', value: (row) => row.account },
  ...amountsNamed(
    'Gross',
    'Accrued Pay',
    'Employer FICA',
    'Employer Contributions',
    'Workers Comp',
    'Unemployment Tax',
  ),
  ...amountsNamed('Employer TRS Care', 'Accrued Benefits', 'District TRS Charges'),
  amount('TRS 373', 'TRS 373', 'trs373'),
  amount('PEEC', 'PEEC', 'peec'),
  amount('Grant Deposit', 'Grant Dep', 'grantDeposit'),
  amount('Grant Care', 'Grant Care', 'grantCare'),
  amount('New Member', 'New Member', 'newMember'),
  amount('Retiree Surcharges', 'Surcharges', 'pensionSurcharge', 'careSurcharge'),
  ...costs,
];

const AMOUNT_STACKS = [
  ['Gross', 'Accrued Pay'],
  ['Employer FICA', 'Employer Contributions'],
  ['Workers Comp', 'Unemployment Tax'],
  ['Employer TRS Care', 'Accrued Benefits'],
  ['TRS 373', 'PEEC'],
  ['Grant Deposit', 'Grant Care'],
  ['New Member', 'Retiree Surcharges'],
  ['Benefits', 'Cost'],
];

const journal = {
  rowName: 'line',
  headline: ['Gross', 'Accrued Pay', 'Benefits', 'Cost'],
  recaps: (rows: readonly Row[]) => [
    recapBy('Fund', rows, (row) => row.fund, [
      ...amountsNamed('Gross', 'Accrued Pay'),
      amount('Payroll Benefits', 'Benefits in Payroll', ...PAYROLL_BENEFITS),
      ...amountsNamed('District TRS Charges'),
      ...costs,
    ]),
  ],
};

const typeColumn: Column<Share> = {
  name: 'Type',
  type: 'code',
  value: (row) => (row.isTrueUp ? 'TRS true-up' : typeOf(row)),
};

export const distributionJournal = defineReport({
  ...journal,
  code: 'account-distribution',
  title: 'Account Distribution Journal',
  description: "Each paycheck's pay and benefits by salary account, with a recap by fund",
  needs: 'read pay',
  parameters: { ...payDateParameters, ...parameters },
  rows: async (snapshot, asked) => inOrder(snapshot, asked, await listed(distribution(snapshot, asked))),
  identity: [...ofPaychecks.identity, 'Type', 'Account Code'],
  source: (row) =>
    row.isTrueUp ? { kind: 'report', code: 'trs-months', given: { employee: row.employee } } : ofPaychecks.source(row),
  columns: [payDateColumn, ...checkColumns.map((column) => (column.name === 'Type' ? typeColumn : column)), ...columns],
  stacks: [['Employee Name', 'Account Code'], ['Emp Nbr'], ['Pay Date', 'Type'], ...AMOUNT_STACKS],
});

export const ytdDistributionJournal = defineReport({
  ...journal,
  code: 'HRS3250',
  title: 'YTD Account Distribution Journal',
  description: "Each employee's pay and benefits by salary account, added up across pay dates",
  needs: 'read pay',
  parameters: { ...payDateRange, ...parameters },
  rows: async (snapshot, asked) =>
    inOrder(snapshot, asked, await summed(distribution(snapshot, asked), (share) => share.account)),
  identity: ['Emp Nbr', 'Account Code'],
  source: (row) => listedIn('account-distribution', row, { account: printedAccount(row.account) }),
  columns: [...spanColumns, ...columns],
  stacks: [['Employee Name', 'Account Code'], ['Emp Nbr'], ...AMOUNT_STACKS],
});
