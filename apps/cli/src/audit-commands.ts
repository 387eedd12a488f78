import { join } from 'node:path';
import { districtOf, folderOf } from '@pecan/app';
import { writeWhole } from '@pecan/files';
import { counted, Refusal } from '@pecan/kernel';
import * as ledger from '@pecan/ledger';
import type { Command } from 'commander';
import type { CliCommand } from './cli-command';
import { asJson, harmless, JSON_FLAG, print } from './printing';
import { withProgress } from './progress-line';
import { outputPath, settingsOf, type Terminal, withPecan } from './terminal';

interface VerifyFlags {
  readonly seal?: string[];
  readonly publicKey?: string;
  readonly backup?: string;
}

/** Proving that the log is as it was written. */
export const auditCommands: readonly CliCommand[] = [
  {
    name: 'verify',
    description: 'Check the hash chain, replay the log, and compare with the projections',
    define: defineVerify,
  },
  {
    name: 'seal',
    description: 'Verify the ledger, and write a signed seal of its head, to be kept elsewhere',
    define: defineSeal,
  },
];

function defineVerify(command: Command, terminal: Terminal): void {
  command
    .option('--seal <file...>', 'also hold the log against these seals')
    .option('--public-key <file>', 'whose signature the seals must bear')
    .option('--backup <file>', 'check that file in place of the ledger')
    .option(...JSON_FLAG);
  command.action(async ({ seal: paths = [], publicKey, backup }: VerifyFlags) => {
    if (publicKey !== undefined && paths.length === 0) command.error('--public-key needs a --seal to check.');
    const seals = paths.map((path) => ledger.readSeal(path, publicKey));
    const sealed = seals.map((seal) => ({ commit: seal.commit, time: seal.time, signer: ledger.signerOf(seal) }));
    const sealLines = sealed.map(({ commit, time, signer }) =>
      harmless(`Commit ${commit} is as ${signer} sealed it at ${time}.`),
    );
    if (backup !== undefined) {
      const summary = ledger.backupSummary(backup);
      await withProgress(terminal, 'Verifying', () => ledger.checkSeals(ledger.backupCommits(backup, summary), seals));
      const chain = `The backup is whole: ${counted(summary.commits, 'commit')}, head ${summary.head}.`;
      print(
        command,
        terminal,
        { commits: summary.commits, head: summary.head, seals: sealed },
        [chain, ...sealLines].join('\n'),
      );
      return;
    }
    const found = await withPecan(command, terminal, 'Verifying', (pecan) => ledger.verify(pecan.ledger, seals));
    const chain = found.head
      ? `The chain is whole: ${counted(found.commits, 'commit')}, ${counted(found.events, 'event')}, head ${found.head}.`
      : 'The log is EMPTY. If it should not be, check --data and --district.';
    const replay = `A replay gives the same ${counted(found.documents, 'document version')} as the projections.`;
    print(command, terminal, { ...found, seals: sealed }, [chain, ...sealLines, replay].join('\n'));
  });
}

function defineSeal(command: Command, terminal: Terminal): void {
  command
    .requiredOption('--out <file>', 'where to write it (required)')
    .option(
      '--signing-key <file>',
      "an Ed25519 key, made if it is not there (default: seal.key in the district's folder)",
    )
    .option(...JSON_FLAG);
  command.action(async ({ out, signingKey }: { out: string; signingKey?: string }) => {
    const settings = settingsOf(command, terminal);
    outputPath(out, command, terminal);
    const { commits, head } = await withPecan(command, terminal, 'Verifying', (pecan) => ledger.verify(pecan.ledger));
    if (!head)
      throw new Refusal('NOTHING_TO_SEAL', 'The log is empty. Check --district, --data and PECAN_EVENT_STORE.');
    const key = ledger.signingKeyAt(signingKey ?? join(folderOf(settings), 'seal.key'));
    const seal = ledger.sealOf({ number: commits, hash: head }, districtOf(settings), new Date(), key);
    // Asked again, since the signing key may just have been made under this very name.
    writeWhole(outputPath(out, command, terminal), asJson(seal));
    const advice = 'Keep it where those who run Pecan cannot change it.';
    print(command, terminal, seal, `Wrote ${out}: commit ${commits}, signed by ${ledger.signerOf(seal)}. ${advice}`);
  });
}
