import { districtOptions, frequency, FREQUENCIES, type Frequency, jobCodes } from '@pecan/district';
import { by, distinct, exact, indexBy, optional, present } from '@pecan/kernel';
import { OPTIONS } from '@pecan/records';
import { type Column, defineReport, type ReportDefinition } from '@pecan/reporting';
import { jobs } from '@pecan/staff';
import { loadCandidates, yearEndBefore } from '../eoy/candidates';
import { eoyTable, newSchoolYear, tableTypeOf } from '../eoy/tables';
import { frequencyColumn, jobColumn } from './accrual-lines';

const parameters = {
  schoolYear: optional(newSchoolYear.label, newSchoolYear.type, 'the new one; blank is the latest'),
  frequency: optional('Frequency', frequency),
};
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
  async rows(snapshot, asked) {
    const district = await snapshot.get(districtOptions, OPTIONS);
    const [latest] = await snapshot.find(jobs, {}, { sort: [{ field: 'schoolYear', descending: true }], limit: 1 });
    const schoolYear = asked.schoolYear ?? latest?.schoolYear;
    if (!district || !schoolYear) return [];
    const rows = [];
    for (const frequency of asked.frequency
      ? [asked.frequency]
      : (Object.keys(FREQUENCIES).map(Number) as Frequency[])) {
      const table = await snapshot.find(eoyTable, { schoolYear, frequency });
      const begun = (await loadCandidates(snapshot, frequency, yearEndBefore(schoolYear, district))).map(
        ({ job, isNonStandard }) => ({
          ...{ type: tableTypeOf(job), startDate: job.beginDate, job: job.job, isNonStandard },
        }),
      );
      for (const own of Map.groupBy([...begun, ...table], (row) => row.type + row.startDate).values()) {
        const { type, startDate } = present(own[0], 'a start date');
        const [held, estimates] = [own.filter((row) => 'isNonStandard' in row), own.filter((row) => 'units' in row)];
        const missing = distinct(
          held.filter(({ job }) => !estimates.some((row) => row.job === job)).map(({ job }) => job),
        );
        const note =
          held.length === 0
            ? 'No job begins then: delete it'
            : held.every((row) => row.isNonStandard)
              ? 'Paid before the year end'
              : '';
        rows.push({
          group: FREQUENCIES[frequency].name,
          frequency,
          type,
          startDate,
          note,
          jobs: held.length,
          missing,
          units: distinct(estimates.map((row) => row.units)),
        });
      }
    }
    return rows.sort(by((row) => `${row.frequency} ${row.type} ${row.startDate}`));
  },
  columns: [
    frequencyColumn,
    { name: 'Table Type', type: 'code', value: (row) => row.type },
    startDate,
    { name: 'Jobs', type: 'count', total: true, value: (row) => row.jobs },
    { name: 'Estimates', type: 'text', value: (row) => row.units.join(', ') },
    { name: 'Job Codes Without One', type: 'text', value: (row) => row.missing.join(' ') },
    { name: 'Note', type: 'text', value: (row) => row.note },
  ],
});

export const eoyTableReports = [startDates, tableReport('Hourly', 'Hours'), tableReport('Daily', 'Days')];
