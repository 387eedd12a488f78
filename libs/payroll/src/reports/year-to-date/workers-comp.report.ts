import { workersCompCode, workersCompCodes } from '@pecan/district';
import {
  type Cents,
  daysOfQuarter,
  defaulted,
  distinct,
  invalidInput,
  optional,
  sumOf,
  types,
  type Values,
} from '@pecan/kernel';
import { alsoNeeding, type Column, defineReport, type Recap } from '@pecan/reporting';
import { campusColumns, STAFF_SORTS, staffColumns, staffParameters } from '@pecan/staff';
import { arranged, recapBy, refuseUnknown, sideBySide, sortParameter } from '../arrangement';
import { listedIn, spanColumns, summed } from '../items';
import { payDateRange } from '../pay-history';
import { journalPremiums, type Premium, premiums } from './premiums';

const parameters = {
  quarter: optional('Quarter', types.quarter, 'by pay date; for a policy year, give its pay dates'),
  ...payDateRange,
  ...staffParameters,
  sort: sortParameter({ W: 'by class', ...STAFF_SORTS }, 'W'),
  wcCode: optional('WC Code', types.listOf(workersCompCode)),
  journal: defaulted('Compare Journal', types.yesNo, false, "each fund's premium against object 6143"),
};

function refuseConflicts({ quarter, journal, ...asked }: Values<typeof parameters>): void {
  if (quarter && (asked.fromPayDate ?? asked.toPayDate))
    throw invalidInput([{ place: 'Quarter', message: 'Give the quarter or the pay dates, and not both.' }]);
  const { employee, payCampus, primaryCampus, extractId, payStatus, payType, wcCode } = asked;
  if (journal && [employee, payCampus, primaryCampus, extractId, payStatus, payType, wcCode].some(Boolean)) {
    const message = 'A journal is not kept by employee or class. Choose only by dates and frequency.';
    throw invalidInput([{ place: 'Compare Journal', message }]);
  }
}

const titleOf = ({ code, description = '', rate }: Premium): string =>
  rate ? `${code} ${description}, at ${rate}` : 'No class';

const figure = (name: string, short: string, of: keyof Premium['totals']): Column<Premium> => ({
  ...{ name, short, type: 'money' },
  value: ({ totals }) => totals[of] ?? 0,
});

const figures = [
  figure('Gross', 'Gross', 'gross'),
  figure('Overtime', 'Overtime', 'overtime'),
  figure('Workers Comp Wages', 'Wages', 'workersCompWages'),
  { ...figure('Workers Comp', 'Premium', 'workersComp'), strong: true },
];
const headCount: Column<Premium> = { name: 'Employees', type: 'count', value: () => 1 };

function byFund(rows: readonly Premium[], journal: ReadonlyMap<string, Cents> | undefined): Recap {
  const charged = rows.flatMap(({ totals }) => Object.keys(totals).flatMap((name) => name.split(' ')[1] ?? []));
  const names = ['Gross', 'Premium', ...(journal ? ['Journal 6143', 'Difference'] : [])];
  return {
    title: 'By fund',
    columns: [{ name: 'Fund', type: 'text' }, ...names.map((name) => ({ name, type: 'money' as const }))],
    rows: distinct([...charged, ...(journal?.keys() ?? [])])
      .sort()
      .map((fund) => {
        const gross = sumOf(rows, ({ totals }) => totals[`gross ${fund}`] ?? 0);
        const premium = sumOf(rows, ({ totals }) => totals[`workersComp ${fund}`] ?? 0);
        const booked = journal?.get(fund) ?? 0;
        return [fund, gross, premium, ...(journal ? [booked, premium - booked] : [])];
      }),
  };
}

const report = defineReport({
  code: 'HRS3100',
  title: "YTD Workers' Compensation",
  description: "Each employee's gross, covered wages and premium by class and rate, with totals by class and by fund",
  needs: 'read pay',
  rowName: 'line',
  parameters,
  async rows(snapshot, given) {
    refuseConflicts(given);
    const { sort, wcCode, quarter, journal: compares, ...chosen } = given;
    await refuseUnknown(snapshot, workersCompCodes, wcCode);
    const days = quarter ? daysOfQuarter(quarter) : undefined;
    const asked = days ? { ...chosen, fromPayDate: days.first, toPayDate: days.last } : chosen;
    const sums = await summed(premiums(snapshot, asked), ({ code, rate }) => [code, rate].join());
    const journal = compares ? await journalPremiums(snapshot, asked) : undefined;
    const wanted = sums.filter(({ code }) => wcCode?.includes(code) ?? true).map((sum) => ({ ...sum, journal }));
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
    ...['Employee Name', 'Emp Nbr', 'Pay Campus', 'WC Code', 'Net Rate', 'First Pay Date', 'Last Pay Date'],
    ...figures.map(({ name }) => name),
  ),
  headline: ['Gross', 'Workers Comp Wages', 'Workers Comp'],
  recaps: (rows) => [recapBy('Class', rows, titleOf, [headCount, ...figures]), byFund(rows, rows[0]?.journal)],
});

export const workersCompReport = alsoNeeding('read finance', report, ({ journal }) => journal === true);
