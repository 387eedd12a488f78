import type { Projection } from '@pecan/ledger';
import * as trs from '@pecan/trs-reporting';
import { kept, mirror } from './mirror';

const sent = mirror(
  kept(trs.trsExtracts, { change: [trs.TrsExtracted, trs.TrsSubmitted, trs.TrsSubmissionWithdrawn] }),
  kept(trs.trsRecords, { change: [trs.TrsRecordsExtracted] }),
  kept(trs.onBehalfJournals, { put: [trs.OnBehalfInterfaced], remove: [trs.OnBehalfWithdrawn] }),
);

/** What has been extracted and sent. */
const records: Projection = {
  name: 'trs-records',
  version: 1,
  needs: 'read finance',
  collections: sent.collections,
  async project({ events }, draft) {
    sent.project({ events }, draft);
    for (const { file, month, commit, to, problem } of trs.TrsExtractMailed.in(events)) {
      const [extract] = await draft.get(trs.trsExtracts, [[file, month]]);
      if (extract?.commit === commit) draft.put(trs.trsExtracts, { ...extract, mail: { to, problem } });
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
