import { invalidInput, optional, quarterOf, types, yearOf } from '@pecan/kernel';
import { type Kind, totalsOf } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { defineReport } from '@pecan/reporting';
import { campusColumns, staffColumns, staffParameters } from '@pecan/staff';
import { amountColumns, amountsNamed, HEADLINE } from '../amount-columns';
import { arranged, recapBy, underEachEmployee } from '../arrangement';
import { calculationsOf, headOf, type Item, listedIn, spanColumns, summed } from '../items';
import { payDateRange, type PaySelection } from '../pay-history';

interface QuarterPay extends Item<Kind> {
  /** `2026-Q1`, by the pay date, as for federal taxes. */
  readonly quarter: string;
}

async function* quarterPay(snapshot: Snapshot, asked: PaySelection): AsyncGenerator<QuarterPay> {
  for await (const { checks } of calculationsOf(snapshot, asked)) {
    for (const check of checks) {
      const quarter = quarterOf(check.payDate);
      yield { ...headOf(check), quarter, totals: totalsOf(check.lines) };
    }
  }
}

const RECAPPED = amountsNamed(
  'Gross',
  'FIT Wages',
  'Income Tax',
  'Social Security Wages',
  'Social Security',
  'Medicare Wages',
  'Medicare',
  'Net',
);

export const annualPayroll = defineReport({
  code: 'HRS3150',
  title: 'Annual Payroll Report',
  description: "Each employee's pay, taxes and net for each quarter, with their total and the district's",
  needs: 'read pay',
  rowName: 'employee quarter',
  parameters: {
    year: optional('Year', types.year, 'a calendar year; for any other, give its pay dates'),
    ...payDateRange,
    ...staffParameters,
  },
  async rows(snapshot, { year, ...asked }) {
    const [first, last] = year ? [`${year}-01-01`, `${year}-12-31`] : [];
    const dates = { fromPayDate: asked.fromPayDate ?? first, toPayDate: asked.toPayDate ?? last };
    if (year && Object.values(dates).some((date = '') => yearOf(date) !== year))
      throw invalidInput([{ place: 'Year', message: 'The pay dates are not within it. Give the year or the dates.' }]);
    const quarters = await summed(quarterPay(snapshot, { ...asked, ...dates }), (pay) => pay.quarter);
    return underEachEmployee(await arranged(snapshot, asked, quarters, asked.sort));
  },
  identity: ['Quarter', 'Emp Nbr'],
  source: (row) => listedIn('paychecks', row),
  columns: [
    { name: 'Quarter', type: 'code', value: (row) => row.quarter },
    ...staffColumns,
    ...campusColumns,
    ...spanColumns,
    ...amountColumns,
  ],
  stacks: [
    ['Quarter'],
    ['First Pay Date', 'Last Pay Date'],
    ['Gross', 'Cafe 125'],
    ['FIT Wages', 'Income Tax'],
    ['Social Security Wages', 'Social Security'],
    ['Medicare Wages', 'Medicare'],
    ['TRS Deposit', 'TRS Care'],
    ['TRS Gross', 'Other Deductions'],
    ['Total Withheld', 'Net'],
  ],
  headline: HEADLINE,
  recaps: (rows) => [recapBy('Quarter', rows, (row) => row.quarter, RECAPPED)],
});
