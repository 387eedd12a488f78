import { type Cents, distinct, type IsoMonth, printedDate, printedMonth } from '@pecan/kernel';
import { recapBy } from '@pecan/payroll';
import type { Snapshot } from '@pecan/read-store';
import { type Column, defineReport } from '@pecan/reporting';
import { dueDateOf } from '../due-dates';
import { type Extract, statusOf, trsExtracts, trsRecords } from '../extracts';
import { added, type Figure, type Figures, isAdjustment, isPayRecord, type TeamFile } from '../team-records';
import { monthParameter, standingOf } from './records.report';

export interface DepositLine {
  /** TRS's code for the contribution. */
  readonly type: string;
  readonly name: string;
  readonly figure: Figure;
  readonly file: TeamFile;
  /** Where it is owed in the ledger. */
  readonly object: string;
}

// prettier-ignore
export const DEPOSIT_LINES: readonly DepositLine[] = [
  { type: 'MC', name: 'Member deposit', figure: 'trsDeposit', file: 'RP', object: '2155.00' },
  { type: 'IN', name: 'Member TRS-Care', figure: 'trsCare', file: 'RP', object: '2155.00' },
  { type: 'FG', name: 'Grant deposit (TRS 3)', figure: 'grantDeposit', file: 'RP', object: '2155.01' },
  { type: 'SM', name: 'Statutory minimum (TRS 373)', figure: 'trs373', file: 'RP', object: '2155.02' },
  { type: 'FI', name: 'Grant care (TRS 489)', figure: 'grantCare', file: 'RP', object: '2155.03' },
  { type: 'RI', name: 'Employer TRS-Care', figure: 'employerTrsCare', file: 'RP', object: '2155.04' },
  { type: 'NM', name: 'New members', figure: 'newMember', file: 'RP', object: '2155.05' },
  { type: 'EC', name: 'PEEC', figure: 'peec', file: 'RP', object: '2155.08' },
  { type: 'SP', name: 'Service purchases', figure: 'servicePurchase', file: 'RP', object: '2159' },
  { type: 'PS', name: 'Retiree pension surcharge', figure: 'pensionSurcharge', file: 'ER', object: '2155.06' },
  { type: 'CS', name: 'Retiree TRS-Care surcharge', figure: 'careSurcharge', file: 'ER', object: '2155.07' },
];

/** One file's figures by the month of the pay. */
export async function loadReported(
  snapshot: Snapshot,
  { file, month }: Extract,
): Promise<{ month: IsoMonth; isAdjustment: boolean; figures: Figures }[]> {
  const records = (await snapshot.find(trsRecords, { file, month })).flatMap((filed) =>
    filed.records.filter(isPayRecord),
  );
  return [...Map.groupBy(records, (record) => record.month)].map(([own, same]) => ({
    month: own,
    isAdjustment: same.some(isAdjustment),
    figures: same.reduce<Figures>((sum, { figures }) => added(sum, figures), {}),
  }));
}

interface Row extends DepositLine {
  readonly extract: Extract;
  readonly own: Cents;
  readonly adjustments: Cents;
  readonly group: string;
}

const AMOUNTS: readonly Column<Row>[] = [
  { name: 'This Month', type: 'money', value: ({ own }) => own },
  { name: 'Adjustments', type: 'money', value: ({ adjustments }) => adjustments },
  { name: 'Deposit', type: 'money', strong: true, value: ({ own, adjustments }) => own + adjustments },
];

export const depositSummary = defineReport({
  code: 'trs-deposit',
  title: 'TRS Deposit Summary',
  description:
    "What a month's extracted files call for, by contribution, and when it is due. TRS credits a negative amount to a later month",
  needs: 'read finance',
  rowName: 'contribution',
  parameters: monthParameter,
  about: async (snapshot, { trsMonth }) => [
    ...(await standingOf(snapshot, 'RP', trsMonth)),
    ...(await standingOf(snapshot, 'ER', trsMonth)),
  ],
  async rows(snapshot, { trsMonth }) {
    const extracts = await snapshot.find(trsExtracts, { file: ['RP', 'ER'], month: trsMonth });
    const rows: Row[] = [];
    for (const month of distinct(extracts.map((one) => one.month)).sort()) {
      for (const extract of extracts.filter((one) => one.month === month).reverse()) {
        const parts = await loadReported(snapshot, extract);
        const sum = (adjusting: boolean): Figures =>
          parts
            .filter((part) => part.isAdjustment === adjusting)
            .reduce<Figures>((all, { figures }) => added(all, figures), {});
        const group = `${printedMonth(month)} ${extract.file}, due ${printedDate(dueDateOf(extract.file, month))}`;
        for (const line of DEPOSIT_LINES.filter(({ file }) => file === extract.file))
          rows.push({
            ...line,
            extract,
            group,
            own: sum(false)[line.figure] ?? 0,
            adjustments: sum(true)[line.figure] ?? 0,
          });
      }
    }
    return rows;
  },
  identity: ['TRS Month', 'Type'],
  source: ({ extract: { file, month } }) => ({
    kind: 'report',
    code: `trs-${file.toLowerCase()}`,
    given: { trsMonth: month },
  }),
  columns: [
    { name: 'TRS Month', type: 'code', value: ({ extract }) => extract.month },
    { name: 'File', type: 'code', value: ({ file }) => file },
    { name: 'Status', type: 'code', value: ({ extract }) => statusOf(extract) },
    { name: 'Due Date', type: 'date', value: ({ extract }) => dueDateOf(extract.file, extract.month) },
    { name: 'Type', type: 'code', value: ({ type }) => type },
    { name: 'Contribution', type: 'text', value: ({ name }) => name },
    { name: 'Object', type: 'code', value: ({ object }) => object },
    ...AMOUNTS,
  ],
  stacks: [['Type'], ['Contribution'], ['Object'], ...AMOUNTS.map(({ name }) => [name])],
  headline: AMOUNTS.map(({ name }) => name),
  recaps: (rows) => [recapBy('Object', rows, ({ object }) => object, AMOUNTS)],
});
