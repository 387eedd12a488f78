import { frequency } from '@pecan/district';
import { defaulted, optional, readFields, types } from '@pecan/kernel';
import { asOfField } from '@pecan/ledger';
import { consolidate, reportCoded, type Sheet } from '@pecan/reporting';
import type { Binder } from './binder';
import { reports } from './catalogue';
import { RunReport } from './query-handlers';

const CODES = [
  ...['eoy-hourly-table', 'eoy-daily-table', 'HRS9920', 'eoy-by-account', 'HRS9940', 'HRS9950'],
  ...['HRS9920-all', 'eoy-by-account-all', 'HRS9940-all'],
];

const parameters = {
  schoolYear: optional('School Year', types.year, 'the new one; blank is the latest'),
  frequency: optional('Frequency', frequency, 'blank is all'),
  reports: optional('Reports', types.listOf(types.choice(CODES)), 'blank is all nine'),
  sort: optional(
    'Sort',
    types.choice(['A', 'C', 'P']),
    'A name, C pay campus or P primary campus, where a report has a choice',
  ),
  format: defaulted('Format', types.choice(['pdf']), 'pdf'),
  asOf: asOfField,
};

export const eoyReports: Binder = {
  name: 'eoy reports',
  description: "The EOY accrual's reports as one PDF with bookmarks",
  needs: 'read pay',
  parameters,
  async file(pecan, given, vantage) {
    const { schoolYear, frequency, sort, reports: wanted = CODES } = readFields(parameters, given);
    const sheets: Sheet[] = [];
    for (const code of CODES.filter((one) => wanted.includes(one))) {
      // All of them are of one commit, whatever is posted meanwhile.
      const asked = { schoolYear, frequency, asOf: sheets[0]?.commit.number ?? given.asOf };
      sheets.push(
        await pecan.ask(
          new RunReport(code, reportCoded(code, reports).parameters.sort ? { ...asked, sort } : asked, vantage),
        ),
      );
    }
    return {
      bytes: await consolidate(sheets, 'EOY Accrual Reports'),
      name: 'eoy-accrual-reports.pdf',
      sheets: sheets.length,
    };
  },
};
