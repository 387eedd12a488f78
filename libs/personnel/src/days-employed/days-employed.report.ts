import { by, defaulted, distinct, indexBy, printedTime, types } from '@pecan/kernel';
import { commitEntries, type CommitEntry } from '@pecan/ledger';
import { keyText, type Snapshot } from '@pecan/read-store';
import { defineReport } from '@pecan/reporting';
import { staffColumns, staffParameters, StaffSelection } from '@pecan/staff';
import { daysEmployed } from './table';

/** The commit that made each row, by its key. It is read from the log, so that no import can alter it. */
async function originsOf(
  snapshot: Snapshot,
  employee: readonly string[] | undefined,
): Promise<Map<string, CommitEntry>> {
  const versions = await snapshot.history(daysEmployed, { employee });
  const arrivals = versions.filter(({ key, document }, at) => {
    const previous = versions[at - 1];
    return document && !(previous?.document && keyText(previous.key) === keyText(key));
  });
  const number = distinct(arrivals.map(({ since }) => since));
  const entries = indexBy(await snapshot.find(commitEntries, { number }), (entry) => entry.number);
  const origins = new Map<string, CommitEntry>();
  for (const { key, since } of arrivals) {
    const entry = entries.get(since);
    // An undo only brings back what another commit made.
    if (entry?.undoes.length === 0 && entry.undoneBy === undefined) origins.set(keyText(key), entry);
  }
  return origins;
}

export const daysEmployedReport = defineReport({
  code: 'days-employed',
  title: 'TSDS Days Employed Set',
  description: "Each employee's percent of day and days employed over time, and where each row came from",
  needs: 'read staff',
  rowName: 'row',
  parameters: {
    ...staffParameters,
    openOnly: defaulted('Open Only', types.yesNo, false, 'only rows with no End Date'),
  },
  async rows(snapshot, parameters) {
    const { employee, openOnly } = parameters;
    const staff = await StaffSelection.load(snapshot, parameters);
    const origins = await originsOf(snapshot, employee);
    const rows = (await snapshot.find(daysEmployed, { employee }))
      .filter(({ endDate }) => !(openOnly && endDate))
      .map((row) => ({ ...row, origin: origins.get(keyText(daysEmployed.keyOf(row))) }));
    return staff.arrange(rows.sort(by((row) => row.beginDate)));
  },
  identity: ['Emp Nbr', 'Row Nbr'],
  columns: [
    ...staffColumns,
    { name: 'Row Nbr', short: 'Row', type: 'count', value: (row) => row.row },
    { name: 'Percent Day Employed', short: '% Day', type: 'count', value: (row) => row.percentDay },
    { name: 'TSDS Days Employed', short: 'Days', type: 'code', value: (row) => row.days },
    { name: 'Begin Date', type: 'date', value: (row) => row.beginDate },
    { name: 'End Date', type: 'date', value: (row) => row.endDate },
    { name: 'Update DTS', type: 'code', value: ({ origin }) => origin && printedTime(origin.time) },
    { name: 'Module', type: 'text', value: (row) => row.module },
    { name: 'Command', type: 'text', value: ({ origin }) => origin?.command },
    { name: 'Commit', type: 'count', value: ({ origin }) => origin?.number },
  ],
});
