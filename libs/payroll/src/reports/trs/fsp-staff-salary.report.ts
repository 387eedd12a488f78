import { fullDayOf, jobCodes, loadDistrict } from '@pecan/district';
import { exact, indexBy, type IsoMonth, present, type Thousandths } from '@pecan/kernel';
import { totalsOf } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { type Column, defineReport } from '@pecan/reporting';
import { campusColumns, employees, type Job, jobs, staffColumns } from '@pecan/staff';
import { isBoundByMinimum } from '@pecan/trs';

import { grossColumn } from '../amount-columns';
import { arranged, recapBy, sideBySide } from '../arrangement';
import { calculationsOf, headOf, type Item, listedIn, summed } from '../items';
import { payHistoryParameters, type PaySelection } from '../pay-history';
import { primaryOn } from '../primary-job';

const FULL_TIME: Thousandths = 30_000;

/** A paycheck, and the primary job as it then was. */
interface Placing extends Item {
  readonly month: IsoMonth;
  readonly job?: Job;
  readonly position: string;
  readonly trsStatus: number;
  readonly weeklyHours?: Thousandths;
}

async function* placings(snapshot: Snapshot, asked: PaySelection): AsyncGenerator<Placing> {
  for await (const { payroll, checks, employee, records } of calculationsOf(snapshot, asked)) {
    const district = await loadDistrict(records);
    const codes = indexBy(await records.find(jobCodes), (row) => row.code);
    const people = indexBy(await records.find(employees, { employee }), (row) => row.employee);
    const jobsOf = Map.groupBy(await records.find(jobs, { employee }), (row) => row.employee);
    for (const check of checks) {
      const { trsStatus, percentDay = 100 } = present(people.get(check.employee), "a paycheck's employee");
      const job = primaryOn(payroll?.endDate ?? check.payDate, jobsOf.get(check.employee));
      const code = codes.get(job?.job ?? '');
      const usual = fullDayOf(code, district).times(5);
      const hours = job?.hoursPerDay ? exact(job.hoursPerDay).times(5) : usual.times(percentDay).dividedBy(100);
      yield {
        ...headOf(check),
        ...{ job, trsStatus, month: check.periods.trsMonth, totals: totalsOf(check.lines) },
        position: job?.trsPosition ?? code?.trsPosition ?? '',
        // A substitute has no schedule.
        weeklyHours: job && job.payType !== 4 ? hours.times(1000).round().toNumber() : undefined,
      };
    }
  }
}

const isOnSchedule = ({ position, job }: Placing): boolean => isBoundByMinimum(position) && Boolean(job?.stateMinimum);
const timeOf = ({ weeklyHours = 0 }: Placing): string => (weeklyHours >= FULL_TIME ? 'Full-time' : 'Part-time');

/** Members count, and retirees too where the schedule binds. */
function categoryOf(row: Placing): string {
  if (isOnSchedule(row) && [1, 4, 5].includes(row.trsStatus)) return `${timeOf(row)}, minimum schedule`;
  return row.trsStatus === 1 ? `${timeOf(row)}, other staff` : 'Not counted';
}

const headCount: Column<Placing> = { name: 'Employees', type: 'count', value: () => 1 };

export const fspStaffSalary = defineReport({
  code: 'fsp-staff-salary',
  title: 'FSP Staff Salary Report',
  description: 'Full-time and part-time staff of each month, on the state minimum salary schedule and off it',
  needs: 'read pay',
  rowName: 'employee month',
  parameters: payHistoryParameters,
  async rows(snapshot, asked) {
    const months = await summed(placings(snapshot, asked), (placing) => placing.month);
    return arranged(snapshot, asked, months, asked.sort);
  },
  identity: ['TRS Month', 'Emp Nbr'],
  source: (row) => listedIn('paychecks', row),
  columns: [
    ...staffColumns,
    ...campusColumns,
    { name: 'TRS Month', short: 'Month', type: 'code', value: (row) => row.month },
    { name: 'Job Code', short: 'Job', type: 'code', value: (row) => row.job?.job },
    { name: 'TRS Position', short: 'Pos', type: 'code', value: (row) => row.position },
    { name: 'TRS Status', short: 'TRS', type: 'code', value: (row) => String(row.trsStatus) },
    { name: 'Weekly Hours', short: 'Hrs/Wk', type: 'units', total: false, value: (row) => row.weeklyHours },
    { name: 'Category', type: 'text', value: categoryOf },
    { name: 'Annual Salary', type: 'money', total: false, value: (row) => row.job?.annualSalary },
    {
      name: 'State Min Salary',
      short: 'State Min',
      type: 'money',
      total: false,
      value: (row) => row.job?.stateMinimum,
    },
    grossColumn,
  ],
  stacks: sideBySide(
    'Employee Name',
    'Emp Nbr',
    'TRS Month',
    'Job Code',
    'TRS Position',
    'TRS Status',
    'Weekly Hours',
    'Category',
    'Annual Salary',
    'State Min Salary',
    'Gross',
  ),
  recaps: (rows) => [
    recapBy('Category', rows, (row) => `${row.month} · ${categoryOf(row)}`, [headCount, grossColumn]),
    recapBy('TRS Position', rows, (row) => `${row.month} · ${row.position} · ${categoryOf(row)}`, [
      headCount,
      grossColumn,
    ]),
  ],
});
