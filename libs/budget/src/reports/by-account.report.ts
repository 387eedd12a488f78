import { accounts, funds } from '@pecan/district';
import { derivedAccountName } from '@pecan/finance';
import {
  type AccountCode,
  by,
  type Cents,
  defaulted,
  fundOf,
  indexBy,
  objectOf,
  printedAccount,
  sumOf,
  types,
} from '@pecan/kernel';
import { recapBy } from '@pecan/payroll';
import { withPlan } from '@pecan/plan';
import { type Column, defineReport } from '@pecan/reporting';
import { type Employee, nameOf } from '@pecan/staff';
import { onBehalfAccount } from '@pecan/trs-reporting';
import { forecast } from '../forecast/forecast';
import { withProgress } from '../forecast/load-prospects';
import { expensesOf, fundAndYear, type Noted, notesRecap } from './amounts';
import { assumptions, budgetFilters, loadSelected, vacancyParameter } from './selection';

interface Charge {
  readonly account: AccountCode;
  readonly person: Employee;
  readonly cost: Cents;
  readonly onBehalf: Cents;
}

interface Row {
  readonly account: AccountCode;
  readonly description: string;
  readonly person?: Employee;
  readonly charges: readonly Charge[];
  readonly group: string;
  /** The same on every row, for the recap. */
  readonly noted: readonly Noted[];
}

const amounts: readonly Column<Row>[] = [
  { name: 'Total Cost', type: 'money', strong: true, value: ({ charges }) => sumOf(charges, ({ cost }) => cost) },
  { name: 'TRS On-Behalf', type: 'money', value: ({ charges }) => sumOf(charges, ({ onBehalf }) => onBehalf) },
];

export const extractByAccount = defineReport({
  code: 'budget-by-account',
  title: 'Budget Extract by Account',
  description: "What a school year's payrolls will charge to each salary and benefit account",
  needs: 'read pay',
  rowName: 'line',
  parameters: {
    ...budgetFilters,
    ...vacancyParameter,
    detail: defaulted('Employee Detail', types.yesNo, true, 'N gives one line for each account'),
  },
  about: assumptions,
  async rows(snapshot, asked): Promise<Row[]> {
    const costed = withProgress(await loadSelected(snapshot, asked), ({ person, prospect }) => ({
      person,
      ...forecast(prospect),
    }));
    const charges = costed.flatMap(({ person, cost: { lines, onBehalf } }): Charge[] => [
      ...[...expensesOf(lines)].map(([account, cost]) => ({ account, person, cost, onBehalf: 0 })),
      ...[...onBehalf].map(([salary, cents]) => ({
        account: onBehalfAccount(salary),
        person,
        cost: 0,
        onBehalf: cents,
      })),
    ]);
    const chart = indexBy(await withPlan(snapshot).find(accounts), ({ account }) => account);
    const fundNames = indexBy(await snapshot.find(funds), ({ fund }) => fund);
    const noted = costed.filter(({ notes }) => notes.length > 0);
    const byAccount = Map.groupBy(
      charges.filter(({ cost, onBehalf }) => cost !== 0 || onBehalf !== 0),
      ({ account }) => account,
    );
    const inOrder = [...byAccount].sort(by(([account]) => fundAndYear(account) + account));
    return inOrder.flatMap(([account, own]): Row[] => {
      const about = { account, noted, description: chart.get(account)?.description ?? derivedAccountName(account) };
      const fund = `Fund ${fundAndYear(account)} ${fundNames.get(fundOf(account))?.description ?? ''}`;
      if (!asked.detail) return [{ ...about, charges: own, group: fund }];
      const group = `${printedAccount(account)} ${about.description}`;
      return [...Map.groupBy(own, ({ person }) => person)].map(([person, theirs]) => ({
        ...about,
        person,
        charges: theirs,
        group,
      }));
    });
  },
  identity: ['Account Code', 'Emp Nbr'],
  columns: [
    { name: 'Account Code', type: 'account', value: (row) => row.account },
    { name: 'Description', type: 'text', value: (row) => row.description },
    { name: 'Emp Nbr', type: 'code', value: ({ person }) => person?.employee },
    { name: 'Employee Name', type: 'text', value: ({ person }) => person && nameOf(person) },
    ...amounts,
  ],
  headline: ['Total Cost', 'TRS On-Behalf'],
  recaps: (rows) => [
    recapBy('Fund/Year', rows, ({ account }) => fundAndYear(account), amounts),
    recapBy('Object', rows, ({ account }) => objectOf(account), amounts),
    notesRecap(rows[0]?.noted ?? []),
  ],
});
