import { frequency, FREQUENCIES, payDates, periodsOf } from '@pecan/district';
import { deletedEntries, type Journal, pendingEntries } from '@pecan/finance';
import { localDate, optional, printedSchoolYear, types } from '@pecan/kernel';
import { commitEntries } from '@pecan/ledger';
import { defineReport } from '@pecan/reporting';
import { paychecks } from '../paycheck';
import { payrolls } from '../payroll';

const keyOf = ({ frequency, payDate }: Pick<Journal, 'frequency' | 'payDate'>): string => [frequency, payDate].join();

export const payDatesReport = defineReport({
  code: 'HRS2800',
  title: 'Pay Dates',
  description: 'Each pay date with its periods, when it was posted, and whether it has reached Finance',
  needs: 'read finance',
  rowName: 'pay date',
  parameters: { frequency: optional('Frequency', frequency), startPayDate: optional('Start Pay Date', types.date) },
  async rows(snapshot, asked) {
    const where = { frequency: asked.frequency, payDate: { from: asked.startPayDate } };
    const runs = Map.groupBy(await snapshot.find(payrolls, where), keyOf);
    const unsent = [...(await snapshot.find(pendingEntries)), ...(await snapshot.find(deletedEntries))];
    const pending = new Set(unsent.map(({ journal }) => keyOf(journal)));
    const rows = [];
    for (const date of await snapshot.find(payDates, where)) {
      const [first] = runs.get(keyOf(date)) ?? [];
      const entry = first && (await snapshot.get(commitEntries, first.commit));
      const later = first
        ? await snapshot.find(paychecks, { payDate: date.payDate, frequency: date.frequency, adjNbr: { from: 1 } })
        : [];
      rows.push({
        ...{ ...date, periods: periodsOf(date), group: FREQUENCIES[date.frequency].name },
        postedOn: entry && localDate(new Date(entry.time)),
        lastAdjNbr: first && later.reduce((most, { adjNbr }) => Math.max(most, adjNbr), 0),
        finance: first && (pending.has(keyOf(date)) ? 'Pending' : 'Interfaced'),
      });
    }
    return rows;
  },
  identity: ['Frequency', 'Pay Date'],
  source: ({ payDate, frequency }) => ({ kind: 'report', code: 'HRS3450', given: { payDate, frequency } }),
  columns: [
    { name: 'Frequency', short: 'Freq', type: 'code', value: (row) => String(row.frequency) },
    { name: 'School Year', type: 'code', value: (row) => printedSchoolYear(row.periods.schoolYear) },
    { name: 'Pay Date', type: 'date', strong: true, value: (row) => row.payDate },
    { name: 'Begin Date', type: 'date', value: (row) => row.beginDate },
    { name: 'End Date', type: 'date', value: (row) => row.endDate },
    { name: 'TRS Month', type: 'code', value: (row) => row.periods.trsMonth },
    { name: 'TWC Quarter', type: 'code', value: (row) => row.periods.twcQuarter },
    { name: 'Run', type: 'code', value: (row) => row.run },
    {
      name: 'Print Alternate Address',
      short: 'Alt Addr',
      type: 'code',
      value: (row) => (row.alternateAddress ? 'Y' : 'N'),
    },
    { name: 'Posted On', type: 'date', value: (row) => row.postedOn },
    { name: 'Last Adj Nbr', type: 'count', value: (row) => row.lastAdjNbr },
    { name: 'Finance', type: 'code', value: (row) => row.finance },
  ],
});
