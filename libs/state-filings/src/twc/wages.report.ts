import { districtOptions } from '@pecan/district';
import { notFiled } from '@pecan/filings';
import {
  daysOfQuarter,
  type DecimalText,
  defaulted,
  indexBy,
  monthsOfQuarter,
  optional,
  printedDate,
  printedPercent,
  type Quarter,
  sumOf,
  times,
  types,
  type Values,
} from '@pecan/kernel';
import { masked, type Sealed } from '@pecan/ledger';
import type { Snapshot } from '@pecan/read-store';
import { OPTIONS } from '@pecan/records';
import { type Column, defineReport, type Recap } from '@pecan/reporting';
import { campusColumns, staffColumns, staffParameters, type StaffRow, StaffSelection } from '@pecan/staff';
import { loadFilings, totalsOf, twcLines } from './filing';
import { dueDateOf, latestQuarter, loadRate, rateField, rateInWords } from './quarter';
import { type ListedWages, loadWageList } from './wage-list';

interface Listed extends ListedWages {
  readonly quarter: Quarter;
  readonly rate: DecimalText;
}

type Row = Listed & StaffRow & { readonly ssn?: Sealed };

const parameters = {
  quarter: optional('Quarter', types.quarter, 'blank is the latest with a payroll'),
  asFiled: defaulted('As Filed', types.yesNo, false, 'what the file held, whatever has changed since'),
  rate: rateField,
  ...staffParameters,
};

/** The ledger to read: today's, or that of the moment of filing. */
async function chosen(now: Snapshot, asked: Values<typeof parameters>): Promise<[Snapshot, Quarter | undefined]> {
  const quarter = asked.quarter ?? (await latestQuarter(now));
  if (!asked.asFiled || !quarter) return [now, quarter];
  const [report] = await loadFilings(now, quarter);
  if (report) return [now.asOf(report.commit), quarter];
  throw notFiled(`The TWC report of ${quarter}`, 'twc file, or leave As Filed out');
}

async function loadRows(now: Snapshot, asked: Values<typeof parameters>): Promise<Row[]> {
  const [snapshot, quarter] = await chosen(now, asked);
  const staff = await StaffSelection.load(snapshot, asked);
  if (!quarter) return [];
  const rate = asked.rate ?? (await loadRate(snapshot, quarter));
  const lines = asked.asFiled ? await snapshot.find(twcLines, { quarter, commit: snapshot.commit }) : [];
  const filed = indexBy(lines, (line) => line.employee);
  return staff
    .arrange(await loadWageList(snapshot, quarter))
    .map((row) => ({ ...row, ssn: row.person.ssn, ...filed.get(row.employee), quarter, rate }));
}

const money = (name: string, short: string, value: (row: Listed) => number): Column<Listed> => ({
  ...{ name, short, type: 'money' },
  value,
});

const monthColumns = [0, 1, 2].map((at): Column<Listed> => ({
  ...{ name: `Month ${at + 1}`, short: `Mo ${at + 1}`, type: 'count', total: true },
  value: ({ months }) => Number(months[at]),
}));

function recapsOf(rows: readonly Row[]): Recap[] {
  const [first] = rows;
  if (!first) return [];
  const { employees, wages, taxable, rate, tax } = totalsOf(rows, first.rate);
  const charged = sumOf(rows, (row) => row.charged);
  const opening = times(
    sumOf(rows, (row) => Math.min(row.opening, Math.max(0, row.taxable))),
    rate,
  );
  const count = (month: string, at: number): [string, number] => [
    `On the payroll for ${printedDate(`${month}-12`)}`,
    sumOf(rows, ({ months }) => Number(months[at])),
  ];
  return [
    {
      title: "Employer's quarterly report (C-3)",
      columns: [
        { name: 'Item', type: 'text' },
        { name: 'Amount', type: 'money', total: false },
      ],
      rows: [
        ['Total wages', wages],
        ['Taxable wages', taxable],
        [`Tax due at ${printedPercent(rate)}`, tax],
        ['Charged by the paychecks', charged],
        ...(opening === 0 ? [] : [['On wages from before Pecan', opening]]),
        ['Due and not charged', tax - charged - opening],
      ],
    },
    {
      title: 'Head counts',
      columns: [
        { name: 'Item', type: 'text' },
        { name: 'Employees', type: 'count' },
      ],
      rows: [
        ...monthsOfQuarter(first.quarter).map(count),
        ['With wages to report', employees],
        ['Paid and not covered', rows.filter(({ uncovered }) => uncovered !== 0).length],
      ],
    },
  ];
}

export const wagesReport = defineReport({
  code: 'twc-wages',
  title: 'TWC Quarterly Wage Report',
  description: "Each employee's total and taxable wages in a TWC quarter, with the head counts and the tax due",
  needs: 'read pay',
  rowName: 'employee',
  parameters,
  rows: loadRows,
  async about(now, asked) {
    const [snapshot, quarter] = await chosen(now, asked);
    if (!quarter) return [];
    const account = (await snapshot.get(districtOptions, OPTIONS))?.twcId;
    const [report] = await loadFilings(snapshot, quarter);
    return [
      `Quarter ended ${printedDate(daysOfQuarter(quarter).last)}, ${rateInWords(asked.rate ?? (await loadRate(snapshot, quarter)))}`,
      ...(account ? [`TWC account ${account}`] : []),
      `Due ${printedDate(dueDateOf(quarter))}, ${report ? `filed ${printedDate(report.filedOn)}` : 'not filed'}`,
    ];
  },
  identity: ['Quarter', 'Emp Nbr'],
  columns: [
    { name: 'Quarter', type: 'code', value: (row) => row.quarter },
    ...staffColumns,
    { name: 'SSN', type: 'code', value: ({ ssn }) => (ssn ? masked(ssn) : undefined) },
    ...campusColumns,
    money('Gross', 'Gross', (row) => row.gross),
    money('Not Covered', 'Not Covered', (row) => row.gross - row.wages),
    { ...money('Total Wages', 'Total Wages', (row) => row.wages), strong: true },
    money('Opening Wages', 'Before Pecan', (row) => row.opening),
    money('Excess Wages', 'Over Base', (row) => row.wages - row.taxable),
    { ...money('Taxable Wages', 'Taxable', (row) => row.taxable), strong: true },
    money('Tax Charged', 'Charged', (row) => row.charged),
    ...monthColumns,
  ],
  stacks: [
    ...['Employee Name', 'Emp Nbr', 'SSN', 'Gross', 'Not Covered', 'Total Wages', 'Excess Wages', 'Taxable Wages'],
    ...['Tax Charged', 'Month 1', 'Month 2', 'Month 3'],
  ].map((name) => [name]),
  headline: ['Total Wages', 'Taxable Wages'],
  recaps: recapsOf,
});
