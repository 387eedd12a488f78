import type { Projection } from '@pecan/ledger';
import type { Collection, Draft } from '@pecan/read-store';
import * as trs from '@pecan/trs-reporting';

function replace<D extends object>(collection: Collection<D>, { before, after }: trs.Replaced<D>, draft: Draft): void {
  if (after) draft.put(collection, after);
  else if (before) draft.remove(collection, collection.keyOf(before));
}

/** What has been extracted and sent. */
const records: Projection = {
  name: 'trs-records',
  version: 1,
  needs: 'read finance',
  collections: [trs.trsExtracts, trs.trsRecords, trs.onBehalfJournals],
  async project({ events }, draft) {
    for (const event of events) {
      if (trs.TrsRecordsExtracted.is(event)) replace(trs.trsRecords, event.data, draft);
      else if (trs.changesExtract(event)) replace(trs.trsExtracts, event.data, draft);
      else if (trs.OnBehalfInterfaced.is(event)) draft.put(trs.onBehalfJournals, event.data);
      else if (trs.OnBehalfWithdrawn.is(event)) draft.remove(trs.onBehalfJournals, [event.data.commit]);
      else if (trs.TrsExtractMailed.is(event)) {
        const { file, month, commit, to, problem } = event.data;
        const [extract] = await draft.get(trs.trsExtracts, [[file, month]]);
        if (extract?.commit === commit) draft.put(trs.trsExtracts, { ...extract, mail: { to, problem } });
      }
    }
  },
};

const time: Projection = {
  name: trs.datedTime.name,
  version: 1,
  needs: 'read pay',
  collections: [trs.datedTime],
  project: ({ events }, draft) =>
    draft.fold(
      trs.datedTime,
      trs.datedTimeIn(events),
      (one) => trs.datedTime.keyOf(one),
      (before, more) => {
        const lines = trs.withTime(before?.lines ?? [], more.lines);
        return lines.length > 0 ? { ...more, lines } : undefined;
      },
    ),
};

/** Which extracted months each commit may have changed. */
const changes: Projection = {
  name: trs.trsChanges.name,
  version: 1,
  collections: [trs.trsChanges, trs.trsWatched],
  async project({ number: commit, events }, draft) {
    let [watched] = await draft.get(trs.trsWatched, [['watched']]);
    for (const { after } of trs.TrsExtracted.in(events)) {
      if (!after) continue;
      const [from = after.month, , through = after.month] = watched
        ? [watched.from, watched.through, after.month].sort()
        : [];
      draft.put(trs.trsWatched, (watched = { id: 'watched', from, through }));
    }
    for (const change of watched ? trs.changesIn(events, watched) : [])
      draft.put(trs.trsChanges, { commit, ...change });
  },
};

export const trsReporting = [records, time, changes];
