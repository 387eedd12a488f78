import { by, capitalised, indexBy, localDate, optional, printedSchoolYear, types } from '@pecan/kernel';
import { changesText } from '@pecan/ledger';
import { loadTimelines } from '@pecan/plan';
import type { Snapshot, Where } from '@pecan/read-store';
import { storyOf, type Table } from '@pecan/records';
import { defineReport } from '@pecan/reporting';
import { employeeNumber, employees, nameOf } from '@pecan/staff';
import { positionsInput } from '../commands/inputs';
import { billetDistributions, billets, occupants, positions } from '../tables';

interface Keyed {
  readonly schoolYear: number;
  readonly position: string;
  readonly billet?: number;
  readonly employee?: string;
}

interface Happening {
  readonly record: Keyed;
  readonly commit: number;
  readonly time: string;
  readonly actor: string;
  readonly what: string;
  readonly changes: string;
}

async function happeningsIn(snapshot: Snapshot, table: Table<Keyed>, where: Where): Promise<Happening[]> {
  return [...(await loadTimelines(snapshot, table, where)).values()].flatMap(({ versions: own }) =>
    own.flatMap(({ document, entry: { number, time, actor } }, at) => {
      const before = own[at - 1]?.document ?? undefined;
      const record = document ?? before;
      if (!record) return [];
      const { action = '', changes } = storyOf(table, record, before, document ?? undefined);
      const what = `${capitalised(table.noun)} ${action}`;
      const given = changes.map(({ label, after = '' }) => `${label} ${after}`).join('; ');
      const words = before ? changesText(changes) : given;
      return { record, commit: number, time, actor, what, changes: document ? words : '' };
    }),
  );
}

export const historyReport = defineReport({
  code: 'position-history',
  title: 'Position History',
  description: 'Each change to a position, its billets and its occupants, over the years',
  needs: 'read finance',
  rowName: 'change',
  parameters: {
    position: positionsInput,
    schoolYear: optional('School Year', types.year, 'blank is every year'),
    employee: optional('Employee', types.listOf(employeeNumber), 'only the billets that they came to and left'),
  },
  async rows(snapshot, { position, schoolYear, employee }) {
    const found: Happening[][] = [];
    const tables: readonly Table<Keyed>[] = employee ? [] : [positions, billets, billetDistributions];
    for (const table of tables) found.push(await happeningsIn(snapshot, table, { schoolYear, position }));
    found.push(await happeningsIn(snapshot, occupants, { schoolYear, position, employee }));
    const people = indexBy(await snapshot.find(employees, { employee }), (person) => person.employee);
    return found
      .flat()
      .sort(
        by(
          ({ record }) => record.position,
          ({ commit }) => commit,
          ({ record }) => record.billet ?? 0,
        ),
      )
      .map((row) => ({
        ...row,
        group: `Position ${row.record.position}`,
        person: people.get(row.record.employee ?? ''),
      }));
  },
  identity: ['Position', 'School Year', 'Billet', 'Commit', 'What', 'Emp Nbr'],
  columns: [
    { name: 'Position', type: 'code', value: ({ record }) => record.position },
    { name: 'School Year', short: 'Year', type: 'code', value: ({ record }) => printedSchoolYear(record.schoolYear) },
    { name: 'Billet', type: 'code', value: ({ record }) => record.billet?.toString() },
    { name: 'Commit', type: 'code', value: ({ commit }) => String(commit) },
    { name: 'Entered', type: 'date', value: ({ time }) => localDate(new Date(time)) },
    { name: 'By', type: 'text', value: ({ actor }) => actor },
    { name: 'What', type: 'text', strong: true, value: ({ what }) => what },
    { name: 'Emp Nbr', type: 'code', value: ({ record }) => record.employee },
    { name: 'Employee Name', type: 'text', value: ({ person }) => person && nameOf(person) },
    { name: 'Changes', type: 'text', value: ({ changes }) => changes },
  ],
  stacks: [['School Year', 'Billet'], ['Entered', 'Commit'], ['What', 'By'], ['Employee Name', 'Emp Nbr'], ['Changes']],
});
