import { counted, defaulted, type Notice, type Problem, Refusal, required, types } from '@pecan/kernel';
import { type Decision, defineCommand, LedgerCommand, REASON, type Sources } from '../commands/command';
import { Input } from '../commands/input';
import type { Commit } from '../commit';
import type { EventCatalogue, LedgerEvent } from '../events';
import type { CommitEntry } from './commit-index';
import { CommitRestored, CommitUndone } from './events';
import { isUndo, planUndo, type UndoPlan } from './undo-plan';

export class Undo extends LedgerCommand {
  @Input(required('Commit', types.commitNumber, 'its number in pecan log'))
  readonly commit!: number;

  @Input(required('Reason', REASON, 'why, for the audit trail'))
  override readonly reason: string = '';

  @Input(defaulted('Cascade', types.yesNo, false, 'also undo the later commits that rest on it'))
  readonly cascade!: boolean;
}

export const undo = defineCommand({
  name: 'undo',
  description: 'Take back a commit by appending its inverse',
  input: Undo,
  needs: 'undo',
  mayNeedApproval: 'undo',
  argument: 'commit',
  async load(command, sources) {
    const plan = await planUndo(command.commit, command.cascade, sources);
    return { plan, catalogue: sources.catalogue, remarks: await remarksOn(plan, sources) };
  },
  decide({ plan, catalogue, remarks }, command) {
    const decision = plan.action === 'undo' ? takeBack(plan, catalogue, command.cascade) : bringBack(plan, catalogue);
    return { ...decision, notices: [...(decision.notices ?? []), ...remarks] };
  },
  describe: (events) => ({ undone: links(CommitUndone.in(events)), restored: links(CommitRestored.in(events)) }),
});

const linkTo = ({ number, summary }: Commit | CommitEntry): { commit: number; summary: string } => ({
  commit: number,
  summary,
});

function links(found: readonly ReturnType<typeof linkTo>[]): Record<string, string | number>[] {
  return found.map(({ commit, summary }) => ({ commit, summary }));
}

async function remarksOn({ commits }: UndoPlan, { catalogue, snapshot }: Sources): Promise<Notice[]> {
  const remarks: Notice[] = [];
  for (const event of commits.flatMap(({ events }) => events)) {
    const { undoing } = catalogue.typeOf(event);
    const remark = undoing?.remark && (await undoing.remark(event.data, snapshot));
    if (remark) remarks.push(remark);
  }
  return remarks;
}

function takeBack({ target, commits, obstacles }: UndoPlan, catalogue: EventCatalogue, cascade: boolean): Decision {
  if (obstacles.length > 0 && !cascade) {
    const cause = `Commit ${target.number} has ${counted(obstacles.length, 'later commit')} resting on it.`;
    throw new Refusal('LATER_COMMITS_DEPEND', `${cause} Undo them first, or add --cascade.`, obstacles.map(problemOf));
  }
  if (!commits.some((commit) => commit.events.some((event) => catalogue.typeOf(event).undoing))) {
    const cause = `Commit ${target.number} changed nothing: it only records that something was seen or sent.`;
    throw new Refusal('NOTHING_TO_UNDO', `${cause} That cannot be taken back.`);
  }
  const events: LedgerEvent[] = isUndo(target) ? [CommitUndone.of(linkTo(target))] : [];
  const notices: Notice[] = [];
  for (const commit of commits.toReversed()) {
    events.push(CommitUndone.of(linkTo(commit)));
    for (const event of commit.events.toReversed()) {
      const { undoing } = catalogue.typeOf(event);
      events.push(...(undoing?.inverse(event.data) ?? []));
      if (undoing?.caution) notices.push(undoing.caution(event.data));
    }
  }
  const others = obstacles.length > 0 ? `, and ${counted(obstacles.length, 'commit')} resting on it` : '';
  return { summary: `Undo of commit ${target.number}${others}`, events, notices };
}

function bringBack({ target, commits, obstacles }: UndoPlan, catalogue: EventCatalogue): Decision {
  if (obstacles.length > 0) {
    const cause = `What commit ${target.number} undid cannot come back over work that has changed since.`;
    const remedy = 'Reverse each change below first, or enter the work afresh.';
    throw new Refusal('CHANGED_SINCE_UNDO', `${cause} ${remedy}`, obstacles.map(problemOf));
  }
  const events = commits.flatMap((commit) => [
    CommitRestored.of(linkTo(commit)),
    ...commit.events.filter((event) => catalogue.typeOf(event).undoing),
  ]);
  return {
    summary: `Undo of commit ${target.number}, which brings back ${counted(commits.length, 'commit')}`,
    events: [CommitUndone.of(linkTo(target)), ...events],
  };
}

function problemOf({ number, summary, undoneBy }: CommitEntry): Problem {
  return { place: `Commit ${number}`, message: undoneBy ? `${summary} (undone by commit ${undoneBy})` : summary };
}
