import {
  type Cents,
  distinct,
  invalidInput,
  monthOf,
  monthsOfQuarter,
  optional,
  printedDate,
  sumOf,
  types,
  type Values,
  yearOf,
} from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { type Column, defineReport, type Recap } from '@pecan/reporting';
import { returnDueOn } from '../business-days';
import { figure } from '../figure';
import { LINES } from './lines';
import { changedLines, hasActivity, loadReturns, paidYears, type Return941 } from './returns';
import { loadHeadCount, reviewOf } from './review';
import { ficaOf, taxOf } from './tax-days';

const parameters = {
  year: optional('Year', types.year, "blank is the Quarter's, or the last with pay"),
  quarter: optional('Quarter', types.quarter, "blank is each of the Year's that has pay"),
};

async function chosen(snapshot: Snapshot, asked: Values<typeof parameters>): Promise<Return941[]> {
  const year = asked.quarter ? yearOf(asked.quarter) : (asked.year ?? (await paidYears(snapshot)).at(-1));
  if (asked.year && asked.year !== year)
    throw invalidInput([{ place: 'Quarter', message: `It is not in ${asked.year}. Leave the Year out.` }]);
  const all = year === undefined ? [] : await loadReturns(snapshot, year);
  return all.filter((own) => (asked.quarter ? own.quarter === asked.quarter : hasActivity(own)));
}

interface InQuarter {
  readonly own: Return941;
}

function heading(own: Return941): InQuarter & { group: string } {
  const [first] = own.filings;
  const filed = first ? `filed ${printedDate(first.filedOn)}` : 'not filed';
  const changed = changedLines(own).length > 0 ? ', and changed since' : '';
  return { own, group: `${own.quarter}, due ${printedDate(returnDueOn(own.quarter))}, ${filed}${changed}` };
}

const quarterColumn: Column<InQuarter> = { name: 'Quarter', type: 'code', value: ({ own }) => own.quarter };
const quartersIn = (rows: readonly InQuarter[]): Return941[] => distinct(rows.map(({ own }) => own));
const common = { needs: 'read finance', parameters } as const;

const inMonth = (days: readonly { date: string; cents: Cents }[], month: string): Cents =>
  sumOf(days, ({ date, cents }) => (monthOf(date) === month ? cents : 0));

const depositsRecap = (rows: readonly InQuarter[]): Recap => ({
  title: 'Deposits by manual journal',
  columns: [
    { name: 'Quarter', type: 'code' },
    { name: 'Date', type: 'date' },
    { name: 'Description', type: 'text' },
    { name: 'Amount', type: 'money' },
  ],
  rows: quartersIn(rows).flatMap((own) =>
    own.deposits.map((one) => [own.quarter, one.date, one.description, one.cents]),
  ),
});

interface LineRow extends InQuarter {
  readonly group: string;
  readonly line: string;
  readonly title: string;
  readonly answer?: string;
  readonly cents?: Cents;
  readonly filed?: Cents;
  readonly notes?: readonly string[];
}

async function worksheetRows(snapshot: Snapshot, own: Return941): Promise<LineRow[]> {
  const { amounts, schedule } = own;
  const last = own.filings.at(-1);
  const money = LINES.map(([line, title]) => ({ line, title, cents: amounts[line], filed: last?.amounts[line] }));
  const isExempt = amounts['5a wages'] === 0 && amounts['5c wages'] === 0 && amounts[2] > 0;
  const notes = [own.whySchedule, ...(await reviewOf(snapshot, own)).map(({ message }) => message)];
  return [
    {
      ...{
        line: '1',
        title: `Employees paid for the period holding ${printedDate(`${monthsOfQuarter(own.quarter)[2]}-12`)}`,
      },
      answer: String(await loadHeadCount(snapshot, own)),
    },
    ...money.slice(0, 2),
    { line: '4', title: 'No wages are subject to Social Security or Medicare tax', answer: isExempt ? 'Y' : 'N' },
    ...money.slice(2),
    {
      line: '16',
      title: `Deposit schedule${schedule === 'Semiweekly' ? ': attach Schedule B' : ''}`,
      answer: schedule,
      notes,
    },
    ...monthsOfQuarter(own.quarter).map((month, at) => ({
      ...{ line: `16 month ${at + 1}`, title: `Tax liability of ${month}` },
      cents: inMonth(own.liabilities, month),
      filed: last && inMonth(last.liabilities, month),
    })),
  ].map((row) => ({ ...row, ...heading(own) }));
}

const lineColumns: Column<LineRow>[] = [
  quarterColumn,
  { name: 'Line', type: 'code', strong: true, value: (row) => row.line },
  { name: 'Description', type: 'text', value: (row) => row.title },
];

export const worksheet = defineReport({
  ...common,
  code: 'form-941',
  title: 'Form 941 Worksheet',
  description: "Each line of the employer's quarterly federal tax return, beside what was filed",
  rowName: 'line',
  pagePerGroup: true,
  async rows(snapshot, asked) {
    const rows: LineRow[] = [];
    for (const own of await chosen(snapshot, asked)) rows.push(...(await worksheetRows(snapshot, own)));
    return rows;
  },
  identity: ['Quarter', 'Line'],
  columns: [
    ...lineColumns,
    { name: 'Answer', type: 'code', value: (row) => row.answer },
    figure<LineRow>('Amount', (row) => row.cents),
    figure<LineRow>('As Filed', (row) => row.filed),
  ],
  stacks: [['Line'], ['Description'], ['Answer'], ['Amount'], ['As Filed']],
  recaps: (rows) => [
    {
      title: 'Notes',
      columns: [
        { name: 'Quarter', type: 'code' },
        { name: 'Note', type: 'text' },
      ],
      rows: rows.flatMap(({ own, notes = [] }) => notes.map((note) => [own.quarter, note])),
    },
    depositsRecap(rows),
  ],
});

export const scheduleB = defineReport({
  ...common,
  code: 'form-941-schedule-b',
  title: 'Form 941 Schedule B',
  description: "Each pay date's federal tax liability, and the day by which it must be deposited",
  rowName: 'day',
  rows: async (snapshot, asked) =>
    (await chosen(snapshot, asked)).flatMap((own) => {
      const filed = own.filings.at(-1)?.liabilities;
      // A payroll that was undone is still on the schedule that was filed.
      const dates = distinct([...own.liabilities, ...(filed ?? [])].map(({ date }) => date)).sort();
      return dates.map((date) => ({
        ...{ ...heading(own), date, due: own.liabilities.find((one) => one.date === date) },
        day: own.days.find(({ payDate }) => payDate === date),
        filed: filed && (filed.find((one) => one.date === date)?.cents ?? 0),
      }));
    }),
  identity: ['Pay Date'],
  columns: [
    quarterColumn,
    { name: 'Pay Date', type: 'date', value: (row) => row.date },
    { name: 'Income Tax', type: 'money', value: ({ day }) => day?.incomeTax ?? 0 },
    { name: 'FICA', short: 'FICA, Both Shares', type: 'money', value: ({ day }) => (day ? ficaOf(day) : 0) },
    { name: 'Adjustment', type: 'money', value: ({ day, due }) => (due?.cents ?? 0) - (day ? taxOf(day) : 0) },
    { name: 'Liability', type: 'money', strong: true, value: ({ due }) => due?.cents ?? 0 },
    { name: 'Rule', type: 'code', value: ({ due }) => (due?.cents ? due.rule : undefined) },
    { name: 'Deposit By', type: 'date', value: ({ due }) => (due?.cents ? due.dueOn : undefined) },
    { name: 'As Filed', type: 'money', value: (row) => row.filed },
  ],
  recaps: (rows) => [
    {
      title: 'Liability by month',
      columns: [
        { name: 'Month', type: 'code' },
        { name: 'Liability', type: 'money' },
      ],
      rows: quartersIn(rows).flatMap((own) =>
        monthsOfQuarter(own.quarter).map((month) => [month, inMonth(own.liabilities, month)]),
      ),
    },
    depositsRecap(rows),
  ],
});

export const corrections = defineReport({
  ...common,
  code: 'form-941-x',
  title: 'Form 941-X Worksheet',
  description: 'The lines of a filed quarter that a later void, undo or payment has changed',
  rowName: 'line',
  rows: async (snapshot, asked): Promise<LineRow[]> =>
    (await chosen(snapshot, asked)).flatMap((own) =>
      changedLines(own).map(([line, title]) => ({
        ...{ ...heading(own), line, title },
        ...{ cents: own.amounts[line], filed: own.filings.at(-1)?.amounts[line] },
      })),
    ),
  identity: ['Quarter', 'Line'],
  columns: [
    ...lineColumns,
    figure<LineRow>('Correct', (row) => row.cents),
    figure<LineRow>('Previously Reported', (row) => row.filed),
    figure<LineRow>('Difference', ({ cents = 0, filed = 0 }) => cents - filed),
  ],
  stacks: [['Line'], ['Description'], ['Correct'], ['Previously Reported'], ['Difference']],
});
