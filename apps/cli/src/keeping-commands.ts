import { existsSync } from 'node:fs';
import { districtOf, openStores, type Settings, whereabouts } from '@pecan/app';
import { counted, messageOf, type Notice, Refusal, warning } from '@pecan/kernel';
import { type BackupSummary, follow, refusePartialLog, restore, statusOf, writeBackup } from '@pecan/ledger';
import type { Command } from 'commander';
import type { CliCommand } from './cli-command';
import { harmless, JSON_FLAG, noticesText, print, refusalText } from './printing';
import { outputPath, settingsOf, stopSignal, type Terminal, withPecan } from './terminal';

/** Keeping a ledger: its backups and its projections. None of these makes a commit. */
export const keepingCommands: readonly CliCommand[] = [
  { name: 'backup', description: 'Write the log to a portable file, while work goes on', define: defineBackup },
  {
    name: 'restore',
    description: 'Check a backup, and copy it into an empty ledger with the same hashes',
    define: defineRestore,
  },
  { name: 'rebuild', description: 'Drop the projections and build them again from the log', define: defineRebuild },
  {
    name: 'status',
    description: 'Show where the ledger is kept, its head, and how far the projections lag',
    define: defineStatus,
  },
  {
    name: 'follow',
    description: 'Keep the projections up with the log, and print each commit, until stopped',
    define: defineFollow,
  },
];

const extentOf = ({ commits, head }: BackupSummary): string => `${counted(commits, 'commit')}, head ${head}`;

/** Says so if the ledger's key is not where it should be. */
function keyWarnings(settings: Settings, keyId: string | undefined): Notice[] {
  try {
    if (keyId) openStores(settings).keyring.vault(keyId);
    return [];
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return [warning(error.code, `${error.message} Until then, no SSN or bank account can be read or imported.`)];
  }
}

function defineBackup(command: Command, terminal: Terminal): void {
  command.requiredOption('--out <file>', 'where to write it (required)');
  command.option(...JSON_FLAG).action(async ({ out }: { out: string }) => {
    const { district, key } = whereabouts(settingsOf(command, terminal));
    const path = outputPath(out, command, terminal);
    const summary = await withPecan(command, terminal, 'Backing up', async ({ ledger }) => {
      await refusePartialLog(ledger);
      return writeBackup(ledger.log, path, district, new Date());
    });
    const keep = `\nThe key is not in it. Keep a copy of key ${summary.keyId ?? ''} (${key}) in another place: without it the SSNs and bank accounts are lost.`;
    const warnings = keyWarnings(settingsOf(command, terminal), summary.keyId);
    const aboutKey = warnings.length > 0 ? `\n${noticesText(warnings)}` : keep;
    print(
      command,
      terminal,
      { ...summary, warnings },
      `Wrote ${out}: ${extentOf(summary)}.${summary.keyId ? aboutKey : ''}`,
    );
  });
}

function defineRestore(command: Command, terminal: Terminal): void {
  command.argument('<file>');
  command.option('--dry-run', 'check the file, and write nothing').option(...JSON_FLAG);
  command.action(async (path: string, { dryRun = false }: { dryRun?: boolean }) => {
    const settings = settingsOf(command, terminal);
    const { unprojected, ...summary } = await withPecan(command, terminal, 'Restoring', (pecan) =>
      restore(pecan.ledger, path, { dryRun }),
    );
    const warnings: Notice[] = [];
    if (unprojected)
      warnings.push(
        warning('PROJECTIONS_BEHIND', `The next command builds the projections. ${messageOf(unprojected)}`),
      );
    warnings.push(...keyWarnings(settings, summary.keyId));
    const embedded = whereabouts({ ...settings, eventStore: undefined }).log;
    if (whereabouts(settings).log !== embedded && existsSync(embedded)) {
      const risk = 'A command without PECAN_EVENT_STORE would use it, and could pay twice. Move it away.';
      warnings.push(warning('OLD_LOG_LEFT', `${embedded} is still a working log. ${risk}`));
    }
    if (summary.district !== districtOf(settings)) {
      warnings.push(
        warning(
          'DISTRICT_RENAMED',
          `The backup is of district ${summary.district}; here it is ${districtOf(settings)}.`,
        ),
      );
    }
    const done = dryRun
      ? `The backup is whole: ${extentOf(summary)}. Nothing was written.`
      : `Restored ${extentOf(summary)}.`;
    print(
      command,
      terminal,
      { ...summary, dryRun, warnings },
      [noticesText(warnings), done].filter(Boolean).join('\n'),
    );
  });
}

function defineRebuild(command: Command, terminal: Terminal): void {
  command.option(...JSON_FLAG).action(async () => {
    const commits = await withPecan(command, terminal, 'Rebuilding', (pecan) => pecan.ledger.rebuild());
    print(command, terminal, { commits }, `The projections were rebuilt from ${counted(commits, 'commit')}.`);
  });
}

function defineStatus(command: Command, terminal: Terminal): void {
  command.option(...JSON_FLAG).action(async () => {
    const places = whereabouts(settingsOf(command, terminal));
    const status = await withPecan(command, terminal, 'Looking', (pecan) => statusOf(pecan.ledger));
    const lag = status.lag < 0 ? `${-status.lag} AHEAD of the log; run pecan verify` : `${status.lag} behind`;
    const lines = [
      `District     ${places.district}`,
      `Log          ${places.log}, at commit ${status.head}`,
      `Projections  ${places.projections}, ${status.restoring ? 'waiting for a restore to finish' : `at commit ${status.projected}, ${lag}`}`,
      `Key          ${places.key}`,
    ];
    const warnings = keyWarnings(settingsOf(command, terminal), status.keyId);
    print(
      command,
      terminal,
      { ...places, ...status, warnings },
      [...lines.map(harmless), noticesText(warnings)].filter(Boolean).join('\n'),
    );
  });
}

function defineFollow(command: Command, terminal: Terminal): void {
  command.action(async () => {
    const stop = stopSignal();
    const follower: Parameters<typeof follow>[1] = {
      projected: ({ number, actor, summary }) =>
        terminal.out(`${harmless(`Commit ${number} by ${actor}: ${summary}`)}\n`),
      interrupted: (refusal) => terminal.err(refusalText(refusal)),
    };
    await withPecan(command, { ...terminal, isTerminal: false }, 'Following', (pecan) =>
      follow(pecan.ledger, follower, stop),
    );
  });
}
