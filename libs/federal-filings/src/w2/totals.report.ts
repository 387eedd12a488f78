import { counted, printedDate } from '@pecan/kernel';
import { type Column, defineReport } from '@pecan/reporting';
import { figure } from '../figure';
import { type Box, BOXES, employmentCodeOf, EVERY_BOX, totalOf, type W2 } from './boxes';
import { changedBoxes, loadFiled, loadW2Year } from './corrections';
import type { W2Filing } from './filed';
import { loadProof, type ProofLine, resultOf } from './proof';
import { filingsByCommit, yearField, chosenYear } from './selection';

const common = { needs: 'read finance', rowName: 'line', parameters: { year: yearField } } as const;
const standing = (filing?: W2Filing): string =>
  filing ? `filed ${printedDate(filing.filedOn)} in commit ${filing.commit}` : 'not filed';

/** The W-3 adds up only the deferrals of box 12, and has no box 14 of the W-2's kind. */
const DEFERRED: readonly Box[] = ['E', 'G', 'BB', 'EE'];
const W3_LINES: readonly { box: string; title: string; of: readonly Box[] }[] = [
  ...EVERY_BOX.slice(0, 7).map((box) => ({ box: BOXES[box][0], title: BOXES[box][1], of: [box] })),
  { box: '12a', title: 'Deferred compensation: codes E, G, BB and EE', of: DEFERRED },
  ...EVERY_BOX.slice(7, 15).map((box) => ({ box: `Code ${box}`, title: BOXES[box][1], of: [box] })),
];

const sumOfBoxes = (forms: readonly W2[], boxes: readonly Box[]): number =>
  boxes.reduce((sum, box) => sum + totalOf(forms, box), 0);

const lineColumns: Column<{ box: string; title: string; year: number; filing?: W2Filing }>[] = [
  { name: 'Year', type: 'code', value: (row) => String(row.year) },
  { name: 'Commit', type: 'code', value: (row) => row.filing && String(row.filing.commit) },
  { name: 'Box', type: 'code', strong: true, value: (row) => row.box },
  { name: 'Description', type: 'text', value: (row) => row.title },
];

type W3Row = Record<'regular' | 'medicareOnly' | 'forms', readonly W2[]> & { readonly of: readonly Box[] };
type W3cRow = Record<'was' | 'is', number>;

export const w3 = defineReport({
  ...common,
  code: 'w3',
  title: 'W-3 Totals',
  description: 'The totals of each filing of W-2s, and of those not yet filed, by kind of payer',
  async rows(snapshot, asked) {
    const year = await chosenYear(snapshot, asked.year, 'paid');
    if (!year) return [];
    const { originals, unfiled } = await loadW2Year(snapshot, year);
    const filings = await filingsByCommit(snapshot, year);
    const batches = Map.groupBy<number | undefined, W2 & { commit?: number }>(
      [...originals, ...unfiled.map(({ w2 }) => w2)],
      (w2) => w2.commit,
    );
    return [...batches]
      .sort(([a = Infinity], [b = Infinity]) => a - b)
      .flatMap(([commit, forms]) => {
        const [filing, byCode] = [filings.get(commit), Map.groupBy(forms, employmentCodeOf)];
        const [regular = [], medicareOnly = []] = [byCode.get('R'), byCode.get('Q')];
        const group = `${year}, ${standing(filing)}: ${counted(forms.length, 'W-2')}, ${regular.length} under R and ${medicareOnly.length} under Q`;
        return W3_LINES.map((line) => ({ ...line, year, filing, group, regular, medicareOnly, forms }));
      });
  },
  identity: ['Year', 'Commit', 'Box'],
  columns: [
    ...lineColumns,
    figure<W3Row>('Regular', (row) => sumOfBoxes(row.regular, row.of), '941 (R)'),
    figure<W3Row>('Medicare Only', (row) => sumOfBoxes(row.medicareOnly, row.of), 'Medicare Govt. Emp. (Q)'),
    figure<W3Row>('Total', (row) => sumOfBoxes(row.forms, row.of)),
  ],
  stacks: [['Box'], ['Description'], ['Regular'], ['Medicare Only'], ['Total']],
});

export const w3c = defineReport({
  ...common,
  code: 'w3c',
  title: 'W-3c Totals',
  description: 'The totals of each filing of W-2cs, and of those not yet filed',
  async rows(snapshot, asked) {
    const year = await chosenYear(snapshot, asked.year, 'filed');
    if (!year) return [];
    const filings = await filingsByCommit(snapshot, year);
    const all = [...(await loadFiled(snapshot, year)).corrections, ...(await loadW2Year(snapshot, year)).pending];
    return [...Map.groupBy(all, ({ commit }) => commit)]
      .sort(([a = Infinity], [b = Infinity]) => a - b)
      .flatMap(([commit, own]) => {
        const filing = filings.get(commit);
        const group = `${year}, ${standing(filing)}: ${counted(own.length, 'W-2c')}`;
        // A W-2c shows only the boxes that it corrects, and the W-3c adds up what they show.
        const side = (boxes: readonly Box[], which: 'previous' | 'correct'): number =>
          own.reduce(
            (sum, one) =>
              sum +
              sumOfBoxes(
                [one[which]],
                changedBoxes(one).filter((box) => boxes.includes(box)),
              ),
            0,
          );
        return W3_LINES.map((line) => ({
          ...line,
          year,
          filing,
          group,
          was: side(line.of, 'previous'),
          is: side(line.of, 'correct'),
        }));
      });
  },
  identity: ['Year', 'Commit', 'Box'],
  columns: [
    ...lineColumns,
    figure<W3cRow>('Previously Reported', (row) => row.was),
    figure<W3cRow>('Correct', (row) => row.is),
    figure<W3cRow>('Difference', (row) => row.is - row.was),
  ],
  stacks: [['Box'], ['Description'], ['Previously Reported'], ['Correct'], ['Difference']],
});

type ProofRow = ProofLine & { readonly year: number; readonly group: string };

export const w3Proof = defineReport({
  ...common,
  code: 'w3-proof',
  title: 'W-3 Proof',
  description: 'Boxes 1 to 6 of the W-2s, against the four Forms 941 and calendar YTD',
  async rows(snapshot, asked): Promise<ProofRow[]> {
    const year = await chosenYear(snapshot, asked.year, 'paid');
    return year ? (await loadProof(snapshot, year)).map((line) => ({ ...line, year, group: String(year) })) : [];
  },
  identity: ['Year', 'Box'],
  columns: [
    { name: 'Year', type: 'code', value: (row) => String(row.year) },
    { name: 'Box', type: 'code', strong: true, value: ({ box }) => BOXES[box][0] },
    { name: 'Description', type: 'text', value: ({ box }) => BOXES[box][1] },
    ...[1, 2, 3, 4].map((quarter) => figure<ProofRow>(`Q${quarter}`, (row) => row.quarters[quarter - 1])),
    figure<ProofRow>('Forms 941', (row) => row.returns),
    figure<ProofRow>('In No Quarter', (row) => row.inNoQuarter),
    figure<ProofRow>('Calendar YTD', (row) => row.calendarYtd),
    figure<ProofRow>('W-2 Adjustments', (row) => row.adjustments),
    figure<ProofRow>('W-3', (row) => row.w3),
    { name: 'Result', type: 'code', strong: true, value: resultOf },
    figure<ProofRow>('941s as Filed', (row) => row.filedReturns),
    figure<ProofRow>('W-2s as Filed', (row) => row.filedW2s),
  ],
  stacks: [
    ...[['Box'], ['Description'], ['Q1', 'Q2'], ['Q3', 'Q4'], ['Forms 941', 'In No Quarter']],
    ...[['Calendar YTD', 'W-2 Adjustments'], ['W-3'], ['Result'], ['941s as Filed', 'W-2s as Filed']],
  ],
});
