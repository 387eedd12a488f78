import { accounts, districtOptions } from '@pecan/district';
import { benefitAccount, treatmentOf } from '@pecan/finance';
import {
  type AccountCode,
  addTo,
  capitalised,
  type Cents,
  defaulted,
  indexBy,
  type IsoDate,
  optional,
  printedPercent,
  printedSchoolYear,
  types,
  type Values,
} from '@pecan/kernel';
import { holds, type Snapshot } from '@pecan/read-store';
import { OPTIONS, rowsOf, subjectOf } from '@pecan/records';
import { defineReport } from '@pecan/reporting';
import { campusColumns, distributions, extraDuties, staffColumns } from '@pecan/staff';
import { lastOfTheirLine } from '../../paycheck';
import { TRANSMITTALS } from '../../transmittals';
import { arranged, sideBySide } from '../arrangement';
import { calculationsOf } from '../items';
import { payHistoryParameters, refuseImpossibleDates } from '../pay-history';

const parameters = {
  ...payHistoryParameters,
  include: defaulted(
    'Include',
    types.choice(['All', 'Master', 'Pay']),
    'All',
    'master records, or posted and pending pay',
  ),
  schoolYear: optional('School Year', types.year, "of the master records; blank is the district's and any later"),
};

type Asked = Values<typeof parameters>;

interface Use {
  readonly employee: string;
  readonly account: AccountCode;
  readonly foundIn: 'Distribution' | 'Extra duty' | 'Transmittal' | 'Paycheck';
  readonly what?: string;
  readonly payDate?: IsoDate;
  readonly cents?: Cents;
}

async function* inMasterRecords(snapshot: Snapshot, asked: Asked): AsyncGenerator<Use> {
  const current = (await snapshot.get(districtOptions, OPTIONS))?.schoolYear;
  const where = { schoolYear: asked.schoolYear ?? { from: current }, employee: asked.employee };
  for (const { employee, schoolYear = 0, job, rows } of await snapshot.find(distributions, where)) {
    for (const { account, share } of rows) {
      const what = `${printedPercent(share)} of job ${job}, ${printedSchoolYear(schoolYear)}`;
      yield { employee, account, foundIn: 'Distribution', what };
    }
  }
  for (const { employee, schoolYear = 0, code, account } of await snapshot.find(extraDuties, where))
    if (account)
      yield { employee, account, foundIn: 'Extra duty', what: `Code ${code}, ${printedSchoolYear(schoolYear)}` };
}

/** The salary and benefit accounts of the checks that stand, and then those of the transmittals that are not yet paid. */
async function* inPay(snapshot: Snapshot, asked: Asked): AsyncGenerator<Use> {
  const paid = new Set<string>();
  for await (const { payroll, checks } of calculationsOf(snapshot, asked)) {
    const standing = [...Map.groupBy(checks, (check) => check.employee).values()].flatMap((own) =>
      lastOfTheirLine(own, 'standing'),
    );
    for (const { employee, payDate, lines, transmittals } of standing) {
      for (const subject of transmittals) paid.add(subject);
      const charged = new Map<AccountCode, Cents>();
      for (const line of lines) {
        const expense = payroll && treatmentOf(line, payroll.clearing)?.expense;
        if (expense && line.account)
          addTo(charged, benefitAccount(line.account, expense), line.kind === 'dock' ? -line.amount : line.amount);
      }
      for (const [account, cents] of charged) yield { employee, account, foundIn: 'Paycheck', payDate, cents };
    }
  }
  const where = {
    payDate: asked.payDate ?? { from: asked.fromPayDate, through: asked.toPayDate },
    employee: asked.employee,
  };
  for (const table of TRANSMITTALS) {
    for (const record of await snapshot.find(table, where)) {
      if (paid.has(subjectOf(table, table.keyOf(record)))) continue;
      const { employee, payDate } = record;
      const what = `${capitalised(table.noun)}, not yet paid`;
      for (const { account, amount: cents } of rowsOf(record) as { account?: AccountCode; amount?: Cents }[])
        if (account) yield { employee, account, foundIn: 'Transmittal', what, payDate, cents };
    }
  }
}

export const accountComparison = defineReport({
  code: 'HRS6000',
  title: 'Account Code Comparison',
  description:
    'Accounts in distributions and pay that the chart lacks or has made inactive. It is blank when all is well',
  needs: 'read pay',
  rowName: 'error',
  parameters,
  async rows(snapshot, asked) {
    await refuseImpossibleDates(snapshot, asked);
    const chart = indexBy(await snapshot.find(accounts), (row) => row.account);
    const sources = { Master: [inMasterRecords], Pay: [inPay], All: [inMasterRecords, inPay] }[asked.include];
    const errors: (Use & { readonly problem: string })[] = [];
    for (const usesIn of sources) {
      for await (const use of usesIn(snapshot, asked)) {
        const account = chart.get(use.account);
        if (!account?.active) errors.push({ ...use, problem: account ? 'Inactive' : 'Not in the chart' });
      }
    }
    const rows = await arranged(snapshot, asked, errors, asked.sort);
    // Only a paycheck has a frequency of its own.
    return rows.filter(({ foundIn, person }) => foundIn === 'Paycheck' || holds(asked.frequency, person.frequency));
  },
  source: ({ employee, payDate, foundIn }) => ({
    kind: 'report',
    code: foundIn === 'Paycheck' ? 'account-distribution' : 'transmittals',
    given: { employee, payDate },
  }),
  columns: [
    ...staffColumns,
    ...campusColumns,
    { name: 'Account Code', type: 'account', value: (row) => row.account },
    { name: 'Problem', type: 'code', strong: true, value: (row) => row.problem },
    { name: 'Found In', type: 'code', value: (row) => row.foundIn },
    { name: 'Detail', type: 'text', value: (row) => row.what },
    { name: 'Pay Date', type: 'date', value: (row) => row.payDate },
    { name: 'Amount', type: 'money', value: (row) => row.cents },
  ],
  stacks: sideBySide('Employee Name', 'Emp Nbr', 'Account Code', 'Problem', 'Found In', 'Detail', 'Pay Date', 'Amount'),
});
