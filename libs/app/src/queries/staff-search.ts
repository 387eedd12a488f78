import { campusId, frequency } from '@pecan/district';
import { by, defaulted, optional, types } from '@pecan/kernel';
import { defineQuery } from '@pecan/ledger';
import { employeeNumber, matching, payStatus, staffDirectory } from '@pecan/staff';
import { pageOf, pagingParameters } from './paging';

export const staffSearch = defineQuery({
  name: 'employees',
  description: 'Employees by name, found by the beginnings of the words of a name, or by number',
  needs: 'read staff',
  isQuick: () => true,
  parameters: {
    q: optional('Search', types.text(100)),
    employee: optional('Employee', types.listOf(employeeNumber)),
    frequency: optional('Frequency', frequency),
    payCampus: optional('Pay Campus', campusId),
    payStatus: optional('Pay Status', payStatus),
    sort: defaulted('Sort', types.choice(['name', 'number']), 'name'),
    ...pagingParameters,
  },
  async answer({ unlimited, latest, pass }, { q = '', offset, limit, sort, ...asked }) {
    const visible = pass.limitOf('read staff')
      ? new Set((await staffDirectory(latest)).flatMap((one) => (pass.covers('read staff', one) ? one.employee : [])))
      : undefined;
    const matches = matching(q);
    const named = asked.employee && new Set(asked.employee);
    const found = (await staffDirectory(unlimited)).filter(
      (one) =>
        (asked.frequency ?? one.frequency) === one.frequency &&
        (asked.payCampus ?? one.payCampus) === one.payCampus &&
        (asked.payStatus ?? one.payStatus) === one.payStatus &&
        matches(one) &&
        (named?.has(one.employee) ?? true) &&
        (visible?.has(one.employee) ?? true),
    );
    const page = pageOf(sort === 'number' ? found.sort(by((one) => one.employee)) : found, { offset, limit });
    return { commit: unlimited.commit, ...page, items: page.items.map((one) => ({ ...one, words: undefined })) };
  },
});
