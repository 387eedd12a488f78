import { districtOptions, jobCodes } from '@pecan/district';
import {
  by,
  distinct,
  indexBy,
  type IsoDate,
  plainUnits,
  printedDate,
  sumOf,
  type Thousandths,
  type Values,
} from '@pecan/kernel';
import { type Line, sumOfKind } from '@pecan/postings';
import { holds, type Snapshot } from '@pecan/read-store';
import { OPTIONS } from '@pecan/records';
import { defineReport } from '@pecan/reporting';
import { campusColumns, jobs, staffColumns } from '@pecan/staff';
import { actualHours } from '../../actual-hours';
import { arranged, sideBySide } from '../arrangement';
import { loadChecks, payDateColumn, payHistoryParameters } from '../pay-history';
import { primaryOn } from '../primary-job';

/** What is known of one job's hours on one pay date. */
interface Hours {
  readonly employee: string;
  readonly payDate: IsoDate;
  readonly job: string;
  readonly paid: Line[];
  readonly entries: { readonly date?: IsoDate; readonly hours: Thousandths }[];
}

async function loadHours(snapshot: Snapshot, asked: Values<typeof payHistoryParameters>): Promise<Hours[]> {
  const all = new Map<string, Hours>();
  const hoursOf = (employee: string, payDate: IsoDate, job = ''): Hours => {
    const key = [payDate, job, employee].join();
    return all.getOrInsertComputed(key, () => ({ employee, payDate, job, paid: [], entries: [] }));
  };
  await loadChecks(snapshot, asked, ({ employee, payDate, lines }) => {
    for (const line of lines)
      if (line.kind === 'regularHours' || line.kind === 'overtimeHours')
        hoursOf(employee, payDate, line.job).paid.push(line);
  });
  const dates = asked.payDate ?? { from: asked.fromPayDate, through: asked.toPayDate };
  const entered = await snapshot.find(actualHours, { payDate: dates, employee: asked.employee });
  const jobsOf = Map.groupBy(
    await snapshot.find(jobs, { employee: distinct(entered.map((row) => row.employee)) }),
    (job) => job.employee,
  );
  for (const { employee, payDate, rows } of entered) {
    for (const { date, hours, job = primaryOn(date ?? payDate, jobsOf.get(employee))?.job } of rows)
      hoursOf(employee, payDate, job).entries.push({ date, hours });
  }
  return [...all].sort(by(([key]) => key)).map(([, hours]) => hours);
}

/** Entered hours replace paid ones. Entries that are all negative correct them instead. */
function counted({ paid, entries }: Hours, countsPaid: boolean): { worked: Thousandths; from: string } {
  const entered = sumOf(entries, (entry) => entry.hours);
  const isReplaced = !countsPaid || entries.some((entry) => entry.hours >= 0);
  if (isReplaced) return { worked: entered, from: 'Entered' };
  return {
    worked: sumOf(paid, (line) => line.amount) + entered,
    from: entries.length > 0 ? 'Paid, corrected' : 'Paid',
  };
}

export const actualHoursReport = defineReport({
  code: 'actual-hours',
  title: 'Actual Hours Worked Report',
  description: 'Hours worked by job and pay date: those that were entered, or else those that were paid',
  needs: 'read pay',
  rowName: 'line',
  parameters: payHistoryParameters,
  async rows(snapshot, asked) {
    const countsPaid = (await snapshot.get(districtOptions, OPTIONS))?.updateActualHours === true;
    const jobs = indexBy(await snapshot.find(jobCodes), (row) => row.code);
    const hours = (await loadHours(snapshot, asked))
      .map((own) => ({ ...own, ...counted(own, countsPaid), description: jobs.get(own.job)?.description }))
      .filter(({ worked, entries }) => worked !== 0 || entries.length > 0);
    // An entry has no frequency of its own.
    const rows = await arranged(snapshot, asked, hours, asked.sort);
    return rows.filter(({ paid, person }) => paid.length > 0 || holds(asked.frequency, person.frequency));
  },
  identity: ['Pay Date', 'Emp Nbr', 'Job Code'],
  source: ({ employee, payDate }) => ({ kind: 'report', code: 'proof-list', given: { employee, payDate } }),
  columns: [
    ...staffColumns,
    ...campusColumns,
    payDateColumn,
    { name: 'Job Code', type: 'code', value: (row) => row.job },
    { name: 'Job', type: 'text', value: (row) => row.description },
    { name: 'Taken From', type: 'code', value: (row) => row.from },
    {
      name: 'Regular Hours',
      short: 'Paid Regular',
      type: 'units',
      value: (row) => sumOfKind(row.paid, 'regularHours'),
    },
    {
      name: 'Overtime Hours',
      short: 'Paid Overtime',
      type: 'units',
      value: (row) => sumOfKind(row.paid, 'overtimeHours'),
    },
    {
      name: 'Entered Hours',
      short: 'Entered',
      type: 'units',
      value: (row) => sumOf(row.entries, (entry) => entry.hours),
    },
    { name: 'Actual Hours', type: 'units', strong: true, value: (row) => row.worked },
  ],
  stacks: sideBySide(
    'Employee Name',
    'Emp Nbr',
    'Pay Date',
    'Job Code',
    'Job',
    'Taken From',
    'Regular Hours',
    'Overtime Hours',
    'Entered Hours',
    'Actual Hours',
  ),
  details({ entries }) {
    const items = entries.map(({ date, hours }) => ({
      text: `${date ? printedDate(date) : 'End of period'}: ${plainUnits(hours)}`,
    }));
    return entries.some(({ date }) => date) ? [{ label: 'Entered', items }] : [];
  },
  headline: ['Actual Hours'],
});
