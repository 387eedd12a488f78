import { frequency } from '@pecan/district';
import { by, indexBy, localDate, optional, present, printedPercent, sumOf } from '@pecan/kernel';
import { type CommitEntry, commitEntries } from '@pecan/ledger';
import { grossOf, total } from '@pecan/postings';
import { type Column, defineReport } from '@pecan/reporting';
import { typeOf } from '../../paycheck';
import { printedNumber } from '../../payments';
import type { Payroll } from '../../payroll';
import { type CheckRow, checkRow, loadChecks, loadPayrolls, payDateParameters } from '../pay-history';
import { optionColumns, optionDetails } from './run-options';

/** One posting: a run, or a void or reissue under the options of its run. */
interface Control {
  readonly payroll: Payroll;
  readonly entry: CommitEntry;
  readonly checks: readonly CheckRow[];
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

function numbers(paidBy: string, pick: 0 | -1): (row: Control) => string | undefined {
  return ({ checks }) =>
    printedNumber(
      checks
        .filter((check) => (check.hasVoidedCheck ? 'Check' : check.paidBy) === paidBy)
        .sort(by((check) => check.number ?? 0))
        .at(pick)?.number,
    );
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
    const postings = Map.groupBy(await loadChecks(snapshot, asked, checkRow), (check) => check.postedIn);
    const entries = await snapshot.find(commitEntries, { number: [...runs.keys(), ...postings.keys()] });
    return entries
      .map((entry) => {
        const checks = postings.get(entry.number) ?? [];
        return {
          entry,
          checks,
          payroll: present(runs.get(checks[0]?.calculatedIn ?? entry.number), "a posting's payroll"),
        };
      })
      .sort(by(({ payroll }) => `${payroll.payDate} ${payroll.frequency}`));
  },
  identity: ['Commit'],
  source: ({ entry }) => ({ kind: 'posting', given: { commit: entry.number } }),
  columns: [
    { name: 'Pay Date', type: 'date', strong: true, value: ({ payroll }) => payroll.payDate },
    word('Frequency', ({ payroll }) => String(payroll.frequency)),
    word('Type', ({ checks, payroll }) => typeOf(checks[0] ?? { action: 'Paycheck', run: payroll.run })),
    {
      name: 'Adj Nbr',
      type: 'count',
      value: ({ checks }) => checks.reduce((most, check) => Math.max(most, check.adjNbr), 0),
    },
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
    word('Beginning Check Nbr', numbers('Check', 0), 'First Check'),
    word('Ending Check Nbr', numbers('Check', -1), 'Last Check'),
    word('Beginning Reference Nbr', numbers('Deposit', 0), 'First Ref'),
    word('Ending Reference Nbr', numbers('Deposit', -1), 'Last Ref'),
    {
      name: 'Paychecks',
      type: 'count',
      total: true,
      value: ({ checks }) => sumOf(checks, (check) => (check.action === 'Void' ? -1 : 1)),
    },
    { name: 'Failures', type: 'count', total: true, value: (row) => (isRun(row) ? row.payroll.failures : 0) },
    { name: 'Warnings', type: 'count', value: (row) => (isRun(row) ? row.payroll.warnings : undefined) },
    { name: 'Gross', type: 'money', value: ({ checks }) => sumOf(checks, (check) => grossOf(check.totals)) },
    {
      name: 'Net',
      type: 'money',
      strong: true,
      value: ({ checks }) => sumOf(checks, (check) => total(check.totals, 'net')),
    },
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
