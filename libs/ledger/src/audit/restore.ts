import { counted, Refusal } from '@pecan/kernel';
import { type Checkpoint, Snapshot } from '@pecan/read-store';
import { eventOf } from '../commit';
import { commitEntries } from '../history/commit-index';
import { restoreUnderWay, restoringLayout } from '../layout';
import type { Ledger } from '../ledger';
import { backupCommits, backupSummary, type BackupSummary, headOfBackup } from './backup-file';

export interface Restored extends BackupSummary {
  /** Why the projections are not built yet, if they are not. */
  readonly unprojected?: unknown;
}

/**
 * Copies a backup into an empty log, byte for byte. The whole file is checked before anything is written. Until the
 * last commit is in, the read store carries a mark that stops all other work, and the same restore can be run again.
 */
export async function restore(ledger: Ledger, path: string, { dryRun = false } = {}): Promise<Restored> {
  const summary = backupSummary(path);
  const promised = headOfBackup(summary);
  const checkpoint = await ledger.store.checkpoint();
  const present = await ledger.head();
  const resuming = restoreUnderWay(checkpoint?.layout)?.hash === promised.hash;
  if (present.hash === promised.hash && !resuming) {
    throw new Refusal('LEDGER_NOT_EMPTY', 'This log is that backup already, whole. There is nothing left to restore.');
  }
  if (present.number > 0 && !resuming) throw notEmpty(present.number);

  if (checkpoint && checkpoint.commit > promised.number)
    throw await behindProjections(ledger, checkpoint, promised.number);

  for await (const { number, hash, events } of backupCommits(path, summary)) {
    // Reading each event refuses one that only a newer release knows.
    for (const line of events) eventOf(line, number, ledger.catalogue);
    if (number === present.number && hash !== present.hash) throw notEmpty(present.number);
  }
  if (dryRun) return summary;

  if (!resuming) await ledger.reset(checkpoint, restoringLayout(promised));
  const marked = await ledger.store.checkpoint();
  if (restoreUnderWay(marked?.layout)?.hash !== promised.hash) {
    throw new Refusal('LEDGER_BUSY', 'Something else has just begun to use this district. Stop it, and restore again.');
  }
  for await (const stored of backupCommits(path, summary, 'Restoring commits')) {
    if (stored.number <= present.number || (await ledger.log.append(stored)) === 'appended') continue;
    // Someone else's first commit came between the check and the mark. The ledger is theirs.
    await ledger.reset(marked);
    throw notEmpty(stored.number);
  }
  await ledger.reset(marked);
  // The log is whole now. Projections that fail here are the next command's to build, and no reason to restore again.
  const [projected] = await Promise.allSettled([ledger.read(async () => undefined)]);
  return projected.status === 'rejected' ? { ...summary, unprojected: projected.reason as unknown } : summary;
}

/** When the log is lost, the projections are the last record of what came after its backup. */
async function behindProjections(ledger: Ledger, checkpoint: Checkpoint, commits: number): Promise<Refusal> {
  const later = await new Snapshot(ledger.store, checkpoint)
    .find(commitEntries, { number: { from: commits + 1 } })
    .catch(() => []);
  const cause = `The backup ends at commit ${commits}, but the projections here have seen commit ${checkpoint.commit}.`;
  const remedy =
    'Find a later backup. Or keep this list of what would be lost, run pecan rebuild to forget it, and restore again.';
  return new Refusal(
    'BACKUP_BEHIND',
    `${cause} ${remedy}`,
    later.map(({ number, time, summary }) => ({ place: `Commit ${number}, ${time}`, message: summary })),
  );
}

function notEmpty(commits: number): Refusal {
  const remedy = 'Restore into a new data folder, or under a new --district.';
  return new Refusal(
    'LEDGER_NOT_EMPTY',
    `This log has ${counted(commits, 'commit')}, and nothing is ever replaced. ${remedy}`,
  );
}
