import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { sumOf } from '@pecan/kernel';

export const canWeighProcesses = existsSync('/proc/self/smaps_rollup');

/** A process may end between being listed and being read. */
function procFile(pid: number, name: string): string {
  try {
    return readFileSync(`/proc/${pid}/${name}`, 'latin1');
  } catch {
    return '';
  }
}

/** The proportional set size of a process and all its descendants: a page that several share is counted once. */
export function treeBytes(root: number): number {
  const pids = readdirSync('/proc').map(Number).filter(Number.isInteger);
  const children = Map.groupBy(pids, (pid) => Number(/.*\) \S (\d+)/s.exec(procFile(pid, 'stat'))?.[1]));
  const bytesOf = (pid: number): number =>
    Number(/^Pss:\s+(\d+)/m.exec(procFile(pid, 'smaps_rollup'))?.[1] ?? 0) * 1024 +
    sumOf(children.get(pid) ?? [], bytesOf);
  return bytesOf(root);
}
