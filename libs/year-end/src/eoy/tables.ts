import { frequency, funds, jobCode, jobCodes } from '@pecan/district';
import { printedDate, required, types } from '@pecan/kernel';
import { defineTable, type RecordOf } from '@pecan/records';
import { isSalaried, type Job } from '@pecan/staff';

export const newSchoolYear = required('School Year', types.year, 'the new one, by the year it ends in');
export const frequencyField = required('Frequency', frequency);
const tableType = types.choice(['Daily', 'Hourly']);
export const estimate = types.decimal(2, 999);

export const tableTypeOf = (job: Job): 'Daily' | 'Hourly' => (isSalaried(job) ? 'Daily' : 'Hourly');

export const eoyTable = defineTable({
  name: 'eoy-accrual-table',
  noun: 'EOY accrual estimate',
  topic: 'tables',
  columns: {
    schoolYear: newSchoolYear,
    frequency: frequencyField,
    type: required('Table Type', tableType, 'Daily for pay types 1 and 2, Hourly for 3 and 4'),
    startDate: required('Start Date', types.date, "the jobs' Begin Date"),
    job: required('Job Code', jobCode),
    units: required('Estimated Units', estimate, 'days or hours up to the year end; 0 accrues nothing'),
  },
  key: ['schoolYear', 'frequency', 'type', 'startDate', 'job'],
  removable: true,
  references: (row) => [{ column: 'job', table: jobCodes, key: [row.job] }],
  faults: ({ type, units, startDate, schoolYear }) => [
    type === 'Daily' &&
      Number(units) > 62 && [
        'units',
        `${units} from ${printedDate(startDate)} is more days than July and August have. For hours, use the Hourly table.`,
      ],
    startDate > `${schoolYear - 1}-08-31` && ['startDate', 'It is after the year end. Correct it, or the School Year.'],
  ],
});

export const exemptFunds = defineTable({
  name: 'eoy-exempt-funds',
  noun: 'fund that keeps its fiscal year',
  topic: 'tables',
  columns: {
    schoolYear: newSchoolYear,
    frequency: frequencyField,
    fundYear: required(
      'Fund/Yr',
      types.pattern(/^\d{3}\/\d$/, '211/6'),
      'its EOY accrual is not put back a fiscal year',
    ),
  },
  key: ['schoolYear', 'frequency', 'fundYear'],
  removable: true,
  references: ({ fundYear }) => [{ column: 'fundYear', table: funds, key: [fundYear?.slice(0, 3)] }],
});

export type Estimate = RecordOf<typeof eoyTable>;
export type ExemptFund = RecordOf<typeof exemptFunds>;
