import { CALCULATION_REPORTS, payrollIn, registerComparison, reports } from '@pecan/app';
import type { Given } from '@pecan/ledger';
import type { ReportDefinition } from '@pecan/reporting';
import { link } from '../http/reply';
import type { Visitor } from '../http/visitor';
import { formField } from './forms';
import { reportLink } from './links';

/** What is printed once the pay is right. */
const PAPER = ['checks', 'statements'];
const OTHERS = [
  'payroll-changes',
  'payroll-messages',
  'paychecks',
  'HRS7000',
  'HRS7150',
  'HRS2600',
  'liabilities',
  'bank-checks',
];

/** The reports of a pay date, before or after it is posted. `preview` names a run that is not. */
export function reportsOn({ payDate, frequency }: Given, preview: string | undefined, visitor: Visitor): object {
  const links = (report: ReportDefinition): object => {
    const { code, title, parameters } = report;
    const given = { ...payrollIn(report, { payDate, frequency }), preview };
    const sorts = parameters.sort && formField('sort', parameters.sort, undefined).options;
    return { code, title, sorts, href: reportLink(code, given), pdf: reportLink(code, { ...given, format: 'pdf' }) };
  };
  const allowed = (some: readonly ReportDefinition[]): object[] =>
    some.filter((report) => visitor.isOffered(report)).map(links);
  const coded = (codes: readonly string[]): ReportDefinition[] =>
    codes.flatMap((one) => reports.filter(({ code }) => code === one));
  return {
    payDate,
    frequency,
    preview,
    calculation: allowed(CALCULATION_REPORTS),
    paper: allowed(coded(PAPER)),
    others: allowed(coded(OTHERS)),
    comparison: visitor.isOffered(registerComparison) && link('/payroll/compare', { payDate, frequency, preview }),
  };
}
