import { columnMappings, mappingName } from '@pecan/importing';
import { counted, optional, plainUnits, readFields, Refusal, types, without } from '@pecan/kernel';
import type { Upload } from '@pecan/ledger';
import { type Column, defineShapedReport, type Detail, type ReportDefinition } from '@pecan/reporting';
import { staffParameters } from '@pecan/staff';
import { cellOf, type Difference, differencesOf } from './differences';
import { loadPairs } from './pairs';
import { readRegister } from './read-register';
import { findingsRecap, notesRecap, totalsRecap, verdictOf } from './summary';

const parameters = {
  payDate: optional(
    'Pay Date',
    types.date,
    'needed if the file has no such column; otherwise it picks one of its dates',
  ),
  ...without(staffParameters, 'pageBreak'),
  mapping: optional('Mapping', mappingName, 'the saved column mapping to read the file by; blank goes by its headings'),
};

export const parallelRun = {
  code: 'parallel-run',
  title: 'Parallel Run Comparison',
  description: "Each difference between another system's earnings register and Pecan's pay",
  needs: 'read pay',
  parameters,
} as const;

// The rows are of unlike amounts, so a total of them would mean nothing.
const columns: readonly Column<Difference>[] = [
  { name: 'Pay Date', type: 'date', value: ({ pair }) => pair.payDate },
  { name: 'Emp Nbr', type: 'code', value: ({ pair }) => pair.employee },
  { name: 'Employee Name', type: 'text', strong: true, value: ({ pair }) => pair.name },
  { name: 'Finding', type: 'text', value: (row) => row.finding },
  { name: 'Amount', type: 'text', value: (row) => row.amount },
  {
    name: 'Register',
    type: 'money',
    total: false,
    value: (row) => (row.pair.theirs?.isPaid ? cellOf(row, row.theirs) : undefined),
  },
  {
    name: 'Pecan',
    type: 'money',
    total: false,
    value: (row) => (row.pair.ours?.isPaid ? cellOf(row, row.ours) : undefined),
  },
  { name: 'Difference', type: 'money', total: false, strong: true, value: (row) => cellOf(row, row.ours - row.theirs) },
];

function detailsOf({ pair: { theirs, ours }, others }: Difference): Detail[] {
  const items = others.map(({ amount, isUnits, ...sides }) => {
    const figure = theirs?.isPaid ? sides.theirs : sides.ours;
    return isUnits ? { text: `${amount} ${plainUnits(figure)}` } : { text: amount, cents: figure };
  });
  if (items.length > 0) return [{ label: 'Also', items }];
  if (!theirs || !ours || theirs.checks + ours.checks === 2) return [];
  const text = `${counted(theirs.checks, 'row')} of the register, and ${counted(ours.checks, 'item')} in Pecan`;
  return [{ label: 'Adds up', items: [{ text }] }];
}

/** The report on those files. It has no rows when all agree. */
export function comparisonWith(files: readonly Upload[]): ReportDefinition {
  return defineShapedReport({
    ...parallelRun,
    async shape({ snapshot, latest, pass }, asked) {
      const register = await readRegister({ files, ...asked }, await latest.find(columnMappings));
      const isLimited = pass.limitOf(parallelRun.needs) !== undefined;
      const selection = { ...readFields(staffParameters, {}), ...asked };
      const { pairs, rowsLeftOut } = await loadPairs(snapshot, register, selection, isLimited);
      // An empty report would say that all agree.
      if (pairs.length === 0) {
        const message = 'No row of the register is of the pay date, frequency and staff selected. Check them.';
        throw new Refusal('NOTHING_TO_COMPARE', message);
      }
      const rows = pairs.flatMap((pair) => differencesOf(pair, register.amounts));
      const report = {
        title: parallelRun.title,
        rowName: 'difference',
        parameters,
        columns,
        rows: async () => rows,
        details: detailsOf,
        about: () => files.map(({ name }) => name),
        verdict: () => verdictOf(pairs, rows.length, register, rowsLeftOut),
        recaps: () => [totalsRecap(pairs, register), findingsRecap(pairs), notesRecap(pairs, register, rowsLeftOut)],
      };
      return { report, parameters: asked, needs: [parallelRun.needs] };
    },
  });
}
