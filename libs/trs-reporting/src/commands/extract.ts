import { accounts, loadDistrict } from '@pecan/district';
import { clearingOf, condensed, pendingJournals, trsEntries } from '@pecan/finance';
import {
  addTo,
  counted,
  type Notice,
  optional,
  plainMoney,
  printedDate,
  printedMonth,
  Refusal,
  sumOf,
  types,
  warning,
} from '@pecan/kernel';
import {
  type CommandDefinition,
  defineCommand,
  type Details,
  type LedgerEvent,
  type Occasion,
  taking,
} from '@pecan/ledger';
import { sumOfKind, TRS_JOURNAL } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { Lookup } from '@pecan/records';
import { dueDateOf } from '../due-dates';
import { draftFiles, pairsOf, type Redraft, refuseUnknownMonth } from '../extract/draft-files';
import {
  type Extract,
  fileName,
  type FileKey,
  TrsExtracted,
  trsExtracts,
  TrsMonthSettled,
  TrsRecordsExtracted,
} from '../extracts';
import { daysInAMonth, hoursInAMonth, trsMonthColumn, zeroDaysReason } from '../tables';
import { EVERY_FILE, isSame, isSent, type TeamFile } from '../team-records';
import { type AddressOf, loadNotice, noticeErrand } from './notify';

export const filesInput = optional(
  'Files',
  types.listOf(types.choice(EVERY_FILE)),
  'blank is all that the month has not submitted',
);

export const extractOptions = {
  maxDays: optional(
    'Maximum Days Worked',
    daysInAMonth,
    "warns of anyone above it, all positions together; blank keeps the month's last choice, like the next five",
  ),
  maxHours: optional('Maximum Hours Worked', hoursInAMonth),
  zeroDaysReason: {
    ...zeroDaysReason('Default Zero Days Reason'),
    help: 'A, C, F or L, where no termination or unpaid leave explains it; at first A',
  },
  firstTime: optional('First Time Reporting', types.yesNo, "for Pecan's first ED file: TRS knows nobody yet"),
  contractsFrom: optional(
    'Hired or Begun From',
    types.date,
    "for Pecan's first ED file: TRS knows of all before it; at first the month's first day",
  ),
  recheck: optional(
    'Recheck All Months',
    types.yesNo,
    'work every submitted month out again, and not only what has changed',
  ),
};

class ExtractTrs extends taking({
  trsMonth: trsMonthColumn,
  files: filesInput,
  ...extractOptions,
  notify: optional('Notify', types.email, 'who is e-mailed when it is done; blank is you, if a mail server is set up'),
}) {}

export function submittedAlready(key: FileKey, { submitted }: Extract): Refusal {
  const cause = `The ${fileName(key)} was submitted on ${printedDate(submitted?.date ?? '')}, and does not change.`;
  return new Refusal(
    'ALREADY_FILED',
    `${cause} The next month's extract makes the adjustments. If it was never sent, undo commit ${submitted?.commit ?? 0}.`,
  );
}

/** Those asked for, or else all that the month has not submitted. */
export async function openFiles(
  snapshot: Snapshot,
  month: string,
  asked: readonly TeamFile[] | undefined,
): Promise<TeamFile[]> {
  await refuseUnknownMonth(snapshot, month);
  const files = EVERY_FILE.filter((file) => asked?.includes(file) ?? true);
  const done = (await snapshot.find(trsExtracts, { file: files, month: { from: month } })).filter(
    ({ submitted }) => submitted,
  );
  const open = files.filter((file) => !done.some((extract) => extract.file === file));
  const [closed] = done;
  if (!closed || (!asked && open.length > 0)) return open;
  if (closed.month === month) throw submittedAlready(closed, closed);
  throw new Refusal(
    'TRS_OUT_OF_ORDER',
    `The ${fileName(closed)} is submitted, so an earlier month's cannot be. Report ${printedMonth(month)} in TRS's portal.`,
  );
}

function extractOf(draft: Redraft, user: string, { commit, time }: Occasion): Extract {
  const { file, month, options, findings, filed } = draft;
  const counts = new Map<string, number>();
  for (const { records } of filed) for (const record of records) if (isSent(record)) addTo(counts, record.type, 1);
  const all = [...findings, ...filed.flatMap((one) => one.findings ?? [])];
  const errors = all.filter(({ level }) => level === 'Error').length;
  return {
    file,
    month,
    commit,
    time,
    user,
    options,
    counts: Object.fromEntries([...counts].sort()),
    errors,
    warnings: all.length - errors,
    findings,
  };
}

export function contentsOf({ counts }: Extract): string {
  return (
    Object.entries(counts)
      .map(([type, count]) => `${count.toLocaleString('en-US')} ${type}`)
      .join(', ') || 'no records'
  );
}

const MOST_NAMED = 25;

/** Errors first. The whole list is in the error report. */
export function noticesOf(drafts: readonly Pick<Redraft, 'filed' | 'findings'>[]): Notice[] {
  const found = drafts.flatMap(({ findings, filed }) => [
    ...findings.map((finding) => ({ ...finding, employee: undefined })),
    ...filed.flatMap(({ employee, findings: own = [] }) => own.map((finding) => ({ ...finding, employee }))),
  ]);
  const once = [...Map.groupBy(found, ({ employee, message }) => [employee, message].join()).values()].flatMap((same) =>
    same.slice(0, 1),
  );
  const ordered = [...once.filter(({ level }) => level === 'Error'), ...once.filter(({ level }) => level !== 'Error')];
  const more = `The trs-errors report has ${counted(ordered.length - MOST_NAMED, 'more finding')}.`;
  return [
    ...ordered
      .slice(0, MOST_NAMED)
      .map(({ level, code, message, employee }) =>
        warning(code, level === 'Error' ? `ERROR, which stops the file. ${message}` : message, employee),
      ),
    ...(ordered.length > MOST_NAMED ? [warning('TRS_MORE_FINDINGS', more)] : []),
  ];
}

export function describeExtracts(extracts: readonly Extract[]): Details {
  return {
    trsMonth: extracts[0]?.month,
    extracts: extracts.map((extract) => {
      const { file, month, errors, warnings } = extract;
      return { file, records: contentsOf(extract), errors, warnings, due: dueDateOf(file, month) };
    }),
  };
}

function describe(events: readonly LedgerEvent[]): Details {
  const settled = TrsMonthSettled.in(events).map(({ employee, periods, lines }) => ({
    employee,
    trsMonth: periods.trsMonth,
    childNutritionSalary: plainMoney(sumOfKind(lines, 'nutritionGross')),
    charges: plainMoney(sumOf(TRS_JOURNAL, (kind) => sumOfKind(lines, kind))),
  }));
  return { ...describeExtracts(TrsExtracted.in(events).flatMap(({ after }) => after ?? [])), settled };
}

const extractCommand = (addressOf: AddressOf): CommandDefinition<ExtractTrs> =>
  defineCommand({
    name: 'trs extract',
    description: "Extract a month's ED, RP and ER records for TRS, with the adjustments to what was submitted before",
    input: ExtractTrs,
    needs: 'post',
    async load(command, { snapshot }) {
      const { trsMonth, files, maxDays, maxHours, zeroDaysReason: reason, firstTime, contractsFrom, recheck } = command;
      const district = await loadDistrict(snapshot);
      const options = { maxDays, maxHours, zeroDaysReason: reason, firstTime, contractsFrom, recheck };
      return {
        district,
        notice: await loadNotice(snapshot, command, district.name, addressOf),
        drafts: await draftFiles(snapshot, trsMonth, await openFiles(snapshot, trsMonth, files), options),
        chart: await Lookup.load(snapshot, accounts),
      };
    },
    decide({ district, notice, drafts, chart }, { trsMonth, actor }, occasion) {
      const made = drafts.flatMap((draft) => {
        const extract = extractOf(draft, actor, occasion);
        const changed = pairsOf(draft).filter(({ before, after }) => !isSame(before, after));
        const isAsItWas = isSame([draft.extract?.options, draft.extract?.findings], [draft.options, draft.findings]);
        if (changed.length + draft.settlements.length === 0 && isAsItWas) return [];
        return {
          extract,
          events: [
            TrsExtracted.of({ before: draft.extract, after: extract }),
            ...changed.map((pair) => TrsRecordsExtracted.of(pair)),
          ],
        };
      });
      const settlements = drafts.flatMap((draft) => draft.settlements);
      const byMonth = Map.groupBy(settlements, ({ periods }) => periods.trsMonth ?? trsMonth);
      const books = pendingJournals(
        [...byMonth].map(([month, own]) => trsEntries(condensed(own), month, clearingOf(district))),
        chart,
      );
      const extracts = made.map(({ extract }) => extract);
      const summary =
        made.length > 0
          ? `TRS extract for ${printedMonth(trsMonth)}: ${extracts.map((one) => (Object.keys(one.counts).length > 0 ? contentsOf(one) : `no ${one.file} records`)).join(', ')}`
          : `The TRS extract for ${printedMonth(trsMonth)} is up to date`;
      return {
        summary,
        events: [
          ...made.flatMap(({ events }) => events),
          ...settlements.map((posting) => TrsMonthSettled.of(posting)),
          ...books.events,
        ],
        notices: [...noticesOf(drafts), ...books.notices],
        errand: notice && noticeErrand(notice, extracts, summary),
      };
    },
    describe,
  });

/** An area of its own, since only the whole application knows a user's address. */
export const trsExtracting = (addressOf: AddressOf): { commands: CommandDefinition<ExtractTrs>[] } => ({
  commands: [extractCommand(addressOf)],
});
