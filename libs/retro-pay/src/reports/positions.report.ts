import { fullDayOf } from '@pecan/district';
import { by, type Cents, type Exact, exact, indexBy, printedSchoolYear, sumOf } from '@pecan/kernel';
import { occupants, positions } from '@pecan/positions';
import type { Snapshot } from '@pecan/read-store';
import { Lookup } from '@pecan/records';
import { type Column, defineReport } from '@pecan/reporting';
import { contractOf, isSalaried, type Job, staffColumns, type StaffRow } from '@pecan/staff';
import { dueOf, isOfDuty, sourceKey } from '../differences/difference';
import type { Setting } from '../setting';
import { loadSettlements, RETRO_REPORT, titleOf } from './shared';

interface Rates {
  readonly place?: string;
  readonly annual?: Cents;
  readonly daily?: Exact;
  readonly hourly?: Exact;
  readonly hoursFrom?: string;
}

interface PositionRow extends StaffRow, Record<'Old' | 'New', Rates> {
  readonly schoolYear: number;
  readonly title: string;
  readonly seat?: string;
  readonly given: Cents;
  readonly toPay: Cents;
}

/** The hours in a day are the job's, else a fifth of its code's week, else the district's. */
function ratesOf(job: Job | undefined, { jobCodes, district }: Setting): Rates {
  if (!job) return {};
  const place = job.grade && [job.grade, job.step ?? []].flat().join('/');
  if (job.payType === 3) return { place, hourly: exact(job.rate ?? 0) };
  const code = jobCodes.get(job.job);
  const hours = job.hoursPerDay ? exact(job.hoursPerDay) : fullDayOf(code, district);
  const from = job.hoursPerDay ? 'job' : exact(code?.weeklyHours ?? 0).isZero() ? 'district' : 'job code';
  const daily = exact(isSalaried(job) ? contractOf(job).dailyRate : (job.rate ?? 0));
  return {
    place,
    annual: job.annualSalary,
    daily,
    hourly: daily.dividedBy(hours),
    hoursFrom: `${hours.toString()}, ${from}`,
  };
}

/** `ELEM/2`, by employee and source. After a transfer it is the billet that is still held. */
async function loadSeatNames(snapshot: Snapshot, employee?: readonly string[]): Promise<Map<string, string>> {
  const known = await Lookup.load(snapshot, positions);
  const held = (await snapshot.find(occupants, { employee })).toSorted(by(({ vacated }) => (vacated ? 0 : 1)));
  return new Map(
    held.map(({ schoolYear, employee: holder, position, billet }) => {
      const { job, duty } = known.get(schoolYear, position) ?? {};
      const key = sourceKey({ schoolYear, source: duty ?? job ?? '', kind: duty ? 'Extra duty' : 'Salary' });
      return [`${holder} ${key}`, `${position}/${billet}`];
    }),
  );
}

function rateColumns(side: 'Old' | 'New'): Column<PositionRow>[] {
  return [
    { name: `${side} Grade/Step`, short: `${side} Step`, type: 'code', value: (row) => row[side].place },
    { name: `${side} Annual`, type: 'money', value: (row) => row[side].annual },
    { name: `${side} Daily Rate`, short: `${side} Daily`, type: 'code', value: (row) => row[side].daily?.toFixed(3) },
    {
      name: `${side} Hourly Rate`,
      short: `${side} Hourly`,
      type: 'code',
      value: (row) => row[side].hourly?.toFixed(3),
    },
    {
      name: `${side} Overtime Rate`,
      short: `${side} Overtime`,
      type: 'code',
      value: (row) => row[side].hourly?.times('1.5').toFixed(3),
    },
  ];
}

export const positionsReport = defineReport({
  ...RETRO_REPORT,
  code: 'retro-positions',
  title: 'Retro Pay Positions',
  description: 'The old and new salary and the daily, hourly and overtime rates of each job or duty with retro pay',
  rowName: 'position',
  async rows(snapshot, parameters): Promise<PositionRow[]> {
    const staff = await loadSettlements(snapshot, parameters);
    const seats = await loadSeatNames(snapshot, parameters.employee);
    return staff.flatMap((one) => {
      const paying = new Set(one.proposals.flatMap(({ differences }) => differences));
      const differences = Map.groupBy(one.differences, sourceKey);
      const sources = indexBy([...one.raises.map(({ source }) => source), ...one.differences], sourceKey);
      return [...sources].map(([key, item]) => {
        const own = differences.get(key) ?? [];
        const raise = one.raises.find(({ source }) => sourceKey(source) === key);
        const at = [item.schoolYear, one.employee, item.source] as const;
        const [Old, New]: [Rates, Rates] = isOfDuty(item)
          ? [
              { annual: (one.oldDuties.get(key) ?? raise?.duty?.old)?.annualAmount },
              { annual: one.now.duty(...at)?.annualAmount },
            ]
          : [ratesOf(one.oldJobs.get(key) ?? raise?.job?.old, one.setting), ratesOf(one.now.job(...at), one.setting)];
        return {
          ...{ person: one.person, schoolYear: item.schoolYear, title: titleOf(one, item), Old, New },
          seat: seats.get(`${one.employee} ${key}`),
          given: sumOf(own, ({ given }) => given),
          toPay: sumOf(own, (each) => (paying.has(each) ? dueOf(each) : 0)),
        };
      });
    });
  },
  identity: ['Emp Nbr', 'School Year', 'Job or Duty'],
  headline: ['Given Before', 'To Pay'],
  columns: [
    ...staffColumns,
    { name: 'School Year', short: 'Year', type: 'code', value: (row) => printedSchoolYear(row.schoolYear) },
    { name: 'Job or Duty', type: 'text', value: (row) => row.title },
    { name: 'Position/Billet', short: 'Position', type: 'code', value: (row) => row.seat },
    ...rateColumns('Old'),
    ...rateColumns('New'),
    { name: 'Hours per Day', type: 'text', value: (row) => row.New.hoursFrom },
    { name: 'Given Before', short: 'Given', type: 'money', value: (row) => row.given },
    { name: 'To Pay', type: 'money', strong: true, value: (row) => row.toPay },
  ],
  stacks: [
    ['Emp Nbr', 'School Year'],
    ['Employee Name', 'Job or Duty'],
    ...['Grade/Step', 'Annual', 'Daily Rate', 'Hourly Rate', 'Overtime Rate'].map((rate) => [
      `Old ${rate}`,
      `New ${rate}`,
    ]),
    ['Position/Billet', 'Hours per Day'],
    ['Given Before', 'To Pay'],
  ],
});
