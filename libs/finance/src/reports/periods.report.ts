import { type Cents, distinct, type IsoMonth, optional, sumOf, types } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { defineReport } from '@pecan/reporting';
import { Balances } from '../balances';
import { type AccountingPeriods, fiscalYearOf, HOLDS, periodsOfYear } from '../periods';

export interface PeriodRow {
  readonly period: IsoMonth;
  readonly fiscalYear: number;
  readonly status: string;
  readonly debits: Cents;
  readonly credits: Cents;
  readonly group: string;
}

function statusOf(period: IsoMonth, periods: AccountingPeriods | undefined): string {
  if (!periods) return 'Open';
  if (period < periods.current) return 'Closed';
  if (period === periods.current) return `Current, ${(periods.hold ? HOLDS[periods.hold] : 'open').toLowerCase()}`;
  return period === periods.next ? 'Next' : 'Not yet open';
}

/** The periods that hold entries, and all of the current fiscal year's. */
export async function loadPeriodRows(snapshot: Snapshot): Promise<PeriodRow[]> {
  const { calendar, activity } = await Balances.load(snapshot);
  const { periods } = calendar;
  const moves = Map.groupBy(activity, ({ period }) => period);
  const thisYear = periods ? periodsOfYear(fiscalYearOf(periods.current, calendar), calendar) : [];
  return distinct([...moves.keys(), ...thisYear])
    .sort()
    .map((period) => {
      const side = (sign: number): Cents => sumOf(moves.get(period) ?? [], ({ cents }) => Math.max(0, sign * cents));
      const fiscalYear = fiscalYearOf(period, calendar);
      return {
        period,
        fiscalYear,
        status: statusOf(period, periods),
        debits: side(1),
        credits: side(-1),
        group: `Fiscal year ${fiscalYear}`,
      };
    });
}

export const periodList = defineReport({
  code: 'accounting-periods',
  title: 'Accounting Periods',
  description: 'Which periods are closed, current and next, and what has been posted to each',
  needs: 'read finance',
  rowName: 'period',
  parameters: { fiscalYear: optional('Fiscal Year', types.year, 'the year it ends in') },
  rows: async (snapshot, { fiscalYear }) =>
    (await loadPeriodRows(snapshot)).filter((row) => row.fiscalYear === (fiscalYear ?? row.fiscalYear)),
  identity: ['Period'],
  source: ({ period }) => ({ kind: 'report', code: 'trial-balance', given: { period } }),
  columns: [
    { name: 'Fiscal Year', type: 'code', value: (row) => String(row.fiscalYear) },
    { name: 'Period', type: 'code', value: (row) => row.period },
    { name: 'Status', type: 'text', value: (row) => row.status },
    { name: 'Debits', type: 'money', value: (row) => row.debits },
    { name: 'Credits', type: 'money', value: (row) => row.credits },
  ],
  stacks: [['Period'], ['Status'], ['Debits'], ['Credits']],
});
