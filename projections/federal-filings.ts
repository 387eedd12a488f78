import * as federal from '@pecan/federal-filings';
import type { LedgerEvent, Projection } from '@pecan/ledger';
import { isPaycheck, type PaycheckKey, PaycheckWithdrawn } from '@pecan/payroll';
import type { Posting } from '@pecan/postings';
import { kept, mirror } from './mirror';

const { taxDays, w2Benefits, filed941s, w2Filings, filedW2s } = federal;

/** A move or an adjustment changes no tax and no calendar year, so only these count. */
const payIn = (events: readonly LedgerEvent[]): (Posting & PaycheckKey & { items: number })[] =>
  events.flatMap((event) => {
    if (!isPaycheck(event) && !PaycheckWithdrawn.is(event)) return [];
    const { payDate, frequency, employee, adjNbr, periods, lines } = event.data;
    return { payDate, frequency, employee, adjNbr, periods, lines, items: isPaycheck(event) ? 1 : -1 };
  });

const filings = mirror(
  kept(filed941s, { put: [federal.Form941Filed], remove: [federal.Form941Withdrawn] }),
  kept(w2Filings, { put: [federal.W2FilingMade], remove: [federal.W2FilingWithdrawn] }),
);

const returns: Projection = {
  name: 'federal-returns',
  version: 1,
  needs: 'read finance',
  collections: [taxDays, filed941s, w2Filings],
  async project({ events }, draft) {
    for (const [payDate, own] of Map.groupBy(payIn(events), (pay) => pay.payDate)) {
      const [before] = await draft.get(taxDays, [[payDate]]);
      const items = own.reduce((count, pay) => count + pay.items, before?.items ?? 0);
      const taxed = federal.taxedIn([before ?? {}, federal.taxedOn(own)]);
      if (items === 0) draft.remove(taxDays, [payDate]);
      else draft.put(taxDays, { payDate, items, ...taxed });
    }
    filings.project({ events }, draft);
  },
};

const forms = mirror(kept(filedW2s, { put: [federal.W2Filed], remove: [federal.W2Withdrawn] }));

const w2s: Projection = {
  name: 'w2s',
  version: 1,
  needs: 'read pay',
  collections: [w2Benefits, filedW2s],
  async project({ events }, draft) {
    const moves = payIn(events).flatMap(({ employee, periods: { calendarYear: year = 0 }, lines }) => {
      const moved = federal.benefitsIn(lines);
      return moved.size > 0 ? { year, employee, moved } : [];
    });
    await draft.fold(
      w2Benefits,
      moves,
      ({ year, employee }) => [year, employee],
      (before, { year, employee, moved }) => {
        const sums: Record<string, number> = before?.sums ?? {};
        for (const [item, amount] of moved) {
          sums[item] = (sums[item] ?? 0) + amount;
          if (sums[item] === 0) Reflect.deleteProperty(sums, item);
        }
        return Object.keys(sums).length > 0 ? { year, employee, sums } : undefined;
      },
    );
    forms.project({ events }, draft);
  },
};

export const federalFilings: Projection[] = [returns, w2s];
