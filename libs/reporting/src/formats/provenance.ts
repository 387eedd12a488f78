import { printedTime } from '@pecan/kernel';
import type { Sheet } from '../sheet';
import { oneLine } from './cells';

/** `Pecan Grove ISD · 999-901` */
export function districtLine({ district }: Sheet): string {
  return oneLine([district.name, district.number].filter((part) => part !== '').join(' · '));
}

/** `As of commit 42 · 09-25-2025 14:05 · 3fa9c1d27b60` */
export function commitLine({ commit }: Sheet): string {
  if (commit.number === 0) return 'As of commit 0, the empty ledger';
  const parts = [`As of commit ${commit.number}`, commit.time && printedTime(commit.time), commit.hash?.slice(0, 12)];
  return parts.filter(Boolean).join(' · ');
}

export function runLine(sheet: Sheet): string {
  return `Run ${printedTime(sheet.runAt)}`;
}

export function selectionLine({ verdict, selection }: Sheet): string {
  const parts = selection.length === 0 ? ['All records'] : selection;
  return oneLine((verdict ? [verdict, ...parts] : parts).join(' · '));
}
