import { wholeCommit, wholeLog } from '@pecan/app';
import { printedTime } from '@pecan/kernel';
import { type AnswerOf, Ask, type CommitEntry, withAsOf } from '@pecan/ledger';
import { textTable } from '@pecan/reporting';
import type { Command } from 'commander';
import type { CliCommand } from './cli-command';
import { addFlags, givenFor } from './flags';
import { detailTables, harmless, JSON_FLAG, noticesText, print } from './printing';
import { type Terminal, withPecan } from './terminal';

const logParameters = withAsOf(wholeLog);

export const logCommand: CliCommand = {
  name: 'log',
  description: 'List the commits, or show one with its events, failures and warnings',
  define: defineLog,
};

function defineLog(log: Command, terminal: Terminal): void {
  addFlags(log.argument('[commit]', 'its number; blank lists them'), logParameters).option(...JSON_FLAG);
  log.action(async (number: string | undefined) => {
    if (number === undefined) {
      const entries = await withPecan(log, terminal, 'Reading', (pecan) =>
        pecan.ask(new Ask(wholeLog, givenFor(log, logParameters))),
      );
      print(log, terminal, entries, logText(entries));
    } else {
      const commit = await withPecan(log, terminal, 'Reading', (pecan) =>
        pecan.ask(new Ask(wholeCommit, { commit: number })),
      );
      print(log, terminal, commit, commitText(commit));
    }
  });
}

function story({ summary, reason, undoneBy }: CommitEntry): string {
  return summary + (reason ? ` (${reason})` : '') + (undoneBy ? ` [undone by ${undoneBy}]` : '');
}

function logText(entries: readonly CommitEntry[]): string {
  if (entries.length === 0) return 'The log is empty.';
  const rows = entries.map((entry) => [
    String(entry.number),
    printedTime(entry.time),
    entry.actor,
    entry.command,
    story(entry),
  ]);
  return textTable(['Commit', 'Time', 'Actor', 'Command', 'What and why'], rows, [true]);
}

function commitText(commit: AnswerOf<typeof wholeCommit>): string {
  const heading = [
    `Commit ${commit.number}: ${story(commit)}`,
    `By ${commit.actor}${commit.signedIn ? ', signed in,' : ''} with ${commit.command}, at ${commit.time}`,
    `Hash ${commit.hash}`,
    ...(commit.idempotencyKey ? [`Idempotency key ${commit.idempotencyKey}`] : []),
    ...(commit.undoes.length > 0 ? [`Undoes ${commit.undoes.join(', ')}`] : []),
    ...(commit.restores.length > 0 ? [`Brings back ${commit.restores.join(', ')}`] : []),
  ];
  const counts = [...Map.groupBy(commit.events, (event) => event.type)].map(([type, events]) => [
    type,
    String(events.length),
  ]);
  return [
    heading.map(harmless).join('\n'),
    textTable(['Event', 'Count'], counts, [false, true]),
    ...detailTables(commit.details),
    noticesText(commit.notices),
  ]
    .filter(Boolean)
    .join('\n\n');
}
