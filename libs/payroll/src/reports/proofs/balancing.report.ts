import { capitalised, indexBy, type IsoDate, type IsoMonth } from '@pecan/kernel';
import { defineReport } from '@pecan/reporting';
import { staffParameters } from '@pecan/staff';
import { paychecks } from '../../paycheck';
import { payrollName } from '../../payroll';
import { sideBySide } from '../arrangement';
import { loadPayrolls, payDateParameters } from '../pay-history';
import { type MemberMonth, memberMonths } from '../trs/member-months';
import { type Comparison, comparePayroll, compareTrsMonth } from './comparisons';

interface Row extends Comparison {
  readonly group: string;
  readonly payDate?: IsoDate;
  readonly frequency?: number;
  readonly trsMonth?: IsoMonth;
}

const differenceOf = ({ cents, againstCents }: Comparison): number => cents - againstCents;

export const balancingReport = defineReport({
  code: 'HRS3600',
  title: 'Payroll Balancing Report',
  description: "Each payroll's paychecks against its payments, journals, running totals and TRS month",
  needs: 'read finance',
  rowName: 'comparison',
  parameters: { ...payDateParameters, frequency: staffParameters.frequency },
  async rows(snapshot, asked): Promise<Row[]> {
    const runs = await loadPayrolls(snapshot, asked);
    const rows: Row[] = [];
    for (const { payDate, frequency } of indexBy(runs, (run) => `${run.payDate} ${run.frequency}`).values()) {
      const group = capitalised(payrollName({ payDate, frequency }));
      const compared = await comparePayroll(snapshot, await snapshot.find(paychecks, { payDate, frequency }));
      rows.push(...compared.map((comparison) => ({ ...comparison, group, payDate, frequency })));
    }
    for (const [trsMonth, run] of indexBy(runs, ({ periods }) => periods.trsMonth)) {
      const members: MemberMonth[] = [];
      for await (const member of memberMonths(snapshot, { payDate: run.payDate, frequency: run.frequency }))
        members.push(member);
      const compared = await compareTrsMonth(snapshot, run, members);
      rows.push(...compared.map((comparison) => ({ ...comparison, group: `TRS month ${trsMonth}`, trsMonth })));
    }
    return rows;
  },
  identity: ['Pay Date', 'Frequency', 'TRS Month', 'Figure'],
  source: ({ payDate, frequency, trsMonth }) =>
    trsMonth
      ? { kind: 'report', code: 'trs-months', given: { trsMonth } }
      : { kind: 'report', code: 'paychecks', given: { payDate, frequency } },
  columns: [
    { name: 'Pay Date', type: 'date', value: (row) => row.payDate },
    { name: 'Frequency', type: 'code', value: (row) => row.frequency?.toString() },
    { name: 'TRS Month', type: 'code', value: (row) => row.trsMonth },
    { name: 'Figure', type: 'text', value: (row) => row.figure },
    { name: 'Amount', type: 'money', total: false, value: (row) => row.cents },
    { name: 'Should Equal', type: 'text', value: (row) => row.against },
    { name: 'Other Amount', short: 'Amount', type: 'money', total: false, value: (row) => row.againstCents },
    { name: 'Difference', type: 'money', strong: true, value: differenceOf },
    // Differences can cancel in a total, and this count cannot.
    {
      name: 'Out of Balance',
      type: 'count',
      total: true,
      strong: true,
      value: (row) => (differenceOf(row) === 0 ? 0 : 1),
    },
  ],
  stacks: sideBySide('Figure', 'Amount', 'Should Equal', 'Other Amount', 'Difference', 'Out of Balance'),
  headline: ['Out of Balance'],
});
