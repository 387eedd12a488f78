import { groupBy, optional, required, types } from '@pecan/kernel';
import { type Commit, type CommitEntry, commitEntries, defineQuery, NoticeRaised, outcomeOf } from '@pecan/ledger';
import { type Outcome, unknownCommit, type View, withSecretsMasked } from '@pecan/ledger';
import { amountColumns, openingColumn } from '@pecan/payroll';
import { postingsIn, totalsOf } from '@pecan/postings';
import { printedCell } from '@pecan/reporting';
import { employeeNumber } from '@pecan/staff';
import { commands } from '../catalogue';
import { changesIn, told } from './commit-changes';
import { pageOf, pagingParameters } from './paging';

const number = required('Commit', types.commitNumber);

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
  parameters: { number },
  async answer(view, asked) {
    const { entry, events } = await opened(view, asked.number);
    return { ...entry, ...answerOf(entry, events), events };
  },
});

export const commitStory = defineQuery({
  name: 'commit',
  description: 'One commit: what it moved, its failures and warnings, and each change with before and after',
  needs: 'read log',
  parameters: { number, employee: optional('Employee', employeeNumber), ...pagingParameters },
  async answer(view, { number: commit, employee, ...paging }) {
    const { entry, events } = await opened(view, commit);
    const isAsked = (item: { employee?: string }): boolean => (employee ?? item.employee) === item.employee;
    const totals = totalsOf(postingsIn(events).flatMap((posting) => (isAsked(posting) ? posting.lines : [])));
    const changes = pageOf(changesIn(events, view.ledger.catalogue).filter(isAsked), paging);
    return {
      ...entry,
      notices: NoticeRaised.in(events).filter(isAsked),
      events: [...groupBy(events, (event) => event.type)].map(([type, own]) => ({ type, count: own.length })),
      moved: [openingColumn, ...amountColumns].flatMap((column) => {
        const amount = column.value({ totals });
        return amount ? { label: column.name, amount: printedCell(amount, column.type) } : [];
      }),
      changes: { ...changes, items: await told(changes.items, view.snapshot.asOf(commit)) },
    };
  },
});

export const commitEvents = defineQuery({
  name: 'events',
  description: "One commit's events as the log holds them, with secrets masked",
  needs: 'read log',
  parameters: { number, ...pagingParameters },
  answer: async (view, asked) => withSecretsMasked(pageOf((await opened(view, asked.number)).events, asked)),
});
