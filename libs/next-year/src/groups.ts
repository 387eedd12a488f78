import { districtOptions, type Frequency } from '@pecan/district';
import { by, distinct, type IsoDate, present } from '@pecan/kernel';
import { loadGroup, type Member } from '@pecan/mass-updates';
import { plannedYear, withPlan } from '@pecan/plan';
import type { Snapshot } from '@pecan/read-store';
import { OPTIONS } from '@pecan/records';
import { defineReport, type Placed } from '@pecan/reporting';
import { staffParameters, isLeaving } from '@pecan/staff';
import { loadFirstPaid } from './first-paid';
import { loadStillPlanned } from './planned-group';

/** Those whose new year is first paid by the same payroll. They move together. */
export interface StartGroup {
  readonly frequency: Frequency;
  readonly firstPayDate?: IsoDate;
  /** The earliest and the latest. */
  readonly contractBegins: readonly IsoDate[];
  readonly contractMonths: readonly number[];
  readonly moved: number;
  readonly toMove: number;
  /** Inactive or terminated, and so left by a move unless it asks for them. */
  readonly heldBack: number;
}

/** `staff` have the jobs of the planned year, with the plan laid over. */
export async function startGroupsOf(snapshot: Snapshot, staff: readonly Member[]): Promise<StartGroup[]> {
  const planned = await loadStillPlanned(snapshot, await plannedYear(snapshot));
  const firstPaid = await loadFirstPaid(snapshot);
  const starts = staff
    .filter(({ jobs }) => jobs.length > 0)
    .map(({ person, jobs }) => {
      const isHeld = person.payStatus !== 'Active' || isLeaving(person);
      const state = planned.has(person.employee) ? (isHeld ? 'heldBack' : 'toMove') : 'moved';
      return { frequency: person.frequency, firstPayDate: firstPaid(person, jobs), jobs, state };
    });
  return [...Map.groupBy(starts, ({ firstPayDate = '9', frequency }) => `${firstPayDate} ${frequency}`)]
    .sort(by(([key]) => key))
    .map(([, own]) => {
      const { frequency, firstPayDate } = present(own[0], 'a member');
      const count = (wanted: string): number => own.filter(({ state }) => state === wanted).length;
      const held = own.flatMap(({ jobs }) => jobs);
      const begins = distinct(held.map(({ beginDate }) => beginDate)).sort();
      return {
        frequency,
        firstPayDate,
        contractBegins: begins.filter((_, at) => at === 0 || at === begins.length - 1),
        contractMonths: distinct(held.flatMap((job) => job.contractMonths ?? [])).sort((a, b) => a - b),
        moved: count('moved'),
        toMove: count('toMove'),
        heldBack: count('heldBack'),
      };
    });
}

export const groupsReport = defineReport({
  code: 'next-year-groups',
  title: 'Groups to Move',
  description: "Next year's staff by the payroll that first pays them, and how many are still in the plan",
  needs: 'read staff',
  rowName: 'group',
  parameters: { frequency: staffParameters.frequency },
  async rows(snapshot, { frequency }): Promise<(StartGroup & Placed)[]> {
    if (!(await snapshot.get(districtOptions, OPTIONS))) return [];
    return startGroupsOf(snapshot, await loadGroup(withPlan(snapshot), { frequency }, await plannedYear(snapshot)));
  },
  identity: ['Frequency', 'First Pay Date'],
  columns: [
    { name: 'First Pay Date', type: 'date', value: (row) => row.firstPayDate },
    { name: 'Frequency', type: 'code', value: (row) => String(row.frequency) },
    { name: 'Earliest Begin Date', type: 'date', value: (row) => row.contractBegins[0] },
    { name: 'Latest Begin Date', type: 'date', value: (row) => row.contractBegins.at(-1) },
    { name: 'Contract Months', type: 'text', value: (row) => row.contractMonths.join(', ') },
    { name: 'Moved', type: 'count', value: (row) => row.moved },
    { name: 'To Move', type: 'count', value: (row) => row.toMove },
    { name: 'Inactive or Terminated', type: 'count', value: (row) => row.heldBack },
  ],
});
