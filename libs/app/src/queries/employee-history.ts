import { by } from '@pecan/kernel';
import { commitEntries, defineQuery } from '@pecan/ledger';
import { storyOf } from '@pecan/records';
import { employeeColumn as employee } from '@pecan/staff';
import { tables } from '../catalogue';
import { personOf } from './employee-file';
import { pageOf, pagingParameters } from './paging';

export const employeeHistory = defineQuery({
  name: 'employee history',
  description: "Each change to one employee's records, newest first, with before and after",
  needs: 'read staff',
  parameters: { employee, ...pagingParameters },
  async answer(view, { employee: number, ...paging }) {
    await personOf(view, number);
    const changes = [];
    for (const table of tables.filter(({ key }) => key.includes('employee'))) {
      const versions = (await view.within(`read ${table.topic}`)?.history(table, { employee: number })) ?? [];
      for (const [at, { key, since, document }] of versions.entries()) {
        const last = versions[at - 1];
        const before = (last?.key.join() === key.join() && last.document) || undefined;
        const record = document ?? before;
        if (record) changes.push({ commit: since, ...storyOf(table, record, before, document ?? undefined) });
      }
    }
    const page = pageOf(changes.sort(by((change) => -change.commit)), paging);
    const entries = await view.snapshot.getEach(
      commitEntries,
      page.items.map(({ commit }) => [commit]),
    );
    // A reason is written about a whole commit, and may speak of others.
    const showsReason = !view.pass.limitOf('read staff');
    const items = page.items.map((change, at) => {
      const { time, actor, reason } = entries[at] ?? {};
      return { ...change, time, actor, reason: showsReason ? reason : undefined };
    });
    return { commit: view.snapshot.commit, ...page, items };
  },
});
