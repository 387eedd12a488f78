import { optional, required, types } from '@pecan/kernel';
import {
  type Commit,
  commitEntries,
  type CommitEntry,
  defineQuery,
  NoticeRaised,
  type Outcome,
  outcomeOf,
  unknownCommit,
  type View,
  withSecretsMasked,
} from '@pecan/ledger';
import { amountColumns, openingColumn } from '@pecan/payroll';
import { postingsIn, totalsOf } from '@pecan/postings';
import { printedCell } from '@pecan/reporting';
import { employeeNumber } from '@pecan/staff';
import { commands } from '../catalogue';
import { type Change, changesIn, hasPeriod, told } from './commit-changes';
import { type Page, pageOf, type Paging, pagingParameters } from './paging';

const commit = required('Commit', types.commitNumber);

async function opened(view: View, commit: number): Promise<{ entry: CommitEntry; events: Commit['events'] }> {
  const entry = await view.snapshot.get(commitEntries, commit);
  if (!entry) throw unknownCommit(commit, view.snapshot);
  return { entry, events: (await view.commit(commit)).events };
}

function answerOf({ command, summary }: CommitEntry, events: Commit['events']): Pick<Outcome, 'notices' | 'details'> {
  const definition = commands.find(({ name }) => name === command);
  return { notices: NoticeRaised.in(events), details: outcomeOf(definition, { summary, events }).details };
}

/** Whole, for the command line. */
export const wholeCommit = defineQuery({
  name: 'whole commit',
  description: 'A commit with its events, and what its command answered',
  needs: 'read log',
  parameters: { commit },
  async answer(view, asked) {
    const { entry, events } = await opened(view, asked.commit);
    return { ...entry, ...answerOf(entry, events), events };
  },
});

/** What some events moved in all, and one page of their changes. The view is at their commit. */
async function effectsOf(view: View, events: Commit['events'], paging: Paging, employee?: string): Promise<Effects> {
  const { snapshot, ledger, pass } = view;
  const isAsked = (item: { employee?: string }): boolean => (employee ?? item.employee) === item.employee;
  const postings = pass.holds('read pay') ? postingsIn(events).filter(isAsked).filter(hasPeriod) : [];
  const totals = totalsOf(postings.flatMap((posting) => posting.lines));
  const mayKnow = (change: Change): boolean => pass.holds('permission' in change ? change.permission : 'read pay');
  const changes = pageOf(changesIn(events, ledger.catalogue).filter(isAsked).filter(mayKnow), paging);
  return {
    moved: [openingColumn, ...amountColumns].flatMap((column) => {
      const amount = column.value({ totals });
      return amount ? { label: column.name, amount: printedCell(amount, column.type) } : [];
    }),
    changes: { ...changes, items: await told(changes.items, snapshot) },
  };
}

export interface Effects {
  readonly moved: readonly { readonly label: string; readonly amount: string }[];
  readonly changes: Page<Awaited<ReturnType<typeof told>>[number]>;
}

export const commitStory = defineQuery({
  name: 'commit',
  description: 'One commit: what it moved, its failures and warnings, and each change with before and after',
  needs: 'read log',
  parameters: { commit, employee: optional('Employee', employeeNumber), ...pagingParameters },
  async answer(view, { commit: number, employee, ...paging }) {
    const { entry, events } = await opened(view, number);
    return {
      ...entry,
      notices: NoticeRaised.in(events).filter((notice) => (employee ?? notice.employee) === notice.employee),
      events: [...Map.groupBy(events, (event) => event.type)].map(([type, own]) => ({ type, count: own.length })),
      ...(await effectsOf({ ...view, snapshot: view.snapshot.asOf(number) }, events, paging, employee)),
    };
  },
});

/** Only for a preview, which the viewer shows only to someone who may make it. */
export const previewEffects = defineQuery({
  name: 'preview effects',
  description: 'What a previewed command would change, with before and after',
  needs: 'read tables',
  parameters: pagingParameters,
  async answer(view, paging) {
    if (!view.isPending) throw new Error('There is no preview to look at.');
    const snapshot = view.within('read staff') ?? view.snapshot;
    const { events } = await view.commit(snapshot.commit);
    return { since: snapshot.commit - 1, ...(await effectsOf({ ...view, snapshot }, events, paging)) };
  },
});

export const commitEvents = defineQuery({
  name: 'events',
  description: "One commit's events as the log holds them, with secrets masked",
  needs: 'read log',
  parameters: { commit, ...pagingParameters },
  answer: async (view, asked) => withSecretsMasked(pageOf((await opened(view, asked.commit)).events, asked)),
});
