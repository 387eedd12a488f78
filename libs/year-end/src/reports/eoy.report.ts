import { type EoyAccrual, eoyAccruals, type EoyBatch, eoyBatches } from '@pecan/accruals';
import { accounts } from '@pecan/district';
import { pendingEntries, vouchers } from '@pecan/finance';
import { capitalised, distinct, exact, indexBy, optional, printedDate, printedRate, sumOf } from '@pecan/kernel';
import { noticesRaised } from '@pecan/ledger';
import { totalsOf } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { defineReport, type Recap, type ReportDefinition } from '@pecan/reporting';
import { staffColumns, staffParameters, StaffSelection } from '@pecan/staff';
import { newSchoolYear } from '../eoy/tables';
import {
  accountColumn,
  accrualColumns,
  byAccount,
  distributionReport,
  type Extract,
  frequencyColumn,
  jobColumn,
  journalReport,
} from './accrual-lines';

const schoolYear = optional(
  newSchoolYear.label,
  newSchoolYear.type,
  'the new one; blank is the latest that is calculated',
);
const parameters = { schoolYear, ...staffParameters };

interface Asked {
  readonly schoolYear?: number;
  readonly frequency?: number;
  readonly employee?: readonly string[];
}

async function batchesOf(snapshot: Snapshot, { schoolYear, frequency }: Asked): Promise<EoyBatch[]> {
  const all = await snapshot.find(eoyBatches, { schoolYear, frequency });
  return all.filter((batch) => batch.schoolYear === all.at(-1)?.schoolYear);
}

const latestRuns = (batches: readonly EoyBatch[]): number[] =>
  [...Map.groupBy(batches, (batch) => batch.frequency).values()].map((own) =>
    Math.max(...own.map((batch) => batch.calculatedIn)),
  );

/** Each frequency's latest calculation, or with the previous ones everything that stands for the year. */
async function accrualsOf(snapshot: Snapshot, asked: Asked, withPrevious: boolean): Promise<EoyAccrual[]> {
  const batches = await batchesOf(snapshot, asked);
  const { frequency, employee } = asked;
  const calculatedIn = withPrevious ? undefined : latestRuns(batches);
  return batches[0]
    ? snapshot.find(eoyAccruals, { schoolYear: batches[0].schoolYear, employee, frequency, calculatedIn })
    : [];
}

const extract = (withPrevious: boolean): Extract<{ schoolYear: typeof schoolYear }> => ({
  parameters: { schoolYear },
  load: (snapshot, asked) => accrualsOf(snapshot, asked, withPrevious),
});

function counts<Row extends EoyAccrual & { totals: ReturnType<typeof totalsOf> }>(
  title: string,
  groups: Map<string, Row[]>,
): Recap {
  return {
    title: `By ${title.toLowerCase()}`,
    columns: [
      { name: title, type: 'text' },
      { name: 'Employees', type: 'count' },
      ...accrualColumns.map(({ name, short, type }) => ({ name, short, type })),
    ],
    rows: [...groups].map(([label, own]) => [
      label,
      distinct(own.map((row) => row.employee)).length,
      ...accrualColumns.map((column) => sumOf(own, (row) => Number(column.value(row)))),
    ]),
  };
}

function calculationReports(withPrevious: boolean): ReportDefinition[] {
  const named = (
    code: string,
    title: string,
    description: string,
  ): Pick<ReportDefinition, 'code' | 'title' | 'description'> =>
    withPrevious
      ? {
          code: `${code}-all`,
          title: `${title} with Previous Run Calcs`,
          description: `${description}, from all of the year's calculations`,
        }
      : { code, title, description: `${description}, from the latest calculation` };
  const information = defineReport({
    ...named('HRS9920', 'EOY Accrual Information', "Each job's units, rate, accrued pay and benefits"),
    needs: 'read pay',
    rowName: 'job',
    parameters,
    async rows(snapshot, asked) {
      const accruals = await accrualsOf(snapshot, asked, withPrevious);
      const staff = await StaffSelection.load(snapshot, { ...asked, frequency: undefined });
      const rows = staff.arrange(accruals.map((accrual) => ({ ...accrual, totals: totalsOf(accrual.lines) })));
      return rows.sort((a, b) => a.frequency - b.frequency);
    },
    identity: ['Emp Nbr', 'Job Code'],
    columns: [
      frequencyColumn,
      ...staffColumns,
      { ...jobColumn, short: 'Job' },
      { name: 'Accrual Code', short: 'A/C', type: 'code', value: (row) => row.accrualCode },
      { name: 'Start Date', type: 'date', value: (row) => row.startDate },
      { name: 'Units', type: 'units', total: false, value: (row) => exact(row.units).times(1000).toNumber() },
      { name: 'Rate', type: 'code', value: (row) => printedRate(row.rate) },
      { name: 'Type', type: 'code', value: (row) => row.type },
      ...accrualColumns,
    ],
    headline: ['Accrued Pay', 'Total Accrued'],
    recaps: (rows) => [
      counts(
        'Frequency',
        Map.groupBy(rows, (row) => String(row.frequency)),
      ),
      counts(
        'Kind of job',
        Map.groupBy(rows, (row) => (row.accrualCode ? 'Accrues monthly' : 'Non-accrual, to be reversed')),
      ),
    ],
  });
  return [
    information,
    distributionReport(
      named(
        'eoy-by-account',
        'EOY Accrual Distribution by Account Code',
        'Accrued pay and benefits under each account',
      ),
      extract(withPrevious),
      'account',
    ),
    distributionReport(
      named('HRS9940', 'EOY Accrual Distribution by Alpha', "Each employee's accrued pay and benefits by account"),
      extract(withPrevious),
      'name',
    ),
  ];
}

const comparison = defineReport({
  code: 'HRS9950',
  title: 'EOY Accrual Account Code Comparison',
  description: 'The accounts that the EOY accrual would charge, and that are inactive or not in the chart',
  needs: 'read pay',
  rowName: 'line',
  parameters,
  async rows(snapshot, asked) {
    const chart = indexBy(await snapshot.find(accounts), (row) => row.account);
    const unfit = byAccount(await accrualsOf(snapshot, asked, true)).filter(
      ({ account }) => !chart.get(account)?.active,
    );
    const staff = await StaffSelection.load(snapshot, { ...asked, frequency: undefined });
    return staff.arrange(
      unfit.map((row) => ({ ...row, problem: chart.has(row.account) ? 'Inactive' : 'Not in the chart' })),
    );
  },
  columns: [
    frequencyColumn,
    accountColumn,
    ...staffColumns,
    jobColumn,
    { name: 'Problem', type: 'text', value: (row) => row.problem },
  ],
});

const errors = defineReport({
  code: 'eoy-errors',
  title: 'EOY Accruals Calculations Errors',
  description: 'The failures and warnings of the latest EOY calculation. An employee with a failure is not accrued',
  needs: 'read pay',
  rowName: 'message',
  parameters,
  async rows(snapshot, asked) {
    const commit = latestRuns(await batchesOf(snapshot, asked));
    const notices = commit.length > 0 ? await snapshot.find(noticesRaised, { commit }) : [];
    const staff = await StaffSelection.load(snapshot, { ...asked, frequency: undefined });
    return staff.arrange(notices.flatMap(({ employee, ...notice }) => (employee ? { employee, ...notice } : [])));
  },
  columns: [
    ...staffColumns,
    { name: 'Level', type: 'code', value: (row) => capitalised(row.level) },
    { name: 'Code', type: 'code', value: (row) => row.code },
    { name: 'Message', type: 'text', value: (row) => row.message },
  ],
});

const journal = journalReport(
  {
    code: 'eoy-journal',
    title: 'EOY Accrual General Journal Transactions',
    description: "The debits and credits of the year's EOY accruals, by fund",
  },
  extract(true),
  { inExpenseYear: true },
);

async function about(snapshot: Snapshot, asked: Asked): Promise<string[]> {
  const batches = await batchesOf(snapshot, asked);
  const journalId = batches.flatMap((batch) => batch.journalId ?? []);
  const typed = (await snapshot.find(pendingEntries, { journalId })).flatMap((entry) => entry.journal.jvNbr ?? []);
  const posted = (await snapshot.find(vouchers, { journalId })).flatMap(({ jvNbr, stands }) => (stands ? jvNbr : []));
  return distinct([
    ...batches.map(({ date }) => `Accrued through ${printedDate(date)}`),
    ...[...posted, ...typed].map((jvNbr) => `JV ${jvNbr}`),
  ]);
}

export const eoyReports = [...calculationReports(false), comparison, ...calculationReports(true), errors, journal].map(
  (report): ReportDefinition => ({ ...report, about }),
);
