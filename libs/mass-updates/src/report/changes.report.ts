import { optional, printedSchoolYear, Refusal, types } from '@pecan/kernel';
import { leaveBalances } from '@pecan/leave';
import { experience, responsibilities } from '@pecan/personnel';
import { withPlan } from '@pecan/plan';
import type { Snapshot } from '@pecan/read-store';
import type { Table } from '@pecan/records';
import { defineReport, type ReportDefinition } from '@pecan/reporting';
import {
  deductions,
  distributions,
  extraDuties,
  jobs,
  staffColumns,
  staffParameters,
  StaffSelection,
} from '@pecan/staff';
import { type MassUpdate, massUpdates } from '../header';
import type { Difference } from './difference';
import { leaveDifferences } from './leave-differences';
import { type Owned, recordDifferences } from './record-differences';

const TABLES: readonly Table<Owned>[] = [experience, responsibilities, jobs, distributions, extraDuties, deductions];

async function differencesOf(
  update: MassUpdate,
  snapshot: Snapshot,
  employee?: readonly string[],
): Promise<Difference[]> {
  const at = (commit: number): Snapshot => (update.plan ? withPlan(snapshot.asOf(commit)) : snapshot.asOf(commit));
  const comparison = { update, before: at(update.commit - 1), after: at(update.commit), employee };
  const found = [update.tables.includes(leaveBalances.name) ? await leaveDifferences(comparison) : []];
  for (const table of TABLES)
    if (update.tables.includes(table.name)) found.push(await recordDifferences(table, comparison));
  return found.flat();
}

function changesReport(identity: Pick<ReportDefinition, 'code' | 'title' | 'description' | 'needs'>): ReportDefinition {
  const showsPay = identity.needs === 'read pay';

  async function updateOf(snapshot: Snapshot, commit: number | undefined): Promise<MassUpdate | undefined> {
    const standing = (await snapshot.find(massUpdates)).filter(
      ({ tables }) => showsPay || !tables.includes(deductions.name),
    );
    const found = standing.findLast((update) => (commit ?? update.commit) === update.commit);
    if (found || commit === undefined) return found;
    const known = standing.slice(-10).map((update) => update.commit);
    const cause = `Commit ${commit} is no mass update${showsPay ? '' : ' of staff records'}, or has been undone.`;
    throw new Refusal(
      'UNKNOWN_COMMIT',
      `${cause} ${known.length > 0 ? `The latest are ${known.join(', ')}.` : 'There is none.'}`,
    );
  }

  return defineReport({
    ...identity,
    rowName: 'change',
    parameters: {
      commit: optional('Commit', types.commitNumber, 'of the update; blank is the latest'),
      ...staffParameters,
    },
    async rows(snapshot, parameters) {
      const update = await updateOf(snapshot, parameters.commit);
      const staff = await StaffSelection.load(snapshot, parameters);
      return staff.arrange(update ? await differencesOf(update, snapshot, parameters.employee) : []);
    },
    async about(snapshot, { commit }) {
      const update = await updateOf(snapshot, commit);
      if (!update) return [];
      const year = `${printedSchoolYear(update.schoolYear)}${update.plan ? ' plan' : ''}`;
      const asked = update.asked ? [update.asked] : [];
      return [`${update.title}, ${year}, commit ${update.commit}`, ...asked, `Selected: ${update.selection}`];
    },
    identity: ['Emp Nbr', 'Record', 'Column'],
    columns: [
      ...staffColumns,
      { name: 'Record', type: 'text', value: (row) => row.record },
      { name: 'Column', type: 'text', value: (row) => row.column },
      { name: 'From', type: 'text', value: (row) => row.from },
      { name: 'To', type: 'text', strong: true, value: (row) => row.to },
    ],
  });
}

export const changesReports = [
  changesReport({
    code: 'mass-update-changes',
    title: 'Mass Update Report',
    description: 'Each value that a mass update changed, before and after',
    needs: 'read pay',
  }),
  // Personnel makes most updates, and may not read deductions.
  changesReport({
    code: 'mass-update-staff',
    title: 'Employee Mass Update Report',
    description: 'Each value that a mass update of anything but deductions changed, before and after',
    needs: 'read staff',
  }),
];
