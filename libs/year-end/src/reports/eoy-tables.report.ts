import { FREQUENCIES, jobCodes } from '@pecan/district';
import { exact, indexBy } from '@pecan/kernel';
import { type Column, defineReport, type ReportDefinition } from '@pecan/reporting';
import { loadStartDates, startDateParameters as parameters } from '../eoy/start-dates';
import { eoyTable } from '../eoy/tables';
import { frequencyColumn, jobColumn } from './accrual-lines';

const startDate: Column<{ readonly startDate: string }> = {
  name: 'Start Date',
  type: 'date',
  value: (row) => row.startDate,
};

function tableReport(type: 'Daily' | 'Hourly', units: string): ReportDefinition {
  const report = defineReport({
    code: `eoy-${type.toLowerCase()}-table`,
    title: `EOY Accrual Table - ${type} Data`,
    description: `The ${units.toLowerCase()} that each job code is expected to work before the year end, by start date`,
    needs: 'read tables',
    rowName: 'estimate',
    parameters,
    async rows(snapshot, asked) {
      const all = await snapshot.find(eoyTable, { schoolYear: asked.schoolYear, frequency: asked.frequency });
      const codes = indexBy(await snapshot.find(jobCodes), (row) => row.code);
      return all
        .filter((row) => row.type === type && row.schoolYear === all.at(-1)?.schoolYear)
        .map((row) => ({
          ...row,
          description: codes.get(row.job)?.description,
          group: FREQUENCIES[row.frequency].name,
        }));
    },
    columns: [
      frequencyColumn,
      startDate,
      jobColumn,
      { name: 'Description', type: 'text', value: (row) => row.description },
      {
        name: `Estimated ${units}`,
        type: 'units',
        total: false,
        value: (row) => exact(row.units).times(1000).toNumber(),
      },
    ],
  });
  return report;
}

const startDates = defineReport({
  code: 'eoy-start-dates',
  title: 'EOY Accrual Start Dates',
  description: "The dates on which the new year's jobs begin, and whether the EOY accrual table has them",
  needs: 'read staff',
  rowName: 'start date',
  parameters,
  rows: async (snapshot, asked) =>
    (await loadStartDates(snapshot, asked)).map((row) => ({ ...row, group: FREQUENCIES[row.frequency].name })),
  columns: [
    frequencyColumn,
    { name: 'Table Type', type: 'code', value: (row) => row.type },
    startDate,
    { name: 'Jobs', type: 'count', total: true, value: (row) => row.jobs },
    { name: 'By Calendar', type: 'text', value: (row) => row.byCalendar.join(', ') },
    { name: 'Estimates', type: 'text', value: (row) => row.estimates.join(', ') },
    { name: 'Job Codes Without One', type: 'text', value: (row) => row.missing.join(' ') },
    { name: 'Note', type: 'text', value: (row) => row.note },
  ],
});

export const eoyTableReports = [startDates, tableReport('Hourly', 'Hours'), tableReport('Daily', 'Days')];
