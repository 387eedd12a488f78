import { type Fields, readFields, without } from '@pecan/kernel';
import { asOfField, type Given, type Upload, type Vantage } from '@pecan/ledger';
import { comparisonWith, parallelRun } from '@pecan/parallel-run';
import type { Sheet } from '@pecan/reporting';
import { BEFORE_POSTING, vantageFor } from './before-posting';
import type { Pecan } from './pecan';
import { RunReport } from './query-handlers';

// Employee stays the report's filter: the whole payroll is calculated, whoever is compared.
const OF_THE_RUN = without(BEFORE_POSTING as Fields, 'employee');
const parameters = { ...parallelRun.parameters, asOf: asOfField, ...OF_THE_RUN };

/** The parallel run: a report on files that are handed in. Its command, API route and page come from this. */
export const registerComparison = {
  ...parallelRun,
  name: 'payroll compare',
  parameters,
  async sheet(pecan: Pecan, files: readonly Upload[], given: Given, from: Vantage, actor: string): Promise<Sheet> {
    readFields(parameters, given);
    const vantage = await vantageFor(pecan, without(given, 'employee'), from, actor);
    return pecan.ask(new RunReport(comparisonWith(files), without(given, ...Object.keys(OF_THE_RUN)), vantage));
  },
} as const;
