import { FREQUENCIES, type PayDate, payDates, periodsOf } from '@pecan/district';
import {
  indexBy,
  invalidInput,
  type IsoMonth,
  plusMonths,
  printedDate,
  printedMonth,
  schoolYearOf,
} from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import {
  type Extract,
  type ExtractOptions,
  type Filed,
  fileName,
  type Finding,
  trsExtracts,
  trsRecords,
} from '../extracts';
import { loadMonth, loadRuns, type Month } from '../month/load-month';
import { isSame, type TeamFile } from '../team-records';
import { caution, error } from './checks';
import type { Asked, DraftFile } from './draft';
import { withoutHeld } from './holds';
import { draftPayFile } from './pay-file';
import { draftStaffFile } from './staff-file';

/** A draft beside the month's last extract. */
export interface Redraft extends DraftFile {
  readonly options: ExtractOptions;
  readonly extract?: Extract;
  readonly extracted: readonly Filed[];
}

export async function loadUnposted(snapshot: Snapshot, month: IsoMonth): Promise<PayDate[]> {
  const runs = await loadRuns(snapshot, month);
  return (await snapshot.find(payDates))
    .filter((row) => periodsOf(row).trsMonth === month && row.run === 'Regular')
    .filter((row) => !runs.some(({ payDate, frequency }) => payDate === row.payDate && frequency === row.frequency));
}

export const payDatesInWords = (dates: readonly PayDate[]): string =>
  dates
    .map(({ frequency, payDate }) => `${FREQUENCIES[frequency].name.toLowerCase()} ${printedDate(payDate)}`)
    .join(', ');

async function monthFindings(
  snapshot: Snapshot,
  { file, month, submitted }: Asked,
  { setting, runs }: Month,
  unposted: readonly PayDate[],
): Promise<Finding[]> {
  const findings: Finding[] = [];
  if (!setting.district.trsId)
    findings.push(error('TRS_IDENTITY_MISSING', 'There is no TRS District ID. Give it in the district options.'));
  const before = plusMonths(month, -1);
  const last = submitted.at(-1)?.month;
  if (last && last < before) {
    const cause = `The ${fileName({ file, month: plusMonths(last, 1) })} is not submitted, and must be before this one.`;
    findings.push(
      caution('TRS_OUT_OF_ORDER', `${cause} It will then take any adjustments, so extract this one again.`),
    );
  }
  if (file === 'ED') return findings;
  if (!last && (await loadRuns(snapshot, before)).length > 0) {
    const cause = `${printedMonth(before)} has pay and no submitted ${file} file, so Pecan will make no adjustment to it.`;
    findings.push(caution('TRS_EARLIER_UNKNOWN', `${cause} To have them made, extract and submit that month first.`));
  }
  if (unposted.length > 0)
    findings.push(
      caution(
        'PAYROLL_NOT_POSTED',
        `These payrolls of the month are not posted: ${payDatesInWords(unposted)}. Post them first, or their pay will be an adjustment.`,
      ),
    );
  if (file === 'RP' && runs.some(({ rates }) => rates.trs.status === 'Draft'))
    findings.push(
      caution(
        'DRAFT_RATES',
        `The month was paid at draft TRS rates for ${schoolYearOf(month)}. Compare them with those that TRS publishes.`,
      ),
    );
  return findings;
}

// A mistyped year would otherwise give an empty file that could be submitted.
export async function refuseUnknownMonth(snapshot: Snapshot, month: IsoMonth): Promise<void> {
  const months = (await snapshot.find(payDates)).map((row) => periodsOf(row).trsMonth).sort();
  if (month >= plusMonths(months[0] ?? '9999-12', -2) && month <= (months.at(-1) ?? '')) return;
  throw invalidInput([
    { place: 'TRS Month', message: `No pay date is in ${printedMonth(month)}. Check the month, or the pay dates.` },
  ]);
}

/** An option that is not given stays as the month's last extract had it. */
export async function draftFiles(
  snapshot: Snapshot,
  month: IsoMonth,
  files: readonly TeamFile[],
  given: ExtractOptions = {},
): Promise<Redraft[]> {
  if (files.length === 0) return [];
  const loaded = await loadMonth(snapshot, month);
  const unposted = await loadUnposted(snapshot, month);
  const unpaid = new Set(unposted.map(({ frequency }) => frequency));
  const drafts: Redraft[] = [];
  for (const file of files) {
    const extracts = await snapshot.find(trsExtracts, { file, month: { through: month } });
    const extract = extracts.find((one) => one.month === month);
    const chosen = Object.entries(given).filter(([, value]) => value !== undefined);
    const options = { ...extract?.options, ...Object.fromEntries(chosen) };
    const asked = {
      file,
      month,
      options,
      unpaid,
      submitted: extracts.filter((one) => one.submitted && one !== extract),
    };
    const draft = await withoutHeld(
      snapshot,
      await (file === 'ED' ? draftStaffFile : draftPayFile)(snapshot, asked, loaded),
    );
    const findings = [...(await monthFindings(snapshot, asked, loaded, unposted)), ...draft.findings];
    drafts.push({ ...draft, findings, options, extract, extracted: await snapshot.find(trsRecords, { file, month }) });
  }
  return drafts;
}

/** Each employee's part as it was extracted, and as it would be now. */
export function pairsOf({ filed, extracted }: Redraft): { before?: Filed; after?: Filed }[] {
  const [old, now] = [indexBy(extracted, ({ employee }) => employee), indexBy(filed, ({ employee }) => employee)];
  return [...new Set([...old.keys(), ...now.keys()])]
    .sort()
    .map((one) => ({ before: old.get(one), after: now.get(one) }));
}

/** Those whose records are no longer what was extracted. */
export function outdatedIn(draft: Redraft): string[] {
  const sent = (filed?: Filed): unknown => (filed?.records.length ? [filed.person, filed.records] : undefined);
  const differing = pairsOf(draft).filter(({ before, after }) => !isSame(sent(before), sent(after)));
  return [
    ...new Set(
      [...differing.map(({ before, after }) => after ?? before), ...draft.settlements].flatMap(
        (one) => one?.employee ?? [],
      ),
    ),
  ];
}
