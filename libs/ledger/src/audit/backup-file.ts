import { readLines, WholeFile } from '@pecan/files';
import { jsonObjectIn, newerRelease, Refusal, reportProgress } from '@pecan/kernel';
import { BrokenChain, checkedChain, type Head, headerOf, ORIGIN } from '../commit';
import { refuseDuringRestore } from '../layout';
import { type Ledger, lostCommits } from '../ledger';
import type { EventLog, StoredCommit } from '../log/event-log';

const BACKUP_FORMAT = 1;

/** The first line of a backup. docs/topics/formats.md describes the rest. */
export interface BackupSummary {
  readonly pecanBackup: number;
  readonly district: string;
  readonly takenAt: string;
  readonly commits: number;
  readonly head: string;
  /** The key that opens its secrets. The key itself is never in a backup. */
  readonly keyId?: string;
}

interface Frame {
  readonly commit: number;
  readonly hash: string;
  readonly events: number;
}

export const headOfBackup = ({ commits, head }: BackupSummary): Head => ({ number: commits, hash: head });

/** A backup needs only the log. But if the read store answers, it may know that the log is not all there. */
export async function refusePartialLog(ledger: Ledger): Promise<void> {
  const checkpoint = await ledger.store.checkpoint().catch(() => undefined);
  refuseDuringRestore(checkpoint?.layout);
  const { number } = await ledger.head();
  if (checkpoint && checkpoint.commit > number) throw lostCommits(number, checkpoint.commit);
}

/** Commits never change, so the log up to its head at this moment is a whole ledger, whatever is written meanwhile. */
export async function writeBackup(
  log: EventLog,
  path: string,
  district: string,
  takenAt: Date,
): Promise<BackupSummary> {
  const head = await log.head();
  if (!head)
    throw new Refusal('NOTHING_TO_BACK_UP', 'The log is empty. Check --district, --data and PECAN_EVENT_STORE.');
  const summary: BackupSummary = {
    pecanBackup: BACKUP_FORMAT,
    district,
    takenAt: takenAt.toISOString(),
    commits: head.number,
    head: head.hash,
    keyId: headerOf(head).keyId,
  };
  const file = new WholeFile(path);
  try {
    file.write(`${JSON.stringify(summary)}\n`);
    for await (const { number, hash, header, events } of checkedChain(log.read(1))) {
      reportProgress('Backing up commits', number, head.number);
      const frame: Frame = { commit: number, hash, events: events.length };
      file.write(Buffer.concat([JSON.stringify(frame), header, ...events].map((line) => Buffer.from(`${line}\n`))));
      if (number < head.number) continue;
      file.finish();
      return summary;
    }
    throw new Refusal('LOG_MISMATCH', `The log ended before its head, commit ${head.number}. Run pecan verify.`);
  } finally {
    file.discard();
  }
}

function damaged(path: string, cause: string): Refusal {
  return new Refusal('BACKUP_DAMAGED', `${path} ${cause}. It cannot be used as it is: try another copy.`);
}

export function backupSummary(path: string): BackupSummary {
  const [first] = readLines(path);
  const summary = jsonObjectIn<BackupSummary>(first) ?? {};
  if ((summary.pecanBackup ?? 0) > BACKUP_FORMAT) throw newerRelease(`${path}, in format ${summary.pecanBackup ?? 0},`);
  if (summary.pecanBackup !== BACKUP_FORMAT || !Number.isInteger(summary.commits) || typeof summary.head !== 'string') {
    throw damaged(path, 'does not start like a Pecan backup. If it is compressed, unpack it first');
  }
  return summary as BackupSummary;
}

async function* framedCommits(path: string): AsyncIterable<StoredCommit> {
  const lines = readLines(path);
  let number = 1;
  try {
    lines.next();
    for (let line = lines.next(); !line.done; line = lines.next(), number++) {
      const { commit, hash, events: count } = jsonObjectIn<Frame>(line.value) ?? {};
      if (typeof commit !== 'number' || typeof hash !== 'string' || typeof count !== 'number') {
        throw damaged(path, `has a line too many or too few in commit ${Math.max(1, number - 1)}, or just after it`);
      }
      const taken: string[] = [];
      while (taken.length <= count) {
        const next = lines.next();
        if (next.done) throw damaged(path, `is cut off in commit ${number}`);
        taken.push(next.value);
      }
      yield { number: commit, hash, header: taken[0] ?? '', events: taken.slice(1) };
    }
  } finally {
    lines.return(undefined);
  }
}

/** A backup's commits, each checked against the chain, and the last against the head that the file promises. */
export async function* backupCommits(
  path: string,
  summary: BackupSummary,
  step = 'Checking the backup',
): AsyncIterable<StoredCommit> {
  const promised = headOfBackup(summary);
  let last = ORIGIN;
  try {
    for await (const stored of checkedChain(framedCommits(path))) {
      reportProgress(step, stored.number, promised.number);
      last = { number: stored.number, hash: stored.hash };
      if (last.hash === promised.hash && headerOf(stored).keyId !== summary.keyId)
        throw damaged(path, 'names another key than its commits do');
      yield stored;
    }
  } catch (error) {
    if (!(error instanceof BrokenChain)) throw error;
    throw damaged(path, `fails its chain. ${error.finding}`);
  }
  if (last.number < promised.number)
    throw damaged(path, `is cut off: commit ${last.number + 1} of ${promised.number} is missing`);
  if (last.hash !== promised.hash) throw damaged(path, `does not end with the commit ${promised.number} that it names`);
}
