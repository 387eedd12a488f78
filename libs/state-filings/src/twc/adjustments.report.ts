import {
  by,
  type DecimalText,
  distinct,
  indexBy,
  invalidInput,
  optional,
  printedPercent,
  type Quarter,
  Refusal,
  types,
  type Values,
} from '@pecan/kernel';
import { masked } from '@pecan/ledger';
import type { Snapshot } from '@pecan/read-store';
import { type Column, defineReport, type Recap } from '@pecan/reporting';
import { employees, nameOf } from '@pecan/staff';
import { type Comparison, compareWithFiled, hasOtherSsn, isChanged } from './changes';
import { loadFilings, type QuarterTotals, totalsOf } from './filing';
import { rateField } from './quarter';
import { loadWages } from './wages';

interface Row extends Comparison {
  readonly quarter: Quarter;
  readonly name?: string;
  readonly group: string;
  /** The whole quarter's, for the C-5. */
  readonly totals: { readonly reported: QuarterTotals; readonly correct: QuarterTotals };
}

/** Wages under a wrong SSN come off it in one line, and go on the right one in another. */
function linesOf(change: Comparison): Comparison[] {
  const { reported, correct } = change;
  if (!hasOtherSsn(change)) return [change];
  const off = { ...change, correct: { ...reported, wages: 0, taxable: 0 } };
  return correct.wages === 0 ? [off] : [off, { ...change, reported: { ...correct, wages: 0, taxable: 0 } }];
}

async function rowsOf(snapshot: Snapshot, quarter: Quarter, rate: DecimalText | undefined): Promise<Row[]> {
  const filings = await loadFilings(snapshot, quarter);
  const filedAt = filings.at(-1)?.rate ?? '0';
  const all = await compareWithFiled(snapshot, quarter, await loadWages(snapshot, quarter));
  const side = (which: 'reported' | 'correct', at: DecimalText): QuarterTotals =>
    totalsOf(
      all.map((one) => one[which]),
      at,
    );
  const totals = { reported: side('reported', filedAt), correct: side('correct', rate ?? filedAt) };
  // A new rate changes everyone's tax, so the whole list stands under its C-5.
  const shown = all.filter((one) => isChanged(one) || (totals.correct.rate !== filedAt && one.correct.taxable !== 0));
  const employee = shown.map((one) => one.employee);
  // Someone whom an undo has taken off the file has the name that they were filed under.
  const people = [
    ...(await snapshot.asOf(filings.at(-1)?.commit ?? 0).find(employees, { employee })),
    ...(await snapshot.find(employees, { employee })),
  ];
  const known = indexBy(people, (person) => person.employee);
  return shown
    .flatMap(linesOf)
    .map((line) => {
      const person = known.get(line.employee);
      return { ...line, quarter, name: person && nameOf(person), group: `${quarter} wages list (C-7)`, totals };
    })
    .sort(by((row) => row.name ?? ''));
}

const parameters = {
  quarter: optional('Quarter', types.quarter, 'blank is every one that has been filed'),
  rate: rateField,
  adjustment: optional('Adjustment', types.commitNumber, 'show again the one that this commit recorded'),
};

async function loadRows(snapshot: Snapshot, { quarter, rate, adjustment }: Values<typeof parameters>): Promise<Row[]> {
  if (rate && (!quarter || adjustment))
    throw invalidInput([
      { place: 'Rate', message: 'It is for an adjustment not yet recorded. Give its Quarter only.' },
    ]);
  const filings = await loadFilings(snapshot, quarter);
  if (adjustment) {
    const filing = filings.find(({ commit, kind }) => commit === adjustment && kind === 'Adjustment');
    if (filing) return rowsOf(snapshot.asOf(adjustment - 1), filing.quarter, filing.rate);
    throw new Refusal('UNKNOWN_COMMIT', `Commit ${adjustment} is no TWC adjustment. See report twc-filings.`);
  }
  const rows: Row[][] = [];
  for (const filed of distinct(filings.map((filing) => filing.quarter))) rows.push(await rowsOf(snapshot, filed, rate));
  return rows.flat();
}

const threeWays = (name: string, figure: 'wages' | 'taxable'): Column<Row>[] => [
  { name: `${name} Reported`, type: 'money', value: (row) => row.reported[figure] },
  { name: `${name} Correct`, type: 'money', value: (row) => row.correct[figure] },
  {
    name: `${name} Difference`,
    type: 'money',
    strong: true,
    value: (row) => row.reported[figure] - row.correct[figure],
  },
];

function adjustmentReport(quarter: Quarter, { reported, correct }: Row['totals']): Recap {
  const rates = distinct([reported.rate, correct.rate]).map(printedPercent).join(', then ');
  const items = { wages: 'Total wages paid', taxable: 'Net taxable wages', tax: `Tax contribution at ${rates}` };
  return {
    title: `${quarter} adjustment report (C-5)`,
    columns: [
      { name: 'Item', type: 'text' },
      ...['A As Reported', 'B Correct', 'C Difference'].map((name) => ({ name, type: 'money' as const, total: false })),
    ],
    rows: (['wages', 'taxable', 'tax'] as const).map((item) => [
      items[item],
      ...[reported[item], correct[item], reported[item] - correct[item]],
    ]),
  };
}

export const adjustmentsReport = defineReport({
  code: 'twc-adjustments',
  title: 'TWC Adjustment Report',
  description: "What has changed in a quarter since it was filed, as TWC's C-5 and C-7 ask for it",
  needs: 'read pay',
  rowName: 'line',
  parameters,
  rows: loadRows,
  about: () => ['A difference is the reported amount less the correct one'],
  identity: ['Quarter', 'Emp Nbr', 'SSN'],
  columns: [
    { name: 'Quarter', type: 'code', value: (row) => row.quarter },
    { name: 'Emp Nbr', type: 'code', value: (row) => row.employee },
    { name: 'Employee Name', type: 'text', strong: true, value: (row) => row.name },
    { name: 'SSN', type: 'code', value: ({ correct: { ssn } }) => ssn && masked(ssn) },
    ...threeWays('Wages', 'wages'),
    ...threeWays('Taxable', 'taxable'),
  ],
  recaps: (rows) =>
    [...Map.groupBy(rows, (row) => row.quarter)].flatMap(([quarter, [first]]) =>
      first ? adjustmentReport(quarter, first.totals) : [],
    ),
});
