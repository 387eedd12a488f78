import { counted, indexBy } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import type { Filed } from '../extracts';
import { trsHolds } from '../tables';
import { isSent } from '../team-records';
import { caution } from './checks';
import type { DraftFile } from './draft';

const HELD_BACK = 'TRS_HELD_BACK';

/** The file without what `trs-holds` keeps out of it. TRS is never told those records, so a later extract finds them missing. */
export async function withoutHeld(snapshot: Snapshot, draft: DraftFile): Promise<DraftFile> {
  const { file, month } = draft;
  const holds = indexBy(await snapshot.find(trsHolds, { month }), ({ employee }) => employee);
  const filed = draft.filed.map((own): Filed => {
    const hold = holds.get(own.employee);
    const count = own.records.filter(isSent).length;
    if (!hold || count === 0 || hold.files?.includes(file) === false) return own;
    const cause = `The ${file} file is without ${counted(count, 'record')} that trs-holds keeps back: ${hold.comment}.`;
    const remedy = "Remove the hold and extract again, or else the next month's extract makes it up.";
    return {
      ...own,
      records: own.records.filter((record) => !isSent(record)),
      findings: [caution(HELD_BACK, `${cause} ${remedy}`)],
    };
  });
  return { ...draft, filed };
}

export const heldBackIn = (filed: readonly Filed[]): string[] =>
  filed.flatMap(({ employee, findings }) => (findings?.some(({ code }) => code === HELD_BACK) ? employee : []));
