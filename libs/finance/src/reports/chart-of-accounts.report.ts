import { accounts } from '@pecan/district';
import { type AccountParts, accountParts, optional, types } from '@pecan/kernel';
import { defineReport } from '@pecan/reporting';
import { accountParameters, loadChart } from './selection';

/** By the object's first digit. */
const CLASSES = [
  '',
  'Asset',
  'Liability',
  'Fund balance',
  'Clearing',
  'Revenue',
  'Expense',
  'Other resource',
  'Other use',
];

const PARTS: Readonly<Record<string, keyof AccountParts>> = {
  Fund: 'fund',
  Function: 'func',
  Object: 'object',
  'Sub-Object': 'subObject',
  Organization: 'organization',
  'Fiscal Year': 'fiscalYear',
  Program: 'program',
};

export const chartOfAccounts = defineReport({
  code: 'chart-of-accounts',
  title: 'Chart of Accounts',
  description: 'The accounts of each fund, with those that journals have opened',
  needs: 'read finance',
  rowName: 'account',
  parameters: { ...accountParameters, active: optional('Active', types.yesNo, 'blank lists both') },
  async rows(snapshot, asked) {
    const chart = await loadChart(snapshot, asked);
    return (await snapshot.find(accounts))
      .filter(({ account, active }) => chart.has(account) && active === (asked.active ?? active))
      .map((row) => ({ ...row, parts: accountParts(row.account), group: chart.fundTitleOf(row.account) }));
  },
  identity: ['Account Code'],
  columns: [
    { name: 'Account Code', type: 'account', value: (row) => row.account },
    { name: 'Description', type: 'text', value: (row) => row.description },
    { name: 'Class', type: 'code', value: (row) => CLASSES[Number(row.parts.object[0])] },
    { name: 'Active', type: 'code', value: (row) => (row.active ? 'Y' : 'N') },
    ...Object.entries(PARTS).map(([name, part]) => ({
      name,
      type: 'code' as const,
      value: (row: { parts: AccountParts }) => row.parts[part],
    })),
  ],
  stacks: [['Account Code'], ['Description'], ['Class'], ['Active']],
});
