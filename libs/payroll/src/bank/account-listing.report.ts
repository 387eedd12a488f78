import { by, defaulted, indexBy, optional, present, sumOf, types } from '@pecan/kernel';
import { masked } from '@pecan/ledger';
import { defineReport } from '@pecan/reporting';
import { campusColumns, staffColumns, StaffSelection } from '@pecan/staff';
import { ckNbrOf } from '../payments';
import { loadPayrolls, payHistoryParameters } from '../reports/pay-history';
import { loadBanks } from './banks';
import { standingChecks } from './deposits';

export const bankAccountListing = defineReport({
  code: 'HRS2400',
  title: 'Bank Account Listing',
  description: 'The deposits that are not void, by bank, with masked accounts and a total for each bank',
  needs: 'read pay',
  rowName: 'deposit',
  parameters: {
    ...payHistoryParameters,
    bank: optional('Bank', types.routingNumber, 'its routing number'),
    pageBreak: defaulted('Page Break', types.yesNo, false, 'a new page for each bank'),
  },
  async rows(snapshot, { bank, ...asked }) {
    // A paycheck belongs to the frequency that paid it, though the employee may have moved since.
    const staff = await StaffSelection.load(snapshot, { ...asked, frequency: undefined });
    const posted = indexBy(await loadPayrolls(snapshot, asked), ({ payDate, frequency }) => `${payDate} ${frequency}`);
    const found = [];
    for (const payroll of posted.values()) {
      for (const check of await standingChecks(snapshot, payroll, asked.employee)) {
        const { payDate, frequency, employee, adjNbr, byList, deposits = [] } = check;
        const ckNbr = ckNbrOf(check);
        const own = deposits.filter(({ routing }) => (bank ?? routing) === routing);
        found.push(...own.map((deposit) => ({ payDate, frequency, employee, adjNbr, byList, ckNbr, ...deposit })));
      }
    }
    const bankOf = await loadBanks(snapshot);
    return staff
      .arrange(found)
      .sort(by((row) => row.routing))
      .map((row, at, all) => ({
        ...row,
        bank: bankOf(row.routing).name,
        group: `${row.routing} · ${bankOf(row.routing).name}`,
        newPage: asked.pageBreak && row.routing !== all[at - 1]?.routing,
      }));
  },
  identity: ['Pay Date', 'Frequency', 'Emp Nbr', 'Adj Nbr', 'Routing Nbr', 'Account Nbr', 'Account Type'],
  source: ({ payDate, frequency, employee, adjNbr }) => ({
    kind: 'paycheck',
    given: { payDate, frequency, employee, adjNbr },
  }),
  columns: [
    { name: 'Routing Nbr', type: 'code', value: (row) => row.routing },
    { name: 'Bank', type: 'text', value: (row) => row.bank },
    ...staffColumns,
    ...campusColumns,
    { name: 'Pay Date', type: 'date', value: (row) => row.payDate },
    { name: 'Frequency', short: 'Freq', type: 'code', value: (row) => String(row.frequency) },
    { name: 'Adj Nbr', short: 'Adj', type: 'count', value: (row) => row.adjNbr },
    { name: 'Ck Nbr', type: 'code', value: (row) => row.ckNbr },
    { name: 'Method', type: 'code', value: (row) => (row.byList ? 'List' : 'EFT') },
    { name: 'Account Nbr', type: 'code', value: (row) => masked(row.number) },
    { name: 'Account Type', type: 'code', value: (row) => row.type },
    { name: 'Amount', type: 'money', strong: true, value: (row) => row.cents },
  ],
  stacks: [
    'Employee Name',
    'Emp Nbr',
    'Pay Campus',
    'Pay Date',
    'Ck Nbr',
    'Method',
    'Account Nbr',
    'Account Type',
    'Amount',
  ].map((name) => [name]),
  headline: ['Amount'],
  recaps: (rows) => [
    {
      title: 'By bank',
      columns: [
        { name: 'Routing Nbr', type: 'code' },
        { name: 'Bank', type: 'text' },
        { name: 'Deposits', type: 'count', total: true },
        { name: 'Amount', type: 'money' },
      ],
      rows: [...Map.groupBy(rows, (row) => row.routing)].map(([routing, own]) => [
        routing,
        present(own[0], 'a deposit').bank,
        own.length,
        sumOf(own, (row) => row.cents),
      ]),
    },
  ],
});
