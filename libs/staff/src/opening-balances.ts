import type { ImportRule } from '@pecan/importing';
import { defaulted, type Field, optional, required, types } from '@pecan/kernel';
import { definePosting, type Kind, negated, type Posting, totalsOf, withoutZeros } from '@pecan/postings';
import { defineTable, type RecordOf } from '@pecan/records';
import { distribute } from './contract';
import { employeeColumn, toEmployee } from './employees';
import { distributions, jobs } from './jobs';

const amount = (label: string, help?: string): Field<number> => defaulted(label, types.money, 0, help);

/** Each is named after the kind of line that it opens. */
const CALENDAR_YEAR = {
  openingGross: amount('Gross'),
  fitWages: amount('FIT Wages'),
  incomeTax: amount('Income Tax'),
  socialSecurityWages: amount('Social Security Wages'),
  socialSecurity: amount('Social Security'),
  medicareWages: amount('Medicare Wages'),
  medicare: amount('Medicare'),
  trsDeposit: amount('TRS Deposit'),
  dependentCare: amount('Dependent Care', "the employee's and the district's"),
  deferred403b: amount('403b'),
  deferred457: amount('457'),
  roth403b: amount('Roth 403b'),
  roth457: amount('Roth 457'),
  healthSavings: amount('HSA', "the employee's and the district's"),
  healthFsa: amount('Health FSA'),
  openingUnemploymentWages: amount('Unemployment Wages', 'counts toward the wage base'),
} satisfies Partial<Record<Kind, Field<number>>>;

export const openingBalances = defineTable({
  name: 'opening-balances',
  noun: 'opening balance',
  topic: 'pay',
  columns: {
    employee: employeeColumn,
    calendarYear: required('Calendar Year', types.year),
    ...CALENDAR_YEAR,
    trsYear: optional('TRS Year', types.year),
    trsYearGross: amount('TRS Year Gross', 'counts toward the salary cap of that TRS Year'),
    schoolYear: optional('School Year', types.year),
    schoolYearGross: amount('School Year Gross'),
  },
  key: ['employee', 'calendarYear'],
  removable: true,
  references: (row) => [toEmployee(row)],
  faults: (row) => [
    row.trsYearGross > 0 && !row.trsYear && ['trsYear', 'TRS Year Gross needs its year. Fill it in.'],
    row.schoolYearGross > 0 && !row.schoolYear && ['schoolYear', 'School Year Gross needs its year. Fill it in.'],
  ],
});

/** What was paid before Pecan, or a correction to it. It is no paycheck, and makes no TRS month and no journal. */
export const OpeningBalancePosted = definePosting('OpeningBalancePosted');

function postingsOf(opening: RecordOf<typeof openingBalances> | undefined): Posting[] {
  if (!opening) return [];
  const { employee, calendarYear, trsYear, schoolYear } = opening;
  const kinds = Object.keys(CALENDAR_YEAR) as (keyof typeof CALENDAR_YEAR)[];
  return [
    { employee, periods: { calendarYear }, lines: kinds.map((kind) => ({ kind, amount: opening[kind] })) },
    { employee, periods: { trsYear }, lines: [{ kind: 'trsGross', amount: opening.trsYearGross }] },
    { employee, periods: { schoolYear }, lines: [{ kind: 'openingGross', amount: opening.schoolYearGross }] },
  ];
}

/** The postings that take the totals from one set of opening figures to another. */
function difference(before: readonly Posting[], after: readonly Posting[]): Posting[] {
  const byPeriods = new Map<string, Posting>();
  for (const posting of [...before.map((old) => ({ ...old, lines: negated(old.lines) })), ...after]) {
    const key = JSON.stringify(posting.periods);
    byPeriods.set(key, { ...posting, lines: [...(byPeriods.get(key)?.lines ?? []), ...posting.lines] });
  }
  return [...byPeriods.values()].map((posting) => ({
    ...posting,
    lines: Object.entries(totalsOf(posting.lines)).map(([kind, sum]) => ({ kind: kind as Kind, amount: sum })),
  }));
}

export const postOpeningBalances: ImportRule = (review) => {
  const postings = review
    .changesTo(openingBalances)
    .flatMap(({ before, after }) => difference(postingsOf(before), postingsOf(after)));
  for (const change of review.changesTo(jobs)) {
    const { schoolYear: contractYear, employee, job } = change.record;
    const accrued = (change.after?.openingAccrued ?? 0) - (change.before?.openingAccrued ?? 0);
    if (accrued === 0) continue;
    const distribution = review.find(distributions, contractYear, employee, job);
    if (distribution) {
      const parts = distribute(accrued, distribution);
      const lines = parts.map(([account, part]) => ({
        kind: 'accruedPay' as const,
        amount: part,
        job,
        contractYear,
        account,
      }));
      postings.push({ employee, periods: { schoolYear: contractYear }, lines });
    } else if (!review.isDoubtful(distributions, [contractYear, employee, job])) {
      review.refuse(
        change,
        'openingAccrued',
        "An accrued balance is held by account. Import the job's distribution too.",
      );
    }
  }
  for (const posting of postings) {
    const lines = withoutZeros(posting.lines);
    if (lines.length > 0) review.events.push(OpeningBalancePosted.of({ ...posting, lines }));
  }
};
