import { frequency } from '@pecan/district';
import {
  capitalised,
  defaulted,
  type FieldType,
  invalidInput,
  optional,
  present,
  readFields,
  Refusal,
  required,
  types,
  Unreadable,
  without,
} from '@pecan/kernel';
import { Ask, asOfField, type Given, type Vantage } from '@pecan/ledger';
import { payrollName } from '@pecan/payroll';
import { consolidate, FORMATS, render, reportCoded, type ReportDefinition, type Sheet } from '@pecan/reporting';
import { BEFORE_POSTING, vantageFor } from './before-posting';
import type { ReportsFile } from './binder';
import { reports } from './catalogue';
import type { Pecan } from './pecan';
import { runChoices } from './queries';
import { RunReport } from './query-handlers';

const CODES = [
  ...['proof-list', 'transmittals', 'HRS2200', 'check-register', 'HRS2250', 'account-distribution', 'HRS2400'],
  ...['bank-account-changes', 'general-journal', 'HRS6000', 'HRS7200', 'HRS3450', 'HRS7350', 'HRS3600'],
  ...['trs-373-worksheet', 'fsp-staff-salary', 'extra-duty', 'trs-non-oasdi', 'actual-hours'],
];

/** What a clerk checks a payroll by, in the order in which they are bound. */
export const CALCULATION_REPORTS: readonly ReportDefinition[] = CODES.map((code) => reportCoded(code, reports));

const reportCode = types.choice(CODES);

const sortOrder: FieldType<{ readonly code?: string; readonly sort: string }> = {
  hint: 'letter or report=letter',
  show: ({ code, sort }) => (code ? `${code}=${sort}` : sort),
  parse(text) {
    const [sort = '', code] = text.split('=').reverse();
    if (code === undefined) return { sort: types.choice(['A', 'C', 'P']).parse(sort) };
    const known = reportCode.parse(code);
    const field = reportCoded(known, reports).parameters.sort;
    if (!field) throw new Unreadable('names a report that has one order only. Leave it out.');
    return { code: known, sort: String(field.type.parse(sort)) };
  },
};

const OWN = {
  frequency: required('Frequency', frequency),
  payDate: required('Pay Date', types.date),
  reports: optional('Reports', types.listOf(reportCode), 'blank is all that you may read'),
  sort: optional(
    'Sort',
    types.listOf(sortOrder),
    "A name, C pay campus or P primary campus for all, or one report's own: HRS2250=A",
  ),
  format: defaulted('Format', types.choice(FORMATS), 'pdf', 'only a PDF can hold several'),
  asOf: asOfField,
};

export const calculationReports = {
  name: 'payroll reports',
  description: "A payroll's calculation reports, before or after posting, singly or as one PDF with bookmarks",
  needs: 'read pay',
  parameters: { ...OWN, ...BEFORE_POSTING },
  file: calculationReportsFile,
} as const;

/** What a report takes of a payroll's key. Leave status is of no one date. */
export function payrollIn({ parameters }: ReportDefinition, { payDate, frequency }: Given): Given {
  return 'payDate' in parameters ? { payDate, frequency } : { frequency };
}

/** In the Account Distribution Journal, C is the account and not the campus. */
function sortOf(
  { code, parameters }: ReportDefinition,
  asked: readonly { code?: string; sort: string }[],
): string | undefined {
  const own = asked.find((one) => one.code === code)?.sort;
  const common = asked.find((one) => one.code === undefined)?.sort;
  return own ?? (parameters.sort?.type.choices?.includes('P') ? common : undefined);
}

async function refuseUnposted(pecan: Pecan, given: Given, vantage: Vantage): Promise<void> {
  const asked = readFields(OWN, given);
  const { dates } = await pecan.ask(new Ask(runChoices, { asOf: given.asOf }, vantage));
  if (
    dates.some(
      (date) => date.payDate === asked.payDate && date.frequency === asked.frequency && date.postedIn.length > 0,
    )
  )
    return;
  throw new Refusal('NOT_POSTED', `The ${payrollName(asked)} is not posted. Check the date, or add --before-posting.`);
}

async function calculationReportsFile(pecan: Pecan, given: Given, from: Vantage, actor: string): Promise<ReportsFile> {
  const asked = readFields(calculationReports.parameters, given) as ReturnType<typeof readFields<typeof OWN>>;
  const { payDate, format } = asked;
  if (format !== 'pdf' && asked.reports?.length !== 1)
    throw invalidInput([
      { place: 'Format', message: 'Only a PDF can hold several reports. Name one, or make it pdf.' },
    ]);
  const vantage = await vantageFor(pecan, given, from, actor);
  if (!vantage.pending) await refuseUnposted(pecan, without(given, ...Object.keys(BEFORE_POSTING)), vantage);

  const sheets: Sheet[] = [];
  for (const report of CALCULATION_REPORTS.filter(({ code }) => asked.reports?.includes(code) ?? true)) {
    // All of them are of one commit, whatever is posted meanwhile.
    const asOf = vantage.pending ? undefined : (sheets[0]?.commit.number ?? given.asOf);
    const parameters = { ...payrollIn(report, asked), sort: sortOf(report, asked.sort ?? []), asOf };
    try {
      sheets.push(await pecan.ask(new RunReport(report.code, parameters, vantage)));
    } catch (error) {
      if (asked.reports || !(error instanceof Refusal) || error.code !== 'FORBIDDEN') throw error;
    }
  }
  const title = `${capitalised(payrollName(asked))}${vantage.pending ? ' (Before Posting)' : ''}`;
  const only = asked.reports?.length === 1 ? present(sheets[0], 'the report') : undefined;
  return {
    bytes: only ? await render(only, format) : await consolidate(sheets, title),
    name: `${only?.code ?? 'calculation-reports'}-${payDate}.${format === 'text' ? 'txt' : format}`,
    sheets: sheets.length,
  };
}
