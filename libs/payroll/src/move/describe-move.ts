import { plainMoney } from '@pecan/kernel';
import type { Details, LedgerEvent } from '@pecan/ledger';
import { type Kind, postingsIn, total, totalsOf, TRS_CHARGES } from '@pecan/postings';
import { describeAccountsOpened } from '../describe-paychecks';
import { PayrollMoved } from './moved';

const FIGURES = {
  trsMonth: {
    trsGross: ['trsGross'],
    trsDeposit: ['trsDeposit'],
    trsCare: ['trsCare'],
    employerCare: ['employerTrsCare'],
    districtCharges: TRS_CHARGES,
  },
  twcQuarter: { wages: ['unemploymentWages'], taxableWages: ['unemploymentTaxable'], tax: ['unemploymentTax'] },
} as const satisfies Record<string, Record<string, readonly Kind[]>>;

/** The district's totals before and after, in each month and quarter that the payroll leaves or joins. */
export function describeMove(events: readonly LedgerEvent[]): Details {
  const [move] = PayrollMoved.in(events);
  if (!move) return {};
  const postings = postingsIn(events);
  const rows = (name: keyof typeof FIGURES): Record<string, string>[] =>
    [move.from[name], move.to[name]].flatMap((period) => {
      if (!period) return [];
      const change = totalsOf(postings.flatMap(({ periods, lines }) => (periods[name] === period ? lines : [])));
      return Object.entries({ Before: {}, After: change }).map(([when, added]) => {
        const row: Record<string, string> = { [name]: period, when };
        for (const [figure, kinds] of Object.entries<readonly Kind[]>(FIGURES[name]))
          row[figure] = plainMoney(total(move.held[period], ...kinds) + total(added, ...kinds));
        return row;
      });
    });
  return {
    trsMonths: rows('trsMonth'),
    twcQuarters: rows('twcQuarter'),
    ...describeAccountsOpened(events),
  };
}
