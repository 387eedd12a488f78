import { by, distinct, printedDate } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { alphabetical } from '@pecan/staff';
import { isOfDuty, type Source } from '../differences/difference';
import { type Case, loadCases, loadRuns } from '../load-cases';
import { type RetroParameters, retroParameters } from '../parameters';
import { settle, type Settlement } from '../settlement';

/** The pay dates that were compared, which a blank First Pay Date does not say. */
async function about(snapshot: Snapshot, parameters: RetroParameters): Promise<string[]> {
  const runs = await loadRuns(snapshot, parameters);
  const dates = runs
    .filter(({ frequency }) => frequency === (parameters.frequency ?? frequency))
    .map(({ payDate }) => printedDate(payDate));
  return [dates.length > 0 ? `Paychecks of ${distinct([dates[0], dates.at(-1)]).join(' to ')}` : 'No paychecks yet'];
}

export const RETRO_REPORT = { needs: 'read pay', parameters: retroParameters, about } as const;

/** By name. */
export async function loadSettlements(snapshot: Snapshot, parameters: RetroParameters): Promise<Settlement[]> {
  return (await loadCases(snapshot, parameters)).map(settle).sort(by(({ person }) => alphabetical(person)));
}

/** `0870 Teacher` */
export function titleOf({ setting }: Case, item: Source): string {
  const { description = '' } = (isOfDuty(item) ? setting.dutyCodes : setting.jobCodes).get(item.source) ?? {};
  return `${item.source} ${description}`;
}
