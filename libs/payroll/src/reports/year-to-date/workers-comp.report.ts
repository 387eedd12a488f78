import { workersCompCode, workersCompCodes } from '@pecan/district';
import { indexBy, optional, printedPercent, types } from '@pecan/kernel';
import type { Kind } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { type Column, defineReport } from '@pecan/reporting';
import { campusColumns, STAFF_SORTS, staffColumns, staffParameters } from '@pecan/staff';
import { amount } from '../amount-columns';
import { arranged, recapBy, refuseUnknown, sideBySide, sortParameter } from '../arrangement';
import { calculationsOf, headOf, type Item, listedIn, spanColumns, summed } from '../items';
import { payDateRange, type PaySelection } from '../pay-history';

interface Premium extends Item<Kind> {
  readonly code: string;
  readonly description?: string;
  /** As it was when the paycheck was worked. */
  readonly rate?: string;
}

async function* premiums(snapshot: Snapshot, asked: PaySelection): AsyncGenerator<Premium> {
  for await (const { checks, records } of calculationsOf(snapshot, asked)) {
    const classes = indexBy(await records.find(workersCompCodes), (row) => row.code);
    for (const check of checks) {
      let code = '';
      for (const line of check.lines) {
        if (line.kind !== 'workersCompWages' && line.kind !== 'workersComp') continue;
        // A job's premium, account by account, follows the line of its wages, which names the class.
        code = line.code ?? code;
        const { description, rate } = classes.get(code) ?? {};
        yield {
          ...headOf(check),
          code,
          description,
          rate: rate && printedPercent(rate),
          totals: { [line.kind]: line.amount },
        };
      }
    }
  }
}

const titleOf = ({ code, description = '', rate }: Premium): string =>
  rate ? `${code} ${description}, at ${rate}` : 'No class';

const figures = [
  amount('Workers Comp Wages', 'Wages', 'workersCompWages'),
  { ...amount('Workers Comp', 'Premium', 'workersComp'), strong: true },
];
const headCount: Column<Premium> = { name: 'Employees', type: 'count', value: () => 1 };

export const workersCompReport = defineReport({
  code: 'HRS3100',
  title: "YTD Workers' Compensation",
  description: "Each employee's covered wages and premium, by class and rate",
  needs: 'read pay',
  rowName: 'line',
  parameters: {
    ...payDateRange,
    ...staffParameters,
    sort: sortParameter({ W: 'by class', ...STAFF_SORTS }, 'W'),
    wcCode: optional('WC Code', types.listOf(workersCompCode)),
  },
  async rows(snapshot, { sort, wcCode, ...asked }) {
    await refuseUnknown(snapshot, workersCompCodes, wcCode);
    const sums = await summed(premiums(snapshot, asked), ({ code, rate }) => [code, rate].join());
    const wanted = sums.filter(({ code }) => wcCode?.includes(code) ?? true);
    return arranged(snapshot, asked, wanted, sort === 'W' ? titleOf : sort);
  },
  identity: ['Emp Nbr', 'WC Code', 'Net Rate'],
  source: (row) => listedIn('HRS2200', row),
  columns: [
    ...staffColumns,
    ...campusColumns,
    { name: 'WC Code', short: 'Class', type: 'code', value: (row) => row.code },
    { name: 'Net Rate', type: 'code', value: (row) => row.rate },
    ...spanColumns,
    ...figures,
  ],
  stacks: sideBySide(
    'Employee Name',
    'Emp Nbr',
    'Pay Campus',
    'WC Code',
    'Net Rate',
    'First Pay Date',
    'Last Pay Date',
    'Workers Comp Wages',
    'Workers Comp',
  ),
  headline: ['Workers Comp Wages', 'Workers Comp'],
  recaps: (rows) => [recapBy('Class', rows, titleOf, [headCount, ...figures])],
});
