import { accounts } from '@pecan/district';
import { defaulted, distinct, indexBy, printedAccount, types } from '@pecan/kernel';
import { schoolYtd } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { defineReport, type Recap } from '@pecan/reporting';
import { Lookup } from '@pecan/records';
import { distribute, distributions, employees, jobs } from '@pecan/staff';
import { extractInputs, schoolYearAsked, yearUnasked } from '../corrections/balances';
import { accrualColumns } from './accrual-lines';
import { added, loadMovements, type Movement } from './history';
import { ACCRUED, atLevel, gross, hasAccruals, layout, parameters, PAY, type Row } from './levels';

/** What had accrued before Pecan took over, by the jobs' own word for it. */
async function loadOpenings(snapshot: Snapshot, schoolYear: number, employee?: readonly string[]): Promise<Movement[]> {
  const opened = (await snapshot.find(jobs, { schoolYear, employee })).filter((job) => job.openingAccrued);
  const shares = await Lookup.load(snapshot, distributions, {
    schoolYear,
    employee: opened.map((job) => job.employee),
  });
  return opened.flatMap(({ employee, job, openingAccrued = 0 }) => {
    const distribution = shares.get(schoolYear, employee, job);
    const parts = distribution ? distribute(openingAccrued, distribution) : [];
    return parts.map(([account, accruedPay]) => ({ employee, account, type: 'Opening', totals: { accruedPay } }));
  });
}

/** The employees whose school YTD does not hold the accruals of their history. */
async function variancesRecap(
  snapshot: Snapshot,
  year: number,
  movements: readonly Movement[],
  employee?: readonly string[],
): Promise<Recap> {
  const held = indexBy(await snapshot.find(schoolYtd, { year, employee }), (row) => row.employee);
  const history = Map.groupBy(movements, (row) => row.employee);
  const rows = distinct([...held.keys(), ...history.keys()]).flatMap((number) =>
    accrualColumns.slice(0, -1).flatMap((column) => {
      const [ytd, summed] = [held.get(number)?.totals ?? {}, added(history.get(number) ?? [])].map((totals) =>
        column.value({ totals }),
      );
      return ytd === summed ? [] : [[number, column.name, ytd, summed]];
    }),
  );
  return {
    title: 'Variances between school YTD and distribution history',
    columns: [
      { name: 'Emp Nbr', type: 'code' },
      { name: 'Figure', type: 'text' },
      { name: 'School YTD', type: 'money' },
      { name: 'History', type: 'money' },
    ],
    rows: rows.length > 0 ? rows : [['None', undefined, undefined, undefined]],
  };
}

async function strangersRecap(snapshot: Snapshot, movements: readonly Movement[]): Promise<Recap> {
  const chart = new Set((await snapshot.find(accounts)).map(({ account }) => account));
  const rows = distinct(movements.map(({ account }) => account))
    .filter((account) => !chart.has(account))
    .map((account) => [printedAccount(account)]);
  return {
    title: 'Accounts that are not in the general ledger',
    columns: [{ name: 'Account Code', type: 'code' }],
    rows: rows.length > 0 ? rows : [['None']],
  };
}

const schoolYearLayout = layout([gross, ...accrualColumns]);

export const schoolYearDistribution = defineReport({
  code: 'HRS3550',
  title: 'School YTD Accrual Payroll Account Distribution',
  description:
    "A school year's gross pay and accrued balances by account, to compare with HRS3050 and objects 2161 and 2211",
  parameters: {
    schoolYear: extractInputs.schoolYear,
    zeroAccounts: defaulted('Print Zero Accounts', types.yesNo, true, 'those with no accrual too'),
    variances: defaulted('Include Variances', types.yesNo, false, 'between school YTD and distribution history'),
    notInLedger: defaulted('Print Accounts Not in Ledger', types.yesNo, false),
    ...parameters,
  },
  async rows(snapshot, asked): Promise<(Row & { readonly checks?: readonly Recap[] })[]> {
    const year = await schoolYearAsked(snapshot, asked);
    // Of every frequency, so that the history is whole. A contract may be paid from the July before its year, and accrue in June.
    const near = { employee: asked.employee, fromPayDate: `${year - 1}-06-01` };
    const movements = [
      ...(await loadOpenings(snapshot, year, asked.employee)),
      ...(await loadMovements(snapshot, near, ({ kind, account, contractYear }, paidIn) =>
        (ACCRUED.has(kind) ? contractYear === year : PAY.has(kind) && paidIn === year) ? account : undefined,
      )),
    ];
    const staff = new Set(
      (await snapshot.find(employees, { frequency: asked.frequency, employee: asked.employee })).map(
        (person) => person.employee,
      ),
    );
    const own = movements.filter(({ employee }) => staff.has(employee));
    const rows = await atLevel(
      snapshot,
      asked,
      own,
      { code: 'HRS3550', given: { schoolYear: year } },
      (row) => asked.zeroAccounts || hasAccruals(row),
    );
    const checks = [
      ...(asked.variances ? [await variancesRecap(snapshot, year, movements, asked.employee)] : []),
      ...(asked.notInLedger ? [await strangersRecap(snapshot, own)] : []),
    ];
    return rows.map((row, at) => (at === 0 ? { ...row, checks } : row));
  },
  about: yearUnasked,
  ...schoolYearLayout,
  headline: ['Gross', 'Accrued Pay', 'Total Accrued'],
  recaps: (rows, asked) => [...(schoolYearLayout.recaps?.(rows, asked) ?? []), ...(rows[0]?.checks ?? [])],
});
