import { combined } from '@pecan/finance';
import { type Cents, distinct, fundOf, printedPercent, sumOf } from '@pecan/kernel';
import { recapBy } from '@pecan/payroll';
import { type Column, defineReport, type Placed } from '@pecan/reporting';
import { balanceOf, type Basis } from './amounts';
import {
  entriesOf,
  leftOf,
  loadOnBehalf,
  type OnBehalf,
  type OnBehalfLine,
  onBehalfParameters,
} from './load-on-behalf';

type Row = OnBehalfLine & Placed & { readonly whole: OnBehalf };

/** From all TRS pay down to the journal. */
function balancingSheet({ bases, lines }: OnBehalf): [line: string, cents: Cents][] {
  const sum = (kind: Exclude<keyof Basis, 'month' | 'rate' | 'frequency'>): Cents =>
    sumOf(bases, (basis) => basis[kind]);
  const due = sumOf(lines, (line) => line.due);
  const { stateShare, difference } = balanceOf(bases, due);
  const rates = distinct(bases.map(({ rate }) => printedPercent(rate))).join(' and ');
  return [
    ['TRS gross', sum('trsGross')],
    [`The state's share, at ${rates || 'its rates'}`, stateShare],
    ['Less statutory minimum (TRS 373)', -sum('trs373') || 0],
    ['Less grant deposit (TRS 3)', -sum('grantDeposit') || 0],
    ['Less grant care (TRS 489)', -sum('grantCare') || 0],
    ['Less new members', -sum('newMember') || 0],
    ['Rounding', -difference || 0],
    ['On-behalf', due],
    ['Less what is interfaced already', -sumOf(lines, (line) => line.interfaced) || 0],
    ['Less the additional matching amount', -sumOf(lines, (line) => line.additional) || 0],
    ['This journal', sumOf(lines, leftOf)],
  ];
}

const AMOUNTS: readonly Column<OnBehalfLine>[] = [
  { name: 'On-Behalf', type: 'money', value: (line) => line.due },
  { name: 'Interfaced', type: 'money', value: (line) => line.interfaced },
  { name: 'Additional Matching', short: 'Additional', type: 'money', value: (line) => line.additional },
  { name: 'This Journal', type: 'money', strong: true, value: leftOf },
];

export const onBehalfReport = defineReport({
  code: 'HRS4150',
  title: 'TRS On-Behalf Payment Journal',
  description:
    "The state's share of TRS by account, the journal that trs on-behalf would interface, and its balancing sheet",
  needs: 'read finance',
  rowName: 'account',
  parameters: onBehalfParameters,
  async rows(snapshot, asked): Promise<Row[]> {
    const whole = await loadOnBehalf(snapshot, asked);
    return whole.lines.filter((line) => line.due !== 0 || line.interfaced !== 0).map((line) => ({ ...line, whole }));
  },
  identity: ['Salary Account'],
  columns: [
    { name: 'Fund', type: 'code', value: ({ expense }) => fundOf(expense.account) },
    { name: 'Salary Account', type: 'account', value: ({ salary }) => salary },
    { name: 'Expenditure Account', type: 'account', value: ({ expense }) => expense.account },
    { name: 'Revenue Account', type: 'account', value: ({ revenue }) => revenue },
    ...AMOUNTS,
    { name: 'Distribution Error', type: 'text', value: ({ expense }) => expense.problem },
  ],
  stacks: [
    ['Salary Account'],
    ['Expenditure Account', 'Distribution Error'],
    ['Revenue Account'],
    ...AMOUNTS.map(({ name }) => [name]),
  ],
  headline: ['On-Behalf', 'Interfaced', 'This Journal'],
  recaps(rows) {
    const whole = rows[0]?.whole;
    if (!whole) return [];
    const money = (name: string, total = true): { name: string; type: 'money'; total: boolean } => ({
      name,
      type: 'money',
      total,
    });
    return [
      {
        title: 'Warnings',
        columns: [{ name: 'Warning', type: 'text' as const }],
        rows: whole.notices.map(({ message }) => [message]),
      },
      {
        title: 'Journal',
        columns: [{ name: 'Account Code', type: 'account' as const }, money('Debit'), money('Credit')],
        rows: combined(entriesOf(rows)).map(([account, cents]) => [account, Math.max(0, cents), Math.max(0, -cents)]),
      },
      recapBy('Fund', rows, ({ expense }) => fundOf(expense.account), AMOUNTS),
      {
        title: 'Balancing sheet',
        columns: [{ name: 'Line', type: 'text' as const }, money('Amount', false)],
        rows: balancingSheet(whole),
      },
    ].filter((recap) => recap.rows.length > 0);
  },
});

export const onBehalfBalance = defineReport({
  code: 'trs-on-behalf-balance',
  title: 'TRS On-Behalf Balancing Sheet',
  description: "The state's rates on all TRS pay, less what the district paid of it, against the on-behalf journal",
  needs: 'read finance',
  rowName: 'line',
  parameters: onBehalfParameters,
  async rows(snapshot, asked) {
    const whole = await loadOnBehalf(snapshot, asked);
    return whole.bases.length > 0
      ? balancingSheet(whole).map(([line, cents]) => ({ line, cents, group: undefined }))
      : [];
  },
  identity: ['Line'],
  columns: [
    { name: 'Line', type: 'text', value: ({ line }) => line },
    { name: 'Amount', type: 'money', total: false, value: ({ cents }) => cents },
  ],
});
