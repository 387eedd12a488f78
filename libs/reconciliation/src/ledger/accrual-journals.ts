import { combined, debitsOf } from '@pecan/finance';
import type { Snapshot } from '@pecan/read-store';
import { type Measure, NOTHING, Sides } from '../comparison';
import { loadByHand } from './by-hand';
import { loadJournals, measureJournals } from './journals';
import { EOY, loadPostedAccruals, loadUnpostedEoy } from './outside-payroll';

/** Accruals that were posted outside a payroll, against their journals. */
export async function measureAccrualJournals(snapshot: Snapshot): Promise<Map<string, Measure>> {
  const posted = await loadPostedAccruals(snapshot);
  const unposted = await loadUnpostedEoy(snapshot);

  // Together, since a year end has two journals: the accrual, and its liability carried into the new year.
  const ids = (await loadJournals(snapshot)).filter(({ source }) => source === EOY).map(({ id }) => id);
  const inMaster = combined(posted.filter(({ cause }) => cause === EOY).flatMap(({ entries }) => entries));
  const eoy = await measureJournals(snapshot, ids, [...inMaster, ...unposted.flatMap(({ entries }) => entries)]);
  const measures = new Map<string, Measure>().set('EOY accruals', {
    ...eoy,
    first: debitsOf(inMaster),
    open: eoy.open + eoy.first - debitsOf(inMaster),
    openItems: [...eoy.openItems, ...unposted.map(({ entries, ...item }) => ({ ...item, cents: debitsOf(entries) }))],
  });

  for (const { commit, cause, journalId, entries } of posted.filter((one) => one.cause !== EOY)) {
    const subject = `${cause} of commit ${commit}`;
    const first = debitsOf(entries);
    if (journalId) measures.set(subject, await measureJournals(snapshot, journalId, entries));
    else if ((await loadByHand(snapshot)).makesUpFor({ entries })) {
      const item = { what: 'Posted to master alone, and made up for by manual journal', commit, cents: -first };
      measures.set(subject, { ...NOTHING, first, open: -first, openItems: [item] });
    } else measures.set(subject, { ...NOTHING, first, gaps: new Sides().addEntries('first', entries).gaps() });
  }
  return measures;
}
