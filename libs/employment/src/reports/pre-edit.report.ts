import { type Frequency, type PayDate, payDates } from '@pecan/district';
import { by, capitalised, distinct, type IsoDate, optional, printedDate, Refusal, types } from '@pecan/kernel';
import { loadPaySchedule, tryPayroll } from '@pecan/payroll';
import type { Snapshot } from '@pecan/read-store';
import { Lookup } from '@pecan/records';
import { defineReport } from '@pecan/reporting';
import {
  campusColumns,
  employees,
  staffColumns,
  staffParameters,
  StaffSelection,
  workdayCalendars,
} from '@pecan/staff';
import { annualSalaries, hourlyAndDailyRates, midpoints } from '../salaries/tables';
import { recordFindings, type Standards } from './pre-edit-checks';

async function datesToCheck(snapshot: Snapshot, frequency?: Frequency, payDate?: IsoDate): Promise<PayDate[]> {
  const dates = await snapshot.find(payDates, { frequency, payDate });
  if (payDate && dates.length === 0)
    throw new Refusal(
      'UNKNOWN_PAY_DATE',
      `${printedDate(payDate)} is not a pay date${frequency ? ` of frequency ${frequency}` : ''}. See pay-dates.csv.`,
    );
  if (payDate) return dates;
  const next: PayDate[] = [];
  for (const own of distinct(dates.map((date) => date.frequency)))
    next.push(...(await loadPaySchedule(snapshot, own)).coming.slice(0, 1));
  return next;
}

async function loadStandards(snapshot: Snapshot): Promise<Standards> {
  const gradedYears = new Set<number>();
  for (const table of [annualSalaries, hourlyAndDailyRates, midpoints]) {
    for (const group of await snapshot.sum(table, { by: ['schoolYear'], sum: [] }))
      gradedYears.add(Number(group.by[0]));
  }
  const leaving = new Set((await snapshot.find(employees, { payStatus: 'Inactive' })).map(({ employee }) => employee));
  return { gradedYears, leaving, calendars: await Lookup.load(snapshot, workdayCalendars) };
}

/** `TRS_CAP_REACHED` is `TRS cap reached`. */
function causeOf(code: string): string {
  const words = code.split('_').map((word) => (/^(FICA|FSA|HSA|SSN|TRS|WC)$/.test(word) ? word : word.toLowerCase()));
  return capitalised(words.join(' '));
}

export const preEdit = defineReport({
  code: 'pre-edit',
  title: 'Pre-Edit Payroll Data',
  description: 'What a coming payroll would fail on or warn of, and what is amiss in the records',
  needs: 'read pay',
  rowName: 'finding',
  parameters: {
    payDate: optional('Pay Date', types.date, 'blank is the next unposted one of each frequency'),
    ...staffParameters,
  },
  async rows(snapshot, parameters) {
    const selection = await StaffSelection.load(snapshot, parameters);
    const standards = await loadStandards(snapshot);
    const rows = [];
    for (const date of await datesToCheck(snapshot, parameters.frequency, parameters.payDate)) {
      for (const { file, notices } of await tryPayroll(snapshot, date, parameters.employee)) {
        const amiss = recordFindings(file, date, standards).filter(
          ({ code }) => !notices.some((notice) => notice.code === code),
        );
        for (const notice of [...notices, ...amiss])
          rows.push({ employee: file.employee.employee, payDate: date.payDate, notice });
      }
    }
    return selection.arrange(rows);
  },
  columns: [
    ...staffColumns,
    ...campusColumns,
    { name: 'Pay Date', type: 'date', value: ({ payDate }) => payDate },
    { name: 'Level', type: 'code', strong: true, value: ({ notice }) => capitalised(notice.level) },
    { name: 'Code', type: 'code', value: ({ notice }) => notice.code },
    { name: 'Message', type: 'text', value: ({ notice }) => notice.message },
  ],
  stacks: [['Emp Nbr'], ['Employee Name'], ['Pay Campus'], ['Pay Date'], ['Level'], ['Message']],
  recaps: (rows) => [
    {
      title: 'By cause',
      columns: [
        { name: 'Code', short: 'Cause', type: 'text' },
        { name: 'Employees', type: 'count' },
        { name: 'Findings', type: 'count', total: true },
      ],
      rows: [...Map.groupBy(rows, ({ notice }) => notice.code)]
        .sort(by(([code]) => code))
        .map(([code, own]) => [causeOf(code), distinct(own.map(({ employee }) => employee)).length, own.length]),
    },
  ],
});
