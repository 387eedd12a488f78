import { type CommitContents, ListCommits, logParameters, ShowCommit } from '@pecan/app';
import { counted, groupBy, printedTime } from '@pecan/kernel';
import { type CommitEntry, verify } from '@pecan/ledger';
import { textTable } from '@pecan/reporting';
import type { Command } from 'commander';
import { addFlags, givenFor } from './flags';
import { asJson, harmless, noticesText } from './printing';
import { type Terminal, withPecan } from './terminal';

const JSON_FLAG = ['--json', 'print JSON'] as const;

/** Looking at the log, and looking after the projections. None of these makes a commit. */
export function addLedgerCommands(program: Command, terminal: Terminal): void {
  const print = (command: Command, value: unknown, text: string): void =>
    terminal.out(command.opts<{ json?: boolean }>().json ? asJson(value) : `${text}\n`);

  const log = program
    .command('log')
    .description('List the commits, or show one with its events, failures and warnings');
  addFlags(log.argument('[commit]'), logParameters).option(...JSON_FLAG);
  log.action(async (number: string | undefined) => {
    if (number === undefined) {
      const entries = await withPecan(log, terminal, 'Reading', (pecan) =>
        pecan.ask(new ListCommits(givenFor(log, logParameters))),
      );
      print(log, entries, logText(entries));
    } else {
      const commit = await withPecan(log, terminal, 'Reading', (pecan) => pecan.ask(new ShowCommit(number)));
      print(log, commit, commitText(commit));
    }
  });

  const verifying = program
    .command('verify')
    .description('Check the hash chain, replay the log, and compare with the projections');
  verifying.option(...JSON_FLAG).action(async () => {
    const found = await withPecan(verifying, terminal, 'Verifying', (pecan) => verify(pecan.ledger));
    const chain = `The chain is whole: ${counted(found.commits, 'commit')}, ${counted(found.events, 'event')}, head ${found.head ?? 'none'}.`;
    print(
      verifying,
      found,
      `${chain}\nA replay gives the same ${counted(found.documents, 'document version')} as the projections.`,
    );
  });

  const rebuilding = program.command('rebuild').description('Drop the projections and build them again from the log');
  rebuilding.option(...JSON_FLAG).action(async () => {
    const commits = await withPecan(rebuilding, terminal, 'Rebuilding', (pecan) => pecan.ledger.rebuild());
    print(rebuilding, { commits }, `The projections were rebuilt from ${counted(commits, 'commit')}.`);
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

function commitText(commit: CommitContents): string {
  const heading = [
    `Commit ${commit.number}: ${story(commit)}`,
    `By ${commit.actor} with ${commit.command}, at ${commit.time}`,
    `Hash ${commit.hash}`,
    ...(commit.idempotencyKey ? [`Idempotency key ${commit.idempotencyKey}`] : []),
    ...(commit.undoes.length > 0 ? [`Undoes ${commit.undoes.join(', ')}`] : []),
    ...(commit.restores.length > 0 ? [`Brings back ${commit.restores.join(', ')}`] : []),
  ];
  const counts = [...groupBy(commit.events, (event) => event.type)].map(([type, events]) => [
    type,
    String(events.length),
  ]);
  return [
    heading.map(harmless).join('\n'),
    textTable(['Event', 'Count'], counts, [false, true]),
    noticesText(commit.notices),
  ]
    .filter(Boolean)
    .join('\n\n');
}
