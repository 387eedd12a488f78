import { distinct, optional, plusDays, types, type Values } from '@pecan/kernel';
import { type CommitEntry, commitEntries, commitsTouching, defineQuery, type View } from '@pecan/ledger';
import { employeeNumber } from '@pecan/staff';
import { parseISO } from 'date-fns/parseISO';
import { commands } from '../catalogue';
import { pageOf, pagingParameters } from './paging';

const filters = {
  actor: optional('Person', types.text(100), 'who made the commit'),
  employee: optional('Employee', employeeNumber, 'whose records, pay or secrets it touched'),
  kind: optional('Kind', types.choice(commands.map(({ name }) => name)), 'its command'),
  from: optional('From', types.date, 'the day that it was made'),
  to: optional('To', types.date),
};

async function commitsIn({ snapshot, ledger }: View, asked: Values<typeof filters>): Promise<CommitEntry[]> {
  const { actor, employee, kind, from, to } = asked;
  return snapshot.find(commitEntries, {
    actor,
    command: kind,
    number: employee && (await commitsTouching(employee, snapshot, ledger.collections)),
    time: {
      from: from && parseISO(from).toISOString(),
      through: to && new Date(parseISO(plusDays(to, 1)).getTime() - 1).toISOString(),
    },
  });
}

export const timeline = defineQuery({
  name: 'commits',
  description: 'The commits, newest first',
  needs: 'read log',
  parameters: { ...filters, ...pagingParameters },
  answer: async (view, asked) => ({
    commit: view.snapshot.commit,
    ...pageOf((await commitsIn(view, asked)).toReversed(), asked),
    actors: distinct(
      (await view.snapshot.sum(commitEntries, { by: ['actor'], sum: [] })).map(({ by }) => String(by[0])),
    ),
  }),
});

/** Without pages, for the command line. */
export const wholeLog = defineQuery({
  name: 'log',
  description: 'The commits, oldest first',
  needs: 'read log',
  parameters: {
    last: optional('Last', types.commitNumber, 'only this many of the newest commits'),
    by: filters.actor,
    ...{ employee: filters.employee, kind: filters.kind, from: filters.from, to: filters.to },
  },
  answer: async (view, { last = Infinity, by, ...asked }) =>
    (await commitsIn(view, { ...asked, actor: by })).slice(-last),
});
