import { frequency } from '@pecan/district';
import { by, type Cents, indexBy, localDate, optional, present, printedPercent, sumOf } from '@pecan/kernel';
import { type CommitEntry, commitEntries } from '@pecan/ledger';
import { grossOf, totalsOf } from '@pecan/postings';
import { type Column, defineReport } from '@pecan/reporting';
import { netOf, type Paycheck, typeOf } from '../../paycheck';
import { printedNumber } from '../../payments';
import type { Payroll } from '../../payroll';
import { checksByPayDate, loadPayrolls, payDateParameters } from '../pay-history';
import { optionColumns, optionDetails } from './run-options';

/** All that is kept of a posting's paychecks, so that years of them are never in memory. */
interface Sums {
  readonly type?: string;
  readonly calculatedIn?: number;
  readonly adjNbr: number;
  readonly checkNbrs: ReturnType<typeof numbersOf>;
  readonly referenceNbrs: ReturnType<typeof numbersOf>;
  readonly paychecks: number;
  readonly gross: Cents;
  readonly net: Cents;
}

/** One posting: a run, or a void or reissue under the options of its run. */
interface Control extends Sums {
  readonly payroll: Payroll;
  readonly entry: CommitEntry;
  readonly group?: string;
}

const METHODS = { eft: 'EFT', deposit: 'Direct deposit', check: 'Checks' };

const isRun = ({ payroll, entry }: Control): boolean => payroll.commit === entry.number;
const word = (name: string, value: (row: Control) => string | undefined, short?: string): Column<Control> => ({
  name,
  short,
  type: 'code',
  value,
});

function numbersOf(checks: readonly Paycheck[], paidBy: Paycheck['paidBy']): [first?: number, last?: number] {
  const own = checks.filter((check) => (check.hasVoidedCheck ? 'Check' : check.paidBy) === paidBy);
  const numbers = own.flatMap(({ number }) => number ?? []).sort((a, b) => a - b);
  return [numbers[0], numbers.at(-1)];
}

function sumsOf(checks: readonly Paycheck[]): Sums {
  const [first] = checks;
  return {
    type: first && typeOf(first),
    calculatedIn: first?.calculatedIn,
    adjNbr: checks.reduce((most, check) => Math.max(most, check.adjNbr), 0),
    checkNbrs: numbersOf(checks, 'Check'),
    referenceNbrs: numbersOf(checks, 'Deposit'),
    paychecks: sumOf(checks, (check) => (check.action === 'Void' ? -1 : 1)),
    gross: sumOf(checks, (check) => grossOf(totalsOf(check.lines))),
    net: sumOf(checks, netOf),
  };
}

export const controlListing = defineReport({
  code: 'HRS3450',
  title: 'YTD Payroll Control Listing',
  description: 'The options, periods, numbers and totals of each payroll, void and reissue',
  needs: 'read pay',
  rowName: 'posting',
  parameters: { ...payDateParameters, frequency: optional('Frequency', frequency) },
  async rows(snapshot, asked): Promise<Control[]> {
    const runs = indexBy(await loadPayrolls(snapshot, asked), (payroll) => payroll.commit);
    const postings = new Map<number, Sums>();
    for await (const checks of checksByPayDate(snapshot, asked))
      for (const [commit, own] of Map.groupBy(checks, (check) => check.postedIn)) postings.set(commit, sumsOf(own));
    const entries = await snapshot.find(commitEntries, { number: [...runs.keys(), ...postings.keys()] });
    return entries
      .map((entry) => {
        const sums = postings.get(entry.number) ?? sumsOf([]);
        return {
          entry,
          ...sums,
          payroll: present(runs.get(sums.calculatedIn ?? entry.number), "a posting's payroll"),
        };
      })
      .sort(by(({ payroll }) => `${payroll.payDate} ${payroll.frequency}`));
  },
  identity: ['Commit'],
  source: ({ entry }) => ({ kind: 'posting', given: { commit: entry.number } }),
  columns: [
    { name: 'Pay Date', type: 'date', strong: true, value: ({ payroll }) => payroll.payDate },
    word('Frequency', ({ payroll }) => String(payroll.frequency)),
    word('Type', ({ type, payroll }) => type ?? typeOf({ action: 'Paycheck', run: payroll.run })),
    { name: 'Adj Nbr', type: 'count', value: (row) => row.adjNbr },
    { name: 'Begin Date', type: 'date', value: ({ payroll }) => payroll.beginDate },
    { name: 'End Date', type: 'date', value: ({ payroll }) => payroll.endDate },
    word('TRS Month', ({ payroll }) => payroll.periods.trsMonth),
    word('TWC Quarter', ({ payroll }) => payroll.periods.twcQuarter),
    word('School Year', ({ payroll }) => String(payroll.periods.schoolYear)),
    word('Payment Method', ({ payroll }) => METHODS[payroll.paymentMethod], 'Method'),
    word(
      'Income Tax',
      ({ payroll }) =>
        ({ none: 'None', regular: 'Regular', flat: `Flat ${printedPercent(payroll.flatRate)}` })[payroll.incomeTax],
    ),
    word('Payoff Deductions', ({ payroll }) => (payroll.payoffDeductions ? 'Y' : 'N'), 'Payoff Ded'),
    word('Beginning Check Nbr', (row) => printedNumber(row.checkNbrs[0]), 'First Check'),
    word('Ending Check Nbr', (row) => printedNumber(row.checkNbrs[1]), 'Last Check'),
    word('Beginning Reference Nbr', (row) => printedNumber(row.referenceNbrs[0]), 'First Ref'),
    word('Ending Reference Nbr', (row) => printedNumber(row.referenceNbrs[1]), 'Last Ref'),
    { name: 'Paychecks', type: 'count', total: true, value: (row) => row.paychecks },
    { name: 'Failures', type: 'count', total: true, value: (row) => (isRun(row) ? row.payroll.failures : 0) },
    { name: 'Warnings', type: 'count', value: (row) => (isRun(row) ? row.payroll.warnings : undefined) },
    { name: 'Gross', type: 'money', value: (row) => row.gross },
    { name: 'Net', type: 'money', strong: true, value: (row) => row.net },
    { name: 'Commit', type: 'count', value: ({ entry }) => entry.number },
    { name: 'Posted On', type: 'date', value: ({ entry }) => localDate(new Date(entry.time)) },
    { name: 'Posted By', type: 'text', value: ({ entry }) => entry.actor },
    ...optionColumns,
  ],
  stacks: [
    ['Pay Date', 'Type'],
    ['Frequency', 'Adj Nbr'],
    ['Begin Date', 'End Date'],
    ['TRS Month', 'TWC Quarter'],
    ['School Year', 'Payoff Deductions'],
    ['Payment Method', 'Income Tax'],
    ['Beginning Check Nbr', 'Ending Check Nbr'],
    ['Beginning Reference Nbr', 'Ending Reference Nbr'],
    ['Posted On', 'Posted By'],
    ['Commit', 'Warnings'],
    ['Paychecks', 'Failures'],
    ['Gross', 'Net'],
  ],
  headline: ['Gross', 'Net'],
  details: (row) => (isRun(row) ? optionDetails(row) : []),
});
