import { type IsoDate, localDate } from '@pecan/kernel';
import { commitEntries } from '@pecan/ledger';
import type { Snapshot } from '@pecan/read-store';
import type { Paycheck } from '../paycheck';

export async function dayOf(snapshot: Snapshot, commit: number): Promise<IsoDate | undefined> {
  const entry = await snapshot.get(commitEntries, commit);
  return entry && localDate(new Date(entry.time));
}

/** A reissue or an issued check can be made weeks after its pay date, and a bank may refuse one that looks stale. */
export function checkDateOf({ payDate, action, run }: Paycheck, madeOn = payDate): IsoDate {
  return (action === 'Reissue' || run === 'issued') && madeOn > payDate ? madeOn : payDate;
}
